package org.meantime.regression.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Parts numbers into groups of about equal size, whatever their order. */
final class Cuts {
  /** More numbers than this are counted into as many bins, which is far quicker than a sort. */
  private static final int BINS = 1 << 14;

  private Cuts() {}

  /** The ascending cuts between some parts, of which there are no more than numbers. */
  static double[] of(double[] numbers, int parts) {
    IntStream ranks =
        IntStream.range(1, parts).map(part -> (int) ((long) part * numbers.length / parts));
    if (numbers.length <= BINS) {
      double[] sorted = numbers.clone();
      Arrays.sort(sorted);
      return ranks.mapToDouble(rank -> (sorted[rank - 1] + sorted[rank]) / 2).toArray();
    }
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double number : numbers) {
      low = Math.min(low, number);
      high = Math.max(high, number);
    }
    double start = low;
    double width = (high - low) / (BINS - 1);
    int[] upTo = new int[BINS];
    for (double number : numbers) {
      upTo[(int) ((number - start) / width)]++;
    }
    Arrays.parallelPrefix(upTo, Integer::sum);
    return ranks
        .mapToDouble(rank -> start
            + width
                * (1 + IntStream.range(0, BINS).filter(bin -> upTo[bin] < rank).count()))
        .toArray();
  }
}
