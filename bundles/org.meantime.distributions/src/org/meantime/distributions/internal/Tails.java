package org.meantime.distributions.internal;

import org.meantime.distributions.Distribution;

/** Arithmetic on logs of probabilities, which keeps the far tails. */
public final class Tails {
  public static final double LOG_HALF = -Math.log(2);
  public static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);
  public static final double ROOT_HALF = Math.sqrt(0.5);

  private static final double NARROW = 1e-5;

  private Tails() {}

  /** ln(1 - exp(x)) for x ≤ 0, switching forms at ln ½ as Mächler (2012) advises. */
  public static double logComplement(double x) {
    return x > LOG_HALF ? Math.log(complement(x)) : log1p(-Math.exp(x));
  }

  /** 1 - exp(x). The JDK's expm1 is a slow native call, so it is kept for where it matters. */
  public static double complement(double x) {
    return x > -0.01 ? -Math.expm1(x) : 1 - Math.exp(x);
  }

  /** ln(1 + x) by Goldberg's correction of the rounded sum, several times faster than the JDK's. */
  public static double log1p(double x) {
    double sum = 1 + x;
    return sum == 1 || Double.isInfinite(x) ? x : Math.log(sum) * (x / (sum - 1));
  }

  /** ln(exp(a) + exp(b)). */
  public static double logSum(double a, double b) {
    double larger = Math.max(a, b);
    return Double.isInfinite(larger) ? larger : larger + log1p(Math.exp(-Math.abs(a - b)));
  }

  /** The difference is taken in the nearer tail, or by the midpoint rule where it would cancel. */
  public static double logProbability(Distribution d, double lower, double upper) {
    if (lower == Double.NEGATIVE_INFINITY) {
      return upper == Double.POSITIVE_INFINITY ? 0 : d.logCdf(upper);
    }
    double survival = d.logSurvival(lower);
    if (upper == Double.POSITIVE_INFINITY) {
      return survival;
    }
    boolean upperTail = survival < LOG_HALF;
    double outer = upperTail ? survival : d.logCdf(upper);
    if (outer == Double.NEGATIVE_INFINITY) {
      return outer;
    }
    double gap = (upperTail ? d.logSurvival(upper) : d.logCdf(lower)) - outer;
    if (gap > -NARROW && upper - lower < 1e-3 * Math.abs(upper)) {
      return d.logDensity((lower + upper) / 2) + Math.log(upper - lower);
    }
    return outer + logComplement(Math.min(0, gap));
  }
}
