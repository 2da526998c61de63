package org.meantime.repairable.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.data.Unit;
import org.meantime.testing.Engine;

class SeveralSamplesTest {
  private static final Dataset EARLY = Engine.times(1, 3, 8, 20, 70, 200, 900).withName("early");
  private static final Dataset LATE = Engine.times(400, 610, 730, 820, 880, 950).withName("late");
  private static final String LINE = "growth end=1000 trials=20";

  @Test
  void eachDatasetKeepsItsOwnFit() {
    assertEquals(
        Engine.values(LINE, LATE).number("mtbf"),
        Engine.values(LINE, EARLY, LATE).number("groups.1.mtbf"));
  }

  /** For two tests that end at a time, the best β of each is n/S, and that of both is Σn/ΣS. */
  @Test
  void theTestOfOneShapeIsBartletts() {
    double first = Engine.values(LINE, EARLY).number("beta");
    double second = Engine.values(LINE, LATE).number("beta");
    double common = 13 / (7 / first + 6 / second);
    double ratio = 2 * (7 * Math.log(first / common) + 6 * Math.log(second / common));
    assertClose(
        ratio / (1 + (1.0 / 7 + 1.0 / 6 - 1.0 / 13) / 6),
        Engine.values(LINE, EARLY, LATE).number("comparison.statistic"),
        1e-8);
  }

  @Test
  void datasetsAreOverlaidInOneUnit() {
    Dataset hours = EARLY.withUnit("h");
    Values both = Engine.values("growth trials=20", hours, Unit.of("days").convert(hours));
    assertClose(both.number("groups.0.mtbf"), both.number("groups.1.mtbf"), 1e-9);
  }

  @Test
  void aGroupWithoutAnEstimateIsLeftOutByName() {
    Result result = Engine.run(
        "growth group=system trials=20",
        Engine.data("system,time,event / a,5,F / a,30,F / a,90,E / b,70,E"));
    assertMentions(result.warnings(), "b is left out", "no failures");
  }

  /** Equal ends give the closed form β = n/Σ ln(T/t), whatever the number of systems. */
  @Test
  void aLargeFleetIsFittedExactlyAndListedInShort() {
    int systems = 400;
    String rows = IntStream.rangeClosed(1, systems)
        .mapToObj(i -> i + "," + i + ",F / " + i + ",500,E")
        .collect(Collectors.joining(" / ", "system,time,event / ", ""));
    Result result = Engine.run("growth trials=20", Engine.data(rows));
    double logs =
        IntStream.rangeClosed(1, systems).mapToDouble(i -> Math.log(500.0 / i)).sum();
    assertClose(systems / logs, result.values().number("beta"), 1e-10);
    // The cumulative MTBF at the end has the likelihood-ratio bounds of a Poisson count.
    double share = 500 / result.values().number("bounds.cumulativeMtbf.0");
    assertClose(2.705543, 2 * systems * (share - 1 - Math.log(share)), 1e-5);
    assertTrue(result.tables().stream().allMatch(table -> table.rows().size() <= Shortlist.MOST));
  }
}
