package org.meantime.regression.internal;

/**
 * A likelihood-ratio statistic.
 *
 * @param share of it that follows chi-square, after Bartlett, where failures are few
 */
record Ratio(double statistic, int degrees, double share) {
  static final Ratio NONE = new Ratio(Double.NaN, 0, 1);

  /** @param used how many of the failures the estimates use up */
  static Ratio of(double gain, int degrees, double used, double failures) {
    return new Ratio(2 * Math.max(0, gain), degrees, Math.max(0.2, 1 - used / failures));
  }

  boolean exists() {
    return degrees > 0 && !Double.isNaN(statistic);
  }

  double textbook() {
    return exists() ? Chances.chiSquare(statistic, degrees) : Double.NaN;
  }

  double corrected() {
    return exists() ? Chances.chiSquare(statistic * share, degrees) : Double.NaN;
  }
}
