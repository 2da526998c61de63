package org.meantime.importer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.analysis.Options;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.NumberColumn;
import org.meantime.data.TextColumn;
import org.meantime.data.internal.CsvReader;
import org.meantime.data.internal.CsvWriter;
import org.meantime.data.internal.Edits;
import org.meantime.data.internal.Numbers;
import org.meantime.data.internal.Texts;
import org.meantime.data.internal.Units;

/**
 * Turns mapped cells into the columns of a clean dataset. A cell that cannot be understood is kept
 * as text, where the rules for rows will point at it.
 */
final class Cleaner {
  private final Sheet sheet;
  private final Header header;
  private final Mapping mapping;
  private final Options options;
  private final int rows;
  private final NumberStyle style;
  private final List<Column> columns = new ArrayList<>();
  private final Map<Integer, String> faults = new TreeMap<>();
  private String unit;

  Cleaner(Sheet sheet, Header header, Mapping mapping, Options options) {
    this.sheet = sheet;
    this.header = header;
    this.mapping = mapping;
    this.options = options;
    rows = sheet.size() - header.firstRow();
    List<Role> numeric = Stream.of(Role.TIME, Role.LOWER, Role.UPPER, Role.ENTRY, Role.COUNT)
        .filter(mapping::has)
        .toList();
    boolean timed =
        mapping.has(Role.TIME) || mapping.has(Role.LOWER) || mapping.has(Role.IN_SERVICE);
    List<Integer> measured = timed
        ? numeric.stream().map(mapping.columns()::get).toList()
        : mapping.others().stream().filter(mapping::isNumeric).toList();
    style = NumberStyle.of(measured.stream().map(mapping::cells).toList(), sheet, options);
    unit = measured.stream()
        .filter(column -> !column.equals(mapping.columns().get(Role.COUNT)))
        .map(column -> Role.unit(header.names().get(column)))
        .filter(u -> !u.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** Faults that the clean columns no longer show, by row. */
  Map<Integer, String> faults() {
    return faults;
  }

  Dataset dataset() {
    if (mapping.has(Role.IN_SERVICE) && mapping.has(Role.FAILED_ON)) {
      addAges();
    } else if (mapping.has(Role.LOWER) && (mapping.has(Role.UPPER) || mapping.has(Role.TIME))) {
      addIntervals();
    } else if (mapping.has(Role.TIME)) {
      addTimes();
    }
    if (mapping.has(Role.COUNT)) {
      columns.add(numbers(Dataset.COUNT, mapping.cells(Role.COUNT), style::parse));
    }
    if (mapping.has(Role.ENTRY)) {
      columns.add(times(Dataset.ENTRY, Role.ENTRY, true));
    }
    if (mapping.has(Role.SYSTEM)) {
      columns.add(text(Dataset.SYSTEM, mapping.cells(Role.SYSTEM)));
    }
    mapping.others().forEach(this::addOther);
    int[] lines = sheet.lines(header.firstRow());
    Dataset dataset =
        Dataset.of(sheet.name(), unit, columns).withPlaces(row -> "line " + lines[row]);
    if (!options.has("unit")) {
      return dataset;
    }
    return unit.isEmpty()
        ? dataset.withUnit(Units.symbol(options.text("unit")))
        : Units.convert(dataset, options.text("unit"));
  }

  private void addTimes() {
    List<String> cells = mapping.cells(Role.TIME);
    columns.add(times(Dataset.TIME, Role.TIME, false));
    boolean histories = mapping.has(Role.SYSTEM)
        && mapping.has(Role.STATE)
        && (Role.words(mapping.heading(Role.STATE)).equals(Dataset.EVENT)
            || States.hasEnds(mapping.cells(Role.STATE)));
    if (mapping.has(Role.STATE)) {
      Column states = states(histories);
      for (int row = 0; row < rows; row++) {
        if (Cells.hasPlus(cells.get(row)) && states.text(row).equals("F")) {
          faults.put(row, "the + marks a suspension, but the state says failed");
        }
      }
      columns.add(states);
    } else if (cells.stream().anyMatch(Cells::hasPlus)) {
      columns.add(
          TextColumn.of(Dataset.STATE, rows, row -> Cells.hasPlus(cells.get(row)) ? "S" : "F"));
    }
  }

  private void addIntervals() {
    Column lower = times(Dataset.LOWER, Role.LOWER, true);
    Column upper = times(Dataset.UPPER, mapping.has(Role.UPPER) ? Role.UPPER : Role.TIME, true);
    if (!mapping.has(Role.STATE)) {
      columns.addAll(List.of(lower, upper));
      return;
    }
    Column states = states(false);
    IntPredicate suspended = row -> states.text(row).equals("S");
    for (int row = 0; row < rows; row++) {
      if (!suspended.test(row)
          && (!states.text(row).equals("F") || upper.text(row).isEmpty())) {
        faults.put(
            row,
            states.text(row).equals("F")
                ? "a failure needs the end of its interval"
                : "state must be F or S, but is " + Texts.quote(states.text(row)));
      }
      if (mapping.has(Role.UPPER)
          && suspended.test(row)
          && upper.number(row) > lower.number(row)
          && Double.isFinite(upper.number(row))
          && !options.pairs("column").containsKey(Role.LOWER.id())) {
        throw new InputException(
            sheet.name()
                + ": start and end with a state could be an inspection interval, or the span of observation."
                + " Give --column lower=NAME for the first, or --column entry=NAME --column time=NAME for the second");
      }
    }
    columns.add(Edits.narrowed(TextColumn.of(
        Dataset.LOWER,
        rows,
        row -> suspended.test(row) && Double.isFinite(upper.number(row))
            ? upper.text(row)
            : lower.text(row))));
    columns.add(Edits.narrowed(
        TextColumn.of(Dataset.UPPER, rows, row -> suspended.test(row) ? "" : upper.text(row))));
  }

  /**
   * Ages in days. A unit without a failure date is still running on the day that the user gives.
   */
  private void addAges() {
    List<String> starts = mapping.cells(Role.IN_SERVICE);
    List<String> ends = mapping.cells(Role.FAILED_ON);
    Dates dates =
        Dates.of(Stream.concat(starts.stream(), ends.stream()).toList(), sheet.name(), options);
    if (!options.has("as-of") && ends.stream().anyMatch(Cells::isOpen)) {
      throw new InputException(
          sheet.name()
              + ": some units have no failure date. Give the day on which they were still running, as in --as-of 2025-06-30");
    }
    String asOf = options.has("as-of") ? options.text("as-of") : "";
    if (options.has("as-of") && (!asOf.matches("\\d{4}-.*") || Double.isNaN(dates.day(asOf)))) {
      throw new InputException(
          "--as-of must be a date such as 2025-06-30, but is " + Texts.quote(asOf));
    }
    columns.add(NumberColumn.of(Dataset.TIME, rows, row -> {
      String end = Cells.isOpen(ends.get(row)) ? asOf : ends.get(row);
      double age = Math.rint((dates.day(end) - dates.day(starts.get(row))) * 86_400) / 86_400;
      if (!(age >= 0)) {
        faults.put(
            row,
            age < 0
                ? end + " is before the in-service date"
                : Texts.quote(Double.isNaN(dates.day(end)) ? end : starts.get(row))
                    + " is not a date");
      }
      return age;
    }));
    columns.add(
        mapping.has(Role.STATE)
            ? states(false)
            : TextColumn.of(Dataset.STATE, rows, row -> Cells.isOpen(ends.get(row)) ? "S" : "F"));
    columns.addAll(List.of(text(Role.IN_SERVICE.id(), starts), text(Role.FAILED_ON.id(), ends)));
    unit = "days";
  }

  private Column states(boolean histories) {
    List<String> cells = mapping.cells(Role.STATE);
    UnaryOperator<String> reader = States.reader(
        mapping.heading(Role.STATE), cells, histories ? "E" : "S", sheet.name(), options);
    return TextColumn.of(
        histories ? Dataset.EVENT : Dataset.STATE, rows, row -> reader.apply(cells.get(row)));
  }

  private void addOther(int index) {
    List<String> cells = mapping.cells(index);
    String name = header.names().get(index);
    if (header.given() && name.equals(Header.unnamed(index))) {
      if (cells.stream().allMatch(String::isEmpty)) {
        return;
      }
      if (index > 0
          && sheet.delimiter() != CsvReader.NONE
          && IntStream.range(index, sheet.width())
              .allMatch(i -> header.names().get(i).equals(Header.unnamed(i)))) {
        // Most often a decimal comma or a stray delimiter, which has shifted the cells.
        IntStream.range(0, rows)
            .filter(row -> !cells.get(row).isEmpty())
            .forEach(row -> faults.put(row, "the row has more cells than the header"));
      }
    }
    // A column that lost its role must not regain it through its name.
    boolean reserved = Edits.holdsNumbers(name.toLowerCase(Locale.ROOT))
        || Stream.of(Dataset.STATE, Dataset.EVENT).anyMatch(name::equalsIgnoreCase)
        || columns.stream().anyMatch(c -> c.name().equalsIgnoreCase(name));
    String free = reserved ? name + " (unused)" : name;
    boolean measure = mapping.isNumeric(index)
        && cells.stream().noneMatch(cell -> cell.matches("0\\d+|\\d{16,}"));
    Column numbers = measure
        ? numbers(
            free, cells, cell -> Cells.isDuration(cell) ? Cells.hours(cell) : style.parse(cell))
        : text(free, cells);
    columns.add(numbers instanceof NumberColumn ? numbers : text(free, cells));
  }

  /** A column of times, converted to the dataset's unit if its heading states another. */
  private Column times(String name, Role role, boolean mayBeOpen) {
    List<String> cells = mapping.cells(role);
    String own = Role.unit(mapping.heading(role));
    if (cells.stream().anyMatch(cell -> Cells.isDuration(Cells.withoutPlus(cell)))) {
      if (!own.isEmpty() && !own.equals("h")) {
        throw new InputException(
            sheet.name() + ": " + Texts.quote(mapping.heading(role))
                + " holds times such as 1:30, which are read as h:mm. Write them as h:mm:ss under a heading in hours");
      }
      own = "h";
      unit = unit.isEmpty() ? own : unit;
    }
    DoubleUnaryOperator converter = Units.converter(own.isEmpty() ? unit : own, unit);
    List<String> known =
        mayBeOpen ? cells.stream().map(cell -> Cells.isOpen(cell) ? "" : cell).toList() : cells;
    return numbers(name, known, marked -> {
      String cell = mayBeOpen ? marked : Cells.withoutPlus(marked);
      return converter.applyAsDouble(cell.indexOf(':') > 0 ? Cells.hours(cell) : style.parse(cell));
    });
  }

  private Column numbers(String name, List<String> cells, ToDoubleFunction<String> parser) {
    Column numbers = NumberColumn.of(name, rows, row -> parser.applyAsDouble(cells.get(row)));
    IntPredicate unread =
        row -> Double.isNaN(numbers.number(row)) && !cells.get(row).isEmpty();
    if (IntStream.range(0, rows).noneMatch(unread)) {
      return numbers;
    }
    // "1.5" among decimal commas must not pass for a number once it is kept as text.
    return TextColumn.of(
        name,
        rows,
        row -> !unread.test(row)
            ? numbers.text(row)
            : Double.isNaN(Numbers.parse(cells.get(row)))
                ? cells.get(row)
                : cells.get(row) + " (other decimal mark)");
  }

  private Column text(String name, List<String> cells) {
    return TextColumn.of(name, rows, row -> CsvWriter.unguarded(cells.get(row)));
  }
}
