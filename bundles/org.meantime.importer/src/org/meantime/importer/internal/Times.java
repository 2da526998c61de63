package org.meantime.importer.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.meantime.analysis.Options;
import org.meantime.data.Column;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.NumberColumn;
import org.meantime.data.TextColumn;
import org.meantime.data.Unit;

/** Reads columns of times into one unit, whether headings, cells or a column of units state it. */
final class Times {
  /**
   * One column's times.
   *
   * @param values the time of each row, or the end of its range; text where that was not understood
   * @param spans what some rows said beyond that time, in the same unit
   */
  record Read(Column values, Map<Integer, Span> spans) {
    boolean is(int row, Span.Kind kind) {
      return !spans.isEmpty() && spans.containsKey(row) && spans.get(row).kind() == kind;
    }

    boolean hasAny(Span.Kind... kinds) {
      return spans.values().stream().anyMatch(span -> List.of(kinds).contains(span.kind()));
    }
  }

  private final Sheet sheet;
  private final NumberStyle style;
  private final Optional<Field> units;
  private final String unit;

  /** The unit of a number that states none. Empty where that would be a guess. */
  private final Optional<String> bare;

  Times(
      List<Field> fields, Optional<Field> units, NumberStyle style, Sheet sheet, Options options) {
    this.sheet = sheet;
    this.style = style;
    this.units = units;
    String headed = fields.stream()
        .map(field -> field.heading().unit())
        .filter(own -> !own.isEmpty())
        .findFirst()
        .orElse("");
    String given = options.has("unit") ? Unit.of(options.text("unit")).symbol() : "";
    List<String> written = Stream.concat(
            units.stream()
                .flatMap(field -> field.sample().stream())
                .filter(word -> Unit.of(word).isKnown())
                .map(word -> Unit.of(word).symbol()),
            fields.stream()
                .flatMap(field -> field.sample().stream())
                .filter(cell -> Double.isNaN(style.parse(cell)))
                .flatMap(cell -> Span.of(cell, style).stream())
                .map(Span::unit))
        .filter(own -> !own.isEmpty())
        .toList();
    String commonest = written.stream()
        .distinct()
        .max(Comparator.comparingInt(own -> Collections.frequency(written, own)))
        .orElse("");
    unit = !given.isEmpty() ? given : !headed.isEmpty() ? headed : commonest;
    boolean clocks =
        fields.stream().anyMatch(field -> field.sample().stream().anyMatch(Cells::isDuration));
    if (!headed.isEmpty()) {
      bare = Optional.of(headed);
    } else if (clocks) {
      bare = Optional.of("h");
    } else {
      bare = written.isEmpty() || !given.isEmpty() ? Optional.of(unit) : Optional.empty();
    }
    if (given.isEmpty() && written.stream().distinct().count() > 1) {
      sheet.note("its times are in " + Formats.list(written.stream().distinct().toList())
          + ", and are converted to " + unit + ". --unit chooses another.");
    }
  }

  String unit() {
    return unit;
  }

  /** Where the column may be open, such marks as * and NA give blanks. */
  Read read(String name, Field field, boolean mayBeOpen) {
    String headed = field.heading().unit();
    if (!headed.isEmpty()
        && !headed.equals("h")
        && sheet.isText()
        && field.sample().stream().anyMatch(cell -> cell.matches("\\d+:\\d\\d\\+?"))) {
      throw new InputException(sheet.name() + ": " + Formats.quote(field.name())
          + " holds times such as 1:30, which are read as h:mm. Write them as h:mm:ss");
    }
    Optional<String> usual = headed.isEmpty() ? bare : Optional.of(headed);
    DoubleUnaryOperator converter = Unit.of(unit).from(Unit.of(usual.orElse(unit)));
    boolean plain = units.isEmpty() && usual.isPresent();
    Map<Integer, Span> spans = new HashMap<>();
    Map<Integer, String> unread = new HashMap<>();
    CellColumn cells = field.cells();
    IntToDoubleFunction anyForm = row -> {
      String cell = cells.get(row);
      double value = style.parse(cell);
      if (plain && Double.isFinite(value)) {
        return converter.applyAsDouble(value);
      }
      if (cell.isEmpty() || mayBeOpen && Cells.isOpen(cell)) {
        return Double.NaN;
      }
      Optional<Span> span = Double.isNaN(value)
          ? Span.of(cell, style)
          : Optional.of(new Span(Span.Kind.AT, value, value, ""));
      Optional<String> own = span.flatMap(known -> unitOf(known, row, usual));
      if (span.isEmpty()
          || own.filter(text -> Unit.of(text).measures(Unit.of(unit))).isEmpty()) {
        unread.put(row, span.isEmpty() ? NumberStyle.asText(cell) : cell + whyNot(own));
        return Double.NaN;
      }
      Span converted = span.get().convert(own.get(), unit);
      if (converted.kind() != Span.Kind.AT) {
        spans.put(row, converted);
      }
      return converted.high();
    };
    Column numbers = NumberColumn.of(name, cells.size(), row -> {
      double value = plain ? cells.plain(row, style.decimal()) : Double.NaN;
      return Double.isNaN(value) ? anyForm.applyAsDouble(row) : converter.applyAsDouble(value);
    });
    return new Read(
        unread.isEmpty()
            ? numbers
            : TextColumn.of(name, cells.size(), row -> unread.getOrDefault(row, numbers.text(row))),
        spans);
  }

  /** The cell's own unit, or its row's, or the usual one. Zero needs none. */
  private Optional<String> unitOf(Span span, int row, Optional<String> usual) {
    return Stream.concat(
            Stream.of(span.unit()), units.stream().map(field -> field.cells().get(row)))
        .filter(text -> !text.isEmpty())
        .findFirst()
        .or(() -> usual)
        .or(() -> Optional.of(unit).filter(any -> span.high() == 0));
  }

  private String whyNot(Optional<String> own) {
    return own.map(text -> " (in " + text + ", not " + unit + ")")
        .orElse(" (no unit, among times that state theirs)");
  }
}
