package org.meantime.importer.internal;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.meantime.analysis.Options;
import org.meantime.data.InputException;
import org.meantime.data.internal.Numbers;
import org.meantime.data.internal.Texts;

/**
 * How a file writes numbers: its decimal mark, with the other mark, spaces or apostrophes between
 * thousands.
 */
record NumberStyle(char decimal) {
  private static final Pattern GROUPED_FOR_POINT =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(?:[,'’\\h]\\d{2})*(?:[,'’\\h]\\d{3})+(?:\\.\\d*)?");
  private static final Pattern GROUPED_FOR_COMMA =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(?:[.'’\\h]\\d{3})+(?:,\\d*)?");
  private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final int LONGEST = 400;
  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS =
      IntStream.rangeClosed(0, EXACT_DIGITS).mapToDouble(n -> Math.pow(10, n)).toArray();

  /**
   * The style that the first telling cell shows. Cells such as "1,234" tell nothing, and are not
   * guessed at.
   */
  static NumberStyle of(List<List<String>> columns, Sheet sheet, Options options) {
    if (options.has("decimal")) {
      return new NumberStyle(options.text("decimal").equals("comma") ? ',' : '.');
    }
    NumberStyle point = new NumberStyle('.');
    NumberStyle comma = new NumberStyle(',');
    String doubtful = "";
    for (List<String> column : columns) {
      for (String marked : column) {
        String cell = Cells.withoutPlus(marked);
        boolean hasComma = cell.indexOf(',') >= 0;
        if (!hasComma && cell.indexOf('.') < 0) {
          continue;
        }
        if (EITHER.matcher(cell).matches()) {
          // Where commas or blanks separate the cells, "1.234" is how a clean file writes a
          // fraction.
          doubtful = doubtful.isEmpty() && (hasComma || sheet.delimiter() == ';') ? cell : doubtful;
        } else if (Double.isNaN(point.parse(cell)) != Double.isNaN(comma.parse(cell))) {
          return Double.isNaN(point.parse(cell)) ? comma : point;
        }
      }
    }
    if (!doubtful.isEmpty()) {
      throw new InputException(
          sheet.name() + ": " + Texts.quote(doubtful)
              + " could be a fraction or a number of thousands. Give --decimal point or --decimal comma");
    }
    return point;
  }

  /** The number, or NaN if the cell is not one in this style. */
  double parse(String cell) {
    long digits = 0;
    int count = 0;
    int places = -1;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c >= '0' && c <= '9' && count < EXACT_DIGITS) {
        digits = 10 * digits + c - '0';
        count++;
        places += places < 0 ? 0 : 1;
      } else if (c == decimal && places < 0) {
        places = 0;
      } else {
        return parseAnyForm(cell.replace('−', '-'));
      }
    }
    // Both operands are exact, so the quotient is correctly rounded (Clinger, 1990).
    return count == 0 ? Double.NaN : digits / POWERS[Math.max(0, places)];
  }

  private double parseAnyForm(String cell) {
    if (cell.length() > LONGEST) {
      return Double.NaN;
    }
    char other = decimal == '.' ? ',' : '.';
    boolean grouped =
        (decimal == '.' ? GROUPED_FOR_POINT : GROUPED_FOR_COMMA).matcher(cell).matches();
    String plain = grouped ? cell.replaceAll("[" + other + "'’\\h]", "") : cell;
    return plain.indexOf(other) >= 0 ? Double.NaN : Numbers.parse(plain.replace(decimal, '.'));
  }
}
