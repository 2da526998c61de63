package org.meantime.repairable.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.testing.Engine;

class OneShotTest {
  private static final String HEADER = "configuration,trials,failures / ";
  private static final Values FITTED = Engine.values(
      "growth trials=20", Engine.data(HEADER + "1,12,6 / 2,20,7 / 3,18,0 / 4,30,1 / 5,25,2"));

  /** From SciPy's search and profile of the binomial likelihood. */
  @ParameterizedTest
  @CsvSource({
    "lambda, 2.3071239",
    "beta, 0.4139914",
    "reliability, 0.9325280",
    "bounds.reliability.0, 0.8820765",
    "bounds.reliability.1, 0.9650624"
  })
  void theFitIsThatOfSciPy(String key, double expected) {
    assertClose(expected, FITTED.number(key), 2e-6);
  }

  @Test
  void twoConfigurationsAreFittedExactly() {
    Values values = Engine.values("growth", Engine.data("trials,successes / 10,6 / 30,26"));
    assertClose(0.5, values.number("beta"), 1e-6);
    assertClose(26.0 / 30, values.number("reliability"), 1e-6);
  }

  @Test
  void aFirstTrialThatFailsMayBeCertainToFail() {
    Values values = Engine.values("growth", Engine.data("trials,failures / 1,1 / 15,3"));
    assertClose(1, values.number("lambda"), 1e-5);
    assertClose(0.5, values.number("beta"), 1e-5);
  }

  @Test
  void rowsOfANumberedConfigurationAreAddedUpInAnyOrder() {
    Dataset rows = Engine.data(HEADER + "5,20,1 / 2,20,7 / 1,12,6 / 4,30,1 / 3,18,0 / 5,5,1");
    assertEquals(FITTED.number("beta"), Engine.values("growth trials=20", rows).number("beta"));
  }

  @Test
  void runningTotalsAreQuestioned() {
    Dataset totals = Engine.data(HEADER + "1,14,5 / 2,33,8 / 3,48,12 / 4,68,16");
    assertMentions(Engine.run("growth trials=20", totals).warnings(), "running totals");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      growth         | 1,5,6 / 2,5,1          | from 0 to the 5 trials
      growth         | 1,5.5,1 / 2,5,1        | whole number
      growth         | a,5,1 / b,5,1 / a,5,1  | stand together
      growth goal=90 | 1,5,2 / 2,5,1          | below 1
      growth end=9   | 1,5,2 / 2,5,1          | not for one-shot
      """)
  void badInputIsRefused(String line, String rows, String cause) {
    assertMentions(Engine.refusal(line, Engine.data(HEADER + rows)), cause);
  }

  @Test
  void failuresInTheFirstConfigurationAloneHaveNoEstimate() {
    assertMentions(
        Engine.noEstimate("growth", Engine.data(HEADER + "1,9,3 / 2,9,0")), "only the first");
  }
}
