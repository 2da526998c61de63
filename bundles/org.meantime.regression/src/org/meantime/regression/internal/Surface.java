package org.meantime.regression.internal;

import java.util.function.Function;

/**
 * A log-likelihood over a point that holds each of a design's coefficients divided by sigma, and
 * last 1/sigma. Without truncation or profiles it is concave there, so it has one peak at most, and
 * to fix a life, a reliability or a coefficient is to stay on a plane.
 */
interface Surface extends Function<double[], Slope> {
  /**
   * Where times, or their logarithms, are measured from and in what unit, to keep numbers near 1.
   */
  record Ruler(double centre, double unit) {}

  Ruler ruler();
}
