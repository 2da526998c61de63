package org.meantime.distributions.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.meantime.distributions.Ageing;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.distributions.Parameter;
import org.meantime.distributions.Sketch;
import org.osgi.service.component.annotations.Component;

/**
 * Two subpopulations. The first has the smaller scale, and is the share {@code weight} of units.
 */
@Component(service = Family.class)
public final class WeibullMixture extends TwoWeibulls {
  public WeibullMixture() {
    super("weibull-mixture", "Weibull mixture", 310, plus(BOTH, "weight", Parameter.Kind.FRACTION));
  }

  @Override
  public Ageing ageing() {
    return Ageing.MIXED;
  }

  @Override
  public Distribution create(double[] values) {
    return new Member(first(values), second(values), values[4]);
  }

  @Override
  public List<double[]> starts(Sketch sketch) {
    List<double[]> starts = new ArrayList<>();
    double shape = sketch.weibullShape();
    DoubleUnaryOperator quantile = sketch.failureQuantile();
    for (double split : new double[] {0.1, 0.3, 0.5, 0.7, 0.9}) {
      double late =
          Math.max(sketch.weibullScale(), quantile.applyAsDouble(split + 0.63 * (1 - split)));
      starts.add(new double[] {
        2 * shape,
        quantile.applyAsDouble(0.63 * split),
        2 * shape,
        late,
        split * sketch.failedFraction()
      });
    }
    starts.add(
        new double[] {0.7 * shape, sketch.weibullScale(), 3 * shape, sketch.weibullScale(), 0.5});
    return starts;
  }

  @Override
  public double firstShare(double[] values, double time) {
    return Math.exp(
        Math.log(values[4]) + first(values).logDensity(time) - create(values).logDensity(time));
  }

  @Override
  public double[] ordered(double[] v) {
    return v[1] <= v[3] ? v : new double[] {v[2], v[3], v[0], v[1], 1 - v[4]};
  }

  private static final class Member extends LogDistribution {
    private final Distribution first;
    private final Distribution second;
    private final double weight;
    private final double logFirst;
    private final double logSecond;

    Member(Distribution first, Distribution second, double weight) {
      this.first = first;
      this.second = second;
      this.weight = weight;
      logFirst = Math.log(weight);
      logSecond = Math.log1p(-weight);
    }

    @Override
    public double logDensity(double time) {
      return mix(first.logDensity(time), second.logDensity(time));
    }

    @Override
    public double logCdf(double time) {
      return Math.min(0, mix(first.logCdf(time), second.logCdf(time)));
    }

    @Override
    public double logSurvival(double time) {
      double logSurvival = mix(first.logSurvival(time), second.logSurvival(time));
      return logSurvival < -1e-3 ? logSurvival : Tails.logComplement(logCdf(time));
    }

    @Override
    public double logProbability(double lower, double upper) {
      return mix(first.logProbability(lower, upper), second.logProbability(lower, upper));
    }

    @Override
    public double timeAt(double cumulativeHazard) {
      return Inversion.timeAt(
          this, cumulativeHazard, (weight > 0.5 ? first : second).timeAt(cumulativeHazard));
    }

    @Override
    public double mean() {
      return weight * first.mean() + (1 - weight) * second.mean();
    }

    @Override
    public double variance() {
      double gap = first.mean() - second.mean();
      return weight * first.variance() + (1 - weight) * (second.variance() + weight * gap * gap);
    }

    private double mix(double ofFirst, double ofSecond) {
      return Tails.logSum(logFirst + ofFirst, logSecond + ofSecond);
    }
  }
}
