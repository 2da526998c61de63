package org.meantime.maintainability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meantime.analysis.Input;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.maintainability.internal.demonstration.SequentialTable;
import org.meantime.testing.Engine;

class DemonstrationTest {
  private static Values demonstrate(String options, double... times) {
    return Engine.values(
        "demonstrate trials=20 " + options,
        times.length == 0 ? new Dataset[0] : new Dataset[] {Engine.times(times)});
  }

  /** Tasks of about 10, with the given ones at about 100. */
  private static double[] tasks(int size, int... slow) {
    double[] times =
        IntStream.range(0, size).mapToDouble(i -> 9 + i * 7 % 5 * 0.5).toArray();
    Arrays.stream(slow).forEach(task -> times[task] += 90);
    return times;
  }

  @Test
  void sampleSizesAreTheStandardsWorkedOnes() {
    assertEquals(
        56,
        demonstrate("method=1 mean=30 tolerable=45 risk=0.05 variance=0.6").number("sampleSize"),
        1);
    assertEquals(
        187, demonstrate("method=2 mmax=1.5 tolerable=2 risk=0.1 variance=1").number("sampleSize"));
    Values third = demonstrate("method=3 p0=0.5 p1=0.75 risk=0.1");
    assertEquals(23, third.number("sampleSize"));
    assertEquals(14, third.number("acceptanceNumber"));
  }

  @Test
  void anExactBinomialPlanKeepsBothRisks() {
    Values plan = demonstrate("method=3 p0=0.05 p1=0.2");
    int size = (int) plan.number("sampleSize");
    int allowed = (int) plan.number("acceptanceNumber");
    assertTrue(BinomialDistribution.of(size, 0.05).survivalProbability(allowed) <= 0.1
        && BinomialDistribution.of(size, 0.2).cumulativeProbability(allowed) <= 0.1);
    assertTrue(BinomialDistribution.of(size - 1, 0.2).cumulativeProbability(allowed) > 0.1);
  }

  @Test
  void decisionsTurnAtTheRulesLimits() {
    double[] times =
        IntStream.range(0, 36).mapToDouble(i -> i % 2 == 0 ? 10 : 40).toArray();
    double error = 1.2815516 * 15 / Math.sqrt(35);
    double s = Math.log(2) * Math.sqrt(36.0 / 35);
    assertTurnsAt("method=1 mean=", 25 - error, times);
    assertTurnsAt("method=9 mean=", 25 + error, times);
    assertTurnsAt("method=9 mean=99 mmax=", 20 * Math.exp(1.6448536 * s), times);
    assertTurnsAt(
        "method=2 mmax=",
        20
            * Math.exp(
                1.6448536 * s - 1.2815516 * s * Math.sqrt(1.0 / 36 + 1.6448536 * 1.6448536 / 70)),
        times);
    assertTurnsAt("method=4 ert=", 20 / Math.pow(2, 0.397), Arrays.copyOf(times, 20));
    assertEquals(
        "continue", demonstrate("method=9 mean=99", Arrays.copyOf(times, 29)).text("decision"));
  }

  @Test
  void preventiveTasksCombineByFrequency() {
    Dataset corrective = Engine.times(
        IntStream.range(0, 36).mapToDouble(i -> i % 2 == 0 ? 10 : 40).toArray());
    Dataset preventive =
        Engine.times(IntStream.range(0, 36).mapToDouble(i -> i % 2 == 0 ? 4 : 6).toArray());
    Values values = Engine.run(
            Engine.SERVICES,
            "demonstrate trials=20 method=9 combined-mean=11 preventive-share=0.75",
            Map.of(Input.DATA, List.of(corrective), "preventive", List.of(preventive)))
        .values();
    assertClose(
        10 + 1.2815516 * Math.hypot(0.25 * 15, 0.75) / Math.sqrt(35),
        values.number("combinedUpperBound"),
        1e-7);
    assertEquals("accept", values.text("decision"));
  }

  @Test
  void planA1HasItsPublishedRisks() {
    assertEquals(0.9717, SequentialTable.A1.acceptance(0.20), 5e-5);
    assertEquals(0.0525, SequentialTable.A1.acceptance(0.39), 5e-5);
    // The thesis's example at 50 tasks.
    assertArrayEquals(new int[] {11, 19, 1, 4, 3}, new int[] {
      SequentialTable.A1.acceptAt(50),
      SequentialTable.A1.rejectAt(50),
      SequentialTable.B1.acceptAt(50),
      SequentialTable.B1.rejectAt(50),
      SequentialTable.B2.rejectAt(50)
    });
  }

  @Test
  void methodEightStopsEachPlanInTheOrderPerformed() {
    String line = "method=8 mean=20 mmax=35 percentile=90";
    assertEquals("continue", demonstrate(line, tasks(25)).text("decision"));
    assertEquals("accept", demonstrate(line, tasks(40, 30, 31, 32, 33)).text("decision"));
    Values rejected = demonstrate(line, tasks(40, 3, 8));
    assertEquals("reject", rejected.text("decision"));
    assertEquals(9, rejected.number("tasksUsed"));
    assertMentions(
        Engine.run("demonstrate trials=20 method=8 mean=5 mmax=60", Engine.example("gsa51-repairs"))
            .warnings(),
        "sorted by size",
        "10 to 100",
        "less than 3 times");
  }

  @Test
  void countingPlansAcceptAtTheirNumbers() {
    assertEquals(
        "accept",
        demonstrate(
                "method=10 risk=0.25 ert=50", tasks(50, IntStream.range(0, 22).toArray()))
            .text("decision"));
    assertEquals(
        "reject",
        demonstrate(
                "method=10 risk=0.1 ert=50", tasks(50, IntStream.range(0, 21).toArray()))
            .text("decision"));
    assertEquals(
        "accept", demonstrate("method=10 risk=0.25 mmax=50", tasks(50, 4)).text("decision"));
    assertEquals(
        "reject", demonstrate("method=10 risk=0.1 mmax=50", tasks(12, 4)).text("decision"));
    assertEquals(
        "accept",
        demonstrate(
                "method=3 p0=0.5 p1=0.75 mmax=50",
                tasks(23, IntStream.range(0, 14).toArray()))
            .text("decision"));
    assertEquals(
        "reject",
        demonstrate(
                "method=3 p0=0.5 p1=0.75 mmax=50",
                tasks(23, IntStream.range(0, 15).toArray()))
            .text("decision"));
  }

  /** R gives qt(0.95, 35) = 1.689572. */
  @Test
  void methodFourTakesItsFactorFromTForMoreTasks() {
    double[] times =
        IntStream.range(0, 36).mapToDouble(i -> i % 2 == 0 ? 10 : 40).toArray();
    assertTurnsAt("method=4 ert=", 20 / Math.pow(2, 1.689572 / Math.sqrt(35)), times);
  }

  /** R gives pbinom(43:44, 100, 0.5) = 0.0967 and 0.1356. */
  @ParameterizedTest
  @CsvSource({"43, accept", "44, reject"})
  void methodTenTakesItsNumberFromTheBinomialForMoreTasks(int slow, String decision) {
    double[] times = tasks(100, IntStream.range(0, slow).toArray());
    assertEquals(decision, demonstrate("method=10 ert=50", times).text("decision"));
  }

  @Test
  void methodNineWarnsThatItsRiskOnMmaxIsAboutAHalf() {
    Result result = Engine.run("demonstrate trials=2000 method=9 mmax=50");
    assertEquals(0.5, result.values().number("consumerRisk"), 0.06);
    assertMentions(result.warnings(), "well above the stated 10%");
  }

  @Test
  void simulatedRisksAreTheKnownOnes() {
    Values third = Engine.values("demonstrate method=3 p0=0.5 p1=0.75");
    assertEquals(
        BinomialDistribution.of(23, 0.5).survivalProbability(14),
        third.number("producerRisk"),
        0.012);
    assertEquals(
        BinomialDistribution.of(23, 0.75).cumulativeProbability(14),
        third.number("consumerRisk"),
        0.012);
    assertEquals(0.05, Engine.values("demonstrate method=4 ert=30").number("producerRisk"), 0.008);
  }

  /**
   * The quantiles of a lognormal in a mixed order, with the eighth task replaced if it is given.
   */
  private static Result judge(String options, double median, double sigma, double eighth) {
    NormalDistribution logs = NormalDistribution.of(Math.log(median), sigma);
    double[] times = IntStream.range(0, 30)
        .mapToDouble(i -> Math.exp(logs.inverseCumulativeProbability((i * 7 % 30 + 0.5) / 30)))
        .toArray();
    times[7] = eighth > 0 ? eighth : times[7];
    return Engine.run("demonstrate trials=200 " + options, Engine.times(times));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "method=1 mean=15 tolerable=22.5 variance=0.25 | 900 | accept",
        "method=1 mean=15 | 900 | accept",
        "method=2 mmax=10 percentile=50 | 900 | accept",
        "method=4 ert=8.5 | 0.01 | accept",
        "method=4 ert=9.5 | 900 | accept",
        "method=8 mean=25 | 900 | accept",
        "method=9 mean=15 | 900 | reject"
      })
  void aDecisionThatRestsOnAnOutlierNamesIt(String options, double eighth, String decision) {
    Result result = judge(options, 10, 0.3, eighth);
    assertEquals(decision, result.values().text("decision"));
    assertMentions(result.cautions(), "outlier");
    assertMentions(result.warnings(), "task 8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "method=1 mean=15 tolerable=22.5 variance=0.25 | 0",
        "method=1 mean=10 tolerable=15 variance=0.09 | 0",
        "method=4 ert=20 | 900",
        "method=3 p0=0.5 p1=0.75 mmax=20 | 900"
      })
  void anAcceptanceThatOwesNothingToOutliersHasNoSuchCaution(String options, double eighth) {
    Result result = judge(options, 10, 0.3, eighth);
    assertEquals("accept", result.values().text("decision"));
    assertFalse(result.cautions().contains("outlier"));
  }

  @Test
  void theHeadlineSaysWhenAnAcceptedFigureIsIntolerable() {
    assertMentions(
        judge("method=1 mean=15 tolerable=22.5 variance=0.25", 10, 0.3, 900)
            .findings()
            .get(0),
        "do not rely",
        "beyond the tolerable 22.5");
  }

  @Test
  void anAcceptanceThatAWideSpreadBoughtGetsTheCaution() {
    Result result = judge("method=1 mean=13 tolerable=20 variance=0.1", 10, 0.9, 0);
    assertEquals(List.of("outlier"), result.cautions());
    assertMentions(result.warnings(), "0.1 was planned");
  }

  @Test
  void adviceAsksOnlyForWhatIsMissing() {
    assertMentions(
        Engine.run("demonstrate trials=20 method=2 mmax=40 tolerable=50").warnings(),
        "Give --variance.");
  }

  @Test
  void tasksAreSharedByFailureRateAndAddUp() {
    Values values = Engine.values(
        "allocate tasks=10",
        Engine.data("Item,Failure rate,Qty / pump,25,2 / valve,26,1 / filter,24,1"));
    assertArrayEquals(
        new double[] {5, 3, 2},
        values.list("items", Values.class).stream()
            .mapToDouble(item -> item.number("tasks"))
            .toArray());
    assertEquals(
        8,
        Engine.values("allocate tasks=10", Engine.data("Item,MTBF / pump,100 / valve,400"))
            .number("items.0.tasks"));
  }

  private static void assertTurnsAt(String options, double limit, double[] times) {
    assertEquals("accept", demonstrate(options + limit * 1.0001, times).text("decision"), options);
    assertEquals("reject", demonstrate(options + limit * 0.9999, times).text("decision"), options);
  }
}
