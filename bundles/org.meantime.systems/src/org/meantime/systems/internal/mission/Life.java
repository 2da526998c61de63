package org.meantime.systems.internal.mission;

import org.meantime.distributions.Distribution;
import org.meantime.distributions.Roots;

/**
 * The life of a block, as its cumulative hazard -ln R. That one number holds both a reliability and
 * an unreliability to full precision, however near either is to 1.
 */
@FunctionalInterface
public interface Life {
  Life PERFECT = time -> 0;
  Life FAILED = time -> Double.POSITIVE_INFINITY;

  /** The cumulative hazard at a time from 0 to infinity, both included. */
  double hazard(double time);

  static Life of(Distribution distribution) {
    return time -> {
      // A distribution need not answer for an infinite time.
      if (time == Double.POSITIVE_INFINITY && Double.isFinite(distribution.timeAt(30))) {
        return time;
      }
      return Math.max(0, -distribution.logSurvival(Math.min(time, 1e300)));
    };
  }

  static double works(double hazard) {
    return Math.exp(-hazard);
  }

  static double failed(double hazard) {
    return -Math.expm1(-hazard);
  }

  static double hazardOf(double works, double failed) {
    return failed < works ? -Math.log1p(-failed) : -Math.log(works);
  }

  /**
   * The time at which the hazard reaches a value: 0 if it starts there, infinite if it never does.
   *
   * @param guess any positive time, from which the search steps out
   */
  default double timeAt(double target, double guess) {
    if (hazard(0) >= target) {
      return 0;
    }
    double near = Math.log(guess);
    boolean later = hazard(guess) < target;
    if (later && hazard(Double.POSITIVE_INFINITY) <= target) {
      return Double.POSITIVE_INFINITY;
    }
    double step = later ? 0.5 : -0.5;
    while (hazard(Math.exp(near + step)) < target == later) {
      near += step;
      step *= 2;
    }
    return Math.exp(
        Roots.between(log -> Math.log(hazard(Math.exp(log)) / target), near, near + step, 1e-10));
  }
}
