package org.meantime.systems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.systems.Systems.table;
import static org.meantime.testing.Checks.assertBetween;
import static org.meantime.testing.Checks.assertClose;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.meantime.analysis.Measure;
import org.meantime.analysis.ModelSpec;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;

/** Bounds from exponential fits, whose rates are known to follow gamma distributions. */
class SystemBoundsTest {
  private static final String HEAD = "block|parent|needs|life|repair";

  private static double rate(int failures, double mean, double chance) {
    return new GammaDistribution(failures, 1 / (failures * mean))
        .inverseCumulativeProbability(chance);
  }

  private static ModelSpec fit(int failures, double mean) {
    List<List<Double>> draws = IntStream.rangeClosed(1, 499)
        .mapToObj(i -> List.of(1 / rate(failures, mean, i / 500.0)))
        .toList();
    return new ModelSpec("", "exponential", Map.of("mean", mean), "", "fitted", draws);
  }

  @Test
  void blocksThatShareAFitMoveTogether() {
    Dataset table = table(HEAD, "S", "A|S||F", "B|S||F", "C|S||F");
    Values found = Systems.run("at=10", table, Map.of("life:F", fit(5, 100))).values();
    assertClose(Math.exp(-30 * rate(5, 100, 0.95)), found.number("points.0.bounds.0"), 1e-6);
    assertClose(1 / (3 * rate(5, 100, 0.05)), found.number("mttfBounds.1"), 1e-3);
    assertClose(
        -Math.log(0.9) / (3 * rate(5, 100, 0.95)), found.number("percentiles.1.bounds.0"), 1e-3);
  }

  @Test
  void standbyCarriesTheUncertaintyOfItsFit() {
    Dataset table = table(HEAD, "S||standby", "A|S||F", "B|S||F");
    Values found = Systems.run("at=10", table, Map.of("life:F", fit(5, 100))).values();
    double hazard = 10 * rate(5, 100, 0.95);
    assertClose(
        1 - (1 + hazard) * Math.exp(-hazard), found.number("points.0.unreliabilityBounds.1"), 1e-3);
    assertClose(2 / rate(5, 100, 0.95), found.number("mttfBounds.0"), 2e-3);
  }

  /** With n failures a rate is overestimated by n/(n - 1), and so is a sum of many. */
  @Test
  void manySmallFitsDoNotShutOutTheUnbiasedRate() {
    List<String> rows = new ArrayList<>(List.of(HEAD, "S"));
    Map<String, ModelSpec> fits = new HashMap<>();
    ModelSpec shared = fit(4, 100);
    for (int i = 0; i < 60; i++) {
      rows.add("B" + i + "|S||F" + i);
      fits.put(
          "life:F" + i,
          new ModelSpec("", "exponential", Map.of("mean", 100 + 1e-6 * i), "", "", shared.draws()));
    }
    Values found = Systems.run("at=1", table(rows), fits).values();
    assertBetween(
        found.number("points.0.bounds.0"),
        found.number("points.0.bounds.1"),
        Math.exp(-0.6 * 3 / 4));
  }

  @Test
  void theThinnestDataOfABlockThatMattersIsMostWorthImproving() {
    Dataset table =
        table(HEAD, "S", "Worst|S||Rich", "Thin|S||Poor", "P|S|any", "A|P||Poorer", "B|P||0.999");
    Values found = Systems.run(
            "at=10",
            table,
            Map.of("life:Rich", fit(400, 100), "life:Poor", fit(4, 200), "life:Poorer", fit(2, 50)))
        .values();
    assertEquals(List.of("Thin"), found.list("fits.0.blocks", String.class));
    assertEquals("Poorer", found.text("fits.2.life"));
  }

  @Test
  void measuresHoldTheBoundsThatAreShown() {
    Result result = Systems.run("at=10", table(HEAD, "A|||F|2"), Map.of("life:F", fit(5, 100)));
    Map<String, String> keys = Map.of(
        "Reliability at 10",
        "points.0.bounds",
        "MTTF",
        "mttfBounds",
        "Availability",
        "availabilityBounds",
        "MTBF",
        "mtbfBounds");
    List<Measure> measures = result.measures().stream()
        .filter(each -> keys.containsKey(each.label()))
        .toList();
    assertEquals(4, measures.size());
    for (Measure measure : measures) {
      assertClose(
          result.values().number(keys.get(measure.label()) + ".0"),
          measure.limit(0.05).orElseThrow(),
          1e-12);
    }
  }

  @Test
  void theExactLongRunCarriesTheUncertaintyOfItsFit() {
    Values found =
        Systems.run("", table(HEAD, "A|||F|2"), Map.of("life:F", fit(5, 100))).values();
    assertClose(1 / (1 + 2 * rate(5, 100, 0.95)), found.number("availabilityBounds.0"), 1e-8);
  }

  /** Blocks in series that stop while one is down have the odds of downtime of their sum. */
  @Test
  void theSimulatedLongRunCarriesTheUncertaintyOfItsFit() {
    Values found = Systems.run(
            "when-down=stop",
            table(HEAD, "S", "A|S||F|2", "B|S||F|2"),
            Map.of("life:F", fit(5, 100)))
        .values();
    assertTrue(found.number("availabilityError") > 0);
    assertClose(4 * rate(5, 100, 0.95), 1 / found.number("availabilityBounds.0") - 1, 0.06);
    assertClose(0.5 / rate(5, 100, 0.05), found.number("mtbfBounds.1"), 0.08);
  }
}
