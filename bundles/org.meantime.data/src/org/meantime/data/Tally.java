package org.meantime.data;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Distinct times in ascending order, each with the number of units at it. */
public final class Tally {
  private double[] times = new double[16];
  private double[] counts = new double[16];
  private double[] logs = new double[0];
  private volatile boolean logsKnown;
  private int size;
  private double total;
  private boolean ordered = true;

  Tally() {}

  /** The number of distinct times. */
  public int size() {
    return size;
  }

  /** The time at an index, from 0 for the smallest. */
  public double time(int index) {
    return times[index];
  }

  /** The number of units at that time. */
  public double count(int index) {
    return counts[index];
  }

  /** The number of units at all times. */
  public double total() {
    return total;
  }

  /** The smallest time, or positive infinity when there is none. */
  public double first() {
    return size == 0 ? Double.POSITIVE_INFINITY : times[0];
  }

  /** The largest time, or negative infinity when there is none. */
  public double last() {
    return size == 0 ? Double.NEGATIVE_INFINITY : times[size - 1];
  }

  /**
   * Copies the times, or their logarithms, to the start of an array. Logarithms are computed once,
   * and are negative infinity for a time of zero or less.
   */
  public void copyTo(double[] target, boolean logarithms) {
    if (logarithms && !logsKnown) {
      computeLogs();
    }
    System.arraycopy(logarithms ? logs : times, 0, target, 0, size);
  }

  private synchronized void computeLogs() {
    if (logsKnown) {
      return;
    }
    if (logs.length < size) {
      logs = new double[times.length];
    }
    for (int i = 0; i < size; i++) {
      logs[i] = times[i] > 0 ? Math.log(times[i]) : Double.NEGATIVE_INFINITY;
    }
    logsKnown = true;
  }

  /** The number of distinct times below one. */
  int below(double time) {
    int found = Arrays.binarySearch(times, 0, size, time);
    return found < 0 ? -found - 1 : found;
  }

  /** Ends a tally that stands for another, whose total must not move by rounding. */
  void finishAs(Tally original) {
    finish();
    total = original.total;
  }

  void clear() {
    size = 0;
    total = 0;
    ordered = true;
  }

  /** Makes room for so many times. */
  void reserve(int room) {
    if (room > times.length) {
      times = Arrays.copyOf(times, room);
      counts = Arrays.copyOf(counts, room);
    }
  }

  void add(double time, double count) {
    total += count;
    if (size > 0 && time <= times[size - 1]) {
      if (time == times[size - 1]) {
        counts[size - 1] += count;
        return;
      }
      ordered = false;
    }
    if (size == times.length) {
      reserve(2 * size);
    }
    times[size] = time + 0.0; // Makes -0.0 equal to 0.0 for sorting.
    counts[size++] = count;
  }

  void addAll(Tally other, DoubleUnaryOperator change) {
    for (int i = 0; i < other.size; i++) {
      add(change.applyAsDouble(other.times[i]), other.counts[i]);
    }
  }

  /** Sorts, and merges equal times. */
  void finish() {
    logsKnown = false;
    if (ordered) {
      return;
    }
    int rows = size;
    PairSort.sort(times, counts, rows);
    clear();
    for (int i = 0; i < rows; i++) {
      add(times[i], counts[i]);
    }
  }
}
