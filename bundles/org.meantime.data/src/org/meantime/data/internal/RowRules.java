package org.meantime.data.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.eclipse.jdt.annotation.Nullable;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.Rows;
import org.meantime.data.Shape;

/**
 * What makes a row of a clean dataset valid. The importer, the editor and analyses all ask here.
 */
public final class RowRules {
  /** Counts and their sums stay exact in a double up to about this size. */
  private static final double MOST_UNITS = 1e15;

  /** Squares and ratios of times stay finite within this range. */
  private static final double LARGEST_TIME = 1e100;

  /** Columns without a bad row. Reader and analyses each ask, and columns never change. */
  private static final Map<List<Column>, Shape> SOUND =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** A cell that breaks a rule. */
  public record Fault(int row, String column, String cause) {}

  private record Rule(Column column, IntPredicate broken, IntFunction<String> cause) {
    int nextBroken(int from, int rows) {
      int row = from;
      while (row < rows && !broken.test(row)) {
        row++;
      }
      return row;
    }
  }

  private final List<Rule> rules = new ArrayList<>();

  public RowRules(Dataset dataset) {
    Shape shape = dataset.shape();
    if (shape == Shape.INTERVALS) {
      addIntervalRules(dataset.column(Dataset.LOWER), dataset.column(Dataset.UPPER));
    } else if (shape != Shape.OTHER) {
      Column time = dataset.column(Dataset.TIME);
      add(time, row -> !Double.isFinite(time.number(row)), "must be a finite number");
      addSizeRule(time);
      boolean histories = shape == Shape.HISTORIES;
      dataset
          .find(histories ? Dataset.EVENT : Dataset.STATE)
          .ifPresent(state -> addStateRule(state, histories));
      if (histories) {
        Column system = dataset.column(Dataset.SYSTEM);
        add(system, row -> system.text(row).isEmpty(), "must name a system");
        add(time, row -> time.number(row) < 0, "must not be negative");
      }
    }
    dataset
        .find(Dataset.COUNT)
        .ifPresent(count -> add(
            count, row -> !isCount(count.number(row)), "must be a whole number from 0 to 1e15"));
    if (shape == Shape.TIMES || shape == Shape.INTERVALS) {
      dataset.find(Dataset.ENTRY).ifPresent(entry -> addEntryRules(entry, dataset));
      dataset.find(Dataset.TRUNCATION).ifPresent(limit -> addTruncationRules(limit, dataset));
    }
  }

  /** Stops at the first bad row, or at a dataset without rows. */
  public static void require(Dataset dataset) {
    if (dataset.rows() == 0) {
      throw new InputException(dataset.name() + " has no rows to analyse");
    }
    SortedMap<Integer, String> faults = faults(dataset);
    if (!faults.isEmpty()) {
      throw new InputException(
          dataset.place(faults.firstKey()) + ": " + faults.get(faults.firstKey()));
    }
  }

  /** The cause of each bad row that is not excluded. */
  public static SortedMap<Integer, String> faults(Dataset dataset) {
    SortedMap<Integer, String> faults = new TreeMap<>();
    if (SOUND.get(dataset.columns()) == dataset.shape()) {
      return faults;
    }
    int rows = dataset.rows();
    for (Rule rule : new RowRules(dataset).rules) {
      for (int row = rule.nextBroken(0, rows); row < rows; row = rule.nextBroken(row + 1, rows)) {
        faults.computeIfAbsent(row, rule.cause()::apply);
      }
    }
    if (faults.isEmpty()) {
      SOUND.put(dataset.columns(), dataset.shape());
    }
    dataset.exclusions().keySet().forEach(faults::remove);
    return faults;
  }

  /** A row's place without the dataset's name, as in "line 7". */
  public static String line(Dataset dataset, int row) {
    return dataset.place(row).substring(dataset.name().length() + ", ".length());
  }

  /** The first rule that a row breaks, if any. */
  public @Nullable Fault check(int row) {
    for (int i = 0; i < rules.size(); i++) {
      Rule rule = rules.get(i);
      if (rule.broken().test(row)) {
        return new Fault(row, rule.column().name(), rule.cause().apply(row));
      }
    }
    return null;
  }

  private static boolean isCount(double value) {
    return value >= 0 && value <= MOST_UNITS && value == Math.rint(value);
  }

  private void addSizeRule(Column time) {
    add(
        time,
        row -> {
          double size = Math.abs(time.number(row));
          return Double.isFinite(size)
              && size != 0
              && (size > LARGEST_TIME || size < 1 / LARGEST_TIME);
        },
        "must lie between 1e-100 and 1e100 in size");
  }

  private void addStateRule(Column state, boolean histories) {
    String letters = histories ? "FEB" : "FS";
    add(
        state,
        row -> state.text(row).length() != 1 || letters.indexOf(state.text(row).charAt(0)) < 0,
        histories
            ? "must be F (failure), E (end of observation) or B (its beginning)"
            : "must be F (failure) or S (suspension)");
  }

  private void addIntervalRules(Column lower, Column upper) {
    for (Column limit : List.of(lower, upper)) {
      add(
          limit,
          row -> Double.isNaN(limit.number(row)) && !limit.text(row).isEmpty(),
          "must be a number or blank");
      addSizeRule(limit);
    }
    add(
        lower,
        row -> !Double.isFinite(lower.number(row)) && !Double.isFinite(upper.number(row)),
        "must be a number when upper is open");
    add(
        upper,
        row ->
            upper.number(row) < lower.number(row) || upper.number(row) == Double.NEGATIVE_INFINITY,
        "must not be below lower");
  }

  private void addEntryRules(Column entry, Dataset dataset) {
    add(
        entry,
        row -> !(entry.number(row) >= 0) && !entry.text(row).isEmpty(),
        "must be an age of 0 or more");
    IntPredicate suspended = Rows.of(dataset)::isSuspension;
    boolean intervals = dataset.shape() == Shape.INTERVALS;
    Column lower = dataset.column(intervals ? Dataset.LOWER : Dataset.TIME);
    Column upper = intervals ? dataset.column(Dataset.UPPER) : lower;
    add(
        entry,
        row -> {
          double age = entry.number(row);
          boolean leftCensored = intervals && !suspended.test(row) && !(lower.number(row) > 0);
          return age > 0
              && (!leftCensored && age > lower.number(row)
                  || !suspended.test(row) && age >= upper.number(row));
        },
        "must come before the row's own time");
  }

  private void addTruncationRules(Column limit, Dataset dataset) {
    add(
        limit,
        row -> !(limit.number(row) > 0) && !limit.text(row).isEmpty(),
        "must be an age above 0, or blank");
    IntPredicate suspended = Rows.of(dataset)::isSuspension;
    boolean intervals = dataset.shape() == Shape.INTERVALS;
    Column upper = dataset.column(intervals ? Dataset.UPPER : Dataset.TIME);
    add(
        limit,
        row -> suspended.test(row) && Double.isFinite(limit.number(row)),
        "must be blank for a unit that has not failed");
    add(limit, row -> limit.number(row) < upper.number(row), "must not come before the failure");
  }

  private void add(Column column, IntPredicate broken, String demand) {
    rules.add(new Rule(
        column,
        broken,
        row -> column.name() + " " + demand + ", but is "
            + (column.text(row).isEmpty() ? "blank" : Formats.quote(column.text(row)))));
  }
}
