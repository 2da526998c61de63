package org.meantime.systems.internal.model;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.meantime.analysis.Measure;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;

/**
 * The values that a quantity of the system takes over the draws of its fits, and the bounds that
 * follow.
 *
 * <p>Percentiles alone mislead where many fits rest on few failures. Each failure rate is then
 * skewed, so their sum lies above the sum of their medians: once in the estimates, and again in the
 * draws. That drift is measured, and both bounds are moved back against it. With one fit there is
 * no drift, and the bounds are those of the fit.
 */
public final class Spread {
  public static final Spread NONE = new Spread(new double[0], 0, 0);

  /** How many drifts a bound moves outwards: exact for many exponential fits, to first order. */
  private static final double OUTWARDS = 3;

  /** The other bound moves only half as far, so that it errs on the wide side. */
  private static final double INWARDS = 1.5;

  private final double[] sorted;
  private final double estimate;
  private final double drift;

  /**
   * Takes values from 0 up, of which any may be infinite.
   *
   * @param estimate which no bound is moved past
   * @param drift as {@link #drift} gives it
   */
  public Spread(double[] values, double estimate, double drift) {
    sorted = values.clone();
    Arrays.sort(sorted);
    this.estimate = estimate;
    this.drift = drift;
  }

  /** The spread of some values, given also the value with each fit at its own median. */
  public static Spread about(double estimate, double central, double[] values) {
    return new Spread(values, estimate, drift(values, central));
  }

  /** The log of the ratio of the values' median to the value with each fit at its own median. */
  public static double drift(double[] values, double central) {
    double drift = Math.log(median(values) / central);
    return Double.isFinite(drift) ? drift : 0;
  }

  public static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[sorted.length / 2];
  }

  /** The limit that the truth lies below with a chance. NaN where the draws are too few. */
  public double limit(double chance) {
    int count = sorted.length;
    int rank = (int) Math.round(Math.min(chance, 1 - chance) * (count + 1));
    if (rank < 1 || rank > count || Double.isNaN(sorted[count - 1])) {
      return Double.NaN;
    }
    double percentile = sorted[chance < 0.5 ? rank - 1 : count - rank];
    if (drift * (chance - 0.5) < 0) {
      return percentile * Math.exp(-OUTWARDS * drift);
    }
    double moved = percentile * Math.exp(-INWARDS * drift);
    return drift > 0
        ? Math.max(moved, Math.min(percentile, estimate))
        : Math.min(moved, Math.max(percentile, estimate));
  }

  /** The limits of the quantity itself. */
  public Limits limits() {
    return this::limit;
  }

  /** The limits of something that falls as the quantity rises. */
  public Limits falling(DoubleUnaryOperator function) {
    return chance -> function.applyAsDouble(limit(1 - chance));
  }

  /** The limit that a figure lies below with each chance. */
  @FunctionalInterface
  public interface Limits {
    double at(double chance);

    default Interval bounds(Confidence confidence) {
      return confidence.keep(at(confidence.tail()), at(1 - confidence.tail()));
    }

    default Measure onto(Measure measure) {
      return Double.isNaN(at(0.5)) ? measure : measure.withLimits(this::at);
    }
  }
}
