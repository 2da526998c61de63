package org.meantime.montecarlo.internal;

import java.util.SortedMap;
import java.util.TreeMap;
import org.meantime.distributions.Distribution;

/**
 * The times as which the failures of one period are recorded.
 *
 * @param times ascending
 * @param chances of each time, for a failure that was given no earlier one
 */
record RoundedPeriod(double[] times, double[] chances) {
  /** A cell is sought this share of its step inside its edge, which is itself rounded. */
  private static final double INSIDE = 1e-6;

  static RoundedPeriod of(double start, double end, Rounding rounding, Distribution model) {
    double[] steps = rounding.steps();
    double[] shares = rounding.shares();
    SortedMap<Double, Double> weights = new TreeMap<>();
    for (int step = 0; step < steps.length; step++) {
      for (double from = start, to; from < end; from = to) {
        double probe = from + INSIDE * steps[0];
        double time = rounding.recordIn(step, probe);
        to = Math.min(end, Math.max(probe, rounding.upper(step, time)));
        weights.merge(time, shares[step] * Math.exp(model.logProbability(from, to)), Double::sum);
      }
    }
    double[] chances =
        weights.values().stream().mapToDouble(Double::doubleValue).toArray();
    double left = 0;
    for (int i = chances.length - 1; i >= 0; i--) {
      left += chances[i];
      chances[i] = left > 0 ? chances[i] / left : 1;
    }
    return new RoundedPeriod(
        weights.keySet().stream().mapToDouble(Double::doubleValue).toArray(), chances);
  }
}
