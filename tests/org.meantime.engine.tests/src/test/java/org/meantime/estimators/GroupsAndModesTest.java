package org.meantime.estimators;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.FDistribution;
import org.junit.jupiter.api.Test;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.testing.Engine;
import org.meantime.testing.Samples;

class GroupsAndModesTest {
  /** Ten groups of three. */
  private static Dataset smallGroups() {
    StringBuilder rows = new StringBuilder("time,lot");
    for (int lot = 0; lot < 10; lot++) {
      for (double offset : new double[] {-1 - lot % 3, 0.5, 1 + lot % 3}) {
        rows.append(" / ").append(10 + lot % 4 * 2 + offset).append(",lot").append(lot);
      }
    }
    return Engine.data(rows.toString());
  }

  /** 40 units, of which a seal or a gear fails first, by turns. */
  private static Dataset twoModes() {
    double[] times = Samples.quantiles(40, "exponential", 100);
    return Engine.data(IntStream.range(0, times.length)
        .mapToObj(i -> times[i] + (i % 2 == 0 ? ",seal" : ",gear"))
        .collect(Collectors.joining(" / ", "time,cause / ", "")));
  }

  @Test
  void twoExponentialGroupsHaveThePValueOfTheFTest() {
    Values values = Engine.values(
        "fit dist=exponential group=lot", Engine.data("time,lot / 3,a / 11,a / 40,b / 75,b"));
    assertEquals(
        2 * FDistribution.of(4, 4).survivalProbability(115.0 / 14),
        values.number("comparison.pValue"),
        0.008);
  }

  @Test
  void manySmallGroupsAreNotDeclaredDifferentByTheChiSquareLaw() {
    // NumPy gives 0.0920 from 400,000 samples of the closed-form statistic.
    Result result = Engine.run("fit dist=normal bounds=none group=lot trials=600", smallGroups());
    assertClose(0.00198423, result.values().number("comparison.textbookPValue"), 1e-4);
    assertEquals(0.092, result.values().number("comparison.pValue"), 0.035);
    assertMentions(result.findings().get(0), "no clear evidence");
  }

  @Test
  void aWarningThatManyGroupsShareIsGivenOnce() {
    Result result = Engine.run("fit dist=weibull bounds=none group=lot trials=20", smallGroups());
    assertEquals(1, result.warnings().size());
    assertMentions(result.warnings(), "only 3 failures", "9 other samples");
  }

  @Test
  void exponentialModesTogetherAreOneExponentialWithNearlyItsExactBounds() {
    Values modes = Engine.values(
        "fit dist=exponential bounds=likelihood mode=cause at=50 percentiles=10", twoModes());
    Values whole = Engine.values("fit dist=exponential at=50 percentiles=10", twoModes());
    assertClose(
        whole.number("fits.0.percentiles.0.time"), modes.number("systemPercentiles.0.time"), 1e-8);
    for (int end = 0; end < 2; end++) {
      assertClose(
          whole.number("fits.0.percentiles.0.bounds." + end),
          modes.number("systemPercentiles.0.bounds." + end),
          0.04);
      assertClose(
          whole.number("fits.0.at.0.reliabilityBounds." + end),
          modes.number("system.0.reliabilityBounds." + end),
          0.02);
    }
  }

  @Test
  void boundsOnTheLifeAndOnTheReliabilityOfAllModesAreOneCurve() {
    String line = "fit dist=weibull mode=cause percentiles=10";
    double earliest = Engine.values(line, twoModes()).number("systemPercentiles.0.bounds.0");
    assertClose(
        0.9,
        Engine.values(line + " at=" + earliest, twoModes()).number("system.0.reliabilityBounds.0"),
        1e-5);
  }

  @Test
  void aModeWithoutAnEstimateLeavesNoFiguresForAllTogether() {
    Result result = Engine.run(
        "fit dist=weibull mode=cause", Engine.data("time,cause / 10,seal / 20,seal / 37,gear"));
    assertEquals(Optional.empty(), result.values().find("systemPercentiles"));
    assertMentions(result.warnings(), "no figures for all modes together");
  }
}
