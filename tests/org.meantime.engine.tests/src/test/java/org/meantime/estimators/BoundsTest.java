package org.meantime.estimators;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertBetween;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.testing.Engine;

class BoundsTest {
  /** The data of survival() in reference.py. */
  static final String R_DATA =
      "time,state,entry,lot / 3,F,0,a / 5,F,0,b / 5,F,0,a / 5,S,0,b / 8,F,4,a / 9,S,0,b / 12,F,5,a / 12,F,0,b / 15,S,10,a / 20,F,10,b / 22,F,0,a / 30,S,16,b";

  static Dataset withoutEntries() {
    Dataset data = Engine.data(R_DATA);
    return data.withColumns(data.columns().stream()
        .filter(column -> !column.name().equals(Dataset.ENTRY))
        .toList());
  }

  private static void assertBounds(String reference, Values values, String path, double tolerance) {
    assertClose(Engine.REFERENCE.number(reference + ".0"), values.number(path + ".0"), tolerance);
    assertClose(Engine.REFERENCE.number(reference + ".1"), values.number(path + ".1"), tolerance);
  }

  @Test
  void fisherBoundsAgreeWithR() {
    assertBounds(
        "survival.b10Bounds",
        Engine.values("fit dist=weibull bounds=fisher percentiles=10", withoutEntries()),
        "fits.0.percentiles.0.bounds",
        1e-6);
  }

  @Test
  void likelihoodBoundsFollowACurvedRidgeAsScipysProfileDoes() {
    Values values = Engine.values(
        "fit dist=weibull bounds=likelihood percentiles=10", Engine.reference("5 among 105"));
    assertBounds("profiles.b10", values, "fits.0.percentiles.0.bounds", 1e-5);
    assertBounds("profiles.scale", values, "fits.0.bounds.scale", 1e-5);
  }

  @Test
  void likelihoodBoundsOnTimeAndOnReliabilityAreOneCurve() {
    Dataset data = Engine.reference("every kind");
    for (String family : List.of("gamma", "generalized-gamma")) {
      double earliest = Engine.values("fit bounds=likelihood percentiles=10 dist=" + family, data)
          .number("fits.0.percentiles.0.bounds.0");
      assertClose(
          0.9,
          Engine.values(
                  "fit bounds=likelihood percentiles=10 dist=" + family + " at=" + earliest, data)
              .number("fits.0.at.0.reliabilityBounds.0"),
          1e-5);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"fisher", "likelihood", "bootstrap"})
  void aOneSidedBoundIsAnEndOfTheIntervalWithTwiceItsRisk(String method) {
    String line = "fit dist=weibull at=50 age=20 trials=400 bounds=" + method;
    Values both = Engine.values(line + " confidence=0.8", withoutEntries());
    Values lower = Engine.values(line + " confidence=0.9 sides=lower", withoutEntries());
    for (String path : List.of(
        "bounds.shape",
        "mean.bounds",
        "at.0.reliabilityBounds",
        "at.0.hazardBounds",
        "at.0.conditionalReliabilityBounds")) {
      assertClose(
          both.number("fits.0." + path + ".0"), lower.number("fits.0." + path + ".0"), 1e-6);
      assertTrue(Double.isNaN(lower.number("fits.0." + path + ".1")));
    }
  }

  @Test
  void exactAndPivotalBoundsForTheExponentialAreTheChiSquareOnes() {
    Dataset data = Engine.times(Engine.numbers(Engine.REFERENCE, "statistics.times"));
    assertBounds(
        "statistics.exactMean",
        Engine.values("fit dist=exponential bounds=exact", data),
        "fits.0.bounds.mean",
        1e-9);
    assertBounds(
        "statistics.exactMean",
        Engine.values("fit dist=exponential bounds=bootstrap trials=40000", data),
        "fits.0.bounds.mean",
        0.015);
  }

  @Test
  void aTestThatEndsAtATimeGetsTwoMoreDegreesOfFreedom() {
    // One failure in 100 hours: χ²(0.95; 4) = 9.487729.
    assertClose(
        200 / 9.487729,
        Engine.values("fit dist=exponential bounds=exact", Engine.data("time,state / 40,F / 60,S"))
            .number("fits.0.bounds.mean.0"),
        1e-6);
  }

  @Test
  void weibayesBoundsTheScaleWithNoFailures() {
    Result result =
        Engine.run("fit dist=weibull param=shape=2 at=10", Engine.data("time,state / 30,S / 40,S"));
    assertClose(50, result.values().number("fits.0.parameters.scale"), 1e-12);
    assertClose(
        50 / Math.sqrt(Math.log(10)), result.values().number("fits.0.bounds.scale.0"), 1e-9);
    assertEquals(Double.POSITIVE_INFINITY, result.values().number("fits.0.bounds.scale.1"));
    assertClose(
        Math.pow(0.1, 0.04), result.values().number("fits.0.at.0.reliabilityBounds.0"), 1e-9);
    assertMentions(result.findings(), "only a lower bound");
  }

  @Test
  void boundsThatDoNotApplyAreReplacedOpenly() {
    assertMentions(
        Engine.run("fit dist=weibull method=rry bounds=fisher", withoutEntries())
            .warnings(),
        "no Fisher matrix bounds",
        "bootstrap bounds instead");
  }

  @Test
  void coverageIsNearNominal() {
    for (Values cell : Engine.values(
            "coverage sizes=30 suspended=30 bounds=fisher,likelihood,bootstrap resamples=79 trials=1000")
        .list("cells", Values.class)) {
      assertBetween(
          cell.text("bounds").equals("bootstrap") ? 0.87 : 0.85, 0.93, cell.number("coverage"));
    }
  }

  @Test
  void theCorrectedShapeIsNearlyUnbiased() {
    for (Values cell : Engine.values(
            "study sizes=12 suspended=0,40 estimators=mle,mle:unbiased param=shape=2 trials=20000")
        .list("cells", Values.class)) {
      assertEquals(
          cell.text("estimator").equals("mle"),
          Math.abs(cell.number("bias.shape")) > 0.05,
          Engine.text(cell));
    }
  }
}
