package org.meantime.analysis.internal;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.meantime.analysis.Table;
import org.meantime.analysis.TableText;

/** Chooses the decimal places of each number of a table. With -2, it is rounded to hundreds. */
public final class Places {
  /** The first heading of a table whose rows are different quantities, in different units. */
  private static final Pattern QUANTITIES =
      Pattern.compile("(?i)quantity|value|parameter|measure|term");

  /** The heading of a column in which a number too small to show is as good as none. */
  private static final Pattern DIFFERENCES = Pattern.compile("^(Δ|Change\\b|Difference\\b)");

  private static final int MARGIN_DIGITS = 2;
  private static final int FEWEST_DIGITS = 2;
  private static final int AMPLE_DIGITS = 3;
  private static final int MOST_DIGITS = 15;
  private static final int MOST_NINES = 12;

  /** How many more digits than usual a number may keep, to stay as it was typed or to differ. */
  private static final int SPARE_DIGITS = 3;

  private static final int NONE = Integer.MIN_VALUE;

  private final Table table;
  private final int digits;
  private final int rows;
  private final int[][] places;

  private Places(Table table, int digits) {
    this.table = table;
    this.digits = Math.min(digits, MOST_DIGITS);
    rows = table.rows().size();
    places = new int[table.columns().size()][rows];
  }

  /** The places by column and row, given the significant digits of a number without bounds. */
  public static int[][] of(Table table, List<Estimated> estimates, int digits) {
    Places chosen = new Places(table, digits);
    int count = table.columns().size();
    boolean mixed =
        count > 0 && QUANTITIES.matcher(table.columns().get(0)).matches() && !table.isNumeric(0);
    for (int column = 0; column < count; column++) {
      if (mixed) {
        chosen.setApart(column);
      } else {
        chosen.setTogether(column);
      }
    }
    if (mixed) {
      chosen.tellNeighboursApart();
    }
    estimates.forEach(group -> chosen.setByMargins(group, mixed));
    for (int column = 0; column < count; column++) {
      chosen.keepFromCertainty(column);
    }
    return chosen.places;
  }

  private void setApart(int column) {
    Arrays.setAll(places[column], row -> alone(number(row, column)));
  }

  /** One number of places for the column, and more for a number that would be lost with it. */
  private void setTogether(int column) {
    double[] values =
        IntStream.range(0, rows).mapToDouble(row -> number(row, column)).toArray();
    double[] sizes =
        Arrays.stream(values).map(Math::abs).filter(size -> size > 0).toArray();
    int typed = 0;
    for (int i = 0; i < sizes.length && typed < Integer.MAX_VALUE; i++) {
      typed = Math.max(typed, typed(sizes[i]));
    }
    int usual = usual(sizes);
    boolean differences = DIFFERENCES.matcher(table.columns().get(column)).find();
    boolean exact = typed <= usual + SPARE_DIGITS;
    int shared = exact ? typed : shared(sizes, usual);
    // The first column names the rows, so no two should look the same.
    while (!exact && column == 0 && shared < usual + SPARE_DIGITS && repeats(values, shared)) {
      shared++;
    }
    int fewest = more() + (isPlainlySmall(shared) ? 1 : FEWEST_DIGITS);
    for (int row = 0; row < rows; row++) {
      double value = values[row];
      boolean lost = !exact && !differences && value != 0 && forDigits(value, fewest) > shared;
      places[column][row] =
          lost ? forDigits(value, FEWEST_DIGITS + more()) : huge(value) ? alone(value) : shared;
    }
  }

  /** The places that suit the largest number, or that show what chances near 1 lack of it. */
  private int usual(double[] sizes) {
    double largest = Arrays.stream(sizes).max().orElse(1);
    if (largest > 1) {
      return Math.max(0, forDigits(largest, digits));
    }
    double lack = 1 - Arrays.stream(sizes).min().orElse(1);
    int forLack = Math.min(MOST_NINES, forDigits(lack, digits - FEWEST_DIGITS));
    return Math.max(forLack, forDigits(Math.min(largest, 0.5), digits));
  }

  /** The usual places, or one more if that helps the smaller numbers. */
  private int shared(double[] sizes, int usual) {
    boolean helps = digits >= TableText.USUAL_DIGITS
        && Arrays.stream(sizes)
            .anyMatch(size -> forDigits(size, FEWEST_DIGITS) == usual + 1
                || usual <= 1 && forDigits(size, digits - usual) > usual);
    return helps && usual < TableText.USUAL_DIGITS ? usual + 1 : usual;
  }

  /** A value beside its limit, or beside what it was before, must not seem equal to it. */
  private void tellNeighboursApart() {
    for (int column = 1; column < places.length; column++) {
      for (int row = 0; row < rows; row++) {
        double[] pair = {number(row, column - 1), number(row, column)};
        int usual = Math.max(places[column - 1][row], places[column][row]);
        int enough = usual;
        while (enough <= usual + SPARE_DIGITS && repeats(pair, enough)) {
          enough++;
        }
        if (enough > usual && !repeats(pair, enough)) {
          places[column - 1][row] = enough;
          places[column][row] = enough;
        }
      }
    }
  }

  /** An estimate, its bounds and its error end at the second digit of its margin. */
  private void setByMargins(Estimated group, boolean mixed) {
    int[] justified = IntStream.range(0, rows).map(row -> justified(group, row)).toArray();
    int[] known = Arrays.stream(justified).filter(own -> own != NONE).sorted().toArray();
    if (known.length == 0) {
      return;
    }
    int typical = known[known.length / 2];
    for (int row = 0; row < rows; row++) {
      double estimate = number(row, group.column());
      int own = justified[row];
      if (own == NONE && (mixed || forDigits(estimate, FEWEST_DIGITS) > typical)) {
        continue;
      }
      int shared = own == NONE || !mixed && Math.abs(own - typical) <= 1 ? typical : own;
      setRow(group, row, shared);
    }
    for (int bound : group.bounds()) {
      // The bounds of a count are whole, though its expectation is not.
      if (IntStream.range(0, rows).noneMatch(row -> Math.abs(number(row, bound) % 1) > 0)) {
        Arrays.setAll(places[bound], row -> Math.min(0, places[bound][row]));
      }
    }
  }

  private void setRow(Estimated group, int row, int shared) {
    double estimate = number(row, group.column());
    // Between bounds on one side of zero, ratios matter, so a small number keeps some digits.
    boolean ratios = !group.bounds().isEmpty()
        && group.bounds().stream().noneMatch(bound -> number(row, bound) * estimate < 0);
    int fewest = ratios ? FEWEST_DIGITS : 1;
    boolean hiddenByError = group.bounds().isEmpty() && shared > 0;
    places[group.column()][row] = hiddenByError ? shared : bounded(estimate, shared, fewest);
    for (int bound : group.bounds()) {
      places[bound][row] = bounded(number(row, bound), shared, isPlainlySmall(shared) ? 1 : fewest);
    }
    for (int error : group.errors()) {
      places[error][row] = bounded(number(row, error), shared, 1);
    }
  }

  private int justified(Estimated group, int row) {
    double margin = group.margin(table, row);
    if (Double.isNaN(margin)) {
      return NONE;
    }
    return forDigits(margin, digits < TableText.USUAL_DIGITS ? 1 : MARGIN_DIGITS + more());
  }

  /** How many more digits than usual the reader asked for. */
  private int more() {
    return Math.max(0, digits - TableText.USUAL_DIGITS);
  }

  /** Whole digits give way to zeros only after as many as a sentence would give. */
  private int bounded(double value, int shared, int fewest) {
    if (value != 0 && forDigits(value, fewest) > shared && shared >= 0) {
      return forDigits(value, FEWEST_DIGITS);
    }
    int whole = forDigits(value, Math.max(digits, TableText.USUAL_DIGITS));
    int kept = Math.max(shared, Math.max(Math.min(0, whole), forDigits(value, fewest)));
    return value == 0 ? shared : Math.min(kept, forDigits(value, MOST_DIGITS));
  }

  /** A chance below 1, or below 100%, is never rounded up to it. */
  private void keepFromCertainty(int column) {
    double certain = table.columns().get(column).contains("%") ? 100 : 1;
    for (int row = 0; row < rows; row++) {
      double lack = certain - number(row, column);
      if (lack > 0 && lack <= 0.5 * Math.pow(10, -places[column][row]) && lack < 0.01 * certain) {
        int needed = forDigits(lack, 1);
        places[column][row] = needed <= MOST_NINES ? needed : places[column][row];
      }
    }
  }

  /** The places of a number with nothing to go by: as it was typed, or the usual digits. */
  private int alone(double value) {
    if (huge(value) || !(Math.abs(value) > 0)) {
      return forDigits(value, digits);
    }
    int usual = usual(new double[] {Math.abs(value)});
    int typed = typed(Math.abs(value));
    return typed <= usual + 1 ? typed : usual;
  }

  /** A last digit alone will do where it is seen to be small, as in 0.004. */
  private static boolean isPlainlySmall(int decimals) {
    return decimals >= 3 && decimals <= 5;
  }

  private static boolean huge(double value) {
    return Math.abs(value) >= 1e15 || Math.abs(value) >= 1e9 && value != Math.rint(value);
  }

  /** The places that give a number in full, or a great many if it does not end soon. */
  private int typed(double size) {
    if (Double.isNaN(size) || size == Math.rint(size)) {
      return 0;
    }
    int last = forDigits(size, Math.min(MOST_NINES, digits + SPARE_DIGITS));
    for (int decimals = Math.max(0, forDigits(size, 1)); decimals <= last; decimals++) {
      double scaled = size * Math.pow(10, decimals);
      if (Math.abs(scaled - Math.rint(scaled)) < 1e-14 * scaled) {
        return decimals;
      }
    }
    return Integer.MAX_VALUE;
  }

  /** Whether two different neighbours would look the same. */
  private static boolean repeats(double[] values, int decimals) {
    double scale = Math.pow(10, decimals);
    return IntStream.range(1, values.length)
        .anyMatch(i -> values[i] != values[i - 1]
            && Math.floor(values[i] * scale + 0.5) == Math.floor(values[i - 1] * scale + 0.5));
  }

  /** The places that leave a number some significant digits. */
  private static int forDigits(double value, int significant) {
    // So that 0.00099999 counts as the 0.001 that it will be shown as.
    double size = Math.abs(value) * (1 + 0.5 * Math.pow(10, -Math.max(significant, AMPLE_DIGITS)));
    return size > 0 && Double.isFinite(size)
        ? significant - 1 - (int) Math.floor(Math.log10(size))
        : 0;
  }

  private double number(int row, int column) {
    return Estimated.number(table, row, column);
  }
}
