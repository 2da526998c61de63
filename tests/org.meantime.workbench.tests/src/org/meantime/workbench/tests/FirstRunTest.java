package org.meantime.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.workbench.tests.Checks.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swtchart.Chart;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.internal.Records;
import org.meantime.plot.Series;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.Setup;
import org.meantime.project.internal.format.ProjectReader;
import org.meantime.report.internal.Images;
import org.meantime.report.internal.ReportPlan;
import org.meantime.workbench.internal.Editing;

/** A first day with the workbench, in one run of it. {@link SecondRunTest} finds the work again. */
class FirstRunTest extends WorkbenchRun {
  static final Path PROJECT = User.HOME.resolve("Trucks.meantime");
  static final String FIT = "Fit distributions: Repairs";

  private static Path file(String name, String text) throws IOException {
    return Files.writeString(User.HOME.resolve(name), text);
  }

  private static void importFile(Path file, String name) {
    user.choosing(file).menu("File", "Import");
    user.set("name", name);
    user.click("Import");
    user.until(
        "the dataset " + name,
        () -> user.app()
            .workspace()
            .current()
            .filter(item -> item.name().equals(name))
            .isPresent());
    user.idle();
  }

  @Test
  @Order(1)
  void fromAFileOfRepairTimesToASavedFit() {
    user.sees("Worked examples");
    user.screenshot("welcome");
    user.menu("File", "New Project");
    user.choosing(User.ROOT.resolve("examples/m151a1-truck-repairs.csv")).menu("File", "Import");
    user.set("name", "Repairs");
    user.set("holds", "Repair times");
    user.set("unit", "h");
    user.sees("366 repairs, in h");
    user.find(
        Button.class,
        button ->
            button.getText().equals("&Import") && button == button.getShell().getDefaultButton());
    user.click("Import");
    user.sees("366 repairs");
    user.seesCell(user.grid("time (h)"), 2, 5, "148");
    assertFalse(user.menuLabels("Analyse").contains("Allocate demonstration tasks"));
    user.menu("Analyse", "Fit distributions");
    user.sees("is recommended");
    user.set("dist", "Exponential,Weibull,Gamma,Normal,Truncated normal,Lognormal");
    user.sees("Lognormal (mu");
    user.tab("Models by AICc");
    user.seesCell(user.grid("AICc"), 0, 2, "Gamma");
    assertEquals(366, pointsOnChart());
    user.choosing(PROJECT).menu("File", "Save");
    user.until(
        "the file",
        () -> !user.app().workspace().current().orElseThrow().owner().isUntitled());
    user.tool("Fold or Unfold the Tables");
    user.screenshot("workbench");
    user.tab("Details");
    user.tab("Chi-square table for Lognormal");
    user.seesCell(user.grid("Contribution"), 2, 1, "26");
    user.tool("Fold or Unfold the Tables");
    user.tab("Density");
    user.screenshot("histogram");
    user.tool("Fold or Unfold the Tables");
    user.tab("Probability");
  }

  private static int pointsOnChart() {
    Chart chart = user.find(Chart.class, shown -> !Charts.markers(shown).isEmpty());
    return user.ask(() -> Charts.markers(chart).get(0).getXSeries().length);
  }

  @Test
  @Order(2)
  void aChartZoomsTogglesAndSelectsItsRow() {
    Chart chart = user.find(Chart.class, shown -> true);
    Control plot = user.ask(() -> chart.getPlotArea().getControl());
    user.act(() -> plot.notifyListeners(SWT.KeyDown, User.key('+', '+')));
    assertTrue(pointsOnChart() < 366);
    user.act(() -> plot.notifyListeners(SWT.KeyDown, User.key(SWT.HOME, '\0')));
    user.act(() -> User.press(chart, 25, 37));
    user.until("the points hidden", () -> Charts.markers(chart).isEmpty());
    user.contextMenu(plot, "Show Repairs");
    user.act(() -> {
      Point point = Charts.markers(chart).get(0).getPixelCoordinates(170);
      User.press(plot, point.x, point.y);
    });
    user.sees("Selected row 5 of Repairs");
    user.screenshot("picked");
    for (String format : Images.FORMATS) {
      Path image = User.HOME.resolve("plot." + format);
      user.choosing(image).contextMenu(plot, "Export as " + format.toUpperCase(Locale.ROOT));
      user.sees("Wrote plot." + format);
    }
    user.contextMenu(plot, "Copy Image");
  }

  @Test
  @Order(3)
  void anEditMakesTheResultStaleAndUndoTakesItAllBack() {
    Project before = user.project();
    user.open("Repairs");
    NatTable grid = user.grid("time (h)");
    user.type(grid, 1, 1, "abc");
    user.sees("time must be a finite number");
    user.tab("Problems");
    user.sees("Row 1: time must be");
    user.screenshot("dataset");
    user.click("Exclude Bad Rows");
    user.sees("340 repairs");
    user.open(FIT);
    user.sees("This result is stale");
    user.click("Recompute");
    user.grid("Before");
    user.screenshot("moved");
    for (int step = 0; step < 3; step++) {
      user.menu("Edit", "Undo");
    }
    assertSame(before, user.project());
    user.menu("Edit", "Redo");
    assertEquals("abc", user.project().named("Repairs").dataset().column("time").text(0));
    user.menu("Edit", "Undo");
    user.set("confidence", "90");
    user.sees("“Confidence” must be a number above 0 and below 1");
    user.set("confidence", "");
    user.set("at", "2");
    user.until(
        "the calculator's answer",
        () -> user.app().workspace().current().orElseThrow().project().history().size()
            == before.history().size() + 2);
    user.sees("96.5%");
    user.screenshot("calculator");
    user.menu("Edit", "Undo");
    user.sees("Undone: Set Reliability at: 2");
    assertSame(before, user.project());
    user.tab("Properties");
  }

  @Test
  @Order(4)
  void theWizardPointsAtBadRowsAndRemembersItsMapping() throws IOException {
    user.menu("File", "New Project");
    user.choosing(
            file(
                "may.csv",
                "Pump log\nSerial;Run;Status\nP-1;120,5;1\nP-2;n/a;1\nP-3;300;0\nP-4;410;1\nP-5;95;1\n"))
        .menu("File", "Import");
    user.sees("could mean failed or suspended");
    user.set("word-1", "Failed");
    user.idle();
    user.set("word-0", "Suspended");
    user.sees("1 bad row");
    user.screenshot("import");
    user.click("Keep bad rows as excluded");
    user.sees("will be kept as excluded");
    user.click("Import");
    user.sees("3 failures and 1 suspension");
    user.choosing(file("june.csv", "Serial;Run;Status\nP-5;95;1\nP-6;77,5;0\n"))
        .menu("File", "Append File");
    user.sees("1 row added, 0 updated and 1 unchanged");
    user.click("Append");
    user.sees("3 failures and 2 suspensions");
  }

  @Test
  @Order(5)
  void theGridPastesFillsFiltersAndSorts() {
    NatTable grid = user.grid("time");
    user.act(() -> Editing.toClipboard("500\tf\tP-7\n600\tS\tP-8\n", TextTransfer.getInstance()));
    user.clickCell(grid, 1, 7);
    user.contextMenu(grid, "Paste");
    user.sees("4 failures and 3 suspensions");
    user.clickCell(grid, 1, 3);
    user.contextMenu(grid, "Exclude Rows");
    user.answer("Wrong pump");
    user.sees("2 excluded");
    user.clickCell(grid, 2, 0);
    user.contextMenu(grid, "Fill Down");
    user.sees("6 failures and 0 suspensions");
    user.menu("Edit", "Undo");
    Text filter = user.find(Text.class, text -> text.getMessage().startsWith("Filter"));
    user.act(() -> filter.setText("time >= 410"));
    user.sees("Showing 3 of 8 rows");
    user.clickCell(grid, 1, 1);
    user.contextMenu(grid, "Sort Descending");
    user.seesCell(grid, 1, 0, "time ▾");
    user.seesCell(grid, 1, 1, "600");
    user.type(grid, 1, 1, "650");
    user.until(
        "the edit",
        () -> user.app()
                .workspace()
                .current()
                .orElseThrow()
                .project()
                .named("may")
                .dataset()
                .column("time")
                .number(7)
            == 650);
  }

  @Test
  @Order(6)
  void everyAnalysisRunsFromItsFormOrHasAnExample() throws IOException {
    importFile(file("parts.csv", "item,rate\npump,3\nvalve,1\n"), "Parts");
    importFile(User.ROOT.resolve("examples/nc-machine.csv"), "Machine");
    importFile(User.ROOT.resolve("examples/hose-assemblies.csv"), "Hoses");
    Map<String, List<String>> steps = new LinkedHashMap<>();
    List.of("gof", "nonparametric", "recommend", "repair", "study", "generate", "coverage")
        .forEach(id -> steps.put(id, List.of("Hoses")));
    steps.putAll(Map.of(
        "growth",
        List.of("Machine"),
        "mcf",
        List.of("Machine"),
        "allocate",
        List.of("Parts"),
        "plan",
        List.of("Hoses", "reliability", "0.95"),
        "demonstrate",
        List.of("Hoses", "method", "8: sequential", "mean", "1500"),
        "availability",
        List.of("Hoses", "mttr", "24"),
        "power",
        List.of("Hoses", "trials", "40")));
    assertEquals(
        List.of(),
        user.app().services().all(Analysis.class).stream()
            .map(Analysis::id)
            .filter(id ->
                !steps.containsKey(id) && !SecondRunTest.analysesOfExamples().contains(id))
            .toList());
    steps.forEach((id, step) -> {
      user.open(step.get(0));
      user.menu("Analyse", user.app().services().get(Analysis.class, id).label());
      user.until(
          "its editor", () -> user.app().workspace().current().orElseThrow().isAnalysis());
      IntStream.range(0, step.size() / 2)
          .forEach(i -> user.set(step.get(2 * i + 1), step.get(2 * i + 2)));
      user.until(
          "the result of " + id,
          () -> user.app()
              .workspace()
              .current()
              .filter(item -> !item.project().isStale(item.node().orElseThrow()))
              .isPresent());
      user.find(Chart.class, chart -> true);
      user.screenshotInBothThemes(id);
      user.menu("Window", "Close Editor");
    });
  }

  @Test
  @Order(7)
  void aLongComputationShowsProgressAndCanBeCancelled() {
    user.open("Estimator study");
    user.set("trials", "900000000");
    ToolBar cancel = user.find(
        ToolBar.class,
        bar -> bar.getItemCount() == 1 && "Cancel".equals(bar.getItem(0).getToolTipText()));
    user.menu("Window", "Progress");
    user.screenshotInBothThemes("progress");
    user.act(() -> cancel.getItem(0).notifyListeners(SWT.Selection, new Event()));
    user.sees("Cancelled. The result shown is the earlier one.");
    user.menu("Edit", "Undo");
  }

  @Test
  @Order(8)
  void aReportOfTheWholeProjectIsWritten() throws IOException {
    Path report = User.HOME.resolve("report.html");
    user.choosing(report).menu("File", "Report");
    user.untick("Data and method");
    user.screenshot("report-contents");
    user.set("text", "For the review.");
    user.set("scope", "The whole project");
    user.set("marking", "FOR TRAINING");
    user.set("format", "Web page");
    user.screenshotInBothThemes("report");
    user.click("OK");
    user.sees("Wrote report.html");
    assertMentions(Files.readString(report), "FOR TRAINING", "Duane plot", "Sequential chart");
    assertMentions(Files.readString(report), "For the review.", "the data and method");
    assertEquals("For the review.", ReportPlan.of(user.project()).setting("text", ""));
  }

  @Test
  @Order(9)
  void exportedDataIsImportedUnchanged() {
    user.open("may");
    user.choosing(User.HOME.resolve("may.xlsx")).menu("File", "Export");
    user.sees("may.xlsx");
    importFile(User.HOME.resolve("may.xlsx"), "Again");
    assertEquals(
        user.project().named("may").data().hash(),
        user.project().named("Again").data().hash());
  }

  @Test
  @Order(10)
  void itemsAreArrangedAndFound() {
    user.menu("Edit", "New Equipment");
    user.answer("Engine");
    user.open("Again");
    user.menu("Edit", "Move");
    user.set("to", "Engine");
    user.click("OK");
    user.menu("Edit", "Rename");
    user.answer("Pumps & Co");
    user.menu("Edit", "Duplicate");
    user.menu("Edit", "Delete");
    Project project = user.project();
    assertEquals(
        List.of("Pumps & Co (2)"),
        project.children(project.named("Engine").id()).stream().map(Node::name).toList());
    Text search = user.find(Text.class, text -> text.getMessage().equals("Search"));
    user.act(() -> search.setText("pumps"));
    user.find(Tree.class, tree -> tree.getItemCount() == 2 && tree.getItem(1).getItemCount() == 1);
    user.act(() -> search.setText(""));
    user.tab("History");
    user.seesCell(user.grid("Change"), 1, 1, "Deleted 'Pumps & Co'");
    user.screenshotInBothThemes("history");
    user.tab("Projects");
    user.menu("File", "Close Project");
    user.click("Don't Save");
    user.until("one project", () -> user.app().workspace().projects().size() == 1);
  }

  @Test
  @Order(11)
  void twoDatasetsAreOverlaidAndEachPointLeadsToItsOwnRow() throws IOException {
    user.menu("File", "New Project");
    importFile(file("old.csv", "time (h),state\n10,S\n10,F\n20,F\n35,F\n50,S\n"), "Old");
    assertFalse(user.menuLabels("Analyse").contains("Repair times"));
    importFile(file("new.csv", "time (min)\n9000\n600\n4000\n6000\n"), "New");
    user.select("Old", "New");
    user.menu("Analyse", "Fit distributions");
    user.set("dist", "Weibull");
    user.sees("Old: Weibull (");
    user.sees("likelihood-ratio test under Weibull");
    user.tool("Fold or Unfold the Tables");
    user.seesCell(user.grid("Sample"), 0, 2, "New");
    Chart chart = user.find(Chart.class, shown -> Charts.markers(shown).size() == 2);
    // Both have a failure at 10 h, and one a suspension too.
    for (String name : List.of("Old", "New")) {
      user.act(() -> {
        Point point = Charts.markers(chart).get(name.equals("Old") ? 0 : 1).getPixelCoordinates(0);
        User.press(chart.getPlotArea().getControl(), point.x, point.y);
      });
      user.sees("Selected row 2 of " + name);
    }
    user.screenshotInBothThemes("overlay");
    user.open("New");
    NatTable grid = user.grid("time (min)");
    user.until("the selected row", () -> grid.getDisplayModeByPosition(1, 2) == DisplayMode.SELECT);
    user.clickCell(grid, 1, 4);
    user.until(
        "the pick",
        () -> Arrays.equals(user.app().workspace().pick().orElseThrow().rows(), new int[] {3}));
    Setup setup = user.project().newest().setup();
    Series points =
        setup.outcome().orElseThrow().result().get().figures().get(0).series().get(3);
    assertArrayEquals(
        new int[] {2},
        new Records(user.project().named("New").dataset(), setup.options())
            .pointsOf(points, new int[] {3})
            .toArray());
  }

  @Test
  @Order(12)
  void aFormShowsOnlyTheOptionsThatPlayAPart() {
    user.menu("Analyse", "Reliability test plan");
    user.until(
        "the binomial plan's options",
        () -> user.options().contains("units") && !user.options().contains("mtbf"));
    user.set("method", "Exponential test time");
    user.until(
        "the exponential plan's options",
        () -> user.options().contains("mtbf") && !user.options().contains("units"));
    user.sees("“MTBF” is needed");
  }

  @Test
  @Order(13)
  void anAnalysisIsCopiedToAnotherProjectWithItsData() {
    user.open("Fit distributions: Old and New");
    user.menu("Edit", "Move");
    user.set("to", "Copy to Trucks");
    user.click("OK");
    user.menu("File", "Close Project");
    user.click("Don't Save");
    user.until(
        "the copy with its data",
        () -> user.app().workspace().projects().size() == 1
            && user.app().workspace().projects().get(0).project().nodes().size() == 5);
    user.menu("Edit", "Undo");
  }

  @Test
  @Order(14)
  void quittingEndsTheApplication() throws Exception {
    user.open(FIT);
    user.menu("File", "Quit");
    assertEquals(0, running.awaitExit());
    assertEquals(2, ProjectReader.read(PROJECT).project().nodes().size());
  }
}
