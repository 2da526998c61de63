package org.meantime.workbench.internal.editors;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.NumberColumn;
import org.meantime.data.Rows;
import org.meantime.data.internal.Exclusions;

/**
 * A small histogram of a dataset's times, or of the last column of numbers in a table.
 *
 * @param events the count of failures or repairs in each bin, or of a table's rows
 * @param censored the count of suspensions in each
 */
record Sketch(String title, double low, double high, double[] events, double[] censored) {
  private static final int MOST_BINS = 24;

  static Optional<Sketch> of(Dataset dataset) {
    Optional<Column> times = dataset.find(Dataset.TIME).or(() -> dataset.find(Dataset.LOWER));
    Optional<Column> found = times.or(() -> dataset.columns().stream()
        .filter(column -> column instanceof NumberColumn && !column.name().equals(Dataset.COUNT))
        .reduce((first, second) -> second));
    if (found.isEmpty()) {
      return Optional.empty();
    }
    IntToDoubleFunction upper = Rows.of(dataset).numbers(Dataset.UPPER, Double.NaN);
    Column column = found.get();
    // An interval stands at its end, where the failure was found.
    IntToDoubleFunction value = row ->
        Double.isFinite(upper.applyAsDouble(row)) ? upper.applyAsDouble(row) : column.number(row);
    DoubleSummaryStatistics range = IntStream.range(0, dataset.rows())
        .mapToDouble(value)
        .filter(Double::isFinite)
        .summaryStatistics();
    if (range.getCount() < 2 || range.getMin() == range.getMax()) {
      return Optional.empty();
    }
    double low = range.getMin() > 0 && range.getMin() < range.getMax() / 3 ? 0 : range.getMin();
    int bins = (int) Math.min(MOST_BINS, Math.ceil(2 * Math.sqrt(range.getCount())));
    double[] events = new double[bins];
    double[] censored = new double[bins];
    IntPredicate isCensored = times.isPresent() ? Exclusions.censored(dataset) : row -> false;
    Rows rows = Rows.of(dataset);
    for (int row = 0; row < dataset.rows(); row++) {
      double share = (value.applyAsDouble(row) - low) / (range.getMax() - low);
      if (Double.isFinite(share)) {
        double[] counts = isCensored.test(row) ? censored : events;
        counts[Math.min(bins - 1, (int) (share * bins))] += times.isPresent() ? rows.count(row) : 1;
      }
    }
    String title = times.isPresent() ? Formats.label("Time", dataset.unit()) : column.name();
    return Optional.of(new Sketch(title, low, range.getMax(), events, censored));
  }
}
