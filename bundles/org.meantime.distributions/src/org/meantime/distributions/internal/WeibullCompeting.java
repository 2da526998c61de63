package org.meantime.distributions.internal;

import java.util.List;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.distributions.Sketch;
import org.osgi.service.component.annotations.Component;

/** Two failure modes that act on every unit. The first has the smaller shape. */
@Component(service = Family.class)
public final class WeibullCompeting extends TwoWeibulls {
  public WeibullCompeting() {
    super("weibull-competing", "Competing Weibulls", 320, BOTH);
  }

  @Override
  public Distribution create(double[] values) {
    return new Member(first(values), second(values));
  }

  @Override
  public List<double[]> starts(Sketch sketch) {
    double shape = sketch.weibullShape();
    double scale = sketch.weibullScale();
    double late = sketch.failureQuantile().applyAsDouble(0.95);
    return List.of(
        new double[] {0.5 * shape, scale * Math.pow(10, 1 / shape), 2 * shape, scale},
        new double[] {0.8 * shape, scale * Math.pow(2, 1 / shape), 4 * shape, late},
        new double[] {0.3 * shape, scale * Math.pow(1e4, 1 / shape), 1.2 * shape, scale});
  }

  @Override
  public double firstShare(double[] values, double time) {
    return 1 / (1 + second(values).hazard(time) / first(values).hazard(time));
  }

  @Override
  public double[] ordered(double[] v) {
    return v[0] <= v[2] ? v : new double[] {v[2], v[3], v[0], v[1]};
  }

  private static final class Member extends LogDistribution {
    private final Distribution first;
    private final Distribution second;

    Member(Distribution first, Distribution second) {
      this.first = first;
      this.second = second;
    }

    @Override
    public double logDensity(double time) {
      return Tails.logSum(
          first.logDensity(time) + second.logSurvival(time),
          second.logDensity(time) + first.logSurvival(time));
    }

    @Override
    public double logCdf(double time) {
      double logSurvival = logSurvival(time);
      return logSurvival < -1e-200
          ? Tails.logComplement(logSurvival)
          : Tails.logSum(first.logCdf(time), second.logCdf(time));
    }

    @Override
    public double logSurvival(double time) {
      return first.logSurvival(time) + second.logSurvival(time);
    }

    @Override
    public double timeAt(double cumulativeHazard) {
      return Inversion.timeAt(
          this,
          cumulativeHazard,
          Math.min(first.timeAt(cumulativeHazard), second.timeAt(cumulativeHazard)));
    }
  }
}
