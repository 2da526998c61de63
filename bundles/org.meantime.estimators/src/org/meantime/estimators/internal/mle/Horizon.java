package org.meantime.estimators.internal.mle;

import org.meantime.analysis.NoEstimateException;
import org.meantime.data.LifeData;
import org.meantime.distributions.Family;
import org.meantime.distributions.internal.LocationScaleFamily;
import org.meantime.distributions.internal.WeibullLimited;
import org.meantime.estimators.Fitter;
import org.meantime.estimators.internal.Settings;

/**
 * Fits data in which every unit is right truncated. Its likelihood does not fall away as lives get
 * longer, but levels off, because the data may be the very start of any much longer life.
 */
final class Horizon {
  /**
   * Where a model has less than this failed by the horizon, the likelihood is too level to tell a
   * peak from rounding error.
   */
  private static final double LEAST_SEEN = 1e-6;

  private Horizon() {}

  static double[] fit(Family family, Settings settings, Fitter solver, LifeData data) {
    if (family instanceof WeibullLimited && !settings.fixed().containsKey("fraction")) {
      throw new NoEstimateException(
          "right-truncated data leaves out the units that never fail, so it says nothing of their fraction; use the Weibull");
    }
    double[] values = solver.fit(data);
    boolean placed = family instanceof LocationScaleFamily locationScale
        && !Double.isNaN(locationScale.mu(settings.held(family)));
    if (!placed && !(family.create(values).cdf(data.horizon()) >= LEAST_SEEN)) {
      throw levelsOff();
    }
    return values;
  }

  static NoEstimateException levelsOff() {
    return new NoEstimateException(
        "the likelihood has no interior maximum: failures do not thin out towards their truncation, so lives could be any amount longer; add the units that have not failed as suspensions, in place of the truncation");
  }
}
