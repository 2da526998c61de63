package org.meantime.workbench.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.meantime.analysis.internal.Runner;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Shape;
import org.meantime.data.internal.LifeRows;
import org.meantime.data.internal.Sorted;
import org.meantime.plot.Link;
import org.meantime.plot.Series;

/**
 * The rows of a dataset as the points of a figure see them: each with its time, and failed or not.
 */
public final class Records {
  /**
   * Times that were converted to another unit and back, or summed and taken apart, differ by about
   * this much.
   */
  private static final double SAME = 1e-9;

  private final Dataset dataset;
  private final IntPredicate analysed;
  private final IntPredicate suspended;
  private final IntToDoubleFunction times;

  /** Rows that an analysis with these options does not see belong to no point. */
  public Records(Dataset dataset, Map<String, String> options) {
    this.dataset = dataset;
    analysed = Runner.analysed(dataset, options);
    suspended = dataset.shape() == Shape.HISTORIES
        ? row -> !dataset.column(Dataset.EVENT).text(row).equals("F")
        : LifeRows.suspended(dataset);
    IntToDoubleFunction time = LifeRows.numbers(
        dataset, dataset.shape() == Shape.INTERVALS ? Dataset.UPPER : Dataset.TIME, Double.NaN);
    IntToDoubleFunction lower = LifeRows.numbers(dataset, Dataset.LOWER, Double.NaN);
    times = row -> Double.isFinite(time.applyAsDouble(row))
        ? time.applyAsDouble(row)
        : lower.applyAsDouble(row);
  }

  /** The rows that a point stands for. */
  public IntStream rowsOf(Series series, int point) {
    double time = series.link().times()[point];
    return IntStream.range(0, dataset.rows())
        .filter(row -> Math.abs(times.applyAsDouble(row) - time) <= SAME * Math.abs(time))
        .filter(belongsTo(series));
  }

  /** The points of a series that stand for any of some rows. */
  public IntStream pointsOf(Series series, int[] rows) {
    double[] wanted = Arrays.stream(rows)
        .filter(row -> row < dataset.rows())
        .filter(belongsTo(series))
        .mapToDouble(times)
        .filter(Double::isFinite)
        .sorted()
        .distinct()
        .toArray();
    double[] linked = series.link().times();
    return IntStream.range(0, linked.length).filter(point -> {
      double margin = SAME * Math.abs(linked[point]);
      return Sorted.atMost(wanted, linked[point] + margin)
          > Sorted.below(wanted, linked[point] - margin);
    });
  }

  private IntPredicate belongsTo(Series series) {
    Link link = series.link();
    Optional<Column> column =
        dataset.find(link.column()).filter(found -> !link.column().isEmpty());
    return analysed
        .and(series.style() == Series.Style.RUG ? suspended : suspended.negate())
        .and(row -> column.isEmpty() || column.get().text(row).equals(link.value()));
  }
}
