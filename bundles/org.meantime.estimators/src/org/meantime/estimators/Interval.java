package org.meantime.estimators;

import java.util.List;
import java.util.function.DoubleFunction;
import org.meantime.analysis.Table;
import org.meantime.data.Formats;
import org.meantime.plot.Series;

/**
 * Confidence bounds. An end is infinite where the data sets no limit, and NaN where there is none
 * to give.
 *
 * @param low the lower bound
 * @param high the upper bound
 */
public record Interval(double low, double high) {
  /** No bounds. */
  public static final Interval UNKNOWN = new Interval(Double.NaN, Double.NaN);

  /**
   * The form for JSON.
   *
   * @return the lower and the upper bound
   */
  public double[] toArray() {
    return new double[] {low, high};
  }

  /**
   * The form for a table.
   *
   * @param estimate what these are bounds on
   * @return three cells, with a blank for a missing bound
   */
  public List<Object> cells(double estimate) {
    return List.of(estimate, Table.blankIfNaN(low), Table.blankIfNaN(high));
  }

  /**
   * Whether there is any bound.
   *
   * @return false if both ends are NaN
   */
  public boolean isKnown() {
    return !Double.isNaN(low) || !Double.isNaN(high);
  }

  /**
   * Whether the bounds hold a value.
   *
   * @param value such as the truth in a simulation
   * @return false if there are no bounds
   */
  public boolean covers(double value) {
    return isKnown() && !(value < low) && !(value > high);
  }

  /**
   * The form for a sentence.
   *
   * @param unit of the bounds, or empty
   * @return "3.1 to 4.2 h", "at least 3.1 h" or "at most 4.2 h"
   */
  public String describe(String unit) {
    return describe(Formats::number, unit);
  }

  /**
   * The same, with numbers written in another way.
   *
   * @param number writes one end
   * @param unit of the bounds, or empty
   * @return such as "61% to 91%"
   */
  public String describe(DoubleFunction<String> number, String unit) {
    if (!isKnown()) {
      return "not available";
    }
    String ends = Double.isNaN(high)
        ? "at least " + number.apply(low)
        : (Double.isNaN(low) ? "at most " : number.apply(low) + " to ") + number.apply(high);
    return (ends + " " + unit).strip();
  }

  /**
   * The form for a figure.
   *
   * @param name for the legend
   * @param color of the curves
   * @param x where the intervals stand
   * @param intervals one for each x
   * @return two dashed curves through their ends
   */
  public static List<Series> band(String name, int color, double[] x, List<Interval> intervals) {
    return List.of(
        Series.line(
                name, color, x, intervals.stream().mapToDouble(Interval::low).toArray())
            .dashed(),
        Series.line(
                name, color, x, intervals.stream().mapToDouble(Interval::high).toArray())
            .dashed());
  }
}
