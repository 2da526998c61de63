package org.meantime.distributions.internal;

import java.util.function.DoubleUnaryOperator;
import org.meantime.distributions.Distribution;

/** Expected values by integration. */
public final class Expectation {
  private static final double STEP = 1.0 / 24;
  private static final int FIRST = -90;
  private static final int LAST = 150;

  private Expectation() {}

  /**
   * The integral of g(t(H)) exp(-H) over the cumulative hazard H, by the double-exponential rule
   * with H = exp(s - exp(-s)). Infinite if the terms have not died away by H = 500.
   */
  public static double of(Distribution d, DoubleUnaryOperator function) {
    double sum = 0;
    double size = 0;
    for (int i = FIRST; i <= LAST; i++) {
      double decay = Math.exp(-i * STEP);
      double hazard = Math.exp(i * STEP - decay);
      double term = function.applyAsDouble(d.timeAt(hazard))
          * Math.exp(-hazard)
          * hazard
          * (1 + decay)
          * STEP;
      sum += term;
      size += Math.abs(term);
      if (hazard > 20 && Math.abs(term) < 1e-12 * size
          || hazard > 33 && Math.abs(term) <= 1e-8 * size) {
        return sum;
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
