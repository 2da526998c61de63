package org.meantime.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.TestMethodOrder;
import org.meantime.workbench.internal.Example;
import org.meantime.workbench.internal.Item;

/**
 * One run of the workbench, whose tests follow each other in order. Each fails if anything is
 * logged or leaked.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
abstract class WorkbenchRun {
  static Running running;
  static User user;

  @BeforeAll
  static void start() {
    running = new Running();
    user = new User(running);
  }

  @AfterEach
  void nothingWasLoggedOrLeaked() throws InterruptedException {
    running.assertClean();
  }

  /** Opens a worked example from the welcome page, and gives the item that it shows first. */
  static Item open(Example example) {
    user.menu("Help", "Welcome");
    user.click(example.name());
    user.until(
        example.name(),
        () -> user.app()
            .workspace()
            .current()
            .filter(item -> item.node().isPresent() && item.owner().name().equals(example.name()))
            .isPresent());
    return user.ask(() -> user.app().workspace().current().orElseThrow());
  }

  /** The framework must not be stopped under an open window. */
  static void quitWithoutSaving() throws Exception {
    user.idle();
    while (!user.ask(() -> user.app().workspace().projects().isEmpty())) {
      user.discardProject();
    }
    user.menu("File", "Quit");
    assertEquals(0, running.awaitExit());
  }
}
