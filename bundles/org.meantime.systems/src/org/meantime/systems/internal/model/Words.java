package org.meantime.systems.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.meantime.data.Formats;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;

/** How the reports on a system write chances and bounds. */
public final class Words {
  private static final int MOST_DIGITS = 15;

  private Words() {}

  /** A chance of success, with the digits to show two or three of the chance of failure. */
  public static String percent(double chance) {
    double nines = Math.floor(-Math.log10(1 - chance));
    return Formats.number(100 * chance, (int) Math.min(MOST_DIGITS, Math.max(4, nines + 2))) + "%";
  }

  /** Such as " (90% two-sided bounds: 91% to 97%)", or nothing where there are none. */
  public static String chances(Interval bounds, Confidence confidence) {
    return bounds.isKnown() ? aside(bounds.describe(Words::percent, ""), confidence) : "";
  }

  /** The same for plain numbers. */
  public static String amounts(Interval bounds, Confidence confidence, String unit) {
    return bounds.isKnown() ? aside(bounds.describe(unit), confidence) : "";
  }

  private static String aside(String bounds, Confidence confidence) {
    return " (" + bounds + " at " + Formats.number(100 * confidence.level(), 10) + "% confidence)";
  }

  /** The cells or headings of a row, from single ones and lists of them. */
  public static List<Object> row(Object... cells) {
    List<Object> row = new ArrayList<>();
    for (Object cell : cells) {
      if (cell instanceof List<?> several) {
        row.addAll(several);
      } else {
        row.add(cell);
      }
    }
    return row;
  }

  public static List<String> headings(Object... headings) {
    return row(headings).stream().map(String::valueOf).toList();
  }

  /** The cells, if they are wanted. */
  public static List<Object> when(boolean wanted, Object... cells) {
    return wanted ? row(cells) : List.of();
  }

  /** The two cells of some bounds, if bounds are wanted. */
  public static List<Object> ends(boolean wanted, Interval bounds) {
    return when(wanted, bounds.cells(0).subList(1, 3));
  }
}
