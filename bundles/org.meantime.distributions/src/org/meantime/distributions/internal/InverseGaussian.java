package org.meantime.distributions.internal;

import java.util.List;
import org.apache.commons.numbers.gamma.Erfcx;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.distributions.Parameter;
import org.meantime.distributions.Sketch;
import org.meantime.distributions.Standard;
import org.osgi.service.component.annotations.Component;

/** The inverse Gaussian: the time that a drifting random walk takes to reach a level. */
@Component(service = Family.class)
public final class InverseGaussian extends NamedFamily {
  public InverseGaussian() {
    super(
        "inverse-gaussian",
        "Inverse Gaussian",
        110,
        List.of(MEAN, new Parameter("shape", Parameter.Kind.SCALE)));
  }

  @Override
  public Distribution create(double[] values) {
    return new Member(values[0], values[1]);
  }

  @Override
  public List<double[]> starts(Sketch sketch) {
    double variance = Math.min(9, sketch.logDeviation() * sketch.logDeviation());
    double mean = Math.exp(sketch.logMean() + variance / 2);
    double median = sketch.failureQuantile().applyAsDouble(0.5);
    return List.of(
        new double[] {mean, mean / Math.expm1(variance)}, new double[] {sketch.mean(), median});
  }

  @Override
  public double[] fromMoments(double mean, double variance) {
    return new double[] {mean, mean / variance * mean * mean};
  }

  /**
   * F = Φ(a) + exp(2 shape/mean) Φ(-b), written with erfcx so that the exponential cannot overflow.
   */
  private static final class Member extends LogDistribution {
    private final double mean;
    private final double shape;

    Member(double mean, double shape) {
      this.mean = mean;
      this.shape = shape;
    }

    @Override
    public double logDensity(double time) {
      if (time <= 0) {
        return Double.NEGATIVE_INFINITY;
      }
      double excess = (time - mean) / mean;
      return 0.5 * Math.log(shape / time)
          - Math.log(time)
          - Tails.LOG_ROOT_TWO_PI
          - shape / time * excess * excess / 2;
    }

    @Override
    public double logCdf(double time) {
      return time <= mean ? logNearerTail(time) : Tails.logComplement(logNearerTail(time));
    }

    @Override
    public double logSurvival(double time) {
      return time <= mean ? Tails.logComplement(logNearerTail(time)) : logNearerTail(time);
    }

    @Override
    public double timeAt(double cumulativeHazard) {
      double variance = Math.log1p(mean / shape);
      return Inversion.timeAt(
          this,
          cumulativeHazard,
          mean
              * Math.exp(
                  Math.sqrt(variance) * Standard.NORMAL.at(cumulativeHazard) - variance / 2));
    }

    @Override
    public double mean() {
      return mean;
    }

    @Override
    public double variance() {
      return mean / shape * mean * mean;
    }

    private double logNearerTail(double time) {
      if (time <= 0) {
        return Double.NEGATIVE_INFINITY;
      }
      double root = Math.sqrt(shape / time / 2);
      double a = root * Math.abs(time - mean) / mean;
      double b = root * (time + mean) / mean;
      double sum = time <= mean ? Erfcx.value(a) + Erfcx.value(b) : Erfcx.value(a) - Erfcx.value(b);
      return sum > 0 ? Math.min(0, Math.log(sum / 2) - a * a) : Double.NEGATIVE_INFINITY;
    }
  }
}
