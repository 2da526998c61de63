package org.meantime.importer.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.meantime.data.Unit;

/**
 * A time as people write it in one cell: "12 h", "1 h 30 min", "1:30", "250+", "&gt;500", "&lt;20"
 * or "100-200".
 *
 * @param low equal to {@code high}, unless it is a range
 * @param unit empty where the cell states none
 */
record Span(Kind kind, double low, double high, String unit) {
  /** What is known of the failure. */
  enum Kind {
    AT,
    AFTER,
    BEFORE,
    BETWEEN
  }

  private static final int LONGEST = 60;
  private static final String NUMBER =
      "[.,]?\\d[\\d.,'’]*+(?:\\h\\d{3}[\\d.,]*+)*+(?:[eE][+-]?\\d+)?";
  private static final Pattern DIGITS = Pattern.compile(NUMBER);
  private static final Pattern MARKED = Pattern.compile("([>≥<≤]=?)?\\h*(.+?)\\h*(\\+)?");
  private static final Pattern TERM =
      Pattern.compile("\\G(" + NUMBER + ")\\h*(\\+)?\\h*(\\p{L}*)\\.?\\h*");
  private static final Pattern RANGE = Pattern.compile("(" + NUMBER + ")\\h*(?:[-–]|to)\\h*(.+)");
  private static final Pattern DAYS_AND_CLOCK =
      Pattern.compile("(\\d{1,6})\\h*(?:d|days?),?\\h*(\\d+:.*)");

  /** Whether a cell is one in either style of number. */
  static boolean isOne(String cell, boolean orRange) {
    return Stream.of(NumberStyle.POINT, NumberStyle.COMMA)
        .anyMatch(style ->
            of(cell, style).filter(span -> orRange || span.kind != Kind.BETWEEN).isPresent());
  }

  static Optional<Span> of(String cell, NumberStyle style) {
    Matcher marked = MARKED.matcher(cell);
    if (cell.length() > LONGEST || !marked.matches()) {
      return Optional.empty();
    }
    String sign = Objects.requireNonNullElse(marked.group(1), "");
    boolean before = sign.startsWith("<") || sign.startsWith("≤");
    boolean after = marked.group(3) != null || !sign.isEmpty() && !before;
    Matcher range = RANGE.matcher(marked.group(2));
    if (before || after) {
      return amount(marked.group(2), style)
          .filter(span -> before != after)
          .map(span -> new Span(before ? Kind.BEFORE : Kind.AFTER, span.low, span.high, span.unit));
    }
    if (range.matches()) {
      double low = style.parse(range.group(1));
      return amount(range.group(2), style)
          .filter(end -> end.kind == Kind.AT && low < end.high)
          .map(end -> new Span(Kind.BETWEEN, low, end.high, end.unit));
    }
    return amount(cell, style);
  }

  /** The same span in another unit, where its numbers are in some unit of the same kind. */
  Span convert(String from, String to) {
    DoubleUnaryOperator convert = Unit.of(to).from(Unit.of(from));
    return new Span(kind, convert.applyAsDouble(low), convert.applyAsDouble(high), to);
  }

  /** The end of a range, as it is written. Any other cell stays as it is. */
  static String end(String cell) {
    Matcher range = RANGE.matcher(cell);
    return cell.length() <= LONGEST && range.matches() ? range.group(2) : cell;
  }

  /** The numbers in a cell, which show its decimal mark. */
  static List<String> numbers(String cell) {
    return cell.length() > LONGEST || cell.indexOf(':') >= 0
        ? List.of()
        : DIGITS.matcher(cell).results().map(MatchResult::group).toList();
  }

  private static Optional<Span> amount(String text, NumberStyle style) {
    Matcher withDays = DAYS_AND_CLOCK.matcher(text);
    double hours = withDays.matches()
        ? 24 * Double.parseDouble(withDays.group(1)) + Cells.hours(withDays.group(2))
        : Cells.hours(text.replaceFirst("(?<=\\d)\\h*h$", ""));
    if (!Double.isNaN(hours)) {
      return Optional.of(new Span(Kind.AT, hours, hours, "h"));
    }
    Matcher term = TERM.matcher(text);
    Kind kind = Kind.AT;
    String unit = "";
    double sum = 0;
    int end = 0;
    while (term.find()) {
      String own = term.group(3).equals("m") && unit.equals("h") ? "min" : term.group(3);
      // A capital S after a time more likely marks a suspension than seconds.
      boolean known = Unit.of(own).isKnown() && !own.equals("S");
      if (end == 0 ? !known && !own.isEmpty() : !known || !Unit.of(own).measures(Unit.of(unit))) {
        return Optional.empty();
      }
      unit = end == 0 ? Unit.of(own).symbol() : unit;
      kind = term.group(2) == null ? kind : Kind.AFTER;
      sum += Unit.of(unit).from(Unit.of(own)).applyAsDouble(style.parse(term.group(1)));
      end = term.end();
    }
    return end < text.length() || Double.isNaN(sum)
        ? Optional.empty()
        : Optional.of(new Span(kind, sum, sum, unit));
  }
}
