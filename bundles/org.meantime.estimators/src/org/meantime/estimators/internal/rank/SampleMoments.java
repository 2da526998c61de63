package org.meantime.estimators.internal.rank;

import java.util.function.DoubleUnaryOperator;
import org.meantime.data.Tally;

/** The size, mean and variance of a sample, with the divisor n - 1. */
public record SampleMoments(double size, double mean, double variance) {
  /** The moments of some function of a tally's times. */
  public static SampleMoments of(Tally tally, DoubleUnaryOperator function) {
    double seen = 0;
    double mean = 0;
    double squares = 0;
    for (int i = 0; i < tally.size(); i++) {
      // West's weighted form of Welford's update.
      double offset = function.applyAsDouble(tally.time(i)) - mean;
      double share = tally.count(i) / (seen + tally.count(i));
      mean += offset * share;
      squares += seen * offset * offset * share;
      seen += tally.count(i);
    }
    return new SampleMoments(seen, mean, squares / (seen - 1));
  }

  public static SampleMoments of(Tally tally) {
    return of(tally, t -> t);
  }

  public double deviation() {
    return Math.sqrt(variance);
  }
}
