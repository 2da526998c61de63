package org.meantime.maintainability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertBetween;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.data.LifeData;
import org.meantime.estimators.Fit;
import org.meantime.estimators.Fitting;
import org.meantime.maintainability.internal.AlternatingRenewal;
import org.meantime.maintainability.internal.RepairAnalysis;
import org.meantime.maintainability.internal.RepairTests;
import org.meantime.montecarlo.Measured;
import org.meantime.montecarlo.Trials;
import org.meantime.testing.Engine;

class RepairAndAvailabilityTest {
  @Test
  void boundsOnMmaxAreTheNoncentralTOnes() {
    Values values = Engine.values(
        "repair trials=50", Engine.times(Engine.numbers(Engine.REFERENCE, "statistics.times")));
    assertArrayEquals(
        Engine.numbers(Engine.REFERENCE, "statistics.p95Bounds"),
        Engine.numbers(values, "lognormal.bounds.p95"),
        1e-4);
    assertArrayEquals(
        Engine.numbers(Engine.REFERENCE, "statistics.exactMean"),
        Engine.numbers(values, "exponential.bounds.mttr"),
        1e-8);
    assertBetween(
        values.number("lognormal.bounds.mttr.0"),
        values.number("lognormal.bounds.mttr.1"),
        values.number("lognormal.mttr"));
  }

  @Test
  void phasesAreSummed() {
    Values values = Engine.values(
        "repair trials=50",
        Engine.data(
            "task,Detect,Isolate,Correct,Verify / a,1,2,6,1 / b,2,2,14,2 / c,1,4,30,5 / d,6,12,50,2"));
    assertClose(35, values.number("exponential.mttr"), 1e-12);
    assertClose(100.0 / 140, values.number("phases.2.share"), 1e-12);
  }

  @Test
  void theFiguresAreShownWithoutTheLongestRepair() {
    Values values = Engine.values("repair trials=50", Engine.times(10, 20, 40, 70));
    assertClose(20, values.number("withoutExtremes.0.median"), 1e-12);
  }

  @Test
  void aBlankPhaseIsRefused() {
    assertMentions(
        Engine.refusal("repair", Engine.data("Detect,Correct / 1,2 / 3, / 2,2")),
        "line 3",
        "blank");
  }

  @Test
  void severalDatasetsGetASummaryAndOneThatCannotBeFittedIsNamed() {
    Result result = Engine.run(
        "repair trials=300",
        Engine.example("gsa51-repairs"),
        Engine.times(4, 4),
        Engine.example("machinery-repairs"));
    assertEquals(2, result.tables().get(0).rows().size());
    assertMentions(result.warnings(), "times: no estimate exists");
    assertTrue(result.values().get("datasets.1.exponential.rejected", Boolean.class));
    assertFalse(result.values().get("datasets.0.lognormal.rejected", Boolean.class));
  }

  @Test
  void theExponentialIsRejectedWhereTheThesissTestsClearIt() {
    for (Dataset repairs : List.of(
        Engine.example("gsa51-repairs"),
        Engine.times(60.4, 61.1, 61.9, 62.3, 63.2, 64.6, 65.8, 68.1, 70.7, 77.5))) {
      Values values = Engine.values("repair trials=500", repairs);
      assertTrue(values.get("exponential.rejected", Boolean.class));
      assertFalse(values.get("lognormal.rejected", Boolean.class));
    }
  }

  /** The same tests in NumPy reject 4.0% and 64.5% of 20,000 such samples. */
  @ParameterizedTest
  @CsvSource({"exponential, 0.005, 0.09", "lognormal, 0.52, 0.78"})
  void theVerdictOnTheExponentialHasItsSizeAndPower(String truth, double low, double high) {
    Random random = new Random(2);
    int samples = 150;
    double rejected = 0;
    for (int sample = 0; sample < samples; sample++) {
      double[] times = DoubleStream.generate(() -> truth.equals("exponential")
              ? random.nextExponential()
              : Math.exp(0.75 * random.nextGaussian()))
          .limit(20)
          .toArray();
      Fit fit = Fitting.of(Engine.family("exponential")).fit(LifeData.complete(times));
      rejected += RepairTests.ofExponential(
                  fit,
                  Engine.SERVICES,
                  new Options(new RepairAnalysis().options(Engine.SERVICES), Map.of()),
                  new Trials(sample, 399, 1),
                  Progress.NONE)
              .isRejected()
          ? 1
          : 0;
    }
    assertBetween(low, high, rejected / samples);
  }

  @Test
  void whereNeitherModelFitsTheHeadlineIsTheDatasOwnMean() {
    Result result =
        Engine.run("repair trials=300", Engine.times(8, 9, 10, 11, 12, 9, 10, 11, 10, 910));
    assertMentions(result.findings().get(0), "Neither model fits", "took 100 on average");
    assertMentions(result.cautions(), "poor-fit");
  }

  @Test
  void availabilityFromMeans() {
    Values values =
        Engine.values("availability mtbf=90 mttr=10 at=0,9 delay=5 pm-interval=60 pm-time=2");
    assertClose(0.9, values.number("inherent"), 1e-12);
    assertClose(180.0 / 216, values.number("operational"), 1e-12);
    assertEquals(1, values.number("points.0.availability"));
    assertClose(0.9 + 0.1 / Math.E, values.number("points.1.availability"), 1e-12);
  }

  @Test
  void availabilityNeedsBothSides() {
    assertMentions(Engine.refusal("availability mtbf=90"), "--mttr");
  }

  private static Result availability(String options, String input, Dataset data) {
    return Engine.run(
        Engine.SERVICES, "availability trials=2000 " + options, Map.of(input, List.of(data)));
  }

  @Test
  void repairTimesAreLognormalUnlessAnotherModelIsClearlyBetter() {
    Dataset times = Engine.times(3, 9, 5, 12, 7, 4);
    assertEquals(
        "lognormal",
        availability("mtbf=90", "repairs", times).values().text("repairs.distribution"));
    assertEquals(
        "weibull",
        availability("mttr=1", "failures", times).values().text("failures.distribution"));
  }

  @Test
  void anMtbfBeyondTheDataGetsACaution() {
    Dataset lives = Engine.data("time,state,count / 40,F,1 / 65,F,1 / 90,F,1 / 100,S,200");
    assertEquals(
        List.of("extrapolation"), availability("mttr=1", "failures", lives).cautions());
  }

  @Test
  void aModelWithAVeryLongTailIsSimulatedOverItsUsualTimes() {
    // The logs have a deviation of 7.07, so the mean is 7e10 and nine in ten lives end by 8,700.
    Dataset lives =
        Engine.times(DoubleStream.of(-10, -5, 0, 5, 10).map(Math::exp).toArray());
    Values values =
        availability("mttr=1 failure-dist=lognormal", "failures", lives).values();
    assertBetween(25_000, 27_000, values.number("points.35.time"));
  }

  @Test
  void anMttrThatTheTimesContradictGetsACaution() {
    Result result =
        availability("mtbf=900", "repairs", Engine.times(8, 9, 10, 11, 12, 9, 10, 11, 10, 910));
    assertEquals(List.of("poor-fit"), result.cautions());
    assertMentions(result.warnings(), "average 100");
  }

  @Test
  void noiseIsNotCalledTheErrorOfTheExponential() {
    assertMentions(
        availability("mtbf=90 repair-dist=exponential", "repairs", Engine.times(3, 9, 25, 1))
            .findings(),
        "no difference");
  }

  @Test
  void anAvailabilityIsNeverRoundedToCertainty() {
    assertMentions(Engine.run("availability mtbf=1e7 mttr=1").findings(), "99.99999%");
  }

  @Test
  void simulationAgreesWithTheClosedFormForExponentials() {
    double[] times = {1, 9, 40, 500};
    Measured[] down = new AlternatingRenewal(
            Engine.family("exponential").of(90), Engine.family("exponential").of(10))
        .unavailability(times, new Trials(1, 40_000, 2), Progress.NONE);
    for (int i = 0; i < times.length; i++) {
      assertEquals(-0.1 * Math.expm1(-times[i] / 9), down[i].value(), 4 * down[i].error());
      assertTrue(down[i].error() < 0.01 * down[i].value());
    }
  }

  @Test
  void dataInTwoUnitsGivesTheFBoundsOfExponentials() {
    Dataset failures = Engine.times(30, 70, 110, 150, 90).withUnit("h");
    Dataset repairs = Engine.times(300, 900, 600, 200, 1000).withUnit("min");
    Values values = Engine.run(
            Engine.SERVICES,
            "availability failure-dist=exponential repair-dist=exponential at=9,1e9",
            Map.of("failures", List.of(failures), "repairs", List.of(repairs)))
        .values();
    assertClose(0.9, values.number("inherent"), 1e-9);
    assertEquals(
        0.9 + 0.1 / Math.E,
        values.number("points.0.availability"),
        4 * values.number("points.0.error"));
    // MTTR/MTBF is within a factor of F(0.95; 10, 10) = 2.978 of its estimate.
    assertClose(2.978 / 9, 1 / values.number("inherentBounds.0") - 1, 0.1);
    assertClose(1 / 2.978 / 9, 1 / values.number("inherentBounds.1") - 1, 0.1);
    assertClose(2.978 / 9, 1 / values.number("points.1.bounds.0") - 1, 0.2);
  }
}
