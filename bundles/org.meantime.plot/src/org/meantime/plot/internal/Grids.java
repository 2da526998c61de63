package org.meantime.plot.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Where to evaluate a curve, and which of many points to draw. */
public final class Grids {
  public static final int CURVE_POINTS = 160;
  private static final int MOST_POINTS = 2000;
  private static final int KEPT_AT_EACH_END = 250;

  private Grids() {}

  public static double[] linear(double from, double to, int points) {
    double[] grid = new double[points];
    Arrays.setAll(grid, i -> from + (to - from) * i / (points - 1));
    grid[points - 1] = to;
    return grid;
  }

  public static double[] geometric(double from, double to, int points) {
    return Arrays.stream(linear(Math.log(from), Math.log(to), points))
        .map(Math::exp)
        .toArray();
  }

  /**
   * The indices to draw of sorted points: all of a few, or both tails and an even share between.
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

  /** Whether this many points may be what {@link #thin} kept of more. */
  public static boolean mayBeThinned(int drawn) {
    return drawn == MOST_POINTS;
  }

  /** A value for each of the indices that {@link #thin} keeps. */
  public static double[] thinned(int size, IntToDoubleFunction value) {
    return Arrays.stream(thin(size)).mapToDouble(value).toArray();
  }

  /** The smallest of 1, 2 and 5 times a power of ten that is no less than a step. */
  public static double roundStep(double step) {
    double power = Math.pow(10, Math.floor(Math.log10(step)));
    double leading = step / power;
    return power * (leading <= 1.0001 ? 1 : leading <= 2.0001 ? 2 : leading <= 5.0001 ? 5 : 10);
  }
}
