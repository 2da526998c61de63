package org.meantime.distributions.internal;

import org.meantime.distributions.Distribution;

/** Inverts a cumulative hazard that has no closed-form inverse. */
public final class Inversion {
  private static final int NEWTON_STEPS = 40;
  private static final double LARGEST = 1e300;

  private Inversion() {}

  /**
   * Newton's method on ln H, kept inside a bracket. The bracket is halved in the bit patterns of
   * doubles, which needs no knowledge of the unit of time and ends within 64 halvings.
   */
  public static double timeAt(Distribution d, double cumulativeHazard, double guess) {
    if (!(cumulativeHazard >= 0 && cumulativeHazard < Double.POSITIVE_INFINITY)) {
      return cumulativeHazard > 0 ? cumulativeHazard : Double.NaN;
    }
    long low = ordinal(-LARGEST);
    long high = ordinal(LARGEST);
    double time = Math.abs(guess) < LARGEST ? guess : 0;
    for (int step = 0; low + 1 < high; step++) {
      double reached = -d.logSurvival(time);
      if (reached <= cumulativeHazard) {
        low = ordinal(time);
      } else {
        high = ordinal(time);
      }
      double change = step < NEWTON_STEPS
          ? Math.log(cumulativeHazard / reached) * reached / Math.exp(d.logDensity(time) + reached)
          : Double.NaN;
      double next = low >= 0 ? time * Math.exp(change / time) : time + change;
      if (Math.abs(reached - cumulativeHazard) <= 1e-9 * cumulativeHazard
          && Math.abs(change) <= 1e-9 * Math.abs(time)) {
        return time + change;
      }
      boolean inside = Double.isFinite(next) && ordinal(next) > low && ordinal(next) < high;
      time = inside ? next : value((low >> 1) + (high >> 1) + (low & high & 1));
    }
    return value(high) >= LARGEST ? Double.POSITIVE_INFINITY : value(low);
  }

  private static long ordinal(double value) {
    long bits = Double.doubleToRawLongBits(Math.abs(value));
    return value < 0 ? -bits : bits;
  }

  private static double value(long ordinal) {
    return Math.copySign(Double.longBitsToDouble(Math.abs(ordinal)), ordinal);
  }
}
