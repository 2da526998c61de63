package org.meantime.distributions.internal;

import java.util.List;
import org.meantime.analysis.NoEstimateException;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Paper;
import org.meantime.distributions.Parameter;
import org.meantime.distributions.Sketch;

/**
 * A family whose times, or log times, are mu + sigma Z. Estimators and simulations have exact
 * derivatives and straight lines for these.
 */
public abstract class LocationScaleFamily extends NamedFamily {
  private final Standard standard;
  private final boolean logTime;

  LocationScaleFamily(
      String id, String label, int order, Standard standard, List<Parameter> parameters) {
    super(id, label, order, parameters);
    this.standard = standard;
    logTime = parameters.get(0).kind() != Parameter.Kind.LOCATION;
  }

  public final Standard standard() {
    return standard;
  }

  @Override
  public final boolean isPositive() {
    return logTime;
  }

  /** The parameter that determines mu. */
  public int muIndex() {
    return 0;
  }

  /** The parameter that determines sigma, or -1 where sigma is always 1. */
  public int sigmaIndex() {
    return 1;
  }

  public double mu(double[] values) {
    return values[0];
  }

  public double sigma(double[] values) {
    return values[1];
  }

  /** Writes the parameters that stand for a mu and a sigma. */
  public void assign(double mu, double sigma, double[] values) {
    values[0] = mu;
    values[1] = sigma;
  }

  public final double[] values(double mu, double sigma) {
    double[] values = new double[parameters().size()];
    assign(mu, sigma, values);
    return values;
  }

  @Override
  public final Distribution create(double[] values) {
    return new LocationScale(standard, logTime, mu(values), sigma(values));
  }

  @Override
  public Paper paper(double[] values) {
    return new Paper(label(), logTime, 0, standard::quantile);
  }

  @Override
  public final List<double[]> starts(Sketch sketch) {
    double sigma = (logTime ? sketch.logDeviation() : sketch.deviation()) / standard.deviation();
    return List.of(
        values((logTime ? sketch.logMean() : sketch.mean()) - sigma * standard.mean(), sigma));
  }

  @Override
  public final double[] fromMoments(double mean, double variance) {
    if (!logTime) {
      double sigma = Math.sqrt(variance) / standard.deviation();
      return values(mean - sigma * standard.mean(), sigma);
    }
    // E[T²]/E[T]² depends on sigma alone.
    double target = Math.log1p(variance / mean / mean);
    double sigma = Roots.positive(
        s -> Double.isInfinite(standard.logMgf(2 * s))
            ? 1e3
            : standard.logMgf(2 * s) - 2 * standard.logMgf(s) - target,
        1e-6,
        100);
    if (Double.isNaN(sigma)) {
      throw new NoEstimateException(
          "no member has this ratio of deviation to mean; use --method mle");
    }
    return values(Math.log(mean) - standard.logMgf(sigma), sigma);
  }
}
