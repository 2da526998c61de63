package org.meantime.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * A headline figure of a result. The page of its equipment shows it, requirements are judged on it,
 * and recomputing says how it moved.
 *
 * @param label its name, such as "Reliability at 500 h". It is unique in its result, and stays the
 *     same when only the data changes.
 * @param value the estimate
 * @param unit of the value, or empty
 * @param limits the limit that the truth lies below with each of the {@link #CHANCES}. None for a
 *     figure whose uncertainty is not known.
 */
public record Measure(Kind kind, String label, double value, String unit, List<Double> limits) {
  /** The chances for which a measure keeps its limits: both sides of the usual confidences. */
  public static final List<Double> CHANCES = List.of(
      0.01, 0.025, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95,
      0.975, 0.99);

  private static final double SAME_CHANCE = 1e-9;

  /** What a figure says of its equipment. */
  public enum Kind {
    /** A reliability, a mean life, a B-life or an MTBF. More is better. */
    RELIABILITY,
    /** A time to repair. Less is better. */
    REPAIR,
    /** A share of the time. More is better. */
    AVAILABILITY,
    /** The shape of a history of failures: below 1 they thin out, and above 1 they crowd. */
    TREND,
    /** Anything else, such as a count of failures ahead. */
    OTHER
  }

  /**
   * Checks the limits.
   *
   * @throws IllegalArgumentException if there are some, but not one for each chance
   */
  public Measure {
    limits = List.copyOf(limits);
    if (!limits.isEmpty() && limits.size() != CHANCES.size()) {
      throw new IllegalArgumentException("A measure needs a limit for each chance, or none");
    }
  }

  /** A figure without limits. */
  public static Measure of(Kind kind, String label, double value, String unit) {
    return new Measure(kind, label, value, unit, List.of());
  }

  /**
   * The same figure with its uncertainty.
   *
   * @param limit for a chance p, the one-sided upper bound at the confidence p, which is also the
   *     lower bound at 1 - p. It may be infinite, or NaN where there is none.
   * @return a measure with limits
   */
  public Measure withLimits(DoubleUnaryOperator limit) {
    return new Measure(
        kind, label, value, unit, CHANCES.stream().map(limit::applyAsDouble).toList());
  }

  /**
   * The same figure with limits from its values over equally plausible draws.
   *
   * @param values in any order
   * @return a measure with limits; or this one if there are no values, or one is NaN
   */
  public Measure withDraws(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    if (sorted.length == 0 || Double.isNaN(sorted[sorted.length - 1])) {
      return this;
    }
    return withLimits(chance -> {
      int rank = (int) Math.round(Math.min(chance, 1 - chance) * (sorted.length + 1));
      return rank < 1 ? Double.NaN : sorted[chance <= 0.5 ? rank - 1 : sorted.length - rank];
    });
  }

  /**
   * A one-sided bound.
   *
   * @param chance one of the {@link #CHANCES}
   * @return the limit that the truth lies below with that chance, if it is known
   */
  public OptionalDouble limit(double chance) {
    for (int place = 0; place < limits.size(); place++) {
      if (Math.abs(CHANCES.get(place) - chance) < SAME_CHANCE
          && !limits.get(place).isNaN()) {
        return OptionalDouble.of(limits.get(place));
      }
    }
    return OptionalDouble.empty();
  }
}
