package org.meantime.importer.internal;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the rows of a table that sum up others. */
final class Totals {
  /** Labels that no unit or task bears. */
  private static final Pattern CERTAIN = Pattern.compile(
      "(.* )?(totals?|subtotals?|totale|totali|totaux|summe|zwischensumme|gesamt\\w*|insgesamt|somme|suma|somma)( .*)?"
          + "|(sum|average|avg|mittelwert|durchschnitt|moyenne|promedio|mttr|mtbf|mttf|std|stdev|standard deviation)( .*)?");

  /** Labels that may also be a level of some factor. */
  private static final Pattern POSSIBLE = Pattern.compile(
      "(mean|median|mediane|mediana|media|min|max|minimum|maximum|count|n|sd|variance|range|all|overall)( .*)?");

  private static final int LONGEST_BLOCK = 20;

  private final Sheet sheet;
  private final int first;
  private final int end;
  private final List<Field> numeric;
  private final BitSet found = new BitSet();
  private final Map<Pattern, Map<String, Boolean>> known = new HashMap<>();

  /** Looks at the sheet's rows from one index to before another. The fields start at the first. */
  Totals(Sheet sheet, int first, int end, List<Field> fields) {
    this.sheet = sheet;
    this.first = first;
    this.end = end;
    numeric = fields.stream().filter(Field::isNumeric).toList();
    IntUnaryOperator next = sheet.marks().totals().isEmpty() ? sheet::nextLabelled : row -> row;
    for (int row = next.applyAsInt(first); row < end; row = next.applyAsInt(row + 1)) {
      if (sheet.marks().totals().get(sheet.line(row))
          || isLabelled(row, CERTAIN) && (hasGaps(row) || sumsUp(row) || isNearEnd(row))) {
        found.set(row);
      }
    }
    findClosingBlock();
  }

  /** The indices, in the sheet, of the rows that are totals beyond doubt. */
  BitSet rows() {
    return found;
  }

  /** The last row, if it equals the sum of at least some number of those above it. */
  OptionalInt doubtful(int fewest) {
    int last = end - 1;
    return found.isEmpty()
            && numeric.stream()
                .anyMatch(field -> !field.isRowNumber() && isExactSum(field, last, fewest))
        ? OptionalInt.of(last)
        : OptionalInt.empty();
  }

  /** Rows such as Mean and Max close a table, and each label occurs only there. */
  private void findClosingBlock() {
    int top = end;
    while (top - 1 > first
        && end - top < LONGEST_BLOCK
        && (found.get(top - 1) || isLabelled(top - 1, POSSIBLE) && isOnlyOne(top - 1))) {
      top--;
    }
    boolean setApart = top < end && sheet.line(top) > sheet.line(top - 1) + 1;
    if (setApart
        || found.nextSetBit(top) >= 0
        || IntStream.range(top, end).anyMatch(row -> hasGaps(row) || sumsUp(row))) {
      found.set(top, end);
    }
  }

  private boolean isLabelled(int row, Pattern labels) {
    String label = label(row);
    if (label.length() <= 2 || label.equals("min")) {
      return false;
    }
    // A million serial numbers differ only in their digits, so each stem is looked at once.
    int stem = label.length();
    while (stem > 1 && Character.isDigit(label.charAt(stem - 1))) {
      stem--;
    }
    return known
        .computeIfAbsent(labels, key -> new HashMap<>())
        .computeIfAbsent(
            label.substring(0, stem),
            text -> labels.matcher(Heading.plain(text)).matches()
                && !Hint.FAILURE.isIn(text.replaceAll("(?i)failures", "")));
  }

  /** The row's first cell, if that begins with a letter. */
  private String label(int row) {
    for (int column = 0; column < sheet.width(); column++) {
      String cell = sheet.cell(row, column);
      if (!cell.isEmpty()) {
        return Character.isLetter(cell.charAt(0)) ? cell : "";
      }
    }
    return "";
  }

  private boolean isOnlyOne(int row) {
    return IntStream.range(first, row).noneMatch(above -> label(above).equals(label(row)));
  }

  private boolean isNearEnd(int row) {
    return end - row <= LONGEST_BLOCK
        && isOnlyOne(row)
        && IntStream.range(row + 1, end)
            .allMatch(below -> isLabelled(below, CERTAIN) || isLabelled(below, POSSIBLE));
  }

  /** Whether it lacks a cell that the first row has, or has its label where numbers belong. */
  private boolean hasGaps(int row) {
    return numeric.stream().anyMatch(field -> sheet.cell(row, field.index()).equals(label(row)))
        || IntStream.range(0, sheet.width())
            .anyMatch(column ->
                sheet.cell(row, column).isEmpty() && !sheet.cell(first, column).isEmpty());
  }

  /**
   * Whether it holds the sum or mean of the rows above: all of them, or those since the last total.
   */
  private boolean sumsUp(int row) {
    int since = Math.max(first, found.previousSetBit(found.previousClearBit(row - 1)) + 1);
    return numeric.stream()
        .anyMatch(field -> isSumOrMean(field, since, row)
            || end - row <= LONGEST_BLOCK && isSumOrMean(field, first, row));
  }

  /** Totals are often rounded, and means more so. */
  private boolean isSumOrMean(Field field, int from, int row) {
    double total = number(field, row);
    DoubleSummaryStatistics above = IntStream.range(from, row)
        .filter(each -> !found.get(each))
        .mapToDouble(each -> number(field, each))
        .filter(Double::isFinite)
        .summaryStatistics();
    return above.getCount() > 0
        && (Math.abs(above.getSum() - total) <= 0.005 * total
            || Math.abs(above.getAverage() - total) <= 0.03 * total);
  }

  /** A sum of ones is a count, and of no concern. */
  private boolean isExactSum(Field field, int row, int fewest) {
    double total = number(field, row);
    double sum = 0;
    int terms = 0;
    for (int above = first; above < row && sum <= total; above++) {
      double value = number(field, above);
      sum += Double.isNaN(value) ? 0 : value;
      terms += value > 0 ? 1 : 0;
    }
    return terms >= fewest && total > terms && Math.abs(sum - total) <= 1e-9 * total;
  }

  private double number(Field field, int row) {
    String cell = sheet.cell(row, field.index());
    double value = NumberStyle.POINT.parse(cell);
    value = Double.isNaN(value) ? NumberStyle.COMMA.parse(cell) : value;
    return Double.isNaN(value) ? Cells.hours(cell) : value;
  }
}
