package org.meantime.data.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.NumberColumn;
import org.meantime.data.TextColumn;

/** Changes to a dataset. Each returns a new one that shares the columns it did not touch. */
public final class Edits {
  private Edits() {}

  /** Replaces the column of the same name, or adds it at the end. */
  public static Dataset put(Dataset dataset, Column column) {
    List<Column> columns = new ArrayList<>(dataset.columns());
    int index = dataset.find(column.name()).map(columns::indexOf).orElse(-1);
    if (index < 0) {
      Limits.require(columns.size() + 1L, Limits.COLUMNS, dataset.name(), "columns");
      columns.add(column);
    } else {
      columns.set(index, column);
    }
    return dataset.withColumns(columns);
  }

  /**
   * Sets cells of one column from text. Text that is no number is kept, so nothing typed is lost.
   */
  public static Dataset set(Dataset dataset, int columnIndex, Map<Integer, String> cells) {
    Column old = dataset.columns().get(columnIndex);
    cells
        .values()
        .forEach(text -> Limits.require(
            text.length(), Limits.CELL_LENGTH, dataset.name(), "characters in one cell"));
    if (old instanceof NumberColumn && cells.values().stream().allMatch(Edits::isNumeric)) {
      double[] values = new double[old.size()];
      Arrays.setAll(values, old::number);
      cells.forEach((row, text) -> values[row] = Numbers.parse(text));
      return put(dataset, NumberColumn.of(old.name(), values));
    }
    boolean coded = old.name().equals(Dataset.STATE) || old.name().equals(Dataset.EVENT);
    Column text = TextColumn.of(old.name(), old.size(), row -> {
      if (!cells.containsKey(row)) {
        return old.text(row);
      }
      return coded ? cells.get(row).toUpperCase(Locale.ROOT) : cells.get(row);
    });
    return put(dataset, holdsNumbers(old.name()) ? narrowed(text) : text);
  }

  /** Whether a column of this name holds numbers in a clean dataset. */
  public static boolean holdsNumbers(String column) {
    return column.equals(Dataset.COUNT) || Units.TIME_COLUMNS.contains(column);
  }

  /** Whether a column of this name, in any letter case, plays a role in a clean dataset. */
  public static boolean hasRole(String column) {
    String lower = column.toLowerCase(Locale.ROOT);
    return holdsNumbers(lower)
        || List.of(Dataset.STATE, Dataset.EVENT, Dataset.SYSTEM).contains(lower);
  }

  /** The same cells under another name. */
  public static Column named(Column column, String name) {
    if (column.name().equals(name)) {
      return column;
    }
    return column instanceof NumberColumn
        ? NumberColumn.of(name, column.size(), column::number)
        : TextColumn.of(name, column.size(), column::text);
  }

  /** The column as numbers, if every cell is a number or blank. */
  public static Column narrowed(Column column) {
    boolean numeric =
        IntStream.range(0, column.size()).allMatch(row -> isNumeric(column.text(row)));
    return numeric ? NumberColumn.of(column.name(), column.size(), column::number) : column;
  }

  /** Inserts rows that are blank, but for a state of F and a count of 1. */
  public static Dataset insertRows(Dataset dataset, int before, int count) {
    Limits.require((long) dataset.rows() + count, Limits.ROWS, dataset.name(), "rows");
    int[] rows = new int[dataset.rows() + count];
    Arrays.setAll(rows, i -> i < before ? i : i < before + count ? -1 : i - count);
    Dataset grown = renumbered(dataset.select(rows));
    for (int c = 0; c < grown.columns().size(); c++) {
      String usual = usualValue(grown.columns().get(c).name());
      if (!usual.isEmpty()) {
        Map<Integer, String> cells = new HashMap<>();
        IntStream.range(before, before + count).forEach(row -> cells.put(row, usual));
        grown = set(grown, c, cells);
      }
    }
    return grown;
  }

  public static Dataset deleteRows(Dataset dataset, BitSet rows) {
    return renumbered(dataset.filter(row -> !rows.get(row)));
  }

  /** Adds a column that is blank, or has the value that its absence stood for. */
  public static Dataset addColumn(Dataset dataset, String name) {
    if (dataset.has(name)) {
      throw new InputException(dataset.name() + " already has a column '" + name + "'");
    }
    Column column = TextColumn.of(name, dataset.rows(), row -> usualValue(name));
    return put(dataset, holdsNumbers(name) ? narrowed(column) : column);
  }

  /** Gives a column another name, and with a name such as "time" the role that goes with it. */
  public static Dataset renameColumn(Dataset dataset, int index, String wanted) {
    String name = hasRole(wanted) ? wanted.toLowerCase(Locale.ROOT) : wanted;
    List<Column> columns = new ArrayList<>(dataset.columns());
    Column renamed = named(columns.get(index), name);
    columns.set(index, holdsNumbers(name) ? narrowed(renamed) : renamed);
    return dataset.withColumns(columns);
  }

  /** The rows of both, in the columns of both. */
  public static Dataset append(Dataset first, Dataset second) {
    Dataset top = withColumnsOf(first, second);
    Dataset bottom = withColumnsOf(second, first);
    int split = first.rows();
    int size = split + second.rows();
    Limits.require(size, Limits.ROWS, first.name(), "rows");
    List<Column> columns = new ArrayList<>();
    for (Column a : top.columns()) {
      Column b = bottom.column(a.name());
      columns.add(
          a instanceof NumberColumn && b instanceof NumberColumn
              ? NumberColumn.of(
                  a.name(), size, row -> row < split ? a.number(row) : b.number(row - split))
              : TextColumn.of(
                  a.name(), size, row -> row < split ? a.text(row) : b.text(row - split)));
    }
    Map<Integer, String> reasons = new HashMap<>(first.exclusions());
    second.exclusions().forEach((row, reason) -> reasons.put(split + row, reason));
    return renumbered(first.withColumns(columns).withExclusions(reasons));
  }

  /** The same dataset, with rows named in messages by their own position. */
  public static Dataset renumbered(Dataset dataset) {
    return dataset.withPlaces(row -> "row " + (row + 1));
  }

  private static Dataset withColumnsOf(Dataset dataset, Dataset other) {
    Dataset widened = dataset;
    for (Column column : other.columns()) {
      if (!widened.has(column.name())) {
        widened = addColumn(widened, column.name());
      }
    }
    return widened;
  }

  private static String usualValue(String column) {
    return switch (column) {
      case Dataset.STATE, Dataset.EVENT -> "F";
      case Dataset.COUNT -> "1";
      default -> "";
    };
  }

  private static boolean isNumeric(String text) {
    return text.isEmpty() || !Double.isNaN(Numbers.parse(text));
  }
}
