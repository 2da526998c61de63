package org.meantime.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meantime.testing.Checks.assertMentions;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meantime.analysis.Values;
import org.meantime.testing.Engine;

class PlanTest {

  /** The success-run rule gives 22 units; with one failure allowed, the binomial gives 38. */
  @ParameterizedTest
  @CsvSource({
    "reliability=0.9, units, 22",
    "reliability=0.9 failures=1, units, 38",
    "reliability=0.9 units=40 solve=failures, failures, 1"
  })
  void aBinomialPlanSolvesForAWholeNumber(String options, String unknown, int expected) {
    assertEquals(expected, Engine.values("plan " + options).number(unknown));
  }

  @Test
  void unitsAloneGiveTheReliability() {
    assertEquals(
        Math.pow(0.1, 1.0 / 22), Engine.values("plan units=22").number("reliability"), 1e-10);
  }

  @Test
  void unitsAndAReliabilityGiveTheConfidence() {
    assertEquals(
        1 - Math.pow(0.9, 22),
        Engine.values("plan units=22 reliability=0.9").number("confidence"),
        1e-12);
  }

  @Test
  void aWeibullPlanTradesUnitsForTime() {
    Values plan = Engine.values("plan method=weibull shape=2 mission=100 units=5 reliability=0.9");
    assertEquals(100 * Math.sqrt(Math.log(0.1) / (5 * Math.log(0.9))), plan.number("time"), 1e-7);
  }

  /** χ²(0.9; 6) = 10.644641. */
  @Test
  void anExponentialPlanTakesItsTimeFromChiSquare() {
    assertEquals(
        500 * 10.644641 / 2,
        Engine.values("plan method=exponential mtbf=500 failures=2").number("time"),
        3e-4);
  }

  @Test
  void tooFewUnitsAllowNoNumberOfFailures() {
    assertMentions(
        Engine.noEstimate("plan reliability=0.99 units=5 solve=failures"), "Test more units");
  }

  @Test
  void aTestThatCannotBeFailedIsRefused() {
    assertMentions(Engine.refusal("plan units=3 failures=3 reliability=0.9"), "cannot be failed");
  }

  /** The confidences are 1 - R^n, with n times (time/mission)^shape for the Weibull. */
  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      units=5 reliability=0.99     | only 4.9% confidence
      units=100000 reliability=0.9 | more than 99.9999% confidence
      units=1000                   | reliability of 99.77%
      method=weibull reliability=0.9 units=1 mission=1 time=2 shape=5 | shape of 4, the confidence would be 81.5%
      """)
  void theFindingSays(String options, String words) {
    assertMentions(Engine.run("plan " + options).findings(), words);
  }
}
