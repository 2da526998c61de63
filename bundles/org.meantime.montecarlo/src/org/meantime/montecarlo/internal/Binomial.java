package org.meantime.montecarlo.internal;

import org.apache.commons.numbers.gamma.LogGamma;
import org.meantime.distributions.internal.Tails;
import org.meantime.montecarlo.Draws;

/** Binomial counts, whose size and chance change with every draw, so that nothing can be tabled. */
final class Binomial {
  private static final double SMALL_MEAN = 10;

  private Binomial() {}

  static double draw(double units, double chance, Draws draws) {
    if (units == 0 || chance <= 0) {
      return 0;
    }
    if (chance > 0.5) {
      return units - draw(units, 1 - chance, draws);
    }
    return units * chance < SMALL_MEAN
        ? byWaiting(units, chance, draws)
        : byRejection(units, chance, draws);
  }

  /** Counts exponential order statistics up to the hazard that gives the chance. */
  private static double byWaiting(double units, double chance, Draws draws) {
    double left = -Tails.log1p(-chance);
    double count = 0;
    while (count < units) {
      left -= draws.nextExponential() / (units - count);
      if (left < 0) {
        break;
      }
      count++;
    }
    return count;
  }

  /** Hörmann's (1993) transformed rejection with a squeeze, under the names of his paper. */
  private static double byRejection(double n, double p, Draws draws) {
    double deviation = Math.sqrt(n * p * (1 - p));
    double b = 1.15 + 2.53 * deviation;
    double a = -0.0873 + 0.0248 * b + 0.01 * p;
    while (true) {
      double u = draws.nextDouble() - 0.5;
      double v = draws.nextDouble();
      double us = 0.5 - Math.abs(u);
      double k = Math.floor((2 * a / us + b) * u + n * p + 0.5);
      if (k < 0 || k > n) {
        continue;
      }
      if (us >= 0.07 && v <= 0.92 - 4.2 / b) {
        return k;
      }
      double mode = Math.floor((n + 1) * p);
      double logRatio = logFactorialRatio(mode, k)
          + logFactorialRatio(n - mode, n - k)
          + (k - mode) * Math.log(p / (1 - p));
      if (Math.log(v * (2.83 + 5.1 / b) * deviation / (a / (us * us) + b)) <= logRatio) {
        return k;
      }
    }
  }

  /** ln(a!/b!), by Stirling's series in a form that does not cancel for large numbers. */
  private static double logFactorialRatio(double a, double b) {
    if (Math.min(a, b) < 30) {
      return LogGamma.value(a + 1) - LogGamma.value(b + 1);
    }
    return (b + 0.5) * Tails.log1p((a - b) / b)
        + (a - b) * (Math.log(a) - 1)
        + (1 / a - 1 / b) / 12;
  }
}
