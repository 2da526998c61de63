package org.meantime.decisions.internal;

import org.meantime.analysis.NoEstimateException;

/**
 * The mean and variance of the failures of many positions in one window. Those that will probably
 * fail are added up apart from the rest, since the two kinds skew the total in opposite ways.
 */
final class Moments {
  private final double[] means = new double[2];
  private final double[] variances = new double[2];

  /** Adds units that each have this mean and variance. */
  void add(double units, double mean, double variance) {
    int kind = mean < 0.5 ? 0 : 1;
    means[kind] += units * mean;
    variances[kind] += units * variance;
  }

  double mean() {
    return means[0] + means[1];
  }

  double variance() {
    return variances[0] + variances[1];
  }

  Count count() {
    return count(1);
  }

  /** The law of the total, as if there were so many times the units. */
  Count count(double factor) {
    if (Double.isNaN(mean() + variance())) {
      throw new NoEstimateException("The model gives no number of failures at these ages");
    }
    if (factor * variance() > Count.MOST_LISTED_VARIANCE || mean() > Count.LARGEST) {
      return Count.withMoments(factor * mean(), factor * variance());
    }
    return CountTable.withMoments(factor * means[0], factor * variances[0])
        .plus(CountTable.withMoments(factor * means[1], factor * variances[1]));
  }
}
