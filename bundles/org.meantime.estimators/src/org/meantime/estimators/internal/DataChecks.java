package org.meantime.estimators.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.LifeData;
import org.meantime.data.Shape;
import org.meantime.data.internal.Numbers;
import org.meantime.distributions.internal.Standard;
import org.meantime.estimators.internal.rank.SampleMoments;

/** Warnings about data that can be fitted, but perhaps should not be fitted as it stands. */
public final class DataChecks {
  private static final int FEWEST_FOR_TREND = 6;
  private static final double TREND_DEVIATE = 2.576;

  private DataChecks() {}

  public static List<String> warnings(Dataset dataset, LifeData data, boolean rounded) {
    List<String> warnings = new ArrayList<>();
    if (Existence.hasNegativeTimes(data)) {
      warnings.add(ModelOptions.negativeTime(dataset)
          + ". Only models that allow negative times can be fitted.");
    } else if (data.firstFailure() == 0 && !rounded) {
      warnings.add(
          "There are failures at time zero, which most life distributions cannot explain. If times were rounded, give --rounding.");
    }
    if (!rounded) {
      Heaping.of(data.failures()).ifPresent(heaping -> warnings.add(heaping.warning()));
    }
    trend(dataset, data).ifPresent(warnings::add);
    return warnings;
  }

  /**
   * The Lewis-Robinson test, which is Laplace's test scaled by the coefficient of variation, so
   * that any renewal process passes it. Rows that are sorted by size have no order in time to test.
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
    return Optional.of(
        "In the order of the rows the times get " + (deviate > 0 ? "shorter" : "longer")
            + " (Lewis-Robinson trend test, p = "
            + Numbers.format(2 * Math.exp(Standard.NORMAL.logSurvival(Math.abs(deviate))), 2)
            + "). If they are one system's successive times between failures, no life distribution describes them: use growth --between.");
  }
}
