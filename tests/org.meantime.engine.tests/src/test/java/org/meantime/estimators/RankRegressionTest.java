package org.meantime.estimators;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.LifeData;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.estimators.internal.Model;
import org.meantime.estimators.internal.Settings;
import org.meantime.estimators.internal.rank.Moments;
import org.meantime.estimators.internal.rank.RankedPoints;
import org.meantime.estimators.internal.rank.RegressionOnX;
import org.meantime.estimators.internal.rank.RegressionOnY;
import org.meantime.testing.Engine;

class RankRegressionTest {
  private static RankedPoints ranks(String data, PlottingPosition rule) {
    return new RankedPoints(rule).load(LifeData.of(Engine.data(data)));
  }

  @Test
  void johnsonsRanksPutFailuresBeforeSuspensionsAtEqualTimes() {
    // Each increment is (n + 1 - previous rank)/(1 + units left): 6/6, 5/4, then 3.75/2.
    RankedPoints points =
        ranks("time,state / 10,S / 10,F / 30,F / 40,S / 50,F", PlottingPosition.BENARD);
    assertArrayEquals(
        new double[] {1, 2.25, 4.125},
        IntStream.range(0, 3).mapToDouble(points::rank).toArray(),
        1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "benard, 0.159090909091",
    "mean, 0.2",
    "hazen, 0.125",
    "blom, 0.147058823529",
    "kaplan-meier, 0.25",
    "median, 0.159103584746"
  })
  void firstOfFourHasItsRulesPosition(String rule, double position) {
    // The exact median is 1 - 0.5^(1/4).
    assertEquals(
        position, ranks("time / 1 / 2 / 3 / 4", PlottingPosition.of(rule)).probability(0), 1e-11);
  }

  @Test
  void exactMedianRanksHalveTheBetaDistributionAtAnyRank() {
    for (double rank : new double[] {1, 2.25, 1499, 1501, 9000, 9999.5}) {
      assertEquals(
          0.5,
          RegularizedBeta.value(
              PlottingPosition.MEDIAN.probability(rank, 10_000), rank, 10_001 - rank),
          1e-6);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exponential 50",
        "weibull 1.7 80",
        "normal 90 12",
        "lognormal 3 0.6",
        "lev 50 9",
        "gamma 2.5 10",
        "truncated-normal 20 15",
        "exponential2 10 25",
        "weibull3 2 50 30",
        "lognormal3 3 0.5 -4",
        "inverse-gaussian 5 12",
        "gamma3 3 4 10"
      })
  void pointsOnTheModelGiveTheModelBackBothWays(String member) {
    String[] words = member.split(" ");
    Family family = Engine.family(words[0]);
    double[] truth =
        Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray();
    LifeData data = LifeData.complete(IntStream.rangeClosed(1, 15)
        .mapToDouble(i -> family.of(truth).quantile((i - 0.3) / 15.4))
        .toArray());
    for (Estimator estimator : List.of(new RegressionOnX(), new RegressionOnY())) {
      double[] found = Model.of(family, estimator, Settings.PLAIN).fit(data).values();
      IntStream.range(0, truth.length).forEach(i -> assertClose(truth[i], found[i], 1e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"rrx", "rry"})
  void aHeldShapeGivesTheLineThroughTheMeanPoint(String method) {
    double[] times = {12, 30, 41, 77};
    double logScale = IntStream.range(0, 4)
        .mapToDouble(i -> Math.log(times[i]) - Math.log(-Math.log(1 - (i + 0.7) / 4.4)) / 2.5)
        .average()
        .orElseThrow();
    Values values =
        Engine.values("fit dist=weibull param=shape=2.5 method=" + method, Engine.times(times));
    assertEquals(2.5, values.number("fits.0.parameters.shape"));
    assertClose(Math.exp(logScale), values.number("fits.0.parameters.scale"), 1e-12);
  }

  @Test
  void theExponentialGoesThroughTheOriginAndShowsItsWorkedTable() {
    double[] times = {5, 20, 60};
    double products = IntStream.range(0, 3)
        .mapToDouble(i -> -times[i] * Math.log(1 - (i + 1) / 4.0))
        .sum();
    Result result = Engine.run("fit dist=exponential method=rry ranks=mean", Engine.times(times));
    assertClose(4025 / products, result.values().number("fits.0.parameters.mean"), 1e-12);
    Table worked = result.tables().stream()
        .filter(table -> table.title().startsWith("Regression"))
        .findFirst()
        .orElseThrow();
    assertClose(products, (Double) worked.rows().get(3).get(worked.columns().indexOf("xy")), 1e-12);
  }

  @Test
  void aPointAtAHundredPercentIsNotLeftOutSilently() {
    assertMentions(
        Engine.run("fit dist=weibull method=rry ranks=kaplan-meier", Engine.times(1, 2, 4, 9))
            .warnings(),
        "100%");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "weibull",
        "gamma",
        "normal",
        "truncated-normal",
        "lognormal",
        "loglogistic",
        "logistic",
        "sev",
        "lev",
        "inverse-gaussian",
        "exponential2"
      })
  void momentsMatchTheMeanAndTheVarianceWithDivisorOneLess(String id) {
    Distribution fitted = Model.of(Engine.family(id), new Moments(), Settings.PLAIN)
        .fit(LifeData.complete(2, 4, 4, 10))
        .distribution();
    assertClose(5, fitted.mean(), 1e-9);
    assertClose(12, fitted.variance(), 1e-8);
  }

  @Test
  void momentsRefuseCensoredData() {
    assertMentions(
        Engine.noEstimate(
            "fit dist=gamma method=moments", Engine.data("time,state / 1,F / 2,F / 3,S")),
        "complete data");
  }

  @Test
  void momentsHonourAHeldShape() {
    assertClose(
        2.5,
        Engine.values("fit dist=gamma method=moments param=shape=2", Engine.times(2, 4, 4, 10))
            .number("fits.0.parameters.scale"),
        1e-9);
  }
}
