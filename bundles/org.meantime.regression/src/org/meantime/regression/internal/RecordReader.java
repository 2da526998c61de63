package org.meantime.regression.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Observation;
import org.meantime.data.Rows;
import org.meantime.data.Shape;

/** Reads the rows of a dataset as {@link Records}. */
final class RecordReader {
  /**
   * Up to this many rows are sorted, so that what is simulated from them has no trace of their
   * order.
   */
  private static final int MOST_SORTED = 20_000;

  private static final int MOST_GATHERED = 1000;

  private final double[][] settings;
  private final double[] lower;
  private final double[] upper;
  private final double[] entry;
  private final double[] truncation;
  private final double[] counts;

  /** @param settings for each stress, its value in each row */
  RecordReader(Dataset data, double[][] settings) {
    this.settings = settings;
    Rows rows = Rows.of(data);
    int size = data.rows();
    boolean intervals = data.shape() == Shape.INTERVALS;
    Column from = data.column(intervals ? Dataset.LOWER : Dataset.TIME);
    Column to = intervals ? data.column(Dataset.UPPER) : from;
    counts = optional(data, Dataset.COUNT, 1);
    truncation = optional(data, Dataset.TRUNCATION, Double.POSITIVE_INFINITY);
    entry = optional(data, Dataset.ENTRY, 0);
    Arrays.setAll(entry, row -> entry[row] > 0 ? entry[row] : Observation.FROM_NEW);
    lower = new double[size];
    upper = new double[size];
    for (int row = 0; row < size; row++) {
      upper[row] = rows.isSuspension(row) ? Double.POSITIVE_INFINITY : to.number(row);
      double start = from.number(row);
      boolean fromZero = intervals && start == 0 && upper[row] > 0 && Double.isFinite(upper[row]);
      start = fromZero || Double.isNaN(start) ? Double.NEGATIVE_INFINITY : start;
      lower[row] = entry.length == 0 ? start : Math.max(start, entry[row]);
    }
  }

  private static double[] optional(Dataset data, String column, double absent) {
    double[] values = new double[data.has(column) ? data.rows() : 0];
    Arrays.setAll(values, Rows.of(data).numbers(column, absent));
    return Arrays.stream(values).allMatch(value -> value == absent) ? new double[0] : values;
  }

  /** @param sorted whether to sort the rows however many they are */
  Records read(boolean sorted) {
    int size = lower.length;
    if (sorted || size <= MOST_SORTED) {
      double[][] keys = Stream.concat(
              Stream.of(settings), Stream.of(lower, upper, entry, truncation))
          .filter(key -> key.length > 0)
          .toArray(double[][]::new);
      return merged(
          IntStream.range(0, size)
              .boxed()
              .sorted((a, b) -> compare(keys, a, b))
              .mapToInt(row -> row)
              .toArray(),
          keys);
    }
    return gathered()
        .map(order -> inOrder(order, pick(counts, order)))
        .orElseGet(() -> new Records(
            settings,
            IntStream.rangeClosed(0, size).toArray(),
            new Records.Limits(lower, upper, entry, truncation),
            counts,
            IntStream.range(0, size).toArray()));
  }

  /** The rows in order of their settings, unless those are many. */
  private Optional<int[]> gathered() {
    Map<Integer, IntStream.Builder> groups = new TreeMap<>((a, b) -> compare(settings, a, b));
    for (int row = 0; row < lower.length; row++) {
      groups.computeIfAbsent(row, first -> IntStream.builder()).add(row);
      if (groups.size() > MOST_GATHERED) {
        return Optional.empty();
      }
    }
    return Optional.of(
        groups.values().stream().flatMapToInt(IntStream.Builder::build).toArray());
  }

  private Records merged(int[] order, double[][] keys) {
    double[] totals = new double[order.length];
    int kept = 0;
    for (int row : order) {
      if (kept == 0 || compare(keys, order[kept - 1], row) != 0) {
        order[kept++] = row;
      }
      totals[kept - 1] += counts.length == 0 ? 1 : counts[row];
    }
    return inOrder(Arrays.copyOf(order, kept), Arrays.copyOf(totals, kept));
  }

  private Records inOrder(int[] order, double[] totals) {
    int[] firsts = IntStream.rangeClosed(0, order.length)
        .filter(i -> i == 0 || i == order.length || compare(settings, order[i - 1], order[i]) != 0)
        .toArray();
    int[] leaders =
        Arrays.stream(firsts, 0, firsts.length - 1).map(i -> order[i]).toArray();
    return new Records(
        Stream.of(settings).map(values -> pick(values, leaders)).toArray(double[][]::new),
        firsts,
        new Records.Limits(
            pick(lower, order), pick(upper, order), pick(entry, order), pick(truncation, order)),
        totals,
        order);
  }

  private static double[] pick(double[] values, int[] order) {
    return values.length == 0
        ? values
        : Arrays.stream(order).mapToDouble(row -> values[row]).toArray();
  }

  private static int compare(double[][] keys, int one, int other) {
    for (double[] key : keys) {
      int order = Double.compare(key[one], key[other]);
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }
}
