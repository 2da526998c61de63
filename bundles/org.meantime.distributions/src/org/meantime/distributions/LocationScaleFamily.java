package org.meantime.distributions;

import java.util.List;
import java.util.Optional;
import org.meantime.analysis.NoEstimateException;
import org.meantime.distributions.internal.LocationScale;

/**
 * A family whose times, or log times if it {@link #isPositive}, are mu + sigma Z for a standard Z.
 * Implement {@link #standard} and say how the parameters map to mu and sigma. The family then has
 * its distributions, straight paper, exact derivatives, and conditional bounds.
 */
public interface LocationScaleFamily extends Family {
  /**
   * The distribution of Z.
   *
   * @return one of the standard distributions
   */
  Standard standard();

  /**
   * Which parameter determines mu.
   *
   * @return its index, by default 0
   */
  default int muIndex() {
    return 0;
  }

  /**
   * Which parameter determines sigma.
   *
   * @return its index, by default 1; or -1 where sigma is fixed
   */
  default int sigmaIndex() {
    return 1;
  }

  /**
   * The location of a member's times, or log times.
   *
   * @param values its parameters
   * @return mu, by default the first of them; NaN if its parameter is NaN
   */
  default double mu(double[] values) {
    return values[0];
  }

  /**
   * The spread of a member's times, or log times.
   *
   * @param values its parameters
   * @return sigma, by default the second of them; NaN if its parameter is NaN
   */
  default double sigma(double[] values) {
    return values[1];
  }

  /**
   * The inverse of {@link #mu} and {@link #sigma}.
   *
   * @param mu the location
   * @param sigma the spread
   * @param values where to write the parameters that stand for them
   */
  default void assign(double mu, double sigma, double[] values) {
    values[0] = mu;
    values[1] = sigma;
  }

  /**
   * The parameters that stand for a mu and a sigma.
   *
   * @param mu the location
   * @param sigma the spread
   * @return a new array
   */
  default double[] values(double mu, double sigma) {
    double[] values = new double[parameters().size()];
    assign(mu, sigma, values);
    return values;
  }

  @Override
  default Optional<LocationScaleFamily> asLocationScale() {
    return Optional.of(this);
  }

  @Override
  default Ageing ageing() {
    if (isWeibull()) {
      return Ageing.BY_SHAPE;
    }
    // Every standard density is log-concave, so its hazard rises.
    return isPositive() ? Ageing.ANY : Ageing.RISING;
  }

  @Override
  default Distribution create(double[] values) {
    return new LocationScale(standard(), isPositive(), mu(values), sigma(values));
  }

  @Override
  default Paper paper(double[] values) {
    // The exponential's paper has linear time, and lines through the origin.
    return isExponential()
        ? new Paper(label(), false, 0, p -> -Math.log1p(-p))
        : new Paper(label(), isPositive(), 0, standard()::quantile);
  }

  @Override
  default List<double[]> starts(Sketch sketch) {
    double deviation = isPositive() ? sketch.logDeviation() : sketch.deviation();
    double sigma = deviation / standard().deviation();
    return List.of(values(
        (isPositive() ? sketch.logMean() : sketch.mean()) - sigma * standard().mean(), sigma));
  }

  @Override
  default double[] fromMoments(double mean, double variance) {
    if (!isPositive()) {
      double sigma = Math.sqrt(variance) / standard().deviation();
      return values(mean - sigma * standard().mean(), sigma);
    }
    // E[T²]/E[T]² depends on sigma alone.
    double target = Math.log1p(variance / mean / mean);
    double sigma = Roots.positive(
        s -> Double.isInfinite(standard().logMgf(2 * s))
            ? 1e3
            : standard().logMgf(2 * s) - 2 * standard().logMgf(s) - target,
        1e-6,
        100);
    if (Double.isNaN(sigma)) {
      throw new NoEstimateException(
          "no member has this ratio of deviation to mean; use --method mle");
    }
    return values(Math.log(mean) - standard().logMgf(sigma), sigma);
  }
}
