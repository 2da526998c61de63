package org.meantime.estimators.internal.mle;

import org.meantime.data.LifeData;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.distributions.internal.LocationScaleFamily;
import org.meantime.montecarlo.internal.Rounding;

/**
 * The log-likelihood of one family's parameters for one sample, on the time scale, with constants.
 */
public interface Likelihood {
  /** Negative infinity where the data is impossible. */
  double at(double[] values);

  static Likelihood of(Family family, LifeData data, Rounding rounding) {
    if (!rounding.isNone()) {
      return new RoundedLikelihood(family, data, rounding);
    }
    if (family instanceof LocationScaleFamily locationScale) {
      return new LocationScaleLikelihood(locationScale).load(data);
    }
    return values -> {
      Distribution model = family.create(values);
      return Terms.exact(model, data) + Terms.censored(model, data);
    };
  }
}
