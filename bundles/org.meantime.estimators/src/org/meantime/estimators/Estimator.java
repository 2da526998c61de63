package org.meantime.estimators;

import java.util.Optional;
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

  /**
   * Whether it finds the peak of the whole likelihood, with any censoring and truncation. Its fits
   * then have bounds from the likelihood, and it is given right-truncated data.
   *
   * @return by default, false
   */
  default boolean maximisesLikelihood() {
    return false;
  }

  /**
   * Whether its estimates are just those of unweighted least squares on probability paper. Its fits
   * then show the worked table, and a study may work them out by itself.
   *
   * @return the direction of the regression; by default, nothing
   */
  default Optional<Regression> regression() {
    return Optional.empty();
  }

  /**
   * What it takes as known before the data.
   *
   * @return nothing, unless it is a {@link Prior#estimator}
   */
  default Optional<Prior> prior() {
    return Optional.empty();
  }

  /** The distances that a regression on probability paper minimises. */
  enum Regression {
    /** Vertical ones, in probability. */
    Y_ON_X,
    /** Horizontal ones, in time. */
    X_ON_Y
  }
}
