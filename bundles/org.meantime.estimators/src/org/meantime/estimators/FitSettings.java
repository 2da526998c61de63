package org.meantime.estimators;

import java.util.Map;

/** What a user chose besides the family and the estimator. */
public interface FitSettings {
  /** The parameters that are held, by name. */
  Map<String, Double> fixed();

  /**
   * The plotting positions, for an estimator that {@linkplain Estimator#usesRanks() uses ranks}.
   */
  PlottingPosition ranks();
}
