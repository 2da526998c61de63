package org.meantime.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.meantime.analysis.Table;

/**
 * A column of estimates, with the columns that say how uncertain they are. Headings suggest those,
 * and the numbers must bear them out.
 */
public record Estimated(int column, List<Integer> bounds, List<Integer> errors) {
  private static final Pattern LOWER = Pattern.compile("(?i)\\b(lower|low|lcl|lcb)\\b");
  private static final Pattern UPPER = Pattern.compile("(?i)\\b(upper|high|ucl|ucb)\\b");
  private static final Pattern ERROR =
      Pattern.compile("(?i)±|\\b(standard|std\\.?|MC) error\\b|^s\\.?e\\.?$");
  private static final Pattern UNIT = Pattern.compile(" \\([^()]*\\)$");

  /** All the columns of a table that have bounds or an error. */
  public static List<Estimated> in(Table table) {
    Map<Integer, Estimated> found = new TreeMap<>();
    List<Integer> candidates = new ArrayList<>();
    for (int column = 0; column < table.columns().size(); column++) {
      String heading = table.columns().get(column).strip();
      int side = side(heading);
      boolean error = ERROR.matcher(heading).find();
      int owner = error || side != 0 ? owner(table, heading, candidates) : -1;
      boolean afterOtherEnd = owner >= 0 && side(table.columns().get(owner)) == -side;
      if (owner >= 0 && (error || !afterOtherEnd && liesTo(side, table, column, owner))) {
        Estimated group = found.computeIfAbsent(
            owner, key -> new Estimated(key, new ArrayList<>(), new ArrayList<>()));
        (error ? group.errors : group.bounds).add(column);
      } else if (table.isNumeric(column)) {
        candidates.add(column);
      }
    }
    return List.copyOf(found.values());
  }

  /** The table's headings, with each bare "Lower" and "Upper" named after its estimate. */
  public static List<String> headings(Table table, List<Estimated> estimates) {
    List<String> headings = new ArrayList<>(table.columns());
    for (Estimated group : estimates) {
      String whose = withoutUnit(headings.get(group.column));
      for (int bound : group.bounds) {
        String side = headings.get(bound).strip();
        if (side.matches("Lower|Upper")) {
          boolean namedByRow = whose.matches("Estimate|Value|") && estimates.size() == 1;
          headings.set(
              bound, namedByRow ? side + " bound" : whose + ", " + side.toLowerCase(Locale.ROOT));
        }
      }
    }
    return List.copyOf(headings);
  }

  /** A cell as a number, or NaN if it is text or infinite. */
  static double number(Table table, int row, int column) {
    return table.rows().get(row).get(column) instanceof Number number
            && Double.isFinite(number.doubleValue())
        ? number.doubleValue()
        : Double.NaN;
  }

  /**
   * How far off a row's estimate may be: the distance to the nearer bound, or else its error. It is
   * NaN where nothing tells.
   */
  double margin(Table table, int row) {
    double estimate = number(table, row, column);
    // A bound that only rounding keeps from its estimate, as at a limit of 1, says nothing.
    double noise = 1e-12 * Math.abs(estimate);
    double margin = Double.NaN;
    for (int bound : bounds) {
      double distance = Math.abs(number(table, row, bound) - estimate);
      if (distance > noise && !(distance >= margin)) {
        margin = distance;
      }
    }
    for (int error : errors) {
      if (Double.isNaN(margin) && number(table, row, error) > noise) {
        margin = number(table, row, error);
      }
    }
    return Double.isNaN(estimate) || Double.isInfinite(margin) ? Double.NaN : margin;
  }

  private static int side(String heading) {
    return LOWER.matcher(heading).find() ? -1 : UPPER.matcher(heading).find() ? 1 : 0;
  }

  /** The column that a heading such as "Mean, lower" names, or else the last one before it. */
  private static int owner(Table table, String heading, List<Integer> candidates) {
    int last = candidates.isEmpty() ? -1 : candidates.get(candidates.size() - 1);
    return candidates.stream()
        .filter(column -> heading.startsWith(withoutUnit(table.columns().get(column)) + ","))
        .reduce((earlier, later) -> later)
        .orElse(last);
  }

  /** Whether a column is mostly on one side of another. A biased estimate may pass its bound. */
  private static boolean liesTo(int side, Table table, int bound, int owner) {
    int votes = IntStream.range(0, table.rows().size())
        .map(row -> (int) Math.signum(number(table, row, bound) - number(table, row, owner)))
        .sum();
    return side * votes >= 0;
  }

  private static String withoutUnit(String heading) {
    return UNIT.matcher(heading.strip()).replaceFirst("");
  }
}
