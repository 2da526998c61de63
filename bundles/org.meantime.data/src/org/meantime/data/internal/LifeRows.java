package org.meantime.data.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.NumberColumn;
import org.meantime.data.Observation;
import org.meantime.data.Shape;
import org.meantime.data.TextColumn;

/** Reads the rows of a clean dataset as life data. */
public final class LifeRows {
  private LifeRows() {}

  /** The included rows, for a caller that allows for right truncation or does not depend on it. */
  public static LifeData read(Dataset whole) {
    Dataset dataset = whole.included();
    Shape shape = dataset.shape();
    if (shape != Shape.TIMES && shape != Shape.INTERVALS) {
      throw new InputException(
          dataset.name() + " holds " + shape.description() + ", but times or intervals are needed");
    }
    RowRules.require(dataset);
    boolean intervals = shape == Shape.INTERVALS;
    Column lower = dataset.column(intervals ? Dataset.LOWER : Dataset.TIME);
    Column upper = intervals ? dataset.column(Dataset.UPPER) : lower;
    IntPredicate suspended = suspended(dataset);
    IntToDoubleFunction counts = numbers(dataset, Dataset.COUNT, 1);
    IntToDoubleFunction entries = numbers(dataset, Dataset.ENTRY, 0);
    IntToDoubleFunction truncations = truncations(dataset);
    LifeData.Builder builder = new LifeData.Builder();
    for (int row = 0, rows = dataset.rows(); row < rows; row++) {
      double from = lower.number(row);
      double to = suspended.test(row) ? Double.POSITIVE_INFINITY : upper.number(row);
      double entry = entries.applyAsDouble(row);
      if (Double.isNaN(from) || intervals && from == 0 && to > 0 && Double.isFinite(to)) {
        from = Double.NEGATIVE_INFINITY;
      }
      builder.add(new Observation(
          from,
          to,
          counts.applyAsDouble(row),
          entry > 0 ? entry : Observation.FROM_NEW,
          truncations.applyAsDouble(row)));
    }
    LifeData data = builder.build();
    if (data.units() == 0) {
      throw new InputException(dataset.name() + " has no units: every count is 0");
    }
    return data;
  }

  /** The error of something, such as "This analysis", that is given right-truncated rows. */
  public static InputException truncationRefusal(Dataset dataset, String subject) {
    return new InputException(
        dataset.name()
            + " is right truncated: it holds units only because they failed by a certain age. "
            + subject
            + " cannot allow for that, and would make the times too short. Use fit, by maximum likelihood");
  }

  private static IntToDoubleFunction truncations(Dataset dataset) {
    return numbers(dataset, Dataset.TRUNCATION, Double.POSITIVE_INFINITY);
  }

  /** Which rows are units that had not failed. */
  public static IntPredicate suspended(Dataset dataset) {
    if (dataset.shape() == Shape.INTERVALS) {
      Column upper = dataset.column(Dataset.UPPER);
      return row -> !Double.isFinite(upper.number(row));
    }
    if (!dataset.has(Dataset.STATE)) {
      return row -> false;
    }
    Column state = dataset.column(Dataset.STATE);
    return row -> state.text(row).equals("S");
  }

  /** The number of included rows that are suspensions, counted up to some limit. */
  public static long suspendedRows(Dataset dataset, int limit) {
    return IntStream.range(0, dataset.rows())
        .filter(suspended(dataset))
        .filter(row -> !dataset.exclusions().containsKey(row))
        .limit(limit)
        .count();
  }

  /** An optional column's numbers, with a value for blank cells and for its absence. */
  public static IntToDoubleFunction numbers(Dataset dataset, String name, double absent) {
    if (!dataset.has(name)) {
      return row -> absent;
    }
    Column column = dataset.column(name);
    return row -> Double.isNaN(column.number(row)) ? absent : column.number(row);
  }

  /**
   * The same units with the chosen failures turned into suspensions, at the last age seen alive.
   */
  public static Dataset suspend(Dataset dataset, IntPredicate chosen) {
    if (dataset.has(Dataset.TRUNCATION) && read(dataset).isRightTruncated()) {
      // The chance of being recorded depends on all modes at once, so none can be fitted alone.
      throw truncationRefusal(dataset, "An analysis of one failure mode at a time");
    }
    IntPredicate suspended = suspended(dataset).or(chosen);
    if (dataset.shape() != Shape.INTERVALS) {
      return Edits.put(
          dataset,
          TextColumn.of(Dataset.STATE, dataset.rows(), row -> suspended.test(row) ? "S" : "F"));
    }
    Column upper = dataset.column(Dataset.UPPER);
    IntToDoubleFunction lower = numbers(dataset, Dataset.LOWER, 0);
    IntToDoubleFunction entry = numbers(dataset, Dataset.ENTRY, 0);
    Dataset open = Edits.put(
        dataset,
        NumberColumn.of(
            Dataset.UPPER,
            dataset.rows(),
            row -> suspended.test(row) ? Double.NaN : upper.number(row)));
    return Edits.put(
        open,
        NumberColumn.of(
            Dataset.LOWER,
            dataset.rows(),
            row -> entry.applyAsDouble(row) > 0
                ? Math.max(lower.applyAsDouble(row), entry.applyAsDouble(row))
                : lower.applyAsDouble(row)));
  }

  /** Life data as a clean dataset. */
  public static Dataset write(String name, String unit, LifeData data) {
    List<Observation> rows = data.observations();
    int size = rows.size();
    List<Column> columns = new ArrayList<>();
    if (data.intervals().isEmpty()) {
      columns.add(NumberColumn.of(Dataset.TIME, size, i -> rows.get(i).lower()));
      columns.add(TextColumn.of(Dataset.STATE, size, i -> rows.get(i).isSuspension() ? "S" : "F"));
    } else {
      columns.add(NumberColumn.of(
          Dataset.LOWER,
          size,
          i -> rows.get(i).isLeftCensored() ? 0 : rows.get(i).lower()));
      columns.add(NumberColumn.of(
          Dataset.UPPER,
          size,
          i -> rows.get(i).isSuspension() ? Double.NaN : rows.get(i).upper()));
    }
    columns.add(NumberColumn.of(Dataset.COUNT, size, i -> rows.get(i).count()));
    if (data.entries().size() > 0) {
      columns.add(
          NumberColumn.of(Dataset.ENTRY, size, i -> Math.max(0, rows.get(i).entry())));
    }
    if (data.isRightTruncated()) {
      columns.add(NumberColumn.of(
          Dataset.TRUNCATION,
          size,
          i -> rows.get(i).isRightTruncated() ? rows.get(i).truncation() : Double.NaN));
    }
    return Dataset.of(name, unit, columns);
  }
}
