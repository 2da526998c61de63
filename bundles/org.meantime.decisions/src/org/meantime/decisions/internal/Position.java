package org.meantime.decisions.internal;

/** The failures of one place in a fleet, over the use that it has from now on. */
@FunctionalInterface
interface Position {
  /** The failures to expect within some use. */
  double expected(double use);

  /**
   * The variance of the failures in a window, given their mean. By default there is one at most.
   */
  default double variance(double from, double to, double mean) {
    return mean * (1 - mean);
  }

  /** A position whose parts fail at a constant rate, and are replaced. */
  static Position poisson(double meanLife) {
    return new Position() {
      @Override
      public double expected(double use) {
        return use / meanLife;
      }

      @Override
      public double variance(double from, double to, double mean) {
        return mean;
      }
    };
  }
}
