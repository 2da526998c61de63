package org.meantime.maintainability.internal.demonstration;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.meantime.distributions.Standard;

/**
 * Tasks that stand apart from the rest.
 *
 * @param places of those tasks, in the order performed
 * @param rest the other tasks
 */
record Outliers(List<Integer> places, Tasks rest) {
  private static final int FEWEST = 5;
  private static final double FALSE_ALARMS = 0.01;

  /** The share of the sum of squares with which one task makes the spread. */
  private static final double DOMINANT = 2.0 / 3;

  /**
   * Those whose logs lie too far from the median for a lognormal. The spread is the median
   * deviation, so that several cannot hide each other.
   */
  static Outliers of(Tasks tasks) {
    if (tasks.size() < FEWEST) {
      return where(tasks, task -> false);
    }
    double[] logs = Arrays.stream(tasks.times()).map(Math::log).toArray();
    double middle = median(logs);
    double[] distances = Arrays.stream(logs).map(log -> Math.abs(log - middle)).toArray();
    double robust = median(distances) / Standard.NORMAL.quantile(0.75);
    double spread = robust > 0 ? robust : tasks.logDeviation();
    double limit = -Standard.NORMAL.quantile(FALSE_ALARMS / 2 / logs.length) * spread;
    return where(tasks, task -> distances[task] > limit);
  }

  /** The task that makes most of the standard deviation, if one does. */
  static Outliers dominant(Tasks tasks) {
    double squares = (tasks.size() - 1) * tasks.plain().variance();
    return where(
        tasks,
        task -> tasks.size() >= FEWEST
            && Math.pow(tasks.times()[task] - tasks.mean(), 2) > DOMINANT * squares);
  }

  boolean exist() {
    return !places.isEmpty();
  }

  private static Outliers where(Tasks tasks, IntPredicate apart) {
    List<Integer> places =
        IntStream.range(0, tasks.size()).filter(apart).boxed().toList();
    if (places.isEmpty()) {
      return new Outliers(places, tasks);
    }
    double[] rest = IntStream.range(0, tasks.size())
        .filter(apart.negate())
        .mapToDouble(task -> tasks.times()[task])
        .toArray();
    return new Outliers(places, Tasks.of(rest));
  }

  private static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
