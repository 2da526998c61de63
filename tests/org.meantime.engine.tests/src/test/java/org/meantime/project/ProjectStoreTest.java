package org.meantime.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.meantime.testing.Checks.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.NumberColumn;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.ProjectStore;
import org.meantime.project.internal.format.ProjectReader;

class ProjectStoreTest {
  @TempDir
  Path folder;

  /** Saves ever newer states of a project, in each of which every cell is the state's number. */
  public static void main(String[] arguments) {
    try (ProjectStore store = ProjectStore.claim(Path.of(arguments[0]))) {
      store.load();
      store.save(state(1), false);
      System.out.println("saving");
      List<Project> states = List.of(state(2), state(3));
      for (int i = 0; i < 100_000; i++) {
        store.save(states.get(i % 2), false);
      }
    }
  }

  /** Runs a class's main method on a project, in a process of its own. */
  static Process start(Class<?> main, Path project) throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            main.getName(),
            project.toString())
        .redirectErrorStream(true)
        .start();
  }

  private static Project state(int number) {
    return Project.EMPTY.add(
        "",
        "State " + number,
        Data.of(
            Dataset.of(
                "", "", List.of(NumberColumn.of("time", 20_000, row -> number + row * 1e-6))),
            "",
            Map.of()));
  }

  @Test
  void aProcessKilledWhileSavingLeavesAWholeProjectAndNoLock() throws Exception {
    Path file = Projects.save(state(0), folder.resolve("p.meantime"));
    Random random = new Random(1);
    for (int kill = 0; kill < 25; kill++) {
      Process saver = start(getClass(), file);
      try {
        assertEquals("saving", saver.inputReader().readLine());
        try (ProjectStore second = ProjectStore.claim(file)) {
          assertMentions(second.readOnlyReason(), "open in another");
        }
        Thread.sleep(20 + random.nextInt(150));
      } finally {
        saver.destroyForcibly().waitFor();
      }
      for (Path version : List.of(file, folder.resolve("p.meantime.bak"))) {
        ProjectReader.Opened opened = ProjectReader.read(version);
        assertEquals(List.of(), opened.damage());
        Node node = opened.project().get("1");
        assertEquals(
            Projects.cells(
                state(Integer.parseInt(node.name().substring(6))).get("1").dataset()),
            Projects.cells(node.dataset()));
      }
    }
    try (ProjectStore after = ProjectStore.claim(file);
        Stream<Path> files = Files.list(folder)) {
      assertEquals("", after.readOnlyReason());
      assertEquals(3, files.count());
    }
  }

  @Test
  void aChangeOnDiskIsNoticedAndThePreviousVersionKept() throws IOException {
    Path file = Projects.save(state(0), folder.resolve("p.meantime"));
    try (ProjectStore store = ProjectStore.claim(file)) {
      store.load();
      Files.copy(
          Projects.save(state(1), folder.resolve("other.meantime")),
          file,
          StandardCopyOption.REPLACE_EXISTING);
      assertMentions(
          assertThrows(InputException.class, () -> store.save(state(2), false)).getMessage(),
          "changed by another program");
      store.save(state(2), true);
      assertEquals(
          "State 1",
          ProjectReader.read(folder.resolve("p.meantime.bak"))
              .project()
              .get("1")
              .name());
    }
  }

  @Test
  void anAutosaveIsOfferedToTheNextOwner() {
    Path file = Projects.save(state(0), folder.resolve("p.meantime"));
    try (ProjectStore store = ProjectStore.claim(file)) {
      store.autosave(state(1));
    }
    try (ProjectStore store = ProjectStore.claim(file)) {
      assertEquals(
          "State 1",
          ProjectReader.read(store.recovery().orElseThrow()).project().get("1").name());
      store.discardAutosave();
      assertEquals(Optional.empty(), store.recovery());
    }
  }

  @Test
  void aDamagedFileIsNeverSavedOver() throws IOException {
    Path file = Projects.save(Projects.small(), folder.resolve("p.meantime"));
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 3000));
    try (ProjectStore store = ProjectStore.claim(file)) {
      Project rest = store.load().project();
      assertMentions(
          assertThrows(InputException.class, () -> store.save(rest, true)).getMessage(), "damaged");
    }
  }
}
