package org.meantime.importer.internal;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.meantime.analysis.Role;
import org.meantime.data.Column;
import org.meantime.data.NumberColumn;
import org.meantime.data.TextColumn;
import org.meantime.data.internal.CsvReader;
import org.meantime.data.internal.CsvWriter;

/** Cells as the columns of a dataset. A cell that cannot be understood is kept as text. */
final class Columns {
  private Columns() {}

  static Column text(String name, Field field) {
    return TextColumn.of(name, field.cells().size(), field.cells().mapped(CsvWriter::unguarded));
  }

  /** Numbers, or text where the rules for rows will point at the bad cells. */
  static Column numbers(String name, Field field, NumberStyle style) {
    CellColumn cells = field.cells();
    BitSet unread = new BitSet();
    Column numbers = parsed(name, cells, style, cell -> false, unread);
    return unread.isEmpty()
        ? numbers
        : TextColumn.of(
            name,
            cells.size(),
            row -> unread.get(row) ? NumberStyle.asText(cells.get(row)) : numbers.text(row));
  }

  /** A column without a role: numbers if it holds nothing else, and no codes such as 007. */
  static Column plain(String name, Field field, NumberStyle style) {
    if (!field.isNumeric()) {
      return text(name, field);
    }
    BitSet others = new BitSet();
    Column numbers = parsed(name, field.cells(), style, Cells::isCode, others);
    return others.isEmpty() ? numbers : text(name, field);
  }

  /** Marks the rows whose cells are neither blank nor numbers, or are codes. */
  private static Column parsed(
      String name, CellColumn cells, NumberStyle style, Predicate<String> code, BitSet others) {
    return NumberColumn.of(name, cells.size(), row -> {
      double value = cells.plain(row, style.decimal());
      if (Double.isNaN(value)) {
        String cell = cells.get(row);
        value = Cells.isDuration(cell) ? Cells.hours(cell) : style.parse(cell);
        others.set(row, code.test(cell) || Double.isNaN(value) && !cell.isEmpty());
      }
      return value;
    });
  }

  /**
   * Whether to keep a column without a role. Cells past the header's end are a fault: most often a
   * decimal comma or a stray delimiter has shifted them.
   */
  static boolean keeps(Field field, Body body, Map<Integer, String> faults) {
    Header header = body.header();
    if (!header.given() || !field.name().equals(Header.unnamed(field.index()))) {
      return true;
    }
    if (isPastHeader(field, body)) {
      IntStream.range(0, field.cells().size())
          .filter(row -> !field.cells().get(row).isEmpty())
          .forEach(row -> faults.put(row, "the row has more cells than the header"));
    }
    return !field.words().isEmpty();
  }

  static boolean isPastHeader(Field field, Body body) {
    List<String> names = body.header().names();
    return body.header().given()
        && field.index() > 0
        && body.sheet().delimiter() != CsvReader.NONE
        && IntStream.range(field.index(), names.size())
            .allMatch(i -> names.get(i).equals(Header.unnamed(i)));
  }

  /** A column that an analysis declared, under its id. */
  static Column declared(Role role, Field field, NumberStyle style, Times times) {
    return switch (role.type()) {
      case TIME -> times.read(role.id(), field, !role.required()).values();
      case NUMBER -> numbers(role.id(), field, style);
      // A column of fixed reliabilities or times is written in the file's own style, as in 0,95.
      case LIFE_MODEL, REPAIR_MODEL -> plain(role.id(), field, style);
      case TEXT -> text(role.id(), field);
    };
  }
}
