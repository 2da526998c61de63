package org.meantime.repairable.internal;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.distributions.Roots;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;

/**
 * Crow's (1982) exact bounds on the instantaneous MTBF at the end of a test, as multiples of its
 * estimate.
 */
final class CrowBounds {
  /** Past this many failures, likelihood-ratio bounds are as good and far quicker. */
  static final int MOST_FAILURES = 5000;

  private CrowBounds() {}

  /** The estimate over the truth is the product of gammas of shapes n and n - 1, over n². */
  static Interval failureTerminated(double n, Confidence confidence, Family gamma) {
    Distribution first = gamma.of(n, 1);
    Distribution second = gamma.of(n - 1, 1);
    DoubleUnaryOperator cdf = ratio -> first.expectation(g -> second.cdf(n * n * ratio / g));
    return new Interval(
        1 / Roots.positive(r -> cdf.applyAsDouble(r) - (1 - confidence.tail()), 1e-12, 1e3),
        1 / Roots.positive(r -> cdf.applyAsDouble(r) - confidence.tail(), 1e-12, 1e3));
  }

  /**
   * Given the sum of logs, P(N = j) is proportional to x^j/(j!(j - 1)!), with x = n²
   * estimate/truth. Since N is whole, the bounds are conservative.
   */
  static Interval timeTerminated(double n, Confidence confidence) {
    double low =
        1 / Roots.positive(ratio -> atMost(n, n * n * ratio) - confidence.tail(), 1e-3, 1e3);
    return new Interval(
        low,
        n < 2
            ? Double.POSITIVE_INFINITY
            : 1
                / Roots.positive(
                    ratio -> 1 - atMost(n - 1, n * n * ratio) - confidence.tail(), 1e-12, 1e3));
  }

  /**
   * The chi-square bounds on a constant MTBF itself.
   *
   * @param timed whether the test ended at a set time, and not at a failure
   */
  static Interval constant(double time, double failures, boolean timed, Confidence confidence) {
    double tail = confidence.tail();
    double most =
        GammaDistribution.of(failures + (timed ? 1 : 0), 1).inverseSurvivalProbability(tail);
    double least =
        failures == 0 ? 0 : GammaDistribution.of(failures, 1).inverseCumulativeProbability(tail);
    return new Interval(time / most, time / least);
  }

  private static double atMost(double count, double x) {
    double below = Double.NEGATIVE_INFINITY;
    double all = below;
    double term = 0;
    for (int j = 1; j < count + 2 * Math.sqrt(x) + 60; j++) {
      all = Math.max(all, term) + Math.log(1 + Math.exp(-Math.abs(all - term)));
      below = j <= count ? all : below;
      term += Math.log(x / j / (j + 1));
    }
    return Math.exp(below - all);
  }
}
