package org.meantime.estimators.internal.rank;

import java.util.function.DoubleUnaryOperator;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.internal.NamedService;
import org.meantime.distributions.Family;
import org.meantime.distributions.internal.Exponential;
import org.meantime.distributions.internal.Lognormal;
import org.meantime.distributions.internal.Normal;
import org.meantime.estimators.Estimator;
import org.meantime.estimators.FitSettings;
import org.meantime.estimators.Fitter;
import org.meantime.estimators.internal.Existence;
import org.meantime.estimators.internal.Settings;
import org.osgi.service.component.annotations.Component;

/** The sample mean and the n - 1 standard deviation, of the times or of their logs. */
@Component(service = Estimator.class)
public final class SampleEstimator extends NamedService implements Estimator {
  public SampleEstimator() {
    super("sample", "Sample mean and deviation", 50);
  }

  @Override
  public Fitter prepare(Family family, FitSettings given) {
    if (family instanceof Exponential) {
      return new Moments().prepare(family, given);
    }
    if (!(family instanceof Normal || family instanceof Lognormal)) {
      throw new NoEstimateException(
          "--method sample is for the normal, lognormal and exponential only");
    }
    double[] held = Settings.of(given).held(family);
    double[] values = held.clone();
    DoubleUnaryOperator scale = family.isPositive() ? Math::log : t -> t;
    return data -> {
      Existence.requireComplete(data);
      Existence.requireSupport(family, data, false);
      SampleMoments sample = SampleMoments.of(data.failures(), scale);
      values[0] = Double.isNaN(held[0]) ? sample.mean() : held[0];
      if (Double.isNaN(held[1])) {
        Existence.requireSpread(data);
        // About a known mean, no degree of freedom is lost.
        values[1] = Double.isNaN(held[0])
            ? sample.deviation()
            : Math.sqrt(
                sample.variance() * (1 - 1 / sample.size()) + Math.pow(sample.mean() - held[0], 2));
      }
      return values;
    };
  }
}
