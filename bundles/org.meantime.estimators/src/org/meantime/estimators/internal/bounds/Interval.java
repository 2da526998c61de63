package org.meantime.estimators.internal.bounds;

import java.util.List;
import java.util.function.DoubleFunction;
import org.meantime.analysis.Table;
import org.meantime.data.Formats;
import org.meantime.plot.Series;

/**
 * Confidence bounds. An end is infinite where the data sets no limit, and NaN where there is none
 * to give.
 */
public record Interval(double low, double high) {
  public static final Interval UNKNOWN = new Interval(Double.NaN, Double.NaN);

  public double[] toArray() {
    return new double[] {low, high};
  }

  /** An estimate and these bounds on it, as three cells of a table. */
  public List<Object> cells(double estimate) {
    return List.of(estimate, Table.blankIfNaN(low), Table.blankIfNaN(high));
  }

  public boolean isKnown() {
    return !Double.isNaN(low) || !Double.isNaN(high);
  }

  public boolean covers(double value) {
    return isKnown() && !(value < low) && !(value > high);
  }

  /** "3.1 to 4.2 h", "at least 3.1 h" or "at most 4.2 h". */
  public String describe(String unit) {
    return describe(Formats::number, unit);
  }

  public String describe(DoubleFunction<String> number, String unit) {
    if (!isKnown()) {
      return "not available";
    }
    String ends = Double.isNaN(high)
        ? "at least " + number.apply(low)
        : (Double.isNaN(low) ? "at most " : number.apply(low) + " to ") + number.apply(high);
    return (ends + " " + unit).strip();
  }

  /** The two dashed curves through the ends of intervals, one interval for each x. */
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
