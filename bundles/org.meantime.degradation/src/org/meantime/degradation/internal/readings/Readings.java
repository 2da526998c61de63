package org.meantime.degradation.internal.readings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.regression.Relation;
import org.meantime.regression.Stress;

/**
 * The units of a test with their readings, in an order that does not depend on that of the rows.
 *
 * @param destructive whether each reading is of a unit of its own. Each specimen is then a level.
 */
public record Readings(List<Specimen> specimens, Conditions conditions, boolean destructive) {
  private static final Comparator<String> NATURAL =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  /** The level of a reading of a new unit, on which no stress has acted yet. */
  private static final int ANY = -1;

  /** Gathers a table's cells into units. */
  public static Readings of(
      Dataset table, List<Layout.Cell> cells, List<Stress> stresses, boolean destructive) {
    if (cells.stream().noneMatch(cell -> cell.time() > 0)) {
      throw new InputException(table.name() + " has no readings after time 0");
    }
    int[] levelOfRow = new int[table.rows()];
    Conditions conditions = Conditions.of(stresses, levels(table, cells, stresses, levelOfRow));
    Map<String, List<Layout.Cell>> byUnit = new HashMap<>();
    for (Layout.Cell cell : cells) {
      byUnit
          .computeIfAbsent(destructive ? "" : cell.unit(), name -> new ArrayList<>())
          .add(cell);
    }
    List<Specimen> specimens = new ArrayList<>();
    for (String name : byUnit.keySet().stream().sorted(NATURAL).toList()) {
      SortedMap<Integer, List<Layout.Cell>> byLevel =
          byLevel(byUnit.get(name), levelOfRow, destructive);
      if (!destructive) {
        requireSteadyStress(table, byLevel);
      }
      byLevel.forEach((level, own) -> specimens.add(new Specimen(
              destructive
                  ? conditions.describe(level)
                  : byLevel.size() > 1 ? name + " at " + conditions.describe(level) : name,
              level,
              own.stream().mapToDouble(Layout.Cell::time).toArray(),
              own.stream().mapToDouble(Layout.Cell::value).toArray())
          .sorted()));
    }
    return new Readings(List.copyOf(specimens), conditions, destructive);
  }

  /** The number of readings. */
  public int size() {
    return specimens.stream().mapToInt(Specimen::size).sum();
  }

  /** The number of units. */
  public int units() {
    return destructive ? size() : specimens.size();
  }

  /** The same test with each specimen changed. One that is left without readings is dropped. */
  public Readings map(UnaryOperator<Specimen> change) {
    return new Readings(
        specimens.stream().map(change).filter(specimen -> specimen.size() > 0).toList(),
        conditions,
        destructive);
  }

  /** The distinct levels in order. Each row's place among them is written to the array. */
  private static List<List<String>> levels(
      Dataset table, List<Layout.Cell> cells, List<Stress> stresses, int[] levelOfRow) {
    if (stresses.isEmpty()) {
      return List.of(List.of());
    }
    BitSet aged = new BitSet();
    cells.stream().filter(cell -> cell.time() > 0).forEach(cell -> aged.set(cell.row()));
    Dataset stressed = table.filter(aged::get);
    Comparator<List<String>> order = (one, other) -> 0;
    for (Stress stress : stresses) {
      int index = stresses.indexOf(stress);
      if (stress.relation() == Relation.FACTOR) {
        order = order.thenComparing(level -> level.get(index));
        Column words = stressed.column(stress.column());
        IntStream.range(0, words.size())
            .filter(row -> words.text(row).isEmpty())
            .forEach(row -> {
              throw new InputException(
                  stressed.place(row) + ": " + Formats.quote(stress.column()) + " is blank");
            });
      } else {
        stress.levels(stressed);
        order = order.thenComparingDouble(level -> Double.parseDouble(level.get(index)));
      }
    }
    List<Column> columns =
        stresses.stream().map(stress -> table.column(stress.column())).toList();
    IntFunction<List<String>> key = row -> IntStream.range(0, columns.size())
        .mapToObj(i -> stresses.get(i).relation() == Relation.FACTOR
            ? columns.get(i).text(row)
            : Formats.exact(columns.get(i).number(row)))
        .toList();
    List<List<String>> levels =
        aged.stream().mapToObj(key).distinct().sorted(order).toList();
    Map<List<String>, Integer> places = new HashMap<>();
    levels.forEach(level -> places.put(level, places.size()));
    Arrays.setAll(levelOfRow, row -> places.getOrDefault(key.apply(row), ANY));
    return levels;
  }

  /** Units are often numbered from 1 at each level, so one name may stand for several. */
  private static SortedMap<Integer, List<Layout.Cell>> byLevel(
      List<Layout.Cell> cells, int[] levelOfRow, boolean destructive) {
    SortedMap<Integer, List<Layout.Cell>> byLevel = new TreeMap<>();
    cells.stream()
        .filter(cell -> cell.time() > 0)
        .forEach(cell -> byLevel
            .computeIfAbsent(levelOfRow[cell.row()], level -> new ArrayList<>())
            .add(cell));
    for (Layout.Cell cell : cells) {
      if (cell.time() == 0) {
        int stated = levelOfRow[cell.row()];
        if (!byLevel.containsKey(stated) && byLevel.size() > 1 && !destructive) {
          throw new InputException("Several levels have a unit " + Formats.quote(cell.unit())
              + ", so its reading at time 0 needs its level too");
        }
        int other = byLevel.isEmpty() ? Math.max(0, stated) : byLevel.firstKey();
        byLevel
            .computeIfAbsent(
                byLevel.containsKey(stated) ? stated : other, level -> new ArrayList<>())
            .add(cell);
      }
    }
    return byLevel;
  }

  /** Units of one name are different ones only if all began to be read before any was last read. */
  private static void requireSteadyStress(
      Dataset table, SortedMap<Integer, List<Layout.Cell>> byLevel) {
    if (byLevel.size() == 1) {
      return;
    }
    Comparator<Layout.Cell> byTime = Comparator.comparingDouble(Layout.Cell::time);
    Layout.Cell latestStart = Collections.max(
        byLevel.values().stream().map(own -> Collections.min(own, byTime)).toList(), byTime);
    if (byLevel.values().stream()
        .anyMatch(own -> Collections.max(own, byTime).time() < latestStart.time())) {
      throw new InputException(table.place(latestStart.row()) + ": the stress of unit "
          + Formats.quote(latestStart.unit())
          + " changes. degrade needs one level for each unit, so give the level that was set");
    }
  }
}
