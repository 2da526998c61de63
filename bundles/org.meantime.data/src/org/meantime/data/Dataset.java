package org.meantime.data;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.meantime.data.internal.Numbers;

/** An immutable table of records, with its unit of time and the rows that its owner set aside. */
public final class Dataset {
  public static final String TIME = "time";
  public static final String STATE = "state";
  public static final String COUNT = "count";
  public static final String ENTRY = "entry";
  public static final String LOWER = "lower";
  public static final String UPPER = "upper";
  public static final String SYSTEM = "system";
  public static final String EVENT = "event";

  /** The age by which a unit had to fail in order to be in the data at all: right truncation. */
  public static final String TRUNCATION = "truncation";

  private final String name;
  private final String unit;
  private final List<Column> columns;
  private final SortedMap<Integer, String> exclusions;
  private final IntFunction<String> places;
  private final Contents stated;

  private Dataset(
      String name,
      String unit,
      List<Column> columns,
      Map<Integer, String> exclusions,
      IntFunction<String> places,
      Contents stated) {
    this.stated = stated;
    this.name = name;
    this.unit = unit;
    this.columns = List.copyOf(columns);
    this.exclusions = Collections.unmodifiableSortedMap(new TreeMap<>(exclusions));
    this.places = places;
    Set<String> names = new HashSet<>();
    for (Column column : columns) {
      if (column.size() != rows()) {
        throw new InputException(
            name + ": column '" + column.name() + "' differs in length from the first");
      }
      if (!names.add(column.name().toLowerCase(Locale.ROOT))) {
        throw new InputException(name + ": two columns are named '" + column.name() + "'");
      }
    }
  }

  /** A dataset with no exclusions. The unit is empty where it is not known. */
  public static Dataset of(String name, String unit, List<Column> columns) {
    return new Dataset(name, unit, columns, Map.of(), row -> "row " + (row + 1), Contents.LIVES);
  }

  public String name() {
    return name;
  }

  /** The unit of its times, such as "h". Empty where it is not known. */
  public String unit() {
    return unit;
  }

  public List<Column> columns() {
    return columns;
  }

  /** The number of rows, excluded ones too. */
  public int rows() {
    return columns.isEmpty() ? 0 : columns.get(0).size();
  }

  /** The reason for each excluded row, by row index. Analyses never see these rows. */
  public SortedMap<Integer, String> exclusions() {
    return exclusions;
  }

  /** What it holds: as was stated, as far as its columns allow. Times are lives by default. */
  public Contents contents() {
    return switch (shape()) {
      case OTHER -> Contents.TABLE;
      case HISTORIES -> Contents.HISTORIES;
      case TIMES, INTERVALS -> stated;
    };
  }

  /** What its rows are, which follows from the names of its columns, unless it is a plain table. */
  public Shape shape() {
    return stated == Contents.TABLE ? Shape.OTHER : shapeOfColumns();
  }

  private Shape shapeOfColumns() {
    if (has(LOWER) && has(UPPER)) {
      return Shape.INTERVALS;
    }
    if (!has(TIME)) {
      return Shape.OTHER;
    }
    return has(SYSTEM) && has(EVENT) ? Shape.HISTORIES : Shape.TIMES;
  }

  /** Whether it has a column of this name, in any letter case. */
  public boolean has(String column) {
    return find(column).isPresent();
  }

  /** The column of this name, in any letter case. */
  public Optional<Column> find(String column) {
    return columns.stream().filter(c -> c.name().equalsIgnoreCase(column)).findFirst();
  }

  /** The column of this name, or an {@link InputException} that lists the columns there are. */
  public Column column(String column) {
    return find(column)
        .orElseThrow(() ->
            new InputException(name + " has no column '" + column + "'. Its columns are "
                + String.join(", ", columns.stream().map(Column::name).toList())));
  }

  /** Where the user finds a row, for messages: "pumps.csv, line 7". */
  public String place(int row) {
    return name + ", " + places.apply(row);
  }

  public Dataset withName(String newName) {
    return new Dataset(newName, unit, columns, exclusions, places, stated);
  }

  /** States what it holds. The cells stay as they are. */
  public Dataset withContents(Contents contents) {
    // A table that has no times needs no statement, and becomes life data if it is given some.
    boolean implied = contents == Contents.TABLE && shapeOfColumns() == Shape.OTHER;
    return new Dataset(
        name, unit, columns, exclusions, places, implied ? Contents.LIVES : contents);
  }

  /** Relabels the unit. The numbers stay as they are. */
  public Dataset withUnit(String newUnit) {
    return new Dataset(name, newUnit, columns, exclusions, places, stated);
  }

  /** The same rows with other columns. */
  public Dataset withColumns(List<Column> newColumns) {
    return new Dataset(name, unit, newColumns, exclusions, places, stated);
  }

  /** The same rows with these, and only these, set aside: a reason for each row index. */
  public Dataset withExclusions(Map<Integer, String> reasons) {
    return new Dataset(name, unit, columns, reasons, places, stated);
  }

  /** Names rows in messages by their place in a source, such as "line 7". */
  public Dataset withPlaces(IntFunction<String> newPlaces) {
    return new Dataset(name, unit, columns, exclusions, newPlaces, stated);
  }

  /** The given rows in the given order. A negative index gives a blank row. */
  public Dataset select(int[] rows) {
    int[] kept = rows.clone();
    Map<Integer, String> reasons = new HashMap<>();
    for (int i = 0; !exclusions.isEmpty() && i < kept.length; i++) {
      if (exclusions.containsKey(kept[i])) {
        reasons.put(i, exclusions.get(kept[i]));
      }
    }
    List<Column> selected = columns.stream().map(c -> c.select(kept)).toList();
    IntFunction<String> former = places;
    return new Dataset(name, unit, selected, reasons, row -> former.apply(kept[row]), stated);
  }

  /** The rows whose indices pass a test. */
  public Dataset filter(IntPredicate keep) {
    return select(IntStream.range(0, rows()).filter(keep).toArray());
  }

  /** The dataset without its excluded rows. */
  public Dataset included() {
    return exclusions.isEmpty() ? this : filter(row -> !exclusions.containsKey(row));
  }

  /** The rows for each value of a column, in the order of the values. */
  public SortedMap<String, Dataset> groups(String column) {
    Column keys = column(column);
    Map<String, IntStream.Builder> members = new HashMap<>();
    for (int row = 0; row < rows(); row++) {
      members.computeIfAbsent(keys.text(row), key -> IntStream.builder()).add(row);
    }
    SortedMap<String, Dataset> groups = new TreeMap<>(Numbers::compareText);
    members.forEach((key, rows) -> groups.put(key, select(rows.build().toArray())));
    return groups;
  }
}
