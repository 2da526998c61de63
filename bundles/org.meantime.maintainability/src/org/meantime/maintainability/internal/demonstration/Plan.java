package org.meantime.maintainability.internal.demonstration;

import java.util.List;
import java.util.Optional;
import org.meantime.analysis.Result;
import org.meantime.distributions.Distribution;

/** One method of demonstration, set up for a requirement. */
interface Plan {
  /**
   * The figure that a requirement limits.
   *
   * @param fraction of the percentile, or NaN for the mean
   */
  record Requirement(double fraction, double limit) {
    static Requirement mean(double limit) {
      return new Requirement(Double.NaN, limit);
    }

    /** How many times the limit a distribution's figure is. */
    double ratio(Distribution truth) {
      return (Double.isNaN(fraction) ? truth.mean() : truth.quantile(fraction)) / limit;
    }
  }

  /**
   * A figure of the tasks, beside the contract's values for it.
   *
   * @param tolerable NaN if it is not given
   */
  record Observed(String name, double value, double specified, double tolerable) {}

  List<Requirement> requirements();

  /** The number of tasks that it calls for, with the arithmetic of finding that. */
  int sampleSize(Audit audit);

  /** Decides on one or more tasks. */
  Decision decide(Tasks tasks, Audit audit);

  /**
   * The ratios of true to specified figures at which the producer's and the consumer's risks are
   * stated. NaN for one that the user has not given.
   */
  double[] riskPoints(Distribution truth);

  /** The figure that it judges, if it can accept one that is above the specified value. */
  default Optional<Observed> observed(Tasks tasks) {
    return Optional.empty();
  }

  /** Whether its risks rest on lognormal times. */
  default boolean assumesLognormal() {
    return false;
  }

  /** Whether it may decide after any task, so that its sample size is only a limit. */
  default boolean isSequential() {
    return false;
  }

  /** Whether its risks come with the method, and not from the options. */
  default boolean hasOwnRisks() {
    return false;
  }

  /** Adds any table or figure that only this method has. There may be no tasks yet. */
  default void illustrate(Tasks tasks, Result.Builder result) {}
}
