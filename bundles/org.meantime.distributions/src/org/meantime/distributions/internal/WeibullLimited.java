package org.meantime.distributions.internal;

import java.util.List;
import org.meantime.distributions.Ageing;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.distributions.Paper;
import org.meantime.distributions.Parameter;
import org.meantime.distributions.Sketch;
import org.osgi.service.component.annotations.Component;

/** A limited failure population: a fraction of units fails by a Weibull, and the rest never do. */
@Component(service = Family.class)
public final class WeibullLimited extends NamedFamily {
  public WeibullLimited() {
    super(
        "weibull-limited",
        "Weibull, limited population",
        300,
        plus(List.of(SHAPE, SCALE), "fraction", Parameter.Kind.FRACTION));
  }

  @Override
  public Ageing ageing() {
    return Ageing.LIMITED;
  }

  @Override
  public Distribution create(double[] values) {
    Distribution weak = Weibull.member(values[0], values[1]);
    return values[2] == 1 ? weak : new Member(weak, values[2]);
  }

  @Override
  public List<double[]> starts(Sketch sketch) {
    double scale = sketch.failureQuantile().applyAsDouble(0.63);
    double least = Math.min(0.95, sketch.failedFraction());
    return List.of(
        new double[] {sketch.weibullShape(), scale, least},
        new double[] {2 * sketch.weibullShape(), 1.5 * scale, Math.sqrt(least)});
  }

  @Override
  public Paper paper(double[] values) {
    return Paper.WEIBULL;
  }

  private static final class Member extends LogDistribution {
    private final Distribution weak;
    private final double fraction;
    private final double logFraction;

    Member(Distribution weak, double fraction) {
      this.weak = weak;
      this.fraction = fraction;
      logFraction = Math.log(fraction);
    }

    @Override
    public double logDensity(double time) {
      return logFraction + weak.logDensity(time);
    }

    @Override
    public double logCdf(double time) {
      return logFraction + weak.logCdf(time);
    }

    @Override
    public double logSurvival(double time) {
      return Tails.logComplement(logCdf(time));
    }

    @Override
    public double logProbability(double lower, double upper) {
      return upper == Double.POSITIVE_INFINITY
          ? super.logProbability(lower, upper)
          : logFraction + weak.logProbability(lower, upper);
    }

    @Override
    public double timeAt(double cumulativeHazard) {
      double share = -Math.expm1(-cumulativeHazard) / fraction;
      return share < 1 ? weak.quantile(share) : Double.POSITIVE_INFINITY;
    }

    @Override
    public double mean() {
      return Double.POSITIVE_INFINITY;
    }
  }
}
