package org.meantime.estimators;

import org.meantime.data.LifeData;

/**
 * Fits one family to one sample after another. Each thread has its own, so it may keep scratch
 * space.
 */
@FunctionalInterface
public interface Fitter {
  /**
   * The estimates of all parameters, held ones included. The array may be reused by the next call,
   * and the data must not be kept.
   *
   * @throws org.meantime.analysis.NoEstimateException if there are none for this data
   */
  double[] fit(LifeData data);
}
