package org.meantime.repairable.internal;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The rows of a table that are worth printing: all of a few, in their order, or else the most
 * notable, first.
 *
 * @param size how many there are in all
 */
record Shortlist(int[] rows, int size) {
  static final int MOST = 50;

  static Shortlist of(int size, IntToDoubleFunction notability) {
    if (size <= MOST) {
      return new Shortlist(IntStream.range(0, size).toArray(), size);
    }
    double[] scores = IntStream.range(0, size).mapToDouble(notability).toArray();
    return new Shortlist(
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -scores[i]))
            .limit(MOST)
            .mapToInt(Integer::intValue)
            .toArray(),
        size);
  }

  /** Rows at even steps, from the first to the last. */
  static Shortlist even(int size, int most) {
    int kept = Math.min(size, most);
    return new Shortlist(
        IntStream.range(0, kept)
            .map(i -> (int) ((long) i * (size - 1) / Math.max(1, kept - 1)))
            .toArray(),
        size);
  }

  /** Says which rows are listed. Empty if all are. */
  String note(String plural, String which) {
    return rows.length == size
        ? ""
        : "Of " + size + " " + plural + ", " + rows.length + " are listed: those " + which + ".";
  }
}
