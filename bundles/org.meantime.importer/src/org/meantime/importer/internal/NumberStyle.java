package org.meantime.importer.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.meantime.analysis.Options;
import org.meantime.data.Formats;
import org.meantime.data.internal.Numbers;

/**
 * How a file writes numbers: its decimal mark, with the other mark, spaces or apostrophes between
 * thousands.
 *
 * @param typed which cells are in that style. A workbook's own numbers always have a point.
 */
record NumberStyle(char decimal, Predicate<String> typed) {
  static final NumberStyle POINT = new NumberStyle('.', cell -> true);
  static final NumberStyle COMMA = new NumberStyle(',', cell -> true);

  /** The subject of the question that points alone raise. */
  static final String POINTS = "points";

  private static final Pattern GROUPED_FOR_POINT =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(?:[,'’\\h]\\d{2})*(?:[,'’\\h]\\d{3})+(?:\\.\\d*)?");
  private static final Pattern GROUPED_FOR_COMMA =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(?:[.'’\\h]\\d{3})+(?:,\\d*)?");
  private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final int LONGEST = 400;

  /**
   * The style that the first telling cell shows. Cells such as "1,234" tell nothing, and are not
   * guessed at.
   */
  static NumberStyle of(List<Field> fields, Sheet sheet, Options options) {
    Predicate<String> typed = cell -> sheet.isTyped(cell) || cell.indexOf(',') >= 0;
    if (options.has("decimal")) {
      return new NumberStyle(options.text("decimal").equals("comma") ? ',' : '.', typed);
    }
    Optional<Question> doubt = Optional.empty();
    for (Field field : fields) {
      String first = "";
      for (String cell : field.cells()) {
        boolean marked = (cell.indexOf(',') >= 0 || cell.indexOf('.') >= 0) && sheet.isTyped(cell);
        for (String number : marked ? Span.numbers(cell) : List.<String>of()) {
          if (EITHER.matcher(number).matches()) {
            first = first.indexOf(',') < 0 && (first.isEmpty() || number.indexOf(',') >= 0)
                ? number
                : first;
          } else if (Double.isNaN(POINT.parse(number)) != Double.isNaN(COMMA.parse(number))
                  && Cells.isNumber(cell)
              || Span.of(cell, POINT).isPresent() != Span.of(cell, COMMA).isPresent()) {
            return new NumberStyle(Double.isNaN(POINT.parse(number)) ? ',' : '.', typed);
          }
        }
      }
      if (doubt.isEmpty() && !first.isEmpty()) {
        doubt = doubt(first, field, sheet);
      }
    }
    if (doubt.isPresent()) {
      throw doubt.get().ask(sheet.name());
    }
    return new NumberStyle('.', typed);
  }

  /**
   * A cell that was not understood. "1.5" among decimal commas must not pass for a number later.
   */
  static String asText(String cell) {
    return Double.isNaN(Numbers.parse(cell)) ? cell : cell + " (other decimal mark)";
  }

  /** "1.234" is how a clean file writes a fraction, so it is doubted only for a reason. */
  private static Optional<Question> doubt(String number, Field field, Sheet sheet) {
    boolean always = number.indexOf(',') >= 0 || sheet.delimiter() == ';';
    if (!always && !suggestsThousands(field, sheet)) {
      return Optional.empty();
    }
    return Optional.of(new Question(
        always ? "decimal" : POINTS,
        Formats.quote(number) + " could be a fraction or a number of thousands. Which is it?",
        List.of(
            Answer.of(Formats.exact(POINT.parse(number)), "decimal", "point"),
            Answer.of(Formats.exact(COMMA.parse(number)), "decimal", "comma"))));
  }

  /**
   * Whole hundreds among the points, zeros that a fraction would drop, or a unit that is counted in
   * thousands.
   */
  private static boolean suggestsThousands(Field field, Sheet sheet) {
    Map<Boolean, List<String>> cells =
        field.sample().stream().collect(Collectors.partitioningBy(cell -> cell.indexOf('.') >= 0));
    List<String> pointed = cells.get(true);
    List<String> whole =
        cells.get(false).stream().filter(cell -> cell.matches("\\d+")).toList();
    if (whole.stream().anyMatch(cell -> cell.length() > 3)) {
      return false;
    }
    boolean zeros = !whole.isEmpty() && pointed.stream().anyMatch(cell -> cell.endsWith("0"));
    return zeros
        || !sheet.isText()
        || sheet.delimiter() != ','
            && (whole.stream().anyMatch(cell -> cell.length() == 3)
                || pointed.stream().allMatch(cell -> cell.endsWith("00"))
                || List.of("km", "miles", "cycles").contains(field.heading().unit()));
  }

  /** The number, or NaN if the cell is not one in this style. */
  double parse(String cell) {
    if (decimal != '.' && !typed.test(cell)) {
      return POINT.parse(cell);
    }
    double plain = PlainNumber.value(PlainNumber.pack(cell), decimal);
    return Double.isNaN(plain) ? parseAnyForm(cell.replace('−', '-')) : plain;
  }

  private double parseAnyForm(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST) {
      return Double.NaN;
    }
    char other = decimal == '.' ? ',' : '.';
    boolean grouped =
        (decimal == '.' ? GROUPED_FOR_POINT : GROUPED_FOR_COMMA).matcher(cell).matches();
    String plain = grouped ? cell.replaceAll("[" + other + "'’\\h]", "") : cell;
    return plain.indexOf(other) >= 0 ? Double.NaN : Numbers.parse(plain.replace(decimal, '.'));
  }
}
