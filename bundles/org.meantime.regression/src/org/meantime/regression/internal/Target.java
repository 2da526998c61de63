package org.meantime.regression.internal;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.meantime.distributions.LocationScaleFamily;
import org.meantime.distributions.Standard;

/**
 * Something to estimate and bound: a function of one contrast and of sigma, on a scale without
 * limits.
 *
 * @param function of the contrast's value and of sigma
 * @param inverse the contrast's value, from the function's and from sigma
 * @param natural from that scale to the user's, increasing
 * @param linked the other way
 */
record Target(
    Contrast contrast,
    DoubleBinaryOperator function,
    DoubleBinaryOperator inverse,
    DoubleUnaryOperator natural,
    DoubleUnaryOperator linked) {
  private static final DoubleBinaryOperator LOG_SIGMA = (location, sigma) -> Math.log(sigma);

  static Target of(Contrast contrast) {
    return shifted(contrast, sigma -> 0, false);
  }

  /** The exponential of a contrast, such as an acceleration factor. */
  static Target ratio(Contrast contrast) {
    return shifted(contrast, sigma -> 0, true);
  }

  static Target sigma(int coefficients) {
    return new Target(
        new Contrast(new double[coefficients], 0), LOG_SIGMA, LOG_SIGMA, Math::exp, Math::log);
  }

  static Target percentile(LocationScaleFamily family, Contrast location, double fraction) {
    double z = family.standard().quantile(fraction);
    return shifted(location, sigma -> z * sigma, family.isPositive());
  }

  static Target mean(LocationScaleFamily family, Contrast location) {
    Standard standard = family.standard();
    return family.isPositive()
        ? shifted(location, standard::logMgf, true)
        : shifted(location, sigma -> standard.mean() * sigma, false);
  }

  /** The cumulative hazard, which unlike the reliability keeps its precision in both tails. */
  static Target hazard(LocationScaleFamily family, Contrast location, double time) {
    Standard standard = family.standard();
    double y = family.isPositive() ? Math.log(time) : time;
    return new Target(
        location,
        (mu, sigma) -> (y - mu) / sigma,
        (z, sigma) -> y - z * sigma,
        z -> -standard.logSurvival(z),
        standard::at);
  }

  static Target shifted(Contrast contrast, DoubleUnaryOperator shift, boolean logarithm) {
    DoubleUnaryOperator same = DoubleUnaryOperator.identity();
    return new Target(
        contrast,
        (mu, sigma) -> mu + shift.applyAsDouble(sigma),
        (value, sigma) -> value - shift.applyAsDouble(sigma),
        logarithm ? Math::exp : same,
        logarithm ? Math::log : same);
  }

  boolean isSigma() {
    return function == LOG_SIGMA;
  }

  double of(double location, double sigma) {
    return function.applyAsDouble(location, sigma);
  }
}
