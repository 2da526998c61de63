package org.meantime.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meantime.analysis.Input;
import org.meantime.analysis.Measure;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Result;
import org.meantime.data.InputException;
import org.meantime.data.internal.Edits;
import org.meantime.project.internal.Computations;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Evidence;
import org.meantime.project.internal.Judgement;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.Requirement;
import org.meantime.project.internal.Requirements;
import org.meantime.project.internal.Setup;
import org.meantime.project.internal.format.ProjectReader;
import org.meantime.project.internal.format.ProjectWriter;
import org.meantime.report.internal.ProjectReports;
import org.meantime.report.internal.ReportPlan;
import org.meantime.testing.Engine;

/**
 * Five failures in 1,500 h: by the chi-square law, the one-sided 90% bounds on the mean are 187.7
 * and 616.6 h.
 */
class RequirementsTest {
  private static final Project TRUCK =
      withFit(Project.EMPTY.add("", "Truck", new Node.Equipment()), "Fit", 100, 200, 300, 400, 500);

  private static Project withFit(Project start, String name, double... times) {
    Project project =
        start.add("1", "Lives", Data.of(Engine.times(times).withUnit("h"), "", Map.of()));
    return computed(
        project.add(
            "1",
            name,
            new Setup(
                "fit",
                Map.of(Input.DATA, List.of(project.newest().id())),
                Map.of("dist", "exponential", "at", "50"))),
        name);
  }

  private static Project computed(Project project, String name) {
    Node fit = project.named(name);
    return Computations.store(
        project,
        fit.id(),
        Computations.compute(project, fit.setup(), Engine.SERVICES, Progress.NONE));
  }

  private static Project requiring(Project project, String figure, String options, String source) {
    return Requirements.add(
        project,
        "1",
        Requirement.of(figure, new Options(Requirement.OPTIONS, Engine.options(options)), source));
  }

  private static Judgement judged(Project project) {
    return Judgement.of(project, project.get("1")).get(0);
  }

  private static Project edited(Project project) {
    return project.edit(
        project.named("Lives").id(), "Edited", rows -> Edits.set(rows, 0, Map.of(0, "600")));
  }

  private static Evidence mean(Project project) {
    return Evidence.of(project, "1").stream()
        .filter(each -> each.measure().label().equals("Mean life"))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "at-least=185, MET",
    "at-least=190, NOT_YET_SHOWN",
    "at-least=610, NOT_YET_SHOWN",
    "at-least=625, NOT_MET",
    "at-most=625, MET",
    "at-most=610, NOT_YET_SHOWN",
    "at-most=185, NOT_MET",
    "at-least=190 confidence=0.8, MET",
    "at-least=299 confidence=none, MET",
    "at-least=301 confidence=none, NOT_MET",
    "at-least=11000 unit=min, MET",
    "at-least=8 unit=days, NOT_YET_SHOWN",
    "at-least=1 unit=km, NOT_YET_SHOWN"
  })
  void theVerdictFollowsTheOneSidedBounds(String options, Judgement.Verdict verdict) {
    assertEquals(verdict, judged(requiring(TRUCK, "mean life", options, "")).verdict());
  }

  @Test
  void theLimitsOfAFitAreThoseOfTheChiSquareLaw() {
    for (double chance : Measure.CHANCES) {
      double exact = 3000 / new ChiSquaredDistribution(10).inverseCumulativeProbability(1 - chance);
      assertEquals(exact, mean(TRUCK).measure().limit(chance).orElseThrow(), 0.015 * exact);
    }
  }

  @Test
  void aStaleResultShowsNothing() {
    Judgement judgement = judged(edited(requiring(TRUCK, "Mean life", "at-least=1", "")));
    assertEquals(Judgement.Verdict.NOT_YET_SHOWN, judgement.verdict());
    assertTrue(judgement.reason().contains("stale"));
  }

  @Test
  void aFigureThatNoResultGivesIsNotYetShown() {
    assertEquals(
        Judgement.Verdict.NOT_YET_SHOWN,
        judged(requiring(TRUCK, "MTTR", "at-most=1", "")).verdict());
  }

  @Test
  void theWorstOfSeveralAnalysesCountsUnlessOneIsChosen() {
    Project two = withFit(TRUCK, "Poor", 1, 2, 3);
    assertEquals(
        Judgement.Verdict.NOT_MET,
        judged(requiring(two, "Mean life", "at-least=100", "")).verdict());
    assertEquals(
        Judgement.Verdict.MET,
        judged(requiring(two, "Mean life", "at-least=100", two.named("Fit").id()))
            .verdict());
  }

  @Test
  void aCopyIsJudgedByItsOwnAnalysis() {
    Project two =
        requiring(TRUCK, "Mean life", "at-least=100", TRUCK.named("Fit").id()).duplicate("1");
    assertEquals(
        two.named("Truck (2)/Fit").id(),
        two.named("Truck (2)").requirements().get(0).source());
  }

  @Test
  void aPercentageIsNotTakenForAShare() {
    assertThrows(
        InputException.class, () -> requiring(TRUCK, "Reliability at 50 h", "at-least=95", ""));
  }

  @Test
  void aFigureKeepsItsValueFromBeforeTheNewData() {
    Evidence later = mean(computed(computed(edited(TRUCK), "Fit"), "Fit"));
    assertEquals(Optional.empty(), mean(TRUCK).before());
    assertEquals(300, later.before().orElseThrow(), 1e-6);
    assertEquals(400, later.measure().value(), 1e-6);
  }

  @Test
  void requirementsAndFiguresOutliveSaving(@TempDir Path folder) throws IOException {
    Project project =
        computed(edited(requiring(TRUCK, "Mean life", "at-least=100 confidence=0.8", "")), "Fit");
    Path file = folder.resolve("truck.meantime");
    try (OutputStream out = Files.newOutputStream(file)) {
      ProjectWriter.write(project, out);
    }
    Project opened = ProjectReader.read(file).project();
    assertEquals(judged(project), judged(opened));
    assertEquals(mean(project).before(), mean(opened).before());
  }

  @Test
  void theReportOpensWithTheVerdicts() {
    Project project = requiring(TRUCK, "Mean life", "at-least=100", "");
    Result first = ProjectReports.report(
            ReportPlan.USUAL, "", project, project.children(""), List.of(), Engine.SERVICES)
        .sections()
        .get(0)
        .result();
    assertEquals("The one requirement is met.", first.findings().get(0));
    assertEquals(
        "Mean life at least 100 h, at 90% confidence",
        first.tables().get(0).rows().get(0).get(1));
  }

  @ParameterizedTest
  @CsvSource({"gsa51-repairs, MTTR, mttr", "gsa51-repairs, 95th percentile, p95"})
  void theLimitsOfRepairTimesAreThoseOfTheirTable(String file, String label, String key) {
    Result result = Engine.run("repair trials=200", Engine.example(file));
    Measure measure = result.measures().stream()
        .filter(each -> each.label().equals(label))
        .findFirst()
        .orElseThrow();
    assertEquals(
        result.values().number("lognormal.bounds." + key + ".1"),
        measure.limit(0.95).orElseThrow(),
        1e-6);
  }

  @Test
  void aSavedFileOfFormat2KeepsItsDiagramRequirementAndChart() {
    ProjectReader.Opened opened = ProjectReader.read(Engine.ROOT.resolve(
        "tests/org.meantime.engine.tests/src/test/resources/version-2-system.meantime"));
    Project project = opened.project();
    assertEquals(List.of(), opened.damage());
    assertEquals(List.of(project.named("Pump").id()), project.named("Diagram").basis());
    assertEquals(Judgement.Verdict.MET, judged(project).verdict());
    assertEquals(
        "Fuel pumps",
        ProjectReports.result(project, project.named("Pump")).figures().get(0).title());
    assertTrue(mean(project).before().isPresent());
  }
}
