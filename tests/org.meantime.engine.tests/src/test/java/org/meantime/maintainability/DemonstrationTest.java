package org.meantime.maintainability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.meantime.analysis.Input;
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
