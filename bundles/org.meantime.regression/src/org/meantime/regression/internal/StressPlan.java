package org.meantime.regression.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.meantime.analysis.Values;
import org.meantime.estimators.Confidence;

/**
 * A test that can be run: levels that can be set, with whole units at each.
 *
 * @param layout whose shares are numbers of units
 * @param standardError of the logarithm of the percentile in use
 */
record StressPlan(
    String id,
    String name,
    double[] levels,
    Planner.Layout layout,
    double[] failing,
    double standardError) {
  static StressPlan rounded(
      String id, String name, Planner.Layout ideal, PlanTerms terms, long units) {
    return of(
        id,
        name,
        Arrays.stream(ideal.places()).map(terms::settable).toArray(),
        whole(ideal.shares(), units),
        terms);
  }

  static StressPlan of(String id, String name, double[] levels, double[] units, PlanTerms terms) {
    Planner planner = terms.planner();
    Planner.Layout layout =
        new Planner.Layout(Arrays.stream(levels).map(terms::place).toArray(), units);
    return new StressPlan(
        id,
        name,
        levels,
        layout,
        Arrays.stream(layout.places()).map(planner::failing).toArray(),
        planner.standardError(layout));
  }

  /** Shares units out by the largest remainders, with at least one for each level. */
  static double[] whole(double[] shares, long units) {
    double total = Arrays.stream(shares).sum();
    double[] counts = Arrays.stream(shares)
        .map(share -> Math.max(1, Math.floor(units * share / total)))
        .toArray();
    Comparator<Integer> byShortfall =
        Comparator.comparingDouble(level -> units * shares[level] / total - counts[level]);
    while (Arrays.stream(counts).sum() < units) {
      counts[IntStream.range(0, counts.length).boxed().max(byShortfall).orElseThrow()]++;
    }
    while (Arrays.stream(counts).sum() > units) {
      counts[
          IntStream.range(0, counts.length)
              .filter(level -> counts[level] > 1)
              .boxed()
              .min(byShortfall)
              .orElseThrow()]--;
    }
    return counts;
  }

  double units(int level) {
    return layout.shares()[level];
  }

  double failures(int level) {
    return units(level) * failing[level];
  }

  double failures() {
    return IntStream.range(0, levels.length).mapToDouble(this::failures).sum();
  }

  double chanceOfNone(int level) {
    return Math.exp(units(level) * Math.log1p(-failing[level]));
  }

  /** The factor by which two-sided bounds lie either side of the estimate. */
  double precision(Confidence confidence) {
    return Math.exp(confidence.z() * standardError);
  }

  Values values(Confidence confidence) {
    return new Values()
        .put("plan", id)
        .put("standardError", standardError)
        .put("precision", precision(confidence))
        .put("expectedFailures", failures())
        .put(
            "levels",
            IntStream.range(0, levels.length)
                .mapToObj(level -> new Values()
                    .put("level", levels[level])
                    .put("units", units(level))
                    .put("failing", failing[level])
                    .put("expectedFailures", failures(level)))
                .toList());
  }
}
