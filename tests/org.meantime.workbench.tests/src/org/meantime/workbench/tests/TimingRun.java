package org.meantime.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectAllCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Setup;
import org.meantime.workbench.internal.Example;
import org.meantime.workbench.internal.FileDrop;
import org.meantime.workbench.internal.Item;

/**
 * A benchmark, which the tests do not run. It prints how long the workbench keeps a user waiting.
 */
class TimingRun extends WorkbenchRun {
  private static final int REDRAWS = 7;
  private static Stalls stalls;

  @Test
  @Order(1)
  void redraws() {
    Set<String> seen = new HashSet<>();
    for (Example example : Example.all()) {
      Item top = open(example);
      for (Node node : top.project().nodes()) {
        if (node.content() instanceof Setup setup && !seen.contains(setup.analysis())) {
          Item item = top.sibling(node.id());
          user.act(() -> user.app().editors().open(item));
          user.idle();
          if (user.ask(user::options).contains("confidence") && seen.add(setup.analysis())) {
            long[] times = IntStream.range(0, REDRAWS)
                .mapToLong(i -> redraw(item, i % 2 == 0 ? "0.8" : "0.95"))
                .toArray();
            System.out.println(setup.analysis() + ": first " + times[0] + " ms, median "
                + Arrays.stream(times).sorted().toArray()[REDRAWS / 2] + " ms");
          }
        }
      }
      user.discardProject();
    }
  }

  /** From the entry of a confidence to the painted result, in milliseconds. */
  private static long redraw(Item item, String confidence) {
    Object before = user.ask(() -> item.node().orElseThrow().setup().outcome());
    user.set("confidence", confidence);
    Text field = user.find(Text.class, each -> "confidence".equals(each.getData("option")));
    long start = System.nanoTime();
    user.act(() -> field.notifyListeners(SWT.DefaultSelection, new Event()));
    while (user.ask(() -> item.node().orElseThrow().setup().outcome().equals(before)
        || !user.app().tasks().running().isEmpty())) {
      LockSupport.parkNanos(8_000_000);
    }
    user.act(() -> Display.getCurrent().update());
    long taken = (System.nanoTime() - start) / 1_000_000;
    assertFalse(user.ask(() -> item.project().isStale(item.node().orElseThrow())));
    user.idle();
    return taken;
  }

  private static void step(String name, Runnable action) {
    stalls.take();
    action.run();
    LockSupport.parkNanos(400_000_000);
    user.until("the end of the command", () -> !user.app().tasks().isAwaiting());
    user.idle();
    LockSupport.parkNanos(400_000_000);
    user.idle();
    System.out.println(name + ": longest stall " + stalls.take());
  }

  @Test
  @Order(2)
  void aMillionRows() throws IOException {
    stalls = new Stalls(running.display());
    stalls.start();
    Random random = new Random(1);
    Path file = Files.write(User.HOME.resolve("fleet.csv"), (Iterable<String>)
        IntStream.rangeClosed(0, 1_000_000)
            .mapToObj(row -> row == 0
                ? "time,state,lot"
                : String.format(
                    Locale.ROOT,
                    "%.3f,%s,Lot %d",
                    0.001 + 5000 * random.nextExponential(),
                    row % 4 == 0 ? "F" : "S",
                    row % 3))::iterator);
    user.menu("File", "New Project");
    step("preview", () -> {
      user.act(() -> FileDrop.accept(new String[] {file.toString()}, user.app()));
      user.sees("1000000 units");
    });
    step("import", () -> {
      user.click("Import");
      user.sees("250000 failures");
    });
    NatTable grid = user.grid("time");
    step("edit", () -> {
      user.type(grid, 2, 1, "f");
      user.sees("250001 failures");
    });
    step("sort", () -> {
      user.clickCell(grid, 1, 1);
      user.contextMenu(grid, "Sort Ascending");
    });
    step("problems", () -> user.tab("Problems"));
    step("properties", () -> user.tab("Properties"));
    step("select all", () -> user.act(() -> grid.doCommand(new SelectAllCommand())));
    step("copy", () -> user.contextMenu(grid, "Copy"));
    step("cut", () -> user.contextMenu(grid, "Cut"));
    step("paste", () -> user.contextMenu(grid, "Paste"));
    step("undo", () -> user.menu("Edit", "Undo"));
    step("undo", () -> user.menu("Edit", "Undo"));
    step("menu", () -> user.menuLabels("Analyse"));
    step("fit", () -> {
      user.menu("Analyse", "Fit distributions");
      user.sees("is recommended");
    });
    step("option", () -> user.set("confidence", "0.8"));
    step("pick", () -> {
      Chart chart = user.find(Chart.class, shown -> !Charts.markers(shown).isEmpty());
      user.act(() -> {
        Point point = Charts.markers(chart).get(0).getPixelCoordinates(20);
        User.press(chart.getPlotArea().getControl(), point.x, point.y);
      });
    });
    step("save", () -> user.choosing(User.HOME.resolve("Fleet.meantime")).menu("File", "Save"));
    step("close", () -> user.menu("File", "Close Project"));
    step(
        "open",
        () -> user.choosing(User.HOME.resolve("Fleet.meantime")).menu("File", "Open Project"));
    step("open dataset", () -> user.open("fleet"));
    step("open fit", () -> user.open("Fit distributions: fleet"));
    user.menu("File", "Close Project");
  }

  @AfterAll
  static void quit() throws Exception {
    stalls.interrupt();
    quitWithoutSaving();
  }
}
