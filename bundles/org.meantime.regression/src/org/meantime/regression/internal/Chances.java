package org.meantime.regression.internal;

import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.meantime.data.Formats;
import org.meantime.distributions.Standard;

/** Tail probabilities, and their words. */
final class Chances {
  private Chances() {}

  /** The standard normal distribution function. */
  static double below(double deviate) {
    return Math.exp(Standard.NORMAL.logCdf(deviate));
  }

  /** The upper tail of chi-square. */
  static double chiSquare(double statistic, int degrees) {
    return RegularizedGamma.Q.value(degrees / 2.0, Math.max(0, statistic) / 2);
  }

  /** Such as "p = 0.012". */
  static String describe(double p) {
    return p < 1e-4 ? "p < 0.0001" : "p = " + Formats.number(p, 2);
  }
}
