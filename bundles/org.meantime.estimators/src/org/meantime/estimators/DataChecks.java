package org.meantime.estimators;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.meantime.analysis.Result;
import org.meantime.data.Column;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.LifeData;
import org.meantime.data.Shape;
import org.meantime.data.internal.Units;
import org.meantime.distributions.Standard;
import org.meantime.estimators.internal.Existence;

/** Warnings about data that can be fitted, but perhaps should not be fitted as it stands. */
public final class DataChecks {
  private static final int FEWEST_FOR_TREND = 6;
  private static final double TREND_DEVIATE = 2.576;

  private DataChecks() {}

  /**
   * Warns of negative times, times of zero, heaping and a trend.
   *
   * @param result gets the warnings
   * @param prefix goes before each, such as the name of a group
   * @param dataset the rows
   * @param data the same rows as life data
   * @param rounded whether the fit allows for rounding already
   */
  public static void addTo(
      Result.Builder result, String prefix, Dataset dataset, LifeData data, boolean rounded) {
    Optional<String> negative = negativeTime(dataset, data);
    if (negative.isPresent()) {
      result.warning(
          prefix + negative.get() + ". Only models that allow negative times can be fitted.");
    } else if (data.firstFailure() == 0 && !rounded) {
      String zeros = dataset.contents() == Contents.REPAIR_TIMES
          ? "repairs that took no time"
          : "failures at time zero";
      result.warning(prefix + "There are " + zeros
          + ", which most distributions cannot explain. If times were rounded, give --rounding.");
    }
    if (!rounded) {
      Heaping.of(data.failures())
          .ifPresent(heaping -> result.caution("heaping", prefix + heaping.warning()));
    }
    trend(dataset, data).ifPresent(warning -> result.warning(prefix + warning));
  }

  /**
   * The Lewis-Robinson test, which is Laplace's test scaled by the coefficient of variation, so
   * that any renewal process passes it. Rows that are sorted by size have no order in time to test.
   *
   * @param dataset the rows
   * @param data the same rows as life data
   * @return a warning, if there is a trend at the 1% level
   */
  public static Optional<String> trend(Dataset dataset, LifeData data) {
    int rows = dataset.rows();
    if (dataset.shape() != Shape.TIMES
        || !data.isComplete()
        || data.units() != rows
        || rows < FEWEST_FOR_TREND
        || data.firstFailure() < 0) {
      return Optional.empty();
    }
    Column times = dataset.column(Dataset.TIME);
    long falls = IntStream.range(1, rows)
        .filter(row -> times.number(row) < times.number(row - 1))
        .count();
    long rises = IntStream.range(1, rows)
        .filter(row -> times.number(row) > times.number(row - 1))
        .count();
    if (falls == 0 || rises == 0) {
      return Optional.empty();
    }
    double age = 0;
    double ages = 0;
    for (int row = 0; row < rows; row++) {
      ages += age;
      age += times.number(row);
    }
    SampleMoments moments = SampleMoments.of(data.failures());
    double deviate = (ages / (rows - 1) / age - 0.5)
        * Math.sqrt(12.0 * (rows - 1))
        * moments.mean()
        / moments.deviation();
    if (!(Math.abs(deviate) > TREND_DEVIATE)) {
      return Optional.empty();
    }
    String meaning = dataset.contents() == Contents.REPAIR_TIMES
        ? "If that is the order in which the repairs were done, the work has changed, and no one distribution describes it."
        : "If they are one system's successive times between failures, no life distribution describes them: use growth --between.";
    return Optional.of(
        "In the order of the rows the times get " + (deviate > 0 ? "shorter" : "longer")
            + " (Lewis-Robinson trend test, p = "
            + Formats.number(2 * Math.exp(Standard.NORMAL.logSurvival(Math.abs(deviate))), 2)
            + "). " + meaning);
  }

  /**
   * Looks for a negative time, which no life can be.
   *
   * @param dataset the rows
   * @param data the same rows as life data
   * @return words that name the first such row, without a full stop
   */
  public static Optional<String> negativeTime(Dataset dataset, LifeData data) {
    if (!Existence.hasNegativeTimes(data)) {
      return Optional.empty();
    }
    List<Column> times = dataset.columns().stream()
        .filter(column -> Units.TIME_COLUMNS.contains(column.name()))
        .toList();
    int row = IntStream.range(0, dataset.rows())
        .filter(r -> times.stream()
            .anyMatch(column -> column.number(r) < 0 && Double.isFinite(column.number(r))))
        .findFirst()
        .orElse(0);
    return Optional.of(dataset.place(row) + ": the time is negative");
  }
}
