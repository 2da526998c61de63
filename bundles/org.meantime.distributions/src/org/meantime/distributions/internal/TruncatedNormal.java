package org.meantime.distributions.internal;

import java.util.List;
import org.apache.commons.numbers.gamma.Erfcx;
import org.meantime.analysis.NoEstimateException;
import org.meantime.distributions.Ageing;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.distributions.Paper;
import org.meantime.distributions.Roots;
import org.meantime.distributions.Sketch;
import org.meantime.distributions.Standard;
import org.osgi.service.component.annotations.Component;

/** The normal cut off at zero. Its mu and sigma are those before the cut. */
@Component(service = Family.class)
public final class TruncatedNormal extends NamedFamily {
  public TruncatedNormal() {
    super("truncated-normal", "Truncated normal", 50, MU_SIGMA);
  }

  @Override
  public Ageing ageing() {
    return Ageing.RISING;
  }

  @Override
  public boolean allowsZero() {
    return true;
  }

  @Override
  public Distribution create(double[] values) {
    return new Member(values[0], values[1]);
  }

  @Override
  public List<double[]> starts(Sketch sketch) {
    return List.of(
        new double[] {sketch.mean(), sketch.deviation()}, new double[] {0, sketch.weibullScale()});
  }

  @Override
  public Paper paper(double[] values) {
    return new Paper(label(), false, 0, create(values)::quantile);
  }

  @Override
  public double[] fromMoments(double mean, double variance) {
    double target = Math.sqrt(variance) / mean;
    double ratio = Roots.between(
        r -> {
          Member unit = new Member(r, 1);
          return Math.sqrt(unit.variance()) / unit.mean() - target;
        },
        -100,
        2 / target,
        1e-12);
    if (Double.isNaN(ratio)) {
      throw new NoEstimateException(
          "its deviation is always below its mean, and the data's is not; use the exponential or the gamma");
    }
    double sigma = mean / new Member(ratio, 1).mean();
    return new double[] {ratio * sigma, sigma};
  }

  private static final class Member extends LogDistribution {
    private final double sigma;
    private final double cut;
    private final double hazardAtCut;
    private final double logKept;
    private final double logPeak;

    Member(double mu, double sigma) {
      this.sigma = sigma;
      cut = -mu / sigma;
      hazardAtCut = normalHazard(cut);
      logKept = Standard.NORMAL.logSurvival(cut);
      logPeak =
          (cut > 0 ? Math.log(hazardAtCut) : -Tails.LOG_ROOT_TWO_PI - logKept) - Math.log(sigma);
    }

    @Override
    public double logDensity(double time) {
      double step = time / sigma;
      return time < 0
          ? Double.NEGATIVE_INFINITY
          : logPeak - (cut > 0 ? step * (cut + step / 2) : (cut + step) * (cut + step) / 2);
    }

    @Override
    public double logCdf(double time) {
      return Tails.logComplement(logSurvival(time));
    }

    @Override
    public double logSurvival(double time) {
      if (time <= 0) {
        return 0;
      }
      double step = time / sigma;
      if (step * (1 + Math.abs(cut)) < 1e-3) {
        // Simpson's rule on the hazard, where a difference of two tails would cancel.
        return -step
            * (hazardAtCut + 4 * normalHazard(cut + step / 2) + normalHazard(cut + step))
            / 6;
      }
      if (cut > 0) {
        return Math.log(hazardAtCut / normalHazard(cut + step)) - step * (cut + step / 2);
      }
      return Standard.NORMAL.logSurvival(cut + step) - logKept;
    }

    @Override
    public double timeAt(double cumulativeHazard) {
      return Inversion.timeAt(
          this, cumulativeHazard, sigma * (Standard.NORMAL.at(cumulativeHazard - logKept) - cut));
    }

    @Override
    public double mean() {
      return sigma * (hazardAtCut - cut);
    }

    @Override
    public double variance() {
      return sigma * sigma * (1 - hazardAtCut * (hazardAtCut - cut));
    }

    private static double normalHazard(double z) {
      return Math.sqrt(2 / Math.PI) / Erfcx.value(z * Tails.ROOT_HALF);
    }
  }
}
