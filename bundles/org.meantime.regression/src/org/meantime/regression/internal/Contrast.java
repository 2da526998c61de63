package org.meantime.regression.internal;

import java.util.Arrays;

/**
 * A linear function of the coefficients, such as the location at a setting.
 *
 * @param weights of the design's own coordinates, of which the first is the intercept
 * @param base the part that needs no estimate
 */
record Contrast(double[] weights, double base) {
  Contrast minus(Contrast other) {
    return new Contrast(Summit.moved(weights, other.weights, -1), base - other.base);
  }

  /** Whether it rests on held coefficients alone. */
  boolean isKnown() {
    return Arrays.stream(weights).allMatch(weight -> Math.abs(weight) < 1e-300);
  }
}
