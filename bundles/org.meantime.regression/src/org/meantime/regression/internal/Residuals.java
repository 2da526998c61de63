package org.meantime.regression.internal;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meantime.data.Observation;
import org.meantime.distributions.Standard;

/**
 * The standardised records of a regression, which are a sample of the standard distribution if it
 * is right.
 */
record Residuals(Records records, Standard standard, Records.Limits limits) {
  private static final int FEWEST_FAILURES = 10;
  private static final int MOST_CELLS = 10;
  private static final double OUTLYING = 0.005;

  static Residuals of(Regression fit) {
    return new Residuals(fit.records(), fit.family().standard(), fit.residuals());
  }

  private double hazard(double z) {
    return z == Double.NEGATIVE_INFINITY ? 0 : -standard.logSurvival(z);
  }

  /** One residual to stand for a record. */
  double typical(int record) {
    double lower = limits.lower()[record];
    double upper = limits.upper()[record];
    if (lower == upper || !records.isFailure(record)) {
      return lower;
    }
    return Double.isInfinite(lower) ? upper : (lower + upper) / 2;
  }

  /**
   * Sets the failures in each cell of the residuals against the hazard that the units ran in it. A
   * failure in an interval is shared among the cells as the model would have it.
   */
  Ratio test() {
    if (records.failures() < FEWEST_FAILURES || limits.truncation().length > 0) {
      return Ratio.NONE;
    }
    double[] edges = edges();
    int cells = edges.length - 1;
    double[] observed = new double[cells];
    double[] expected = new double[cells];
    for (int record = 0; record < records.size(); record++) {
      tally(record, edges, observed, expected);
    }
    double gain = IntStream.range(0, cells)
        .filter(cell -> expected[cell] > 0)
        .mapToDouble(cell -> expected[cell]
            - observed[cell]
            + (observed[cell] > 0 ? observed[cell] * Math.log(observed[cell] / expected[cell]) : 0))
        .sum();
    return cells < 3 ? Ratio.NONE : new Ratio(2 * Math.max(0, gain), cells - 1, 1);
  }

  private void tally(int record, double[] edges, double[] observed, double[] expected) {
    int cells = observed.length;
    double count = records.count(record);
    double entry = hazard(limits.entry(record));
    double lower = hazard(limits.lower()[record]);
    int cell = 0;
    for (; cell < cells - 1 && edges[cell + 1] < lower; cell++) {
      if (edges[cell + 1] > entry) {
        expected[cell] += count * (edges[cell + 1] - (entry > edges[cell] ? entry : edges[cell]));
      }
    }
    expected[cell] += count * (lower - Math.max(entry, edges[cell]));
    if (limits.lower()[record] == limits.upper()[record]) {
      observed[cell] += count;
    } else if (records.isFailure(record)) {
      double width = Math.max(1e-200, Math.min(700, hazard(limits.upper()[record]) - lower));
      for (; cell < cells && edges[cell] - lower < width; cell++) {
        double from = Math.max(0, edges[cell] - lower);
        double length = Math.min(width, edges[cell + 1] - lower) - from;
        double share = Math.exp(-from) * Math.expm1(-length) / Math.expm1(-width);
        observed[cell] += count * share;
        expected[cell] += count * Math.max(0, share - length / Math.expm1(width));
      }
    }
  }

  /** Cumulative hazards that part the failures evenly. */
  private double[] edges() {
    double[] failures = new double[records.size()];
    int found = 0;
    for (int record = 0; record < failures.length; record++) {
      if (records.isFailure(record)) {
        failures[found++] = typical(record);
      }
    }
    int cells = (int) Math.min(found, Math.min(MOST_CELLS, Math.max(3, records.failures() / 6)));
    DoubleStream inner =
        Arrays.stream(Cuts.of(Arrays.copyOf(failures, found), cells)).map(this::hazard);
    return DoubleStream.concat(DoubleStream.of(0, Double.POSITIVE_INFINITY), inner)
        .sorted()
        .distinct()
        .toArray();
  }

  /**
   * The record that failed earliest or lasted longest, if so many units would hardly give one like
   * it.
   */
  OptionalInt outlier() {
    int earliest = 0;
    int latest = -1;
    for (int record = 0; record < records.size(); record++) {
      earliest = limits.upper()[record] < limits.upper()[earliest] ? record : earliest;
      // One that entered late was chosen for its age.
      if (limits.entry(record) == Observation.FROM_NEW
          && (latest < 0 || limits.lower()[record] > limits.lower()[latest])) {
        latest = record;
      }
    }
    double least = Math.log(OUTLYING / records.units());
    if (limits.truncation().length == 0 && standard.logCdf(limits.upper()[earliest]) < least) {
      return OptionalInt.of(earliest);
    }
    return latest >= 0 && -hazard(limits.lower()[latest]) < least
        ? OptionalInt.of(latest)
        : OptionalInt.empty();
  }

  boolean isEarly(int record) {
    return limits.upper()[record] < 0;
  }
}
