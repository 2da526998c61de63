package org.meantime.analysis.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Rows;
import org.meantime.data.Shape;
import org.meantime.data.internal.Sorted;
import org.meantime.plot.Link;
import org.meantime.plot.Series;

/**
 * The rows of a dataset as the points of a figure see them: each with its time, and failed or not.
 */
public final class Records {
  /**
   * Times that were converted to another unit and back, or summed in another order, differ by about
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
        : Rows.of(dataset)::isSuspension;
    IntToDoubleFunction time = Rows.of(dataset)
        .numbers(dataset.shape() == Shape.INTERVALS ? Dataset.UPPER : Dataset.TIME, Double.NaN);
    IntToDoubleFunction lower = Rows.of(dataset).numbers(Dataset.LOWER, Double.NaN);
    times = row -> Double.isFinite(time.applyAsDouble(row))
        ? time.applyAsDouble(row)
        : lower.applyAsDouble(row);
  }

  /** The rows that a point stands for. */
  public IntStream rowsOf(Series series, int point) {
    double time = series.link().times()[point];
    IntToDoubleFunction linked = times(series.link());
    return IntStream.range(0, dataset.rows())
        .filter(row -> Math.abs(linked.applyAsDouble(row) - time) <= SAME * Math.abs(time))
        .filter(belongsTo(series));
  }

  /**
   * The points of a series that stand for any of some rows. A row whose point was thinned out has
   * the nearest that is drawn.
   */
  public IntStream pointsOf(Series series, int[] rows) {
    double[] linked = series.link().times();
    double[] drawn = Arrays.stream(linked).sorted().distinct().toArray();
    double[] wanted = Arrays.stream(rows)
        .filter(row -> row < dataset.rows())
        .filter(belongsTo(series))
        .mapToDouble(times(series.link()))
        .filter(Double::isFinite)
        .map(time -> linked.length == Series.MOST_POINTS ? nearest(drawn, time) : time)
        .sorted()
        .distinct()
        .toArray();
    return IntStream.range(0, linked.length).filter(point -> {
      double margin = SAME * Math.abs(linked[point]);
      return Sorted.atMost(wanted, linked[point] + margin)
          > Sorted.below(wanted, linked[point] - margin);
    });
  }

  /** Thinning keeps both ends, so a time beyond them had no point to begin with. */
  private static double nearest(double[] drawn, double time) {
    int next = Sorted.below(drawn, time);
    if (next == 0 || next == drawn.length) {
      return time;
    }
    return drawn[next] - time <= time - drawn[next - 1] ? drawn[next] : drawn[next - 1];
  }

  private IntToDoubleFunction times(Link link) {
    IntToDoubleFunction own = link.phases().stream()
        .map(phase -> Rows.of(dataset).numbers(phase, Double.NaN))
        .reduce((a, b) -> row -> a.applyAsDouble(row) + b.applyAsDouble(row))
        .orElse(times);
    if (!link.cumulative()) {
      return own;
    }
    Optional<Column> systems = dataset.find(Dataset.SYSTEM);
    Map<String, Double> reached = new HashMap<>();
    double[] ages = new double[dataset.rows()];
    IntStream.range(0, ages.length)
        .filter(inGroup(link))
        .forEach(row -> ages[row] = reached.merge(
            systems.isPresent() ? systems.get().text(row) : "",
            own.applyAsDouble(row),
            Double::sum));
    return row -> ages[row];
  }

  private IntPredicate belongsTo(Series series) {
    return inGroup(series.link())
        .and(series.style() == Series.Style.RUG ? suspended : suspended.negate());
  }

  private IntPredicate inGroup(Link link) {
    Optional<Column> column =
        dataset.find(link.column()).filter(found -> !link.column().isEmpty());
    return analysed.and(row -> column.isEmpty() || column.get().text(row).equals(link.value()));
  }
}
