package org.meantime.degradation.internal.interference;

import org.meantime.distributions.Distribution;

/**
 * A strength that meets some independent loads, and is not weakened by those that it bears.
 *
 * @param loads how many each unit meets
 */
record Loading(Distribution stress, Distribution strength, double loads) {
  /** The chance that some load exceeds the strength. */
  Overlap failure(double tolerance) {
    return Overlap.of(strength, this::logExceeded, tolerance);
  }

  /** The chance that none does, which keeps its digits where failure is all but certain. */
  Overlap survival(double tolerance) {
    return Overlap.of(strength, value -> loads * stress.logCdf(value), tolerance);
  }

  /** The log of the chance that some load exceeds a value. */
  double logExceeded(double value) {
    double ofOne = stress.logSurvival(value);
    // So rare a load never comes twice, and its complement has lost its digits.
    if (loads == 1 || ofOne + Math.log(loads) < -36) {
      return ofOne + Math.log(loads);
    }
    double logBelow = ofOne < -1 ? Math.log1p(-Math.exp(ofOne)) : stress.logCdf(value);
    return Math.log(-Math.expm1(loads * logBelow));
  }
}
