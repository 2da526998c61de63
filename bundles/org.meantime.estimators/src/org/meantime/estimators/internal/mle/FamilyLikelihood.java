package org.meantime.estimators.internal.mle;

import java.util.Optional;
import org.meantime.data.LifeData;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.distributions.LocationScaleFamily;
import org.meantime.montecarlo.internal.Rounding;

/**
 * The log-likelihood of one family's parameters for one sample, on the time scale, with constants.
 */
public interface FamilyLikelihood {
  /** Negative infinity where the data is impossible. */
  double at(double[] values);

  static FamilyLikelihood of(Family family, LifeData data, Rounding rounding) {
    if (!rounding.isNone()) {
      return new RoundedLikelihood(family, data, rounding);
    }
    Optional<LocationScaleFamily> scaled = family.asLocationScale();
    if (scaled.isPresent()) {
      return new LocationScaleLikelihood(scaled.get()).load(data);
    }
    return values -> {
      Distribution model = family.create(values);
      return Terms.exact(model, data) + Terms.censored(model, data);
    };
  }
}
