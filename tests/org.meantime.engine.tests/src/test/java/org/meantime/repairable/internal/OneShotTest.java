package org.meantime.repairable.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.importer.internal.Imports;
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

  @ParameterizedTest
  @CsvSource({"v10, v9", "Mk 2, mk 1", "2025-01-03, 2024-12-30"})
  void labelsWithNumbersOrDatesGiveTheOrder(String later, String earlier) {
    Dataset rows = Engine.data("build,trials,failures / " + later + ",30,4 / " + earlier + ",10,4");
    assertClose(0.5, Engine.values("growth", rows).number("beta"), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 1, 1",
    "T-7, T-3, 1",
    "2025-01-03, 2024-12-30, 1",
    "06/20/2024, 01/15/2024, 1",
    "20/01/2024, 03/02/2024, 0",
    "1, 2, 0",
    "40, 25, 0"
  })
  void anotherColumnThatTellsOfAnotherOrderIsPointedOut(String first, String second, int doubts) {
    Dataset rows = Engine.data("x,trials,failures / " + first + ",30,4 / " + second + ",10,4");
    assertEquals(doubts, Engine.run("growth", rows).warnings().size());
  }

  @Test
  void aRowForEachTrialIsAddedUp() {
    Dataset rows = table("build,result / 1,Fail / 1,Pass / 2,F" + " / 2,Success".repeat(5));
    assertClose(0.5, Engine.values("growth", rows).number("beta"), 1e-6);
  }

  @Test
  void anOutcomeThatCouldMeanEitherIsRefused() {
    assertMentions(
        Engine.refusal("growth", table("shot,result / 1,1 / 2,0")), "success or failure");
  }

  @Test
  void aCertainFailureLeavesNoReliability() {
    Values values =
        Engine.values("growth trials=20", Engine.data(HEADER + "1,10,0 / 2,10,2 / 3,5,5"));
    assertEquals(0, values.number("reliability"));
    assertEquals(0, values.number("bounds.reliability.0"));
  }

  @Test
  void versionTenFollowsVersionNine() {
    Dataset rows = Engine.data("version,trials,failures / 1.9,10,4 / 1.10,30,4");
    assertClose(0.5, Engine.values("growth", rows).number("beta"), 1e-6);
  }

  private static Dataset table(String text) {
    Imports imports = new Imports(Engine.SERVICES, Map.of("holds", "table"));
    return imports
        .understand(imports.sheet("data.csv", text.replace(" / ", "\n")))
        .accept();
  }

  @Test
  void aConfigurationThatLacksItsNumberDoesNotUndoTheOrderSilently() {
    Dataset rows = Engine.data(HEADER + "n/a,20,1 / 1,10,4 / 2,12,3");
    assertMentions(Engine.run("growth trials=20", rows).warnings(), "not all are numbered");
  }
}
