package org.meantime.distributions;

import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.meantime.distributions.internal.Expectation;
import org.meantime.distributions.internal.Inversion;
import org.meantime.distributions.internal.Tails;

/**
 * An immutable continuous distribution of times. Only {@link #density} and {@link #cdf} must be
 * written. Override the logarithms for accuracy in the far tails, and {@link #timeAt} for speed.
 */
public interface Distribution {
  /** The density, which is 0 outside the support. It may be asked for at any finite time. */
  double density(double time);

  /** The fraction failed by a time. It may be asked for at any finite time. */
  double cdf(double time);

  /** The log of the density. Negative infinity outside the support. */
  default double logDensity(double time) {
    return Math.log(density(time));
  }

  /** ln F, which weighs left-censored failures. */
  default double logCdf(double time) {
    return Math.log(cdf(time));
  }

  /**
   * ln R, which weighs suspensions. The default loses its precision once R is below about 1e-10.
   */
  default double logSurvival(double time) {
    return Math.log1p(-cdf(time));
  }

  /** The reliability: the fraction that outlives a time. */
  default double survival(double time) {
    return Math.exp(logSurvival(time));
  }

  /** The failure rate of the units that have reached a time. */
  default double hazard(double time) {
    return Math.exp(logDensity(time) - logSurvival(time));
  }

  /** The log of the probability of (lower, upper]. Either limit may be infinite. */
  default double logProbability(double lower, double upper) {
    return Tails.logProbability(this, lower, upper);
  }

  /**
   * The time at which the cumulative hazard, -ln R, reaches a value. Unlike a quantile, this keeps
   * its precision in both tails. Infinite if the value is never reached.
   */
  default double timeAt(double cumulativeHazard) {
    return Inversion.timeAt(this, cumulativeHazard, Double.NaN);
  }

  /** The time by which a fraction has failed. */
  default double quantile(double probability) {
    return timeAt(-Math.log1p(-probability));
  }

  /** A random time, from the caller's generator. */
  default double sample(RandomGenerator random) {
    return timeAt(random.nextExponential());
  }

  /** The mean, which is infinite where its integral diverges. */
  default double mean() {
    return Expectation.of(this, t -> t);
  }

  /** The variance, which is infinite where its integral diverges. */
  default double variance() {
    double mean = mean();
    return Double.isFinite(mean) ? Expectation.of(this, t -> (t - mean) * (t - mean)) : mean;
  }

  /**
   * The expected value of a function of the time, by integration.
   *
   * @param function smooth over the support
   * @return the integral, which is infinite where it diverges
   */
  default double expectation(DoubleUnaryOperator function) {
    return Expectation.of(this, function);
  }
}
