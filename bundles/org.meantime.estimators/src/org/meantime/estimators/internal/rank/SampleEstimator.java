package org.meantime.estimators.internal.rank;

import java.util.function.DoubleUnaryOperator;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.internal.NamedService;
import org.meantime.distributions.Family;
import org.meantime.distributions.LocationScaleFamily;
import org.meantime.distributions.Standard;
import org.meantime.estimators.Estimator;
import org.meantime.estimators.FitSettings;
import org.meantime.estimators.Fitter;
import org.meantime.estimators.SampleMoments;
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
    if (family.isExponential()) {
      return new Moments().prepare(family, given);
    }
    LocationScaleFamily normal = family
        .asLocationScale()
        .filter(scaled -> scaled.standard() == Standard.NORMAL && scaled.sigmaIndex() >= 0)
        .orElseThrow(() -> new NoEstimateException(
            "--method sample is for the normal, lognormal and exponential only"));
    double[] held = Settings.of(given).held(family);
    double heldMu = normal.mu(held);
    double heldSigma = normal.sigma(held);
    double[] values = held.clone();
    DoubleUnaryOperator scale = family.isPositive() ? Math::log : t -> t;
    return data -> {
      Existence.requireComplete(data);
      Existence.requireSupport(family, data, false);
      SampleMoments sample = SampleMoments.of(data.failures(), scale);
      double mu = Double.isNaN(heldMu) ? sample.mean() : heldMu;
      double sigma = heldSigma;
      if (Double.isNaN(heldSigma)) {
        Existence.requireSpread(data);
        // About a known mean, no degree of freedom is lost.
        sigma = Double.isNaN(heldMu)
            ? sample.deviation()
            : Math.sqrt(
                sample.variance() * (1 - 1 / sample.size()) + Math.pow(sample.mean() - heldMu, 2));
      }
      normal.assign(mu, sigma, values);
      return values;
    };
  }
}
