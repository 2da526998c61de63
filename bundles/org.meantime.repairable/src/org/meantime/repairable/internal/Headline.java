package org.meantime.repairable.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.meantime.analysis.Measure;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;

/** Gives a headline figure its limits, by the same method as its printed bounds. */
final class Headline {
  /** The two-sided level whose lower bound stands for the median. */
  private static final double NARROWEST = 1e-3;

  private Headline() {}

  static Measure of(
      Measure.Kind kind,
      String label,
      double value,
      String unit,
      Function<Confidence, Interval> bounds) {
    Map<Long, Interval> byPercent = new HashMap<>();
    return Measure.of(kind, label, value, unit).withLimits(chance -> {
      Interval both = byPercent.computeIfAbsent(
          Math.round(100 * Math.abs(2 * chance - 1)),
          percent -> bounds.apply(Confidence.twoSided(Math.max(NARROWEST, percent / 100.0))));
      return chance <= 0.5 ? both.low() : both.high();
    });
  }
}
