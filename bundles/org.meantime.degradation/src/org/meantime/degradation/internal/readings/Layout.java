package org.meantime.degradation.internal.readings;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.analysis.Role;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.NumberColumn;
import org.meantime.data.TextColumn;
import org.meantime.data.Unit;

/**
 * The readings of a table, whether it has a row for each reading, a column for each unit, or a row
 * for each unit.
 *
 * @param cells the readings, blank ones left out
 * @param named whether the table says which unit each reading is of
 * @param label what was read, for an axis
 * @param unit of time, or empty
 * @param description how the table was taken, to follow "readings"
 * @param unused the columns that play no part
 */
public record Layout(
    List<Cell> cells,
    boolean named,
    String label,
    String unit,
    String description,
    List<Column> unused,
    List<String> warnings) {
  public static final Role UNIT = Role.of(
          Role.Type.TEXT,
          "unit",
          "Unit",
          "unit id",
          "unit no",
          "unit number",
          "id",
          "serial",
          "serial no",
          "serial number",
          "s n",
          "sn",
          "specimen",
          "specimen id",
          "specimen no",
          "sample",
          "sample id",
          "sample no",
          "device",
          "device id",
          "dut",
          "item",
          "part",
          "part id",
          "cell",
          "cell id",
          "asset",
          "component",
          "coupon",
          "subject")
      .optional();
  public static final Role TIME = Role.of(
          Role.Type.TIME,
          Dataset.TIME,
          "Time",
          "t",
          "age",
          "hours",
          "hrs",
          "hour",
          "minutes",
          "days",
          "day",
          "weeks",
          "week",
          "months",
          "month",
          "years",
          "cycles",
          "cycle",
          "km",
          "miles",
          "mileage",
          "inspection time",
          "elapsed time",
          "test time",
          "test hours",
          "operating hours",
          "running hours")
      .optional();
  public static final Role VALUE = Role.of(
          Role.Type.NUMBER, "value", "Reading", "measurement", "degradation", "response")
      .optional();

  /** A date as workbooks and exports give it. Others leave the order of day and month in doubt. */
  private static final Pattern DATE =
      Pattern.compile("\\d{4}-\\d\\d-\\d\\d([T ]\\d\\d:\\d\\d(:\\d\\d)?)?");

  private static final double SECONDS_A_DAY = 86_400;

  /** One reading, and the row of the table that holds it. */
  public record Cell(String unit, double time, double value, int row) {}

  /**
   * Reads a table.
   *
   * @param stresses the columns that hold no readings
   */
  public static Layout of(Dataset table, List<String> stresses) {
    stresses.forEach(table::column);
    List<Column> free = table.columns().stream()
        .filter(
            column -> Stream.concat(stresses.stream(), Stream.of(UNIT.id(), TIME.id(), VALUE.id()))
                .noneMatch(column.name()::equalsIgnoreCase))
        .collect(Collectors.toCollection(ArrayList::new));
    if (!table.has(TIME.id()) && !table.has(VALUE.id())) {
      List<Column> moments = free.stream()
          .filter(column -> Headings.moment(column.name()).isPresent())
          .toList();
      if (moments.size() > 1) {
        free.removeAll(moments);
        return byRows(table, moments, free);
      }
    }
    boolean timed = table.has(TIME.id())
        || free.stream()
            .anyMatch(column -> Headings.isOfTime(column.name()) && holdsNumbers(column));
    List<Column> dates =
        timed ? List.of() : free.stream().filter(Layout::holdsDates).toList();
    if (dates.size() == 1) {
      return byDates(table, dates.get(0), stresses);
    }
    Column time = table.find(TIME.id()).orElseGet(() -> timeAmong(table, free));
    free.remove(time);
    List<Column> numeric = free.stream().filter(Layout::holdsNumbers).toList();
    if (table.has(VALUE.id()) || numeric.size() == 1) {
      Column value = table.find(VALUE.id()).orElseGet(() -> numeric.get(0));
      free.remove(value);
      return byReadings(table, time, value, free);
    }
    if (numeric.isEmpty() || table.has(UNIT.id()) || repeats(table, time, stresses)) {
      throw new InputException(table.name()
          + (numeric.isEmpty()
              ? " has no column of readings"
              : ": " + names(numeric) + " could each hold the readings")
          + ". Name the one that does with --column value=NAME"
          + (table.has(UNIT.id()) ? "" : ", and any column of units with --column unit=NAME")
          + (numeric.isEmpty() ? "" : ". Give a stress with --stress"));
    }
    List<Column> units =
        numeric.stream().filter(column -> !Headings.isOfNoUnit(column.name())).toList();
    free.removeAll(units);
    return byColumns(table, time, units, free);
  }

  /** Whether a table has the three columns of the plainest layout, or may have another. */
  public static boolean isLikely(Dataset table) {
    if (table.has(Dataset.STATE) || table.has(Dataset.EVENT) || table.has(Dataset.UPPER)) {
      return false;
    }
    boolean timed = table.columns().stream()
        .anyMatch(column ->
            Headings.isOfTime(column.name()) || Headings.moment(column.name()).isPresent());
    return timed
        && table.columns().stream()
                .filter(column ->
                    column instanceof NumberColumn && !column.name().equals(Dataset.COUNT))
                .count()
            > 1;
  }

  /** The table with its headings, where those are numbers and were read as data. */
  public static Dataset headed(Dataset table) {
    return Headings.restored(table, List.of(UNIT, TIME));
  }

  /**
   * Each unit's age counts from its own first reading; where all have one only, from the first of
   * all.
   */
  private static Layout byDates(Dataset table, Column dates, List<String> stresses) {
    List<Column> columns = new ArrayList<>(table.columns());
    columns.set(columns.indexOf(dates), NumberColumn.of(TIME.id(), table.rows(), row -> {
      String text = dates.text(row).replace(' ', 'T');
      try {
        return LocalDateTime.parse(text.contains("T") ? text : text + "T00:00")
                .toEpochSecond(ZoneOffset.UTC)
            / SECONDS_A_DAY;
      } catch (DateTimeParseException e) {
        throw new InputException(
            table.place(row) + ": " + Formats.quote(dates.text(row)) + " is no date", e);
      }
    }));
    Layout dated = of(table.withColumns(columns), stresses);
    Map<String, Double> firsts = new HashMap<>();
    dated.cells.forEach(cell -> firsts.merge(cell.unit, cell.time, Math::min));
    boolean once = firsts.size() == dated.cells.size();
    double earliest = firsts.values().stream().min(Double::compare).orElse(0.0);
    List<Cell> cells = dated.cells.stream()
        .map(cell -> new Cell(
            cell.unit,
            cell.time - (once ? earliest : firsts.getOrDefault(cell.unit, earliest)),
            cell.value,
            cell.row))
        .toList();
    List<String> warnings = new ArrayList<>(dated.warnings);
    warnings.add(
        "The times are the dates in " + Formats.quote(dates.name()) + ", so life counts from "
            + (once || !dated.named ? "the" : "each unit's") + " first reading.");
    return new Layout(
        cells, dated.named, dated.label, "days", dated.description, dated.unused, warnings);
  }

  private static boolean holdsDates(Column column) {
    return IntStream.range(0, column.size())
        .allMatch(row -> DATE.matcher(column.text(row)).matches());
  }

  private static Layout byReadings(Dataset table, Column time, Column value, List<Column> free) {
    Optional<Column> units = table.find(UNIT.id());
    List<Cell> cells = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    String name = "";
    int carried = 0;
    for (int row = 0; row < table.rows(); row++) {
      String own = units.isPresent() ? units.get().text(row) : "";
      if (units.isPresent() && own.isEmpty()) {
        // Merged cells name a unit on its first row alone.
        if (row == 0 || !(time.number(row) > time.number(row - 1))) {
          throw new InputException(table.place(row) + ": the unit is blank");
        }
        carried++;
      } else if (!own.equals(name)) {
        name = own;
      }
      if (isRead(table, value, row)) {
        cells.add(new Cell(name, time(table, time, row), value.number(row), row));
      }
    }
    if (carried > 0) {
      warnings.add("The unit is blank in " + Formats.count(carried, "row")
          + ", where it is taken to be that of the row above.");
    }
    if (cells.size() < table.rows()) {
      int first = IntStream.range(0, table.rows())
          .filter(row -> !isRead(table, value, row))
          .findFirst()
          .orElseThrow();
      warnings.add(
          "Left out for want of a reading: " + Formats.count(table.rows() - cells.size(), "row")
              + ", the first at " + table.place(first) + ".");
    }
    boolean plain = value.name().equalsIgnoreCase(VALUE.id());
    return new Layout(
        cells,
        units.isPresent(),
        plain ? "Reading" : value.name(),
        table.unit(),
        plain ? "" : " of " + Formats.quote(value.name()),
        free,
        warnings);
  }

  private static Layout byColumns(
      Dataset table, Column time, List<Column> units, List<Column> free) {
    List<Cell> cells = new ArrayList<>();
    for (Column unit : units) {
      for (int row = 0; row < table.rows(); row++) {
        if (isRead(table, unit, row)) {
          cells.add(new Cell(unit.name(), time(table, time, row), unit.number(row), row));
        }
      }
    }
    String description = ", with a column for each unit (" + names(units) + ")";
    return new Layout(cells, true, "Reading", table.unit(), description, free, List.of());
  }

  private static Layout byRows(Dataset table, List<Column> moments, List<Column> free) {
    Optional<Column> names = table
        .find(UNIT.id())
        .or(() -> free.stream().filter(table.columns().get(0)::equals).findFirst());
    names.ifPresent(free::remove);
    Unit unit = moments.stream()
        .map(column -> Headings.moment(column.name()).orElseThrow().unit())
        .filter(Unit::isKnown)
        .findFirst()
        .orElse(Unit.of(table.unit()));
    List<Cell> cells = new ArrayList<>();
    for (Column column : moments) {
      Headings.Moment moment = Headings.moment(column.name()).orElseThrow();
      double time =
          unit.from(moment.unit().isKnown() ? moment.unit() : unit).applyAsDouble(moment.time());
      for (int row = 0; row < table.rows(); row++) {
        String name = names.isPresent() ? names.get().text(row) : "";
        if (Headings.isOfNoUnit(name) && name.chars().noneMatch(Character::isDigit)) {
          throw new InputException(table.place(row) + ": " + Formats.quote(name)
              + " seems to be no unit. Exclude the row, or rename it");
        }
        if (isRead(table, column, row)) {
          cells.add(
              new Cell(name.isEmpty() ? "Row " + (row + 1) : name, time, column.number(row), row));
        }
      }
    }
    String description =
        ", with a row for each unit and the times in the headings (" + names(moments) + ")";
    return new Layout(cells, true, "Reading", unit.symbol(), description, free, List.of());
  }

  private static Column timeAmong(Dataset table, List<Column> free) {
    List<Column> found = free.stream()
        .filter(column -> Headings.isOfTime(column.name()))
        .filter(Layout::holdsNumbers)
        .toList();
    if (found.size() != 1) {
      throw new InputException(
          table.name()
              + (found.isEmpty()
                  ? " has no column of times"
                  : ": " + names(found) + " could each hold the times")
              + ". Name it with --column time=NAME. Dates serve too, if written as 2024-03-31. If the headings are numbers, give their line, as in --header-line 1");
    }
    return found.get(0);
  }

  /** Whether some time has several rows under the same stresses. */
  private static boolean repeats(Dataset table, Column time, List<String> stresses) {
    List<Column> keys =
        Stream.concat(Stream.of(time), stresses.stream().map(table::column)).toList();
    Set<List<String>> seen = new HashSet<>();
    return IntStream.range(0, table.rows())
        .anyMatch(row -> !seen.add(keys.stream().map(key -> key.text(row)).toList()));
  }

  /** A stray word does not make a column of readings into one of remarks. */
  private static boolean holdsNumbers(Column column) {
    long numbers = IntStream.range(0, column.size())
        .filter(row -> !Double.isNaN(column.number(row))
            || column instanceof TextColumn && column.text(row).matches("-?\\d+,\\d+"))
        .count();
    return numbers > 0
        && (column instanceof NumberColumn
            || 2 * numbers
                >= IntStream.range(0, column.size())
                    .filter(row -> !isBlank(column.text(row)))
                    .count());
  }

  private static boolean isBlank(String cell) {
    return cell.isEmpty() || cell.length() < 5 && cell.matches("(?i)[-–—.]+|#?n/?a|nan");
  }

  private static boolean isRead(Dataset table, Column column, int row) {
    if (Double.isFinite(column.number(row))) {
      return true;
    }
    if (!isBlank(column.text(row))) {
      throw new InputException(table.place(row) + ": the reading in " + Formats.quote(column.name())
          + " must be a number or blank, but is " + Formats.quote(column.text(row))
          + (column.text(row).contains(",")
              ? ". Decimal commas are read only in a column without words, so clear those cells"
              : ""));
    }
    return false;
  }

  private static double time(Dataset table, Column column, int row) {
    double time = column.number(row);
    if (!(time >= 0 && Double.isFinite(time))) {
      throw new InputException(
          table.place(row) + ": the time of a reading must be 0 or more, but is "
              + (column.text(row).isEmpty() ? "blank" : Formats.quote(column.text(row))));
    }
    return time + 0.0;
  }

  private static String names(List<Column> columns) {
    return Names.of(columns.stream().map(Column::name).toList());
  }
}
