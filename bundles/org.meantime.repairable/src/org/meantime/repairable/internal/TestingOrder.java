package org.meantime.repairable.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.meantime.analysis.Result;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;

/** The order in which the rows of one-shot trials were tested. Read backwards, growth is decay. */
final class TestingOrder {
  private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d{1,15})");
  private static final Pattern DATE = Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)");
  private static final Pattern LOCAL_DATE = Pattern.compile("(\\d\\d?)[-/.](\\d\\d?)[-/.](\\d{4})");

  private TestingOrder() {}

  /**
   * The rows by the numbers of their configurations, or else as they stand.
   *
   * @param others the columns that play no part, but might tell of another order
   */
  static int[] of(
      Dataset table, Optional<Column> named, List<Column> others, Result.Builder result) {
    // Version 1.10 follows 1.9, so numbers with fractions do not settle the order.
    Optional<double[]> numbers = named
        .flatMap(TestingOrder::numbers)
        .filter(keys -> Arrays.stream(keys).allMatch(key -> key == Math.rint(key)));
    if (numbers.isPresent()) {
      double[] keys = numbers.get();
      if (!ascend(keys)) {
        result.warning("The rows are not in the order of "
            + Formats.quote(named.get().name()) + ", which is taken as the order of testing.");
      }
      return IntStream.range(0, keys.length)
          .boxed()
          .sorted(Comparator.comparingDouble(row -> keys[row]))
          .mapToInt(Integer::intValue)
          .toArray();
    }
    named
        .filter(TestingOrder::isPartlyNumbered)
        .ifPresent(column ->
            result.warning("The rows are taken to stand in the order of testing: of the values of "
                + Formats.quote(column.name()) + ", not all are numbered."));
    others.stream()
        .filter(column ->
            isOutOfOrder(column, named.equals(Optional.of(column))) || hasDatesOutOfOrder(column))
        .findFirst()
        .ifPresent(
            column -> result.warning(
                "The rows are taken to stand in the order of testing, but "
                    + Formats.quote(column.name())
                    + " is not in ascending order. If it gives the order of testing, sort the rows by it."));
    return IntStream.range(0, table.rows()).toArray();
  }

  private static boolean isPartlyNumbered(Column column) {
    long numbered = IntStream.range(0, column.size())
        .filter(row -> !Double.isNaN(column.number(row)))
        .count();
    return numbered > 0 && numbered < column.size();
  }

  /** Serial numbers and dates can tell the order, but a measurement cannot. */
  private static boolean isOutOfOrder(Column column, boolean ofConfigurations) {
    double[] keys = numbers(column).orElse(new double[0]);
    if (ascend(keys)) {
      return false;
    }
    double[] sorted = Arrays.stream(keys).sorted().toArray();
    return ofConfigurations
        || Double.isNaN(column.number(0))
        || IntStream.range(1, sorted.length).allMatch(i -> sorted[i] == sorted[i - 1] + 1);
  }

  /** The cells as numbers, if all are numbers, or dates, or one word and a number, as in Mk 2. */
  private static Optional<double[]> numbers(Column column) {
    double[] keys = new double[column.size()];
    Matcher first = NUMBERED.matcher(keys.length > 0 ? column.text(0) : "");
    String word = first.matches() ? first.group(1).strip() : "";
    for (int row = 0; row < keys.length; row++) {
      Matcher date = DATE.matcher(column.text(row));
      Matcher label = NUMBERED.matcher(column.text(row));
      if (!Double.isNaN(column.number(row)) && !Double.isNaN(column.number(0))) {
        keys[row] = column.number(row);
      } else if (date.matches()) {
        keys[row] = day(date.group(1), date.group(2), date.group(3));
      } else if (label.matches() && label.group(1).strip().equalsIgnoreCase(word)) {
        keys[row] = Long.parseLong(label.group(2));
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(keys);
  }

  /** Whether dates such as 01/02/2024 are out of order, whichever of the two is the month. */
  private static boolean hasDatesOutOfOrder(Column column) {
    double[] dayFirst = new double[column.size()];
    double[] monthFirst = new double[column.size()];
    for (int row = 0; row < column.size(); row++) {
      Matcher date = LOCAL_DATE.matcher(column.text(row));
      if (!date.matches()) {
        return false;
      }
      dayFirst[row] = day(date.group(3), date.group(2), date.group(1));
      monthFirst[row] = day(date.group(3), date.group(1), date.group(2));
    }
    return !ascend(dayFirst) && !ascend(monthFirst);
  }

  /** A number that sorts as the date does, or NaN if there is no such month. */
  private static double day(String year, String month, String day) {
    return Integer.parseInt(month) > 12
        ? Double.NaN
        : (Integer.parseInt(year) * 100 + Integer.parseInt(month)) * 100 + Integer.parseInt(day);
  }

  private static boolean ascend(double[] keys) {
    return IntStream.range(1, keys.length).allMatch(row -> keys[row] >= keys[row - 1]);
  }
}
