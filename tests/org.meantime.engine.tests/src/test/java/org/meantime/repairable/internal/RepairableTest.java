package org.meantime.repairable.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertBetween;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.LifeData;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.montecarlo.Draws;
import org.meantime.montecarlo.Trials;
import org.meantime.testing.Engine;

class RepairableTest {
  private static final Confidence NINETY = Confidence.twoSided(0.9);

  @Test
  void oneSystemHasTheClosedForms() {
    double sum = Math.log(100.0 / 4) + Math.log(100.0 / 20) + Math.log(100.0 / 50);
    Values timed = Engine.values("growth end=100 ahead=50 goal=200", Engine.times(4, 20, 50));
    double beta = 3 / sum;
    assertClose(beta, timed.number("beta"), 1e-10);
    assertClose(beta * 2 / 3, timed.number("unbiasedBeta"), 1e-10);
    assertClose(3 / Math.pow(100, beta), timed.number("lambda"), 1e-10);
    assertClose(100 / (3 * beta), timed.number("mtbf"), 1e-10);
    assertClose(100.0 / 3, timed.number("cumulativeMtbf"), 1e-10);
    assertClose(3 * (Math.pow(1.5, beta) - 1), timed.number("expectedFailures"), 1e-10);
    assertClose(
        200,
        Engine.values("growth end=100 at=" + timed.number("timeToGoal"), Engine.times(4, 20, 50))
            .number("mtbf"),
        1e-9);
    assertClose((74.0 / 3 - 50) / (100 / 6.0), timed.number("laplace.statistic"), 1e-10);
    assertEquals(6, timed.number("trend.df"));
    Values stopped = Engine.values("growth between=true", Engine.times(4, 16, 30, 50));
    assertClose(4 / sum, stopped.number("beta"), 1e-10);
    assertClose(2 / sum, stopped.number("unbiasedBeta"), 1e-10);
    assertEquals(6, stopped.number("trend.df"));
  }

  @Test
  void theFindingNamesTheDirection() {
    assertMentions(Engine.run("growth", Engine.example("nc-machine")).findings(), "deteriorating");
    assertMentions(
        Engine.run("growth end=5000", Engine.times(1, 3, 8, 20, 70, 200, 900)).findings(),
        "improving");
    assertMentions(
        Engine.run("growth end=60", Engine.times(9, 21, 30, 38, 52)).findings(),
        "no evidence of a trend");
  }

  @Test
  void aGoalIsNotPromisedWithoutEvidenceOfGrowth() {
    Result result = Engine.run("growth end=60 goal=40", Engine.times(3, 11, 20, 33, 52));
    assertMentions(
        result.findings(), "does not show that it grows", "constant rate it would be 12");
    assertEquals(List.of("extrapolation"), result.cautions());
  }

  @Test
  void theHeadlineSaysWhenThePowerLawDoesNotFit() {
    Result result = Engine.run(
        "growth trials=300",
        Engine.data("lower,upper,count / 0,1,10 / 1,2,60 / 2,3,60 / 3,4,5 / 4,5,5"));
    assertMentions(result.findings().get(0), "fits poorly");
    assertEquals(List.of("poor-fit"), result.cautions());
  }

  @Test
  void aFleetWithUnequalAgesSolvesItsLikelihoodEquations() {
    Values values = Engine.values(
        "growth",
        Engine.data(
            "system,time,event / a,10,F / a,60,F / a,100,E / b,5,F / b,30,F / b,30,E / c,250,E"));
    double beta = values.number("beta");
    double lambda = values.number("lambda");
    assertClose(
        4,
        lambda * DoubleStream.of(100, 30, 250).map(end -> Math.pow(end, beta)).sum(),
        1e-10);
    assertClose(
        4 / beta + Math.log(10.0 * 60 * 5 * 30),
        lambda
            * DoubleStream.of(100, 30, 250)
                .map(end -> Math.pow(end, beta) * Math.log(end))
                .sum(),
        1e-9);
    assertEquals(6, values.number("trend.df"));
    assertEquals(1, values.number("commonShape.df"));
  }

  @Test
  void groupedCountsOnThePowerLawFitExactly() {
    Values values = Engine.values(
        "growth trials=300", Engine.data("lower,upper,count / 0,1,10 / 1,4,10 / 9,16,10 / 4,9,10"));
    assertClose(0.5, values.number("beta"), 1e-10);
    assertClose(10, values.number("lambda"), 1e-10);
    assertEquals(0, values.number("chiSquare.statistic"), 1e-15);
    assertEquals(2, values.number("chiSquare.df"));
    assertEquals("improving", values.text("direction"));
  }

  /** The chapter quotes the 10% points 0.167 for M = 10 and 0.169 for M = 14. */
  @ParameterizedTest
  @CsvSource({"10, 0.167", "14, 0.169"})
  void simulatedCramerVonMisesPointsAgreeWithTheTable(int failures, double point) {
    assertEquals(
        0.1,
        ProcessTest.simulate(
                point,
                () -> HistoryTests.simulatedCramerVonMises(failures),
                new Trials(1, 100_000, 2),
                Progress.NONE)
            .value(),
        0.005);
  }

  @Test
  void boundsOnTheMtbfCoverIt() {
    Draws draws = new Draws(6, 0);
    Interval atFailure = CrowBounds.failureTerminated(6, NINETY, Engine.family("gamma"));
    Map<Double, Interval> atTime = new HashMap<>();
    int[] covered = new int[3];
    int trials = 1500;
    for (int trial = 0; trial < trials; trial++) {
      // With λ = 1 and β = 0.5, failures come at the squares of a unit Poisson process, and the
      // MTBF is 2√t.
      double[] ages = DoubleStream.iterate(
              draws.nextExponential(), age -> age + draws.nextExponential())
          .map(age -> age * age)
          .limit(80)
          .toArray();
      History stopped =
          new History("", LifeData.complete(Arrays.copyOf(ages, 6)).failures(), ages[5]);
      covered[0] +=
          atFailure.covers(2 * Math.sqrt(ages[5]) / mtbf(PowerLawProcess.of(List.of(stopped))))
              ? 1
              : 0;
      PowerLawProcess timed = PowerLawProcess.of(List.of(new History(
          "",
          LifeData.complete(Arrays.stream(ages).filter(age -> age < 400).toArray())
              .failures(),
          400)));
      covered[1] += atTime
              .computeIfAbsent(timed.failures(), n -> CrowBounds.timeTerminated(n, NINETY))
              .covers(40 / mtbf(timed))
          ? 1
          : 0;
      covered[2] += timed.bounds(timed.instantaneousMtbf(400), NINETY).covers(40) ? 1 : 0;
    }
    assertBetween(0.875, 0.925, covered[0] / (double) trials);
    assertBetween(0.89, 0.95, covered[1] / (double) trials);
    assertBetween(0.87, 0.925, covered[2] / (double) trials);
  }

  @Test
  void theMeanCumulativeFunctionTakesTiesAndHasTheRobustVariance() {
    Result result = Engine.run(
        "mcf at=4,5,9,11",
        Engine.data("system,time,event / a,5,F / a,5,F / a,9,F / a,10,E / b,5,F / b,10,E / c,5,E"));
    assertEquals(0, result.values().number("points.0.mcf"));
    assertEquals(1, result.values().number("points.1.mcf"), 1e-12);
    assertEquals(1.5, result.values().number("points.2.mcf"), 1e-12);
    // Deviations from the mean, over the number at risk: a has 1/3 + 1/4, b has -1/4, and c has
    // -1/3.
    assertClose(
        Math.sqrt(49.0 / 144 + 1.0 / 16 + 1.0 / 9),
        result.values().number("points.2.standardError"),
        1e-12);
    assertTrue(Double.isNaN(result.values().number("points.3.mcf")));
    assertMentions(result.warnings(), "No system was observed");
  }

  @Test
  void impossibleHistoriesAreRefused() {
    assertMentions(
        Engine.refusal("growth", Engine.data("system,time,event / a,9,F / a,5,E")),
        "'a'",
        "after the end");
    assertMentions(Engine.refusal("growth end=10", Engine.times(4, 20)), "after the end");
    assertMentions(Engine.refusal("growth", Engine.times(0, 4, 20)), "age 0");
    assertMentions(
        Engine.refusal("growth", Engine.data("lower,upper,count / 0,5,3 / 4,9,2")),
        "line 3",
        "overlap");
    assertMentions(Engine.noEstimate("growth", Engine.times(7)), "No estimate exists");
    assertMentions(
        Engine.noEstimate("growth", Engine.data("lower,upper,count / 0,5,3 / 5,9,0")),
        "No estimate exists");
  }

  private static double mtbf(PowerLawProcess process) {
    return process.value(process.instantaneousMtbf(process.end()));
  }

  @Test
  void systemsWithEqualCountsGiveNoBoundsInsteadOfCertainty() {
    Result result =
        Engine.run("mcf at=3,5", Engine.data("system,time,event / A,2,F / A,9,E / B,4,F / B,8,E"));
    assertTrue(result.values().number("points.0.bounds.0") < 0.5);
    assertTrue(Double.isNaN(result.values().number("points.1.bounds.0")));
    assertMentions(result.warnings(), "no spread");
  }
}
