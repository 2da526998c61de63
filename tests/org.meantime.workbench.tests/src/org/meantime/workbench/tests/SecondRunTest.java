package org.meantime.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectAllCommand;
import org.eclipse.swtchart.Chart;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.meantime.analysis.Values;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.ProjectStore;
import org.meantime.project.internal.Setup;
import org.meantime.project.internal.format.ProjectReader;
import org.meantime.workbench.internal.Example;
import org.meantime.workbench.internal.FileDrop;
import org.meantime.workbench.internal.Item;

/** The workbench started again after {@link FirstRunTest}. */
class SecondRunTest extends WorkbenchRun {

  @Test
  @Order(1)
  void theProjectAndItsEditorsComeBackWithTheStoredResult() {
    user.sees("Lognormal (mu");
    user.tab("Models by AICc");
    user.seesCell(user.grid("AICc"), 0, 1, "Lognormal (recommended)");
    user.find(Chart.class, chart -> Charts.markers(chart).size() == 1);
    assertFalse(user.ask(() -> user.app().workspace().projects().get(0).isDirty()));
    user.tab("Repairs");
    user.seesCell(user.grid("time (h)"), 2, 5, "148");
  }

  @Test
  @Order(2)
  void theLayoutCanBeReset() {
    user.menu("Window", "Maximize or Restore Editors");
    user.screenshot("maximized");
    user.menu("Window", "Reset Layout");
    user.open(FirstRunTest.FIT);
    user.sees("Lognormal (mu");
    user.until("the views", () -> user.tabs().containsAll(List.of("Projects", "Properties")));
  }

  @Test
  @Order(3)
  void thePreferencesSetTheThemeAndTheDigits() {
    user.menu("Window", "Preferences");
    user.set("theme", "Dark");
    user.set("digits", "3");
    user.click("OK");
    user.tab("Models by AICc");
    user.seesCell(user.grid("AICc"), 1, 1, "336");
    user.screenshot("dark-analysis");
    user.menu("Help", "Help on Analyses");
    user.sees("ranked by AICc");
    user.screenshot("dark-help");
    user.click("Close");
    user.open("Repairs");
    user.tab("Problems");
    user.sees("heaped");
    user.screenshot("dark-dataset");
    user.choosing(User.ROOT.resolve("examples/switches.csv")).menu("File", "Import");
    user.sees("Lives: 35 units");
    user.screenshot("dark-import");
    user.click("Cancel");
    user.menu("Help", "Welcome");
    user.sees("Recent projects");
    user.tab("History");
    user.menu("Window", "Progress");
    user.screenshot("dark-welcome");
    user.tab("Projects");
    user.menu("Window", "Preferences");
    user.set("theme", "Light");
    user.screenshot("dark-preferences");
    user.click("OK");
  }

  @Test
  @Order(4)
  void everyExampleOpensComputed() {
    Set<String> unseen = new HashSet<>(analysesOfExamples());
    for (Example example : Example.all()) {
      Item top = open(example);
      for (Node node : top.project().nodes()) {
        assertFalse(top.project().isStale(node), node.name());
        if (node.content() instanceof Setup setup && unseen.remove(setup.analysis())) {
          user.act(() -> user.app().editors().open(top.sibling(node.id())));
          user.idle();
          user.find(Chart.class, chart -> true);
          user.screenshotInBothThemes("example-" + setup.analysis());
        }
      }
      user.discardProject();
    }
    assertEquals(Set.of(), unseen);
  }

  static List<String> analysesOfExamples() {
    return Example.all().stream()
        .flatMap(example -> example.json().list("analyses", Values.class).stream())
        .map(analysis -> analysis.text("analysis"))
        .toList();
  }

  @Test
  @Order(5)
  void workThatWasAutosavedBeforeACrashIsRecovered() throws IOException {
    user.menu("Edit", "New Equipment");
    user.answer("Unsaved axle");
    Path autosave = Path.of(FirstRunTest.PROJECT + ".autosave");
    user.until("the autosave", () -> Files.exists(autosave));
    // These two files are what a crash would leave now.
    Path crashed = Files.copy(FirstRunTest.PROJECT, User.HOME.resolve("Crashed.meantime"));
    Files.copy(autosave, Path.of(crashed + ".autosave"));
    user.menu("Edit", "Undo");
    user.choosing(crashed).menu("File", "Open Project");
    user.click("Recover");
    user.open("Unsaved axle");
    Files.write(crashed, new byte[] {0}, StandardOpenOption.APPEND);
    user.menu("File", "Save");
    user.sees("changed by another program");
    user.click("Overwrite");
    user.until(
        "the save",
        () -> !user.app().workspace().current().orElseThrow().owner().isDirty());
    assertEquals(3, ProjectReader.read(crashed).project().nodes().size());
    user.menu("File", "Close Project");
    try (ProjectStore other = user.await(
        "the lock",
        () -> Optional.of(ProjectStore.claim(crashed))
            .filter(store -> store.readOnlyReason().isEmpty()))) {
      user.choosing(other.file()).menu("File", "Open Project");
      user.sees("is read-only: it is open in another");
      user.click("OK");
      user.menu("File", "Close Project");
    }
  }

  @Test
  @Order(6)
  void aDroppedFileOfAMillionRowsIsImportedAndEdited() throws IOException {
    Path file = User.HOME.resolve("fleet.csv");
    Files.write(file, (Iterable<String>)
        IntStream.rangeClosed(0, 1_000_000)
                .mapToObj(row -> row == 0
                    ? "time,state"
                    : row * 7919L % 99_991 + ".5," + (row % 4 == 0 ? "F" : "S"))::iterator);
    user.act(() -> FileDrop.accept(new String[] {file.toString()}, user.app()));
    user.sees("1000000 units");
    user.click("Import");
    user.sees("250000 failures");
    user.type(user.grid("time"), 2, 1, "f");
    user.sees("250001 failures");
    NatTable grid = user.grid("time");
    user.clickCell(grid, 2, 1);
    user.act(() -> grid.doCommand(new SelectAllCommand()));
    user.contextMenu(grid, "Cut");
    user.sees("time must be a finite number");
    user.contextMenu(grid, "Paste");
    user.sees("250001 failures");
    user.menu("Edit", "Undo");
    user.menu("Edit", "Undo");
    user.menu("Edit", "Undo");
    user.menu("Edit", "Undo");
  }

  @Test
  @Order(7)
  void theWizardAsksItsQuestionsAndPutsTheDataWhereItSays() throws IOException {
    Path file = Files.writeString(
        User.HOME.resolve("rig.csv"),
        "Hours,Verdict,Wt\n120,red,1\n340,red,2\n560,red,1\n900,green,40\nTotal,,44\n");
    user.choosing(file).menu("File", "Import");
    user.sees("could tell failures from suspensions");
    user.screenshotInBothThemes("questions");
    user.click("Suspended where it is 'green'");
    user.idle();
    user.click("The count");
    user.sees("44 units, with 4 failures and 40 suspensions");
    user.set("into", "A new project");
    user.screenshot("answered");
    user.click("Import");
    user.sees("4 rows. 44 units");
    assertEquals(2, user.ask(() -> user.app().workspace().projects().size()));
    user.discardProject();
  }

  @Test
  @Order(8)
  void aLogGivesTheLivesOfAPartAndAnAnalysisTakesWhatItNeeds() {
    user.menu("File", "New Project");
    user.choosing(User.ROOT.resolve("examples/pump-log.csv")).menu("File", "Import");
    user.sees("A maintenance log");
    user.screenshot("log-import");
    user.click("Import");
    user.sees("Take from this log");
    user.screenshot("log");
    user.click("Lives of a part");
    user.click("Lives of 'SEAL'");
    user.click("OK");
    user.click("By the meter; the log is whole from 0");
    user.screenshot("log-question");
    user.click("OK");
    user.sees("and 6 suspensions, in h");
    user.select("pump-log");
    user.menu("Analyse", "Repair times");
    user.sees("Read pump-log: repair times");
    user.screenshot("log-repairs");
    user.discardProject();
  }

  @Test
  @Order(9)
  void availabilityTakesTheSelectedFitAndATypedDistribution() throws IOException {
    user.menu("File", "New Project");
    Path file = Files.writeString(
        User.HOME.resolve("Seals.csv"), "time (h)\n410\n520\n690\n830\n990\n1240\n");
    user.choosing(file).menu("File", "Import");
    user.sees("6 units");
    user.click("Import");
    user.click("Fit distributions");
    user.sees("is recommended");
    user.menu("Analyse", "Availability");
    user.set("repairs", "lognormal:mu=2,sigma=0.5,unit=h");
    user.until("the result", () -> isCurrent("Availability: Seals"));
    user.tab("Properties");
    user.sees("Rests on");
    user.screenshotInBothThemes("models");
    Project project = user.project();
    assertEquals(
        List.of(project.named("Fit distributions: Seals").id()),
        project.named("Availability: Seals").basis());
  }

  @Test
  @Order(10)
  void newDataMakesTheFitAndWhatRestsOnItStaleUntilTheyAreRecomputed() {
    List<String> chain = List.of("Fit distributions: Seals", "Availability: Seals");
    user.open("Seals");
    user.sees("Used by");
    user.type(user.grid("time (h)"), 1, 1, "210");
    user.until("both stale", () -> chain.stream().noneMatch(SecondRunTest::isCurrent));
    user.menu("Analyse", "Recompute Stale");
    user.until("both current", () -> chain.stream().allMatch(SecondRunTest::isCurrent));
    user.open(chain.get(1));
    user.screenshot("models-moved");
    user.discardProject();
  }

  private static boolean isCurrent(String name) {
    Project project = user.app().workspace().current().orElseThrow().project();
    return !project.isStale(project.named(name));
  }

  @Test
  @Order(11)
  void anExtensionIsInstalledUsedAndRemovedWhileRunning() throws Exception {
    Path jar = Jars.build("example-extension");
    user.menu("Help", "Extensions");
    user.choosing(jar).click("Install…");
    user.sees("com.example.fatigue 1.0.0");
    user.screenshotInBothThemes("extensions");
    user.click("Close");
    user.open("Repairs");
    user.menu("Window", "Counts");
    user.sees("18 rows are included");
    user.menu("Analyse", "Total time on test");
    user.sees("A curve above the diagonal");
    user.screenshotInBothThemes("extended");
    user.menu("Help", "Extensions");
    user.click("Remove");
    user.click("Close");
    assertFalse(user.ask(user::tabs).contains("Counts"));
    user.sees("is not installed. Its options and result are kept");
    user.sees("A curve above the diagonal");
    user.menu("File", "Quit");
    user.click("Don't Save");
    assertEquals(0, running.awaitExit());
  }
}
