package org.meantime.plot;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * Points or a line in a figure. Series of one name share an entry in the legend. The arrays are not
 * copied, and must not change afterwards.
 *
 * @param color a place in the palette, from 0, or {@link #NEUTRAL}
 * @param times for points that stand for records, the recorded time of each; otherwise empty
 */
public record Series(String name, Style style, int color, double[] x, double[] y, double[] times) {
  /** The colour of data that belongs to no model. */
  public static final int NEUTRAL = -1;

  /** How a series is drawn. */
  public enum Style {
    POINTS,
    /** Marks along the foot of the plot, as for suspensions. Their y is ignored. */
    RUG,
    LINE,
    /** A thin dashed line, as for confidence bounds. */
    DASHED,
    /** An outline filled down to zero, as for a histogram. */
    AREA
  }

  public Series {
    if (x.length != y.length || times.length != 0 && times.length != x.length) {
      throw new IllegalArgumentException("The arrays of series '" + name + "' differ in length");
    }
  }

  public static Series of(String name, Style style, int color, double[] x, double[] y) {
    return new Series(name, style, color, x, y, new double[0]);
  }

  public static Series points(String name, int color, double[] x, double[] y) {
    return of(name, Style.POINTS, color, x, y);
  }

  public static Series line(String name, int color, double[] x, double[] y) {
    return of(name, Style.LINE, color, x, y);
  }

  public static Series curve(String name, int color, double[] x, DoubleUnaryOperator function) {
    return line(name, color, x, Arrays.stream(x).map(function).toArray());
  }

  /** A step function that takes the value y[i] at x[i] and keeps it until x[i + 1]. */
  public static Series steps(String name, int color, double[] x, double[] y) {
    int corners = Math.max(0, 2 * x.length - 1);
    double[] cornerX = new double[corners];
    double[] cornerY = new double[corners];
    Arrays.setAll(cornerX, i -> x[(i + 1) / 2]);
    Arrays.setAll(cornerY, i -> y[i / 2]);
    return line(name, color, cornerX, cornerY);
  }

  /** Adjacent bars, with one more edge than heights. */
  public static Series bars(String name, int color, double[] edges, double[] heights) {
    double[] cornerX = new double[3 * heights.length + 1];
    double[] cornerY = new double[cornerX.length];
    Arrays.setAll(cornerX, i -> edges[(i + 1) / 3]);
    Arrays.setAll(cornerY, i -> i % 3 == 0 ? 0 : heights[i / 3]);
    return of(name, Style.AREA, color, cornerX, cornerY);
  }

  public Series dashed() {
    return new Series(name, Style.DASHED, color, x, y, times);
  }

  /**
   * Ties each point to the records at a time, so that the workbench can select one from the other.
   */
  public Series linkedTo(double[] recordedTimes) {
    return new Series(name, style, color, x, y, recordedTimes);
  }
}
