package org.meantime.distributions.internal;

import org.meantime.distributions.Standard;

/**
 * The generalised gamma in Prentice's form: with w = (ln t - mu)/sigma and k = 1/lambda², the
 * variable k exp(lambda w) is gamma of shape k. It is the gamma where lambda = sigma, and tends to
 * the lognormal as lambda tends to 0.
 */
final class Stacy extends LogDistribution {
  /** Below this, the gamma's shape is so large that a saddlepoint formula is the more exact. */
  private static final double NEARLY_LOGNORMAL = 1e-3;

  /**
   * Between these shapes the classical expansions are short and precise. Their leading factor is
   * then known from the density, which the library would work out afresh for every time.
   */
  private static final double LEAST_USUAL_SHAPE = 0.1;

  private static final double MOST_USUAL_SHAPE = 200;

  private final double mu;
  private final double sigma;
  private final double lambda;
  private final double shape;
  private final double logShape;
  private final double constant;

  /** ln(x^k exp(-x)/Γ(k)) at x = k. */
  private final double logLeadingAtMean;

  Stacy(double mu, double sigma, double lambda) {
    this.mu = mu;
    this.sigma = sigma;
    this.lambda = lambda;
    shape = 1 / (lambda * lambda);
    logShape = Math.log(shape);
    constant = -Math.log(sigma) - Tails.LOG_ROOT_TWO_PI - IncompleteGamma.stirlingError(shape);
    logLeadingAtMean = constant + Math.log(sigma) + logShape / 2;
  }

  @Override
  public double logDensity(double time) {
    if (time <= 0) {
      return Double.NEGATIVE_INFINITY;
    }
    double logTime = Math.log(time);
    return constant - logTime - halfDeviance((logTime - mu) / sigma);
  }

  @Override
  public double logCdf(double time) {
    return time <= 0 ? Double.NEGATIVE_INFINITY : logTail(time, true);
  }

  @Override
  public double logSurvival(double time) {
    return time <= 0 ? 0 : logTail(time, false);
  }

  @Override
  public double timeAt(double cumulativeHazard) {
    // Wilson and Hilferty's cube gives the first guess.
    double z = Standard.NORMAL.at(cumulativeHazard);
    double w = lambda == 0
        ? z
        : 3 * Math.log1p(Math.max(-0.9, lambda * z / 3 - lambda * lambda / 9)) / lambda;
    return Inversion.timeAt(this, cumulativeHazard, Math.exp(mu + sigma * w));
  }

  @Override
  public double mean() {
    return Math.exp(mu + logMgf(sigma));
  }

  @Override
  public double variance() {
    double mean = mean();
    return Double.isInfinite(mean)
        ? mean
        : mean * mean * Math.expm1(logMgf(2 * sigma) - 2 * logMgf(sigma));
  }

  /** ln Γ(k + s/lambda) - ln Γ(k) - (s/lambda) ln k, by Stirling's form, which survives large k. */
  private double logMgf(double s) {
    double r = s * lambda;
    if (r <= -1) {
      return Double.POSITIVE_INFINITY;
    }
    double core =
        Math.abs(r) < 1e-4 ? 0.5 - r / 6 + r * r / 12 : ((1 + r) * Math.log1p(r) - r) / (r * r);
    return s * s * core
        - 0.5 * Math.log1p(r)
        + IncompleteGamma.stirlingError(shape * (1 + r))
        - IncompleteGamma.stirlingError(shape);
  }

  /** k (exp(x) - 1 - x) at x = lambda w, by its series where that would cancel. */
  private double halfDeviance(double w) {
    double x = lambda * w;
    if (Math.abs(x) > 0.02) {
      return shape * (Math.exp(x) - 1 - x);
    }
    return w * w / 2 * (1 + x / 3 * (1 + x / 4 * (1 + x / 5 * (1 + x / 6 * (1 + x / 7)))));
  }

  private double logTail(double time, boolean lower) {
    double w = (Math.log(time) - mu) / sigma;
    if (Math.abs(lambda) < NEARLY_LOGNORMAL) {
      // Barndorff-Nielsen's r*, whose error is of order lambda³.
      double z = Math.copySign(Math.sqrt(2 * halfDeviance(w)), w)
          + lambda / 3 / (1 + Math.max(-0.5, lambda * w / 12));
      return lower ? Standard.NORMAL.logCdf(z) : Standard.NORMAL.logSurvival(z);
    }
    double logX = logShape + lambda * w;
    double x = Math.abs(lambda * w) < 500 ? shape * Math.exp(lambda * w) : Math.exp(logX);
    if (shape > LEAST_USUAL_SHAPE
        && shape < MOST_USUAL_SHAPE
        && x > 0
        && x < Double.POSITIVE_INFINITY) {
      double logLeading = logLeadingAtMean - halfDeviance(w);
      boolean below = x < shape + 1;
      double logNearer = logLeading
          + Math.log(below ? IncompleteGamma.series(shape, x) : IncompleteGamma.fraction(shape, x));
      return below == (lower == lambda > 0) ? logNearer : Tails.logComplement(logNearer);
    }
    return lower == lambda > 0
        ? IncompleteGamma.logLower(shape, x, logX)
        : IncompleteGamma.logUpper(shape, x, logX);
  }
}
