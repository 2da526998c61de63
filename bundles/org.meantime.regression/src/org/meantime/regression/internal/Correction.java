package org.meantime.regression.internal;

/**
 * Mends the signed root r of a likelihood ratio for small samples, to r + ln(u/r)/r. It is
 * immutable.
 */
@FunctionalInterface
interface Correction {
  /**
   * The top of the likelihood where a target is fixed.
   *
   * @param score the slope there in the coordinate that the target binds
   * @param logRoot half the log determinant of the information in the other coordinates
   * @param tangents how the point moves with each of those
   */
  record Fixed(double[] point, double score, double logRoot, double[][] tangents) {}

  /** The logarithm of u. */
  double at(Fixed fixed);

  /**
   * That of DiCiccio, Field and Fraser (1990), which gives the tail of the likelihood's integral
   * under a weight that is flat in the coordinates and in ln sigma.
   */
  static Correction conditional(Estimate top) {
    return fixed -> Math.log(Math.abs(fixed.score))
        + fixed.logRoot
        - top.summit().factor().logRoot()
        + Math.log(fixed.point[top.size()] / top.precision());
  }
}
