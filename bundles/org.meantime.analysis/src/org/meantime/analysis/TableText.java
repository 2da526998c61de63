package org.meantime.analysis;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.meantime.analysis.internal.Estimated;
import org.meantime.analysis.internal.Places;
import org.meantime.data.Formats;

/**
 * A table as people read it, the same in the terminal, the workbench and every report. The numbers
 * of a column share their decimals where they can, and always line up at the point. An estimate
 * keeps the digits that its bounds or its error justify.
 *
 * <p>Bounds are known by "lower" or "upper" in their headings, and an error by "±" or "standard
 * error". They belong to the column that they name, or else to the nearest on their left.
 */
public final class TableText {
  /** The significant digits of a number that has no bounds, unless the reader asks for others. */
  public static final int USUAL_DIGITS = 4;

  private static final double SMALL = 1e-4;
  private static final double LARGE = 1e9;
  private static final double LARGEST_COUNT = 1e15;
  private static final int MOST_PLAIN_PLACES = 6;

  private final Table table;
  private final List<String> headings;
  private final List<Boolean> numeric;
  private final int[][] places;
  private final int[] tails;

  private TableText(Table table, int digits) {
    this.table = table;
    int count = table.columns().size();
    List<Estimated> estimates = Estimated.in(table);
    headings = Estimated.headings(table, estimates);
    numeric = IntStream.range(0, count).mapToObj(table::isNumeric).toList();
    places = Places.of(table, estimates, digits);
    tails = IntStream.range(0, count)
        .map(column -> IntStream.range(0, numeric.get(column) ? table.rows().size() : 0)
            .map(row -> tail(row, column))
            .max()
            .orElse(0))
        .toArray();
  }

  /**
   * Rounds a table for reading.
   *
   * @param table any table
   * @return its text, with the {@link #USUAL_DIGITS}
   */
  public static TableText of(Table table) {
    return of(table, USUAL_DIGITS);
  }

  /**
   * Rounds a table to more or fewer digits than usual.
   *
   * @param table any table
   * @param digits the significant digits of a number without bounds, from 1. Each one above the
   *     usual is added to the estimates with bounds too.
   * @return its text
   */
  public static TableText of(Table table, int digits) {
    return new TableText(table, digits);
  }

  /**
   * The headings to show.
   *
   * @return those of the table, in which a bare "Lower" or "Upper" has gained whose it is
   */
  public List<String> headings() {
    return headings;
  }

  /**
   * Whether a column is set flush right.
   *
   * @param column from 0
   * @return true if it holds any number
   */
  public boolean isNumeric(int column) {
    return numeric.get(column);
  }

  /**
   * A cell as it is shown.
   *
   * @param row from 0
   * @param column from 0
   * @return such as "0.800", "1.2e-7" or "∞", and "n/a" for NaN
   */
  public String text(int row, int column) {
    Object cell = table.rows().get(row).get(column);
    return cell instanceof Number number
        ? text(number.doubleValue(), places[column][row])
        : String.valueOf(cell);
  }

  /**
   * The room to leave after a cell that is set flush right, so that the points line up.
   *
   * @param row from 0
   * @param column from 0
   * @return text as wide as that room, such as ".00" after "12" in a column that also holds "0.25"
   */
  public String filler(int row, int column) {
    boolean number = table.rows().get(row).get(column) instanceof Number;
    int own = tail(row, column);
    int missing = number ? tails[column] - own : 0;
    return missing > 0 && own == 0 ? "." + "0".repeat(missing - 1) : "0".repeat(missing);
  }

  /** How many characters follow the units digit. */
  private int tail(int row, int column) {
    if (!(table.rows().get(row).get(column) instanceof Number number)
        || !Double.isFinite(number.doubleValue())) {
      return 0;
    }
    double value = number.doubleValue();
    int decimals = places[column][row];
    if (value != 0 && !needsExponent(value, decimals)) {
      return decimals > 0 ? decimals + 1 : 0;
    }
    return text(value, decimals).replaceFirst("^-?\\d+", "").length();
  }

  private static boolean needsExponent(double value, int decimals) {
    double size = Math.abs(value);
    return size < SMALL && decimals > MOST_PLAIN_PLACES
        || size >= LARGE && decimals < 0
        || size >= LARGEST_COUNT;
  }

  private static String text(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return Formats.number(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    if (rounded.signum() == 0 && (decimals < 0 || decimals > MOST_PLAIN_PLACES)) {
      return "0";
    }
    if (!needsExponent(value, decimals)) {
      return rounded.toPlainString();
    }
    int exponent = rounded.precision() - rounded.scale() - 1;
    return new BigDecimal(rounded.unscaledValue(), rounded.precision() - 1).toPlainString() + "e"
        + exponent;
  }
}
