package org.meantime.regression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meantime.analysis.Values;
import org.meantime.testing.Engine;

/**
 * Expected values are from the expected information of the Weibull, integrated and minimised with
 * SciPy.
 */
class StressPlanTest {
  private static final String LINE =
      "stress-plan life=weibull:shape=1.667,scale=11535 stress=celsius=arrhenius use=celsius=50 highest=120 time=183 trials=1 ";
  private static final Values FOUND = Engine.values(LINE + "failing=0.9 units=300 trials=1000");

  @Test
  void theFractionFailingGivesTheCoefficient() {
    assertClose(0.72631851, FOUND.number("coefficient"), 1e-7);
  }

  @Test
  void theOptimalPlanHasTheLeastVariance() {
    assertEquals(95, FOUND.number("plans.1.levels.0.level"));
    assertEquals(212, FOUND.number("plans.1.levels.0.units"));
    assertClose(0.37939738, FOUND.number("plans.1.standardError"), 1e-6);
  }

  @Test
  void theCompromiseHasAFifthOfItsUnitsMidway() {
    assertEquals(60, FOUND.number("levels.1.units"));
  }

  @Test
  void aPlanOfOnesOwnIsJudged() {
    assertClose(
        0.43745298,
        Engine.values(LINE + "failing=0.9 units=300 levels=78,98,120 shares=156,60,84")
            .number("standardError"),
        1e-6);
  }

  @Test
  void simulatedTestsScatterAsThePrecisionSays() {
    assertClose(
        Math.pow(FOUND.number("precision"), 2),
        FOUND.number("simulation.range.1") / FOUND.number("simulation.range.0"),
        0.1);
  }

  @Test
  void aPrecisionGivesTheFewestUnitsThatReachIt() {
    Values plan = Engine.values(LINE + "failing=0.9 precision=2");
    assertTrue(plan.number("precision") <= 2);
    assertTrue(Engine.values(LINE + "failing=0.9 units=" + (int) (plan.number("units") - 1))
            .number("precision")
        > 2);
  }

  @Test
  void aThinPlanRaisesACaution() {
    assertMentions(Engine.run(LINE + "failing=0.3 units=15").cautions(), "few-failures");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      units=30                              | either --coefficient or --failing
      coefficient=0.7                       | either --units
      units=30 coefficient=-0.7             | must be positive
      units=30 failing=0.0001               | --failing must be above
      units=30 failing=0.9 highest=50       | must differ from the level of use
      units=30 failing=0.9 levels=80,130    | none beyond --highest
      units=30 failing=0.9 life=normal:mu=5,sigma=1 | must be a weibull
      """)
  void badTermsAreRefused(String options, String words) {
    assertMentions(Engine.refusal(LINE + options), words);
  }
}
