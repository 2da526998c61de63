package org.meantime.lifedata.internal.fit;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.meantime.distributions.Roots;
import org.meantime.estimators.Interval;
import org.meantime.estimators.Quantity;

/**
 * Independent failure modes acting together. Their cumulative hazards add up, and so do the squares
 * of the distances to each one's bounds on a side, whatever their kind. Downwards the distances are
 * taken on the log scale, since plain ones would shrink to nothing where a bound nears zero.
 */
final class AllModes {
  /** A bound on a time is sought this many doublings from the estimate. */
  private static final int MOST_DOUBLINGS = 60;

  private final List<Estimates> modes;

  AllModes(List<Estimates> modes) {
    this.modes = modes;
  }

  double reliability(double time) {
    return Math.exp(-hazard(time));
  }

  Interval reliabilityBounds(double time) {
    Interval hazard = hazardBounds(time);
    return new Interval(Math.exp(-hazard.high()), Math.exp(-hazard.low()));
  }

  /** The time by which a fraction has failed, in any mode. */
  double percentile(double fraction) {
    double target = -Math.log1p(-fraction);
    double latest = firstAt(target);
    double earliest = firstAt(target / modes.size());
    if (Double.isInfinite(latest)) {
      return Double.isInfinite(earliest) ? earliest : reaching(this::hazard, target, earliest);
    }
    // Rounding can put the root just outside: where the modes are alike, or one does it all.
    if (hazard(earliest) >= target) {
      return earliest;
    }
    return hazard(latest) <= target
        ? latest
        : Roots.between(time -> hazard(time) - target, earliest, latest, 1e-12 * Math.abs(latest));
  }

  /** The times at which the bounds on the reliability pass a fraction failed. */
  Interval percentileBounds(double fraction) {
    double target = -Math.log1p(-fraction);
    double estimate = percentile(fraction);
    if (!(estimate > 0) || Double.isInfinite(estimate)) {
      return Interval.UNKNOWN;
    }
    return new Interval(
        reaching(time -> hazardBounds(time).high(), target, estimate),
        reaching(time -> hazardBounds(time).low(), target, estimate));
  }

  private double hazard(double time) {
    return -modes.stream()
        .mapToDouble(mode -> mode.fit().distribution().logSurvival(time))
        .sum();
  }

  private double firstAt(double hazard) {
    return modes.stream()
        .mapToDouble(mode -> mode.fit().distribution().timeAt(hazard))
        .min()
        .orElseThrow();
  }

  private Interval hazardBounds(double time) {
    double below = 0;
    double above = 0;
    double surest = 0;
    for (Estimates mode : modes) {
      double own = -mode.fit().distribution().logSurvival(time);
      // Before a threshold a mode has no hazard, and no bounds on it.
      if (own > 0) {
        Interval bounds = mode.bounds().onBothSides(Quantity.cumulativeHazard(time));
        below = Math.hypot(below, own * Math.log(own / bounds.low()));
        above = Math.hypot(above, bounds.high() - own);
        surest += bounds.low();
      }
    }
    double sum = hazard(time);
    return new Interval(sum == 0 ? 0 : Math.max(surest, sum * Math.exp(-below / sum)), sum + above);
  }

  /**
   * Where a rising function of time reaches a target: 0 or infinite if it never does, NaN if
   * unknown.
   */
  private static double reaching(DoubleUnaryOperator function, double target, double start) {
    double here = function.applyAsDouble(start);
    double factor = here < target ? 2 : 0.5;
    double time = start;
    for (int i = 0; i < MOST_DOUBLINGS; i++) {
      double next = function.applyAsDouble(time * factor);
      if (Double.isNaN(here + next)) {
        return Double.NaN;
      }
      if (next < target != here < target) {
        return Roots.between(
            t -> function.applyAsDouble(t) - target, time, time * factor, 1e-6 * time);
      }
      time *= factor;
    }
    return factor > 1 ? Double.POSITIVE_INFINITY : 0;
  }
}
