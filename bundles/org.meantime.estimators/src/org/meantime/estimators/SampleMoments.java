package org.meantime.estimators;

import java.util.function.DoubleUnaryOperator;
import org.meantime.data.Tally;

/**
 * The moments of a sample.
 *
 * @param size the number of values
 * @param mean their mean
 * @param variance with the divisor n - 1, so NaN for one value
 */
public record SampleMoments(double size, double mean, double variance) {
  /**
   * The moments of some function of times.
   *
   * @param tally the times with their counts
   * @param function such as the log
   * @return the moments of its values
   */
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

  /**
   * The moments of times.
   *
   * @param tally the times with their counts
   * @return their moments
   */
  public static SampleMoments of(Tally tally) {
    return of(tally, t -> t);
  }

  /**
   * The standard deviation.
   *
   * @return the root of the variance
   */
  public double deviation() {
    return Math.sqrt(variance);
  }
}
