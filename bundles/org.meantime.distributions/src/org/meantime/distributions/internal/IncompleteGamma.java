package org.meantime.distributions.internal;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * Logs of the regularised incomplete gamma functions, which go on where the functions underflow.
 */
final class IncompleteGamma {
  private static final double SMALLEST = 1e-290;
  private static final int MOST_TERMS = 1_000_000;

  private IncompleteGamma() {}

  /** ln P(a, x), given ln x too, since x itself may have underflowed. */
  static double logLower(double a, double x, double logX) {
    if (x > a + 1) {
      return Tails.log1p(-upper(a, x));
    }
    double p = x < SMALLEST ? 0 : RegularizedGamma.P.value(a, x);
    if (p > SMALLEST) {
      return Math.log(p);
    }
    return a * logX - x - LogGamma.value(a) + Math.log(series(a, x));
  }

  /** P(a, x) over x^a exp(-x)/Γ(a), for x up to about a. */
  static double series(double a, double x) {
    double term = 1;
    double sum = 1;
    for (int n = 1; n < MOST_TERMS && term > 1e-17 * sum; n++) {
      term *= x / (a + n);
      sum += term;
    }
    return sum / a;
  }

  /** Q(a, x) over the same, for x from a + 1: Legendre's continued fraction, by Steed's method. */
  static double fraction(double a, double x) {
    double base = x + 1 - a;
    double ratio = 1 / base;
    double term = ratio;
    double sum = term;
    for (int n = 1; n < MOST_TERMS && Math.abs(term) > 1e-17 * sum; n++) {
      double pull = n * (a - n) * ratio;
      ratio = 1 / (base + 2 * n + pull);
      term *= -pull * ratio;
      sum += term;
    }
    return sum;
  }

  /** ln Q(a, x). */
  static double logUpper(double a, double x, double logX) {
    if (x < a) {
      return Tails.logComplement(logLower(a, x, logX));
    }
    double q = upper(a, x);
    if (q > SMALLEST || Double.isInfinite(x)) {
      return Math.log(q);
    }
    return a * logX - x - LogGamma.value(a) + Math.log(fraction(a, x));
  }

  /** ln Γ(a) less Stirling's approximation to it. */
  static double stirlingError(double a) {
    if (a < 15) {
      return LogGamma.value(a) - (a - 0.5) * Math.log(a) + a - Tails.LOG_ROOT_TWO_PI;
    }
    double r = 1 / (a * a);
    return (1.0 / 12 - r * (1.0 / 360 - r * (1.0 / 1260 - r * (1.0 / 1680 - r / 1188)))) / a;
  }

  private static double upper(double a, double x) {
    return Double.isInfinite(x) ? 0 : RegularizedGamma.Q.value(a, x);
  }
}
