package org.meantime.estimators.internal.mle;

import java.util.Arrays;
import org.meantime.analysis.NoEstimateException;
import org.meantime.data.LifeData;
import org.meantime.distributions.Ageing;
import org.meantime.distributions.Family;
import org.meantime.distributions.Parameter;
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
    if (family.ageing() == Ageing.LIMITED && estimatesFraction(family, settings)) {
      throw new NoEstimateException(
          "right-truncated data leaves out the units that never fail, so it says nothing of their fraction; use the Weibull");
    }
    double[] values = solver.fit(data);
    boolean placed = family
        .asLocationScale()
        .filter(scaled -> !Double.isNaN(scaled.mu(settings.held(family))))
        .isPresent();
    if (!placed && !(family.create(values).cdf(data.horizon()) >= LEAST_SEEN)) {
      throw levelsOff();
    }
    return values;
  }

  private static boolean estimatesFraction(Family family, Settings settings) {
    return Arrays.stream(settings.free(family))
        .anyMatch(i -> family.parameters().get(i).kind() == Parameter.Kind.FRACTION);
  }

  static NoEstimateException levelsOff() {
    return new NoEstimateException(
        "the likelihood has no interior maximum: failures do not thin out towards their truncation, so lives could be any amount longer; add the units that have not failed as suspensions, in place of the truncation");
  }
}
