package org.meantime.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.meantime.data.internal.Edits;
import org.meantime.data.internal.RowRules;

/**
 * What the rows of a dataset mean, whichever of the optional columns it has. It is for an analysis
 * that needs each row beside its other columns, which {@link LifeData} no longer has.
 */
public final class Rows {
  private final Dataset dataset;
  private final IntPredicate suspended;
  private final IntToDoubleFunction counts;

  private Rows(Dataset dataset) {
    this.dataset = dataset;
    suspended = suspensionsOf(dataset);
    counts = numbers(Dataset.COUNT, 1);
  }

  /**
   * The rows of a dataset, which are not checked until {@link #check} or {@link #lifeData}.
   *
   * @param dataset one of any shape
   * @return its rows, under the same indices
   */
  public static Rows of(Dataset dataset) {
    return new Rows(dataset);
  }

  /**
   * Holds the included rows to the rules of their shape, such as that a count is a whole number.
   *
   * @return these rows
   * @throws InputException that names the first bad row and its fault, or if there are no rows
   */
  public Rows check() {
    RowRules.require(dataset);
    return this;
  }

  /**
   * How many units or events a row stands for.
   *
   * @param row its index
   * @return its count, or 1 where none is given
   */
  public double count(int row) {
    return counts.applyAsDouble(row);
  }

  /**
   * Whether a row's units had not failed.
   *
   * @param row its index
   * @return true for the state S, or for an interval with no upper end
   */
  public boolean isSuspension(int row) {
    return suspended.test(row);
  }

  /**
   * {@return the indices of the included rows that are suspensions, found as they are asked for}
   */
  public IntStream suspensions() {
    return IntStream.range(0, dataset.rows())
        .filter(suspended)
        .filter(row -> !dataset.exclusions().containsKey(row));
  }

  /**
   * The numbers of a column that may be absent.
   *
   * @param name the column's name
   * @param absent the value of cells without a number, and of all rows if there is no such column
   * @return the number at each row index
   */
  public IntToDoubleFunction numbers(String name, double absent) {
    if (!dataset.has(name)) {
      return row -> absent;
    }
    Column column = dataset.column(name);
    return row -> Double.isNaN(column.number(row)) ? absent : column.number(row);
  }

  /**
   * The included rows as life data. Unlike {@link LifeData#of}, this keeps right truncation, so the
   * caller must allow for it or not depend on it.
   *
   * @return the records, sorted and merged
   * @throws InputException if the rows are not times or intervals, one is bad, or all counts are 0
   */
  public LifeData lifeData() {
    Shape shape = dataset.shape();
    if (shape != Shape.TIMES && shape != Shape.INTERVALS) {
      throw new InputException(
          dataset.name() + " holds " + shape.description() + ", but times or intervals are needed");
    }
    return of(dataset.included()).checkedLifeData();
  }

  private LifeData checkedLifeData() {
    check();
    boolean intervals = dataset.shape() == Shape.INTERVALS;
    Column lower = dataset.column(intervals ? Dataset.LOWER : Dataset.TIME);
    Column upper = intervals ? dataset.column(Dataset.UPPER) : lower;
    IntToDoubleFunction entries = numbers(Dataset.ENTRY, 0);
    IntToDoubleFunction truncations = numbers(Dataset.TRUNCATION, Double.POSITIVE_INFINITY);
    LifeData.Builder builder = new LifeData.Builder();
    int rows = dataset.rows();
    int running = 0;
    for (int row = 0; row < rows; row++) {
      running += suspended.test(row) ? 1 : 0;
    }
    builder.reserve(intervals ? 0 : rows - running, running);
    for (int row = 0; row < rows; row++) {
      double from = lower.number(row);
      double to = suspended.test(row) ? Double.POSITIVE_INFINITY : upper.number(row);
      double entry = entries.applyAsDouble(row);
      if (Double.isNaN(from) || intervals && from == 0 && to > 0 && Double.isFinite(to)) {
        from = Double.NEGATIVE_INFINITY;
      }
      builder.add(
          from,
          to,
          counts.applyAsDouble(row),
          entry > 0 ? entry : Observation.FROM_NEW,
          truncations.applyAsDouble(row));
    }
    LifeData data = builder.build();
    if (data.units() == 0) {
      throw new InputException(dataset.name() + " has no units: every count is 0");
    }
    return data;
  }

  /**
   * Sets a column.
   *
   * @param column one with a cell for each row
   * @return the dataset with it in place of the column of its name, or else at the end
   */
  public Dataset with(Column column) {
    return Edits.put(dataset, column);
  }

  /**
   * Takes some failures for suspensions, as in the analysis of one failure mode.
   *
   * @param chosen the indices of those rows
   * @return the same units, with the chosen ones suspended at the last age seen alive
   * @throws InputException if the data is right truncated
   */
  public Dataset suspending(IntPredicate chosen) {
    if (dataset.has(Dataset.TRUNCATION) && lifeData().isRightTruncated()) {
      // The chance of being recorded depends on all modes at once, so none can be fitted alone.
      throw truncationRefusal(dataset, "An analysis of one failure mode at a time");
    }
    IntPredicate running = suspended.or(chosen);
    int size = dataset.rows();
    if (dataset.shape() != Shape.INTERVALS) {
      return with(TextColumn.of(Dataset.STATE, size, row -> running.test(row) ? "S" : "F"));
    }
    Column upper = dataset.column(Dataset.UPPER);
    IntToDoubleFunction lower = numbers(Dataset.LOWER, 0);
    IntToDoubleFunction entry = numbers(Dataset.ENTRY, 0);
    IntToDoubleFunction lastSeen = row -> entry.applyAsDouble(row) > 0
        ? Math.max(lower.applyAsDouble(row), entry.applyAsDouble(row))
        : lower.applyAsDouble(row);
    Dataset open = with(NumberColumn.of(
        Dataset.UPPER, size, row -> running.test(row) ? Double.NaN : upper.number(row)));
    return Edits.put(open, NumberColumn.of(Dataset.LOWER, size, lastSeen));
  }

  /**
   * Life data as rows, which {@link #lifeData} reads back.
   *
   * @param name the dataset's name
   * @param unit the unit of the times, or empty
   * @param data the records
   * @return a dataset in order of time, with equal records counted together
   */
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

  /** The error of something, such as "This analysis", that is given right-truncated rows. */
  static InputException truncationRefusal(Dataset dataset, String subject) {
    return new InputException(
        dataset.name()
            + " is right truncated: it holds units only because they failed by a certain age. "
            + subject
            + " cannot allow for that, and would make the times too short. Use fit, by maximum likelihood");
  }

  private static IntPredicate suspensionsOf(Dataset dataset) {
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
}
