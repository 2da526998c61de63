package org.meantime.plot;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Points or a line in a figure. Series of one name share an entry in the legend. It keeps copies of
 * the arrays, and gives out copies.
 *
 * @param color a place in the palette, from 0, or {@link #NEUTRAL}
 * @param link the records that its points stand for, or {@link Link#NONE}
 */
public record Series(String name, Style style, int color, double[] x, double[] y, Link link) {
  /** The colour of data that belongs to no model. */
  public static final int NEUTRAL = -1;

  /** The most points that {@link #thin} keeps. */
  public static final int MOST_POINTS = 2000;

  private static final int KEPT_AT_EACH_END = 250;

  /** How a series is drawn. */
  public enum Style {
    POINTS,
    /** Marks along the foot of the plot, as for suspensions. Their y is ignored. */
    RUG,
    LINE,
    /** A thin dashed line, as for confidence bounds. */
    DASHED,
    /** An outline filled down to zero, as for a histogram. */
    AREA,
    /**
     * Its name, written midway between its first and last points, and cut short if it is wider than
     * they are apart. A single point leaves it whole. If the two differ in y, that is the size of
     * its letters. It has no entry in the legend.
     */
    LABEL,
    /** A filled outline of a {@link Diagram}. Its colour is a shade, or {@link #NEUTRAL}. */
    TILE,
    /** A faint line of a diagram, as around a group. */
    BORDER,
    /** A thin line of a diagram. */
    WIRE,
    /**
     * Its name in a box, in the emptiest corner of the plot. It has no points, and no entry in the
     * legend.
     */
    NOTE
  }

  public Series {
    if (x.length != y.length || link.times().length != 0 && link.times().length != x.length) {
      throw new IllegalArgumentException("The arrays of series '" + name + "' differ in length");
    }
    x = x.clone();
    y = y.clone();
  }

  /** A copy of the horizontal coordinates. */
  @Override
  public double[] x() {
    return x.clone();
  }

  /** A copy of the vertical coordinates. */
  @Override
  public double[] y() {
    return y.clone();
  }

  /** The horizontal coordinate of one point. */
  public double x(int point) {
    return x[point];
  }

  /** The vertical coordinate of one point. */
  public double y(int point) {
    return y[point];
  }

  /** The number of its points. */
  public int size() {
    return x.length;
  }

  /** A series that stands for no records. */
  public static Series of(String name, Style style, int color, double[] x, double[] y) {
    return new Series(name, style, color, x, y, Link.NONE);
  }

  /** Markers, whose shape follows the colour. */
  public static Series points(String name, int color, double[] x, double[] y) {
    return of(name, Style.POINTS, color, x, y);
  }

  /** A line through the points. One that is NaN, or has no place on the axes, breaks it. */
  public static Series line(String name, int color, double[] x, double[] y) {
    return of(name, Style.LINE, color, x, y);
  }

  /**
   * A few lines of text that go with a figure.
   *
   * @param text its lines, of which up to 8 are shown
   * @return a series of the style {@link Style#NOTE}
   */
  public static Series note(String text) {
    return of(text, Style.NOTE, NEUTRAL, new double[0], new double[0]);
  }

  /** Marks along the foot of the plot, linked to the suspensions at these times. */
  public static Series suspensions(String name, int color, double[] times) {
    return new Series(name, Style.RUG, color, times, times, Link.to(times));
  }

  /** A line through a function's values at each x. */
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

  /**
   * Which of many sorted points to draw, so that a figure of a million records stays small.
   *
   * @param size how many there are
   * @return the ascending indices of all of a few, or of both tails and an even share between
   */
  public static int[] thin(int size) {
    if (size <= MOST_POINTS) {
      return IntStream.range(0, size).toArray();
    }
    int ends = KEPT_AT_EACH_END;
    double stride = (size - 2.0 * ends) / (MOST_POINTS - 2 * ends);
    return IntStream.range(0, MOST_POINTS)
        .map(i -> {
          if (i < ends) {
            return i;
          }
          return i >= MOST_POINTS - ends
              ? size - MOST_POINTS + i
              : ends + (int) ((i - ends) * stride);
        })
        .toArray();
  }

  /**
   * One coordinate of the points that {@link #thin} keeps.
   *
   * @param size how many points there are
   * @param value the coordinate at each index
   * @return its values at the kept indices
   */
  public static double[] thinned(int size, IntToDoubleFunction value) {
    return Arrays.stream(thin(size)).mapToDouble(value).toArray();
  }

  /** The same as a thin dashed line. */
  public Series dashed() {
    return new Series(name, Style.DASHED, color, x, y, link);
  }

  /** Ties each point to the first dataset's records at a time. */
  public Series linkedTo(double[] recordedTimes) {
    return linkedTo(Link.to(recordedTimes));
  }

  /** Ties the points to records. */
  public Series linkedTo(Link records) {
    return new Series(name, style, color, x, y, records);
  }
}
