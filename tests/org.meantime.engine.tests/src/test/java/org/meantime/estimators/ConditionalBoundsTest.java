package org.meantime.estimators;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertBetween;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.data.LifeData;
import org.meantime.data.NumberColumn;
import org.meantime.estimators.internal.Condensed;
import org.meantime.estimators.internal.Model;
import org.meantime.testing.Engine;
import org.meantime.testing.Samples;

/** The default bounds of small samples. */
class ConditionalBoundsTest {
  private static final Dataset SIX = Engine.times(31, 47, 58, 80, 112, 160);
  private static final String B10 = "recommended.percentiles.1.bounds";

  private static void assertBounds(double low, double high, Values values, String path) {
    assertClose(low, values.number(path + ".0"), 0.02);
    assertClose(high, values.number(path + ".1"), 0.01);
  }

  @Test
  void theLognormalsAreThoseOfTheNoncentralTAndChiSquare() {
    // From SciPy's nct and chi2.
    Values values = Engine.values("fit dist=lognormal", SIX);
    assertBounds(11.7042, 49.9219, values, B10);
    assertBounds(0.400922, 1.24638, values, "recommended.bounds.sigma");
  }

  @Test
  void theWeibullsAreLawlesssForTypeTwoCensoring() {
    // His integral over the shape, by SciPy's quad.
    Dataset data = Engine.data("time,state,count / 31,F,1 / 47,F,1 / 58,F,1 / 80,F,1 / 80,S,6");
    assertBounds(6.32778, 64.3268, Engine.values("fit dist=weibull", data), B10);
  }

  @Test
  void theShapeOfAYoungFleetHasItsGammaBounds() {
    // Given their number, the failures before an end T have ln(T/t) exponential, at the shape's
    // rate.
    Dataset data = Engine.data("time,state,count / 20,F,1 / 50,F,1 / 80,F,1 / 100,S,100000");
    GammaDistribution shape = GammaDistribution.of(3, 1 / Math.log(5 * 2 * 1.25));
    assertBounds(
        shape.inverseCumulativeProbability(0.05),
        shape.inverseCumulativeProbability(0.95),
        Engine.values("fit dist=weibull", data),
        "recommended.bounds.shape");
  }

  @Test
  void theyDependOnNeitherTheSeedNorTheUnit() {
    Dataset thousandfold = Engine.times(31e3, 47e3, 58e3, 80e3, 112e3, 160e3);
    assertClose(
        1000 * Engine.values("fit dist=weibull,lognormal seed=1", SIX).number(B10 + ".0"),
        Engine.values("fit dist=weibull,lognormal seed=2", thousandfold).number(B10 + ".0"),
        1e-6);
  }

  @Test
  void withAChoiceOfFamilyTheyLieBetweenThoseOfTheRivals() {
    assertBetween(
        1.01 * Engine.values("fit dist=weibull", SIX).number(B10 + ".0"),
        0.99 * Engine.values("fit dist=lognormal", SIX).number(B10 + ".0"),
        Engine.values("fit dist=weibull,lognormal", SIX).number(B10 + ".0"));
  }

  @Test
  void theyHoldTheirLevelWithTheChoiceOfAWrongFamily() {
    // Three Monte-Carlo errors on each side of 90%.
    Values cell = Engine.values(
        "coverage dist=gamma param=shape=3 sizes=12 bounds=auto among=weibull,lognormal trials=400");
    assertBetween(0.855, 0.945, cell.number("cells.0.coverage"));
  }

  @Test
  void mergingSuspensionsHardlyMovesTheLikelihood() {
    LifeData.Builder fleet =
        new LifeData.Builder().failure(300, 1).failure(700, 2).failure(1500, 1);
    Arrays.stream(Samples.quantiles(20_000, "exponential", 400))
        .forEach(age -> fleet.suspension(age, 1));
    LifeData data = fleet.build();
    LifeData merged = Condensed.suspensions(data);
    Model weibull = Model.of(Engine.family("weibull"));
    assertTrue(merged.size() < 300);
    assertEquals(data.units(), merged.units());
    assertEquals(weibull.fit(data).logLikelihood(), weibull.fit(merged).logLikelihood(), 0.005);
  }

  @Test
  void dataThatDoesNotLimitTheSpreadGetsLikelihoodBounds() {
    // With one inspection each, a model of unlimited spread keeps a likelihood above zero.
    Dataset data = Engine.data("lower,upper,count / 0,10,2 / 10,,4 / 0,30,4 / 30,,2");
    Result result = Engine.run("fit dist=weibull", data);
    assertEquals("likelihood", result.values().text("recommended.boundsMethod"));
    assertMentions(
        Engine.run("fit dist=weibull bounds=conditional", data).warnings(),
        "does not limit the spread");
  }

  @Test
  void rightTruncatedDataGetsLikelihoodBoundsEvenIfTheBootstrapIsAskedFor() {
    Dataset data = Dataset.of(
        "returns",
        "",
        List.of(
            NumberColumn.of(Dataset.TIME, new double[] {3, 4, 5, 5.5, 6, 8}),
            NumberColumn.of(Dataset.TRUNCATION, new double[] {12, 9, 12, 20, 12, 15})));
    Result result = Engine.run("fit dist=weibull bounds=bootstrap", data);
    assertEquals("likelihood", result.values().text("recommended.boundsMethod"));
    assertMentions(result.warnings(), "no bootstrap bounds");
  }

  @Test
  void boundsMoveWithACorrectedShape() {
    Values plain = Engine.values("fit dist=weibull bounds=fisher", SIX);
    Values corrected = Engine.values("fit dist=weibull bounds=fisher unbias=true", SIX);
    assertClose(
        corrected.number("recommended.parameters.shape")
            / plain.number("recommended.parameters.shape"),
        corrected.number("recommended.bounds.shape.0") / plain.number("recommended.bounds.shape.0"),
        1e-6);
  }
}
