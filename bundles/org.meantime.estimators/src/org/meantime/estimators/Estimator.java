package org.meantime.estimators;

import org.meantime.analysis.Service;
import org.meantime.distributions.Family;

/**
 * A way to estimate parameters. Register one as an OSGi service, and it becomes a {@code --method}.
 */
public interface Estimator extends Service {
  /**
   * Prepares to fit one family, perhaps millions of times.
   *
   * @throws org.meantime.analysis.NoEstimateException if the estimator does not apply to this
   *     family or these settings
   */
  Fitter prepare(Family family, FitSettings settings);

  /** Whether its estimates depend on the choice of plotting positions. */
  default boolean usesRanks() {
    return false;
  }
}
