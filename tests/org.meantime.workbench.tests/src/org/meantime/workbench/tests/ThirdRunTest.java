package org.meantime.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.meantime.extensions.internal.Extensions;
import org.meantime.plot.internal.Palette;
import org.meantime.plot.internal.Viewport;
import org.meantime.project.internal.Project;
import org.meantime.ui.charts.internal.FigureChart;
import org.meantime.workbench.internal.App;

/** The workbench started from a layout that the first release saved, with an extension. */
class ThirdRunTest extends WorkbenchRun {
  private static final String FOLDER = "workbench-extension";
  private static final String GOALS = "com.example.goals";
  private static final String GOAL = "Goal for Repairs";

  @RegisterExtension
  static final BeforeAllCallback RELEASED_LAYOUT = context -> {
    String layout =
        Files.readString(User.ROOT.resolve("tests/org.meantime.workbench.tests/layout-1.0.0.xmi"));
    Files.writeString(
        User.HOME.resolve("layout/.metadata/.plugins/org.eclipse.e4.workbench/workbench.xmi"),
        layout.replace("PROJECT_FILE", FirstRunTest.PROJECT.toRealPath().toString()));
  };

  /** Its model fragment is read at the start alone. */
  @RegisterExtension
  static final BeforeAllCallback INSTALLED =
      context -> Extensions.of(App.bundleContext()).install(Jars.build(FOLDER));

  private static void install(Path jar, String name) {
    user.menu("Help", "Extensions");
    user.choosing(jar).click("Install…");
    user.sees(name);
    user.click("Close");
  }

  /** Runs a command as the application menu of macOS does, by its standard id. */
  private static void command(String id) {
    user.act(() -> user.app().commands().run(id));
  }

  @Test
  @Order(1)
  void theReleasedLayoutComesBackWithItsEditors() {
    user.sees("Lognormal (mu");
    user.tab("Repairs");
    user.seesCell(user.grid("time (h)"), 2, 5, "148");
  }

  @Test
  @Order(2)
  void aboutHasItsStandardId() {
    command("org.eclipse.ui.help.aboutAction");
    user.sees("A workbench for reliability");
    user.click("OK");
  }

  @Test
  @Order(3)
  void swtChartDrawsWhatItCanAndMatchesTheExports() {
    FigureChart chart = user.ask(() -> {
      Shell shell = new Shell(user.app().dialogs().shell(), SWT.NO_TRIM);
      shell.setLayout(new FillLayout());
      FigureChart made = new FigureChart(shell);
      made.show(Charts.sampler(), Palette.LIGHT);
      shell.setBounds(20, 20, 640, 420);
      shell.open();
      return made;
    });
    try {
      user.screenshot("sampler");
      List<String> drawn =
          user.ask(() -> Arrays.stream(chart.chart().getSeriesSet().getSeries())
              .map(series -> series.getId().split(" ")[0])
              .toList());
      assertEquals(List.of("Bars", "Steps", "Broken", "Broken", "Points"), drawn);
      user.until(
          "the export's picture", () -> Charts.differencesFromExport(chart, Palette.LIGHT) == 0);
      Viewport whole = user.ask(chart::view);
      user.act(() -> chart.setView(
          new Viewport(whole.x().zoom(0.4, 0.3), whole.y().zoom(0.5, 0.3), whole.hidden())));
      user.until("the same, zoomed", () -> Charts.differencesFromExport(chart, Palette.LIGHT) == 0);
    } finally {
      user.act(() -> chart.chart().getShell().dispose());
    }
  }

  @Test
  @Order(4)
  void anExtensionsMenuEntryFollowsTheSelection() {
    user.select("Trucks");
    assertFalse(user.isEnabled("Analyse", "Set a Data Goal"));
    user.select("Repairs");
    assertTrue(user.isEnabled("Analyse", "Set a Data Goal"));
  }

  @Test
  @Order(5)
  void anExtensionAddsItsItemOnTheSelectedDataAndEditsIt() {
    user.menu("Analyse", "Set a Data Goal");
    user.sees("18 of 30 rows");
    Project project = user.project();
    assertEquals(List.of(project.named("Repairs").id()), project.named(GOAL).basis());
    user.screenshotInBothThemes("extension-item");
  }

  @Test
  @Order(6)
  void anExtensionsEditIsUndone() {
    Project before = user.project();
    user.click("Raise the Goal");
    user.sees("18 of 60 rows");
    user.menu("Edit", "Undo");
    user.sees("18 of 30 rows");
    assertSame(before, user.project());
  }

  @Test
  @Order(7)
  void anExtensionsPreferencesAreCheckedAndReachIt() {
    command("org.eclipse.ui.window.preferences");
    user.tab("Data Goals");
    user.set("step", "0");
    user.tab("General");
    user.click("OK");
    user.sees("“Step” must be");
    user.set("step", "5");
    user.screenshotInBothThemes("extension-preferences");
    user.click("OK");
    user.click("Raise the Goal");
    user.sees("18 of 35 rows");
  }

  @Test
  @Order(8)
  void anotherBundlesHandlerSeesTheSelection() {
    user.select("Repairs", GOAL);
    user.menu("Edit", "Count Goals");
    user.sees("Goals among the 2 selected: 1");
    user.open("Repairs");
    user.menu("Edit", "Count Goals");
    user.sees("Goals among the 1 selected: 0");
  }

  @Test
  @Order(9)
  void eachKindOfItemIsOfferedAsNew() {
    user.contextMenu(user.ask(user.treeItem("Repairs")::getParent), "New Data Goal");
    user.answer("Empty goal");
    user.sees("0 of 0 rows");
    user.menu("Edit", "Undo");
    user.until("its editor closed", () -> !user.tabs().contains("Empty goal"));
  }

  @Test
  @Order(10)
  void aRemovedExtensionLeavesNoMenuOrEditor() throws IOException {
    install(Jars.needing("com.example.needy", GOALS), "com.example.needy");
    user.open(GOAL);
    user.menu("Help", "Extensions");
    user.click("Remove");
    user.sees("com.example.needy 0.0.0 is not running");
    user.click("Close");
    assertFalse(user.ask(user::tabs).contains(GOAL));
    for (String menu : List.of("Edit", "Analyse")) {
      assertEquals(
          List.of(),
          user.menuLabels(menu).stream().filter(label -> label.contains("Goal")).toList());
    }
  }

  @Test
  @Order(11)
  void aRemovedExtensionLeavesNoJarThoughAnotherUsedIt() throws IOException {
    assertFalse(Files.exists(User.HOME.resolve("extensions").resolve(GOALS + ".jar")));
    assertEquals(
        List.of(),
        Jars.open().stream()
            .filter(file -> file.contains(GOALS) || file.contains(FOLDER + ".jar"))
            .toList());
  }

  @Test
  @Order(12)
  void anItemOutlastsItsExtensionsAbsence() {
    user.open(GOAL);
    user.sees("needs the extension for 'data-goal'");
    user.screenshotInBothThemes("extension-absent");
    user.menu("File", "Save");
    user.until("the save", () -> !user.app().workspace().projects().get(0).isDirty());
    user.menu("File", "Close Project");
    user.choosing(FirstRunTest.PROJECT).menu("File", "Open Project");
    user.select(GOAL);
    install(User.HOME.resolve(FOLDER + ".jar"), GOALS + " 1.0.0");
    user.open(GOAL);
    user.sees("18 of 35 rows");
  }

  @Test
  @Order(13)
  void theStandardQuitAsksAboutUnsavedWork() throws Exception {
    user.click("Raise the Goal");
    command("org.eclipse.ui.file.exit");
    user.sees("Save the changes to Trucks?");
    user.click("Don't Save");
    assertEquals(0, running.awaitExit());
  }
}
