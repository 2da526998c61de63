package org.meantime.data;

/** Sorts times together with their counts, which the JDK cannot do without boxing. */
final class PairSort {
  private static final int INSERTION_LIMIT = 200;
  private static final int SMALL_DIGIT = 8;
  private static final int LARGE_DIGIT = 13;
  private static final int LARGE_SIZE = 20_000;

  private PairSort() {}

  static void sort(double[] keys, double[] values, int size) {
    if (size <= INSERTION_LIMIT) {
      byInsertion(keys, values, size);
    } else {
      byRadix(keys, values, size, size < LARGE_SIZE ? SMALL_DIGIT : LARGE_DIGIT);
    }
  }

  private static void byInsertion(double[] keys, double[] values, int size) {
    for (int i = 1; i < size; i++) {
      double key = keys[i];
      double value = values[i];
      int j = i;
      for (; j > 0 && keys[j - 1] > key; j--) {
        keys[j] = keys[j - 1];
        values[j] = values[j - 1];
      }
      keys[j] = key;
      values[j] = value;
    }
  }

  private static void byRadix(double[] keys, double[] values, int size, int bits) {
    double[][] from = {keys, values};
    double[][] to = {new double[size], new double[size]};
    for (int shift = 0; shift < Long.SIZE; shift += bits) {
      distribute(from, to, size, shift, (1 << bits) - 1);
      double[][] sorted = to;
      to = from;
      from = sorted;
    }
    System.arraycopy(from[0], 0, keys, 0, size);
    System.arraycopy(from[1], 0, values, 0, size);
  }

  private static void distribute(double[][] from, double[][] to, int size, int shift, int mask) {
    double[] keys = from[0];
    int[] starts = new int[mask + 2];
    for (int i = 0; i < size; i++) {
      starts[digit(keys[i], shift, mask) + 1]++;
    }
    for (int d = 0; d < mask; d++) {
      starts[d + 1] += starts[d];
    }
    for (int i = 0; i < size; i++) {
      int place = starts[digit(keys[i], shift, mask)]++;
      to[0][place] = keys[i];
      to[1][place] = from[1][i];
    }
  }

  /** A digit of the bit pattern, flipped so that unsigned order is numeric order. */
  private static int digit(double key, int shift, int mask) {
    long bits = Double.doubleToRawLongBits(key);
    return (int) ((bits ^ (bits >> 63 | Long.MIN_VALUE)) >>> shift) & mask;
  }
}
