package org.meantime.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.workbench.tests.Checks.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swtchart.Chart;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.meantime.analysis.Topic;
import org.meantime.project.internal.ChartSettings;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;

/** Three newcomers: a test engineer, a fleet analyst, and a programme lead. */
class StoriesTest extends WorkbenchRun {
  private static Node current() {
    return user.ask(() -> user.app().workspace().current().orElseThrow().node().orElseThrow());
  }

  private static void awaitResultOf(String analysis) {
    user.until(
        "the result of " + analysis,
        () -> user.app()
            .workspace()
            .current()
            .filter(item -> item.isAnalysis()
                && item.node().orElseThrow().setup().analysis().equals(analysis)
                && !item.project().isStale(item.node().orElseThrow()))
            .isPresent());
    user.idle();
  }

  @Test
  @Order(1)
  void theEngineerIsFirstOfferedWhatSuitsTenFailures() throws IOException {
    Path file = Files.writeString(
        User.HOME.resolve("Switches.csv"),
        "Hours\n410\n620\n745\n880\n960\n1105\n1220\n1390\n1560\n1905\n");
    user.menu("File", "New Project");
    user.choosing(file).menu("File", "Import");
    user.sees("10 units");
    user.click("Import");
    user.sees("Summary");
    List<String> menu = user.menuLabels("Analyse");
    assertEquals("Fit distributions", menu.get(0));
    assertTrue(menu.contains(Topic.DECISION.question()), menu.toString());
    assertFalse(menu.contains("Estimator study"), menu.toString());
    user.screenshotInBothThemes("ten-failures");
  }

  @Test
  @Order(2)
  void theEngineerFindsTheFitByAWordOfItsMethod() {
    user.menu("Analyse", "Find a Command");
    user.set("search", "weibull");
    user.sees("recommends one");
    user.screenshotInBothThemes("search");
    user.click("Go");
    awaitResultOf("fit");
    user.sees("wear-out");
    user.screenshotInBothThemes("ten-failures-fit");
  }

  @Test
  @Order(3)
  void theFigureHasMostOfALowScreen() {
    Chart chart = user.find(Chart.class, shown -> true);
    int height = user.ask(() -> chart.getPlotArea().getSize().y);
    assertTrue(height >= 300, height + " pixels");
  }

  @Test
  @Order(4)
  void theEngineerDressesTheChartForABriefing() {
    Chart chart = user.find(Chart.class, shown -> true);
    user.contextMenu(chart, "Edit Chart");
    user.set("title", "Switches, lot 7");
    user.set("note", "Bench test at 60 °C|Lot 8 follows in May");
    user.set("x-lines", "300");
    user.set("y-lines", "10");
    user.click("OK");
    user.sees("has no place on the vertical axis");
    user.set("y-lines", "0.1");
    user.screenshotInBothThemes("edit-chart");
    user.click("OK");
    user.idle();
    assertEquals(
        "Switches, lot 7", ChartSettings.of(current(), "probability").given().get("title"));
    user.screenshotInBothThemes("briefing");
  }

  @Test
  @Order(5)
  void theEngineerDerivesAColumnInDays() {
    user.open("Switches");
    user.find(Canvas.class, canvas -> canvas.getData("sketch") != null);
    user.click("Derive a column");
    user.set("name", "days");
    user.set("how", "in another unit");
    user.set("from", "h");
    user.set("to", "days");
    user.screenshot("derive");
    user.click("OK");
    user.seesCell(user.grid("days"), 2, 5, "40");
    user.menu("Edit", "Undo");
    user.open("Fit distributions: Switches");
  }

  @Test
  @Order(6)
  void theNextStepTakesTheFit() {
    String fit = current().id();
    user.click("When to replace");
    user.set("planned-cost", "100");
    user.set("failure-cost", "1500");
    awaitResultOf("replace");
    assertEquals(List.of(fit), current().setup().inputs().get("life"));
    user.screenshotInBothThemes("replace");
  }

  @Test
  @Order(7)
  void helpOpensAtTheAnalysisAtHand() {
    user.menu("Help", "Help on Analyses");
    user.find(
        Combo.class,
        choice -> choice.getText().startsWith("When to replace")
            && choice.getShell().getMenuBar() == null);
    user.screenshot("help");
    user.click("Close");
    user.discardProject();
  }

  @Test
  @Order(8)
  void theAnalystGoesFromALogToAForecast() {
    user.menu("File", "New Project");
    user.menu("Edit", "New Equipment");
    user.answer("Fleet");
    user.choosing(User.ROOT.resolve("examples/carrier-log.csv")).menu("File", "Import");
    user.sees("A maintenance log");
    user.click("Import");
    user.click("Lives of a part");
    user.click("Lives of 'PUMP'");
    user.click("OK");
    user.click("By the meter; the log is whole from 0");
    user.click("OK");
    user.sees("and 30 suspensions, in h");
    user.menu("Analyse", "Fit distributions");
    awaitResultOf("fit");
    String fit = current().id();
    user.click("Failures ahead");
    user.set("ahead", "1200");
    awaitResultOf("forecast");
    assertTrue(current().basis().contains(fit));
    user.screenshotInBothThemes("forecast");
  }

  @Test
  @Order(9)
  void theAnalystStatesARequirementOnTheEquipmentsPage() {
    user.select("Fleet");
    user.sees("Failures in the next 1200 h");
    user.idle();
    user.click("Add a requirement");
    user.set("figure", "Mean life");
    user.set("at-least", "1500");
    user.screenshotInBothThemes("requirement");
    user.click("OK");
    user.sees("Mean life at least 1500 h, at 90% confidence");
    user.sees("✓ Met");
  }

  @Test
  @Order(10)
  void nextMonthsLogSuspendsTheVerdictUntilAllIsRecomputed() {
    user.select("carrier-log");
    user.choosing(User.ROOT.resolve("examples/carrier-log-june.csv")).menu("File", "Append File");
    user.click("Append");
    user.until(
        "the new rows",
        () -> user.app()
                .workspace()
                .current()
                .orElseThrow()
                .project()
                .named("carrier-log")
                .data()
                .rows()
            == 117);
    user.select("Fleet");
    user.sees("2 results are stale");
    user.sees("? Not yet shown");
    user.idle();
    user.click("Recompute");
    user.sees("✓ Met");
    user.idle();
    Project project = user.project();
    assertTrue(project.nodes().stream().noneMatch(project::isStale));
    user.discardProject();
  }

  @Test
  @Order(11)
  void theLeadSeesHowTheSystemStands() {
    user.menu("Help", "Welcome");
    user.screenshotInBothThemes("welcome");
    user.click("A fleet of carriers");
    user.sees("MTTR at most 8 h");
    user.sees("✗ Not met");
    user.screenshotInBothThemes("equipment");
  }

  @Test
  @Order(12)
  void theLeadsReportOpensWithTheRequirements() throws IOException {
    Path report = User.HOME.resolve("carriers.html");
    user.choosing(report).menu("File", "Report");
    user.set("format", "Web page");
    user.click("OK");
    user.sees("Wrote carriers.html");
    String text = Files.readString(report);
    assertMentions(
        text.substring(0, text.indexOf("<svg")), "requirements,", "Not yet shown", "Current MTBF");
    user.discardProject();
  }

  @Test
  @Order(13)
  void aLifeInUseIsPassedOnWithoutTheUnitsOfItsTest() {
    user.menu("Help", "Welcome");
    user.click("An accelerated test");
    awaitResultOf("regress");
    String fit = current().id();
    user.click("Spares");
    user.set("units", "100");
    user.set("ahead", "50000");
    awaitResultOf("spares");
    assertEquals(List.of(fit), current().basis());
  }

  @AfterAll
  static void end() throws Exception {
    quitWithoutSaving();
  }
}
