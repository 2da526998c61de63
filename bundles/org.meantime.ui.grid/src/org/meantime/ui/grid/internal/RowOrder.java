package org.meantime.ui.grid.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.NumberColumn;
import org.meantime.data.internal.Numbers;

/**
 * Which rows of a dataset are shown, and in what order. It never changes the dataset, whose order
 * matters to some analyses.
 *
 * @param filter text that some cell contains, or a condition such as "time &gt; 100" or "mode =
 *     seal"
 * @param column the index of the column to sort by, or -1
 */
public record RowOrder(String filter, int column, boolean descending) {
  public static final RowOrder AS_STORED = new RowOrder("", -1, false);

  private static final Pattern CONDITION = Pattern.compile("(.+?)\\s*(<=|>=|!=|=|<|>)\\s*(.*)");

  public int[] rows(Dataset dataset) {
    IntStream all = IntStream.range(0, dataset.rows());
    int[] kept = (filter.isBlank() ? all : all.filter(test(dataset))).toArray();
    if (column < 0 || column >= dataset.columns().size()) {
      return kept;
    }
    Column key = dataset.columns().get(column);
    double[] numbers =
        IntStream.range(0, dataset.rows()).mapToDouble(key::number).toArray();
    Comparator<Integer> byNumber = Comparator.comparingDouble(row -> numbers[row]);
    Comparator<Integer> ascending = key instanceof NumberColumn
        ? byNumber
        : byNumber.thenComparing(key::text, String.CASE_INSENSITIVE_ORDER);
    return Arrays.stream(kept)
        .boxed()
        .sorted(descending ? ascending.reversed() : ascending)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private IntPredicate test(Dataset dataset) {
    Matcher condition = CONDITION.matcher(filter.strip());
    if (condition.matches() && dataset.has(condition.group(1))) {
      Column cells = dataset.column(condition.group(1));
      String operator = condition.group(2);
      String text = condition.group(3);
      double number = Numbers.parse(text);
      return row -> {
        double sign = Double.isNaN(number)
            ? cells.text(row).compareToIgnoreCase(text)
            : cells.number(row) - number;
        return operator.equals("!=")
            ? sign != 0
            : sign == 0 && operator.contains("=")
                || sign < 0 && operator.contains("<")
                || sign > 0 && operator.contains(">");
      };
    }
    String wanted = filter.strip().toLowerCase(Locale.ROOT);
    return row -> dataset.columns().stream()
        .anyMatch(cells -> cells.text(row).toLowerCase(Locale.ROOT).contains(wanted));
  }
}
