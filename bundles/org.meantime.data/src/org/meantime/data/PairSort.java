package org.meantime.data;

/**
 * Sorts times together with their counts, which the JDK cannot do without boxing. It deals them
 * into buckets by the leading bits of their own range, and each bucket likewise, so two rounds
 * mostly do.
 */
final class PairSort {
  private static final int INSERTION_LIMIT = 48;
  private static final int MOST_BITS = 18;

  private final double[] keys;
  private final double[] values;
  private final double[] spareKeys;

  /** Empty where all values are alike, as counts mostly are, and need not be dealt. */
  private final double[] spareValues;

  private PairSort(double[] keys, double[] values, int size) {
    this.keys = keys;
    this.values = values;
    spareKeys = new double[size];
    int alike = 1;
    while (alike < size && values[alike] == values[0]) {
      alike++;
    }
    spareValues = new double[alike == size ? 0 : size];
  }

  static void sort(double[] keys, double[] values, int size) {
    // A simulation sorts small samples by the million, and must not make garbage of each.
    if (size <= 4 * INSERTION_LIMIT) {
      byInsertion(keys, values, 0, size);
    } else {
      new PairSort(keys, values, size).byBuckets(0, size);
    }
  }

  private static void byInsertion(double[] keys, double[] values, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      double key = keys[i];
      double value = values[i];
      int j = i;
      for (; j > from && keys[j - 1] > key; j--) {
        keys[j] = keys[j - 1];
        values[j] = values[j - 1];
      }
      keys[j] = key;
      values[j] = value;
    }
  }

  private void byBuckets(int from, int to) {
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int i = from; i < to; i++) {
      least = Math.min(least, ordinal(keys[i]));
      most = Math.max(most, ordinal(keys[i]));
    }
    if (least == most) {
      return;
    }
    int bits = Math.min(MOST_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(to - from) - 1);
    int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(most - least) - bits);
    int start = from;
    for (int end : deal(from, to, least, shift, 1 << bits)) {
      if (end - start > INSERTION_LIMIT) {
        byBuckets(start, end);
      } else {
        byInsertion(keys, values, start, end);
      }
      start = end;
    }
  }

  /** Returns where each bucket ends. */
  private int[] deal(int from, int to, long least, int shift, int buckets) {
    int[] places = new int[buckets + 1];
    places[0] = from;
    for (int i = from; i < to; i++) {
      places[(int) (ordinal(keys[i]) - least >>> shift) + 1]++;
    }
    for (int bucket = 0; bucket < buckets; bucket++) {
      places[bucket + 1] += places[bucket];
    }
    for (int i = from; i < to; i++) {
      int place = places[(int) (ordinal(keys[i]) - least >>> shift)]++;
      spareKeys[place] = keys[i];
      if (spareValues.length > 0) {
        spareValues[place] = values[i];
      }
    }
    System.arraycopy(spareKeys, from, keys, from, to - from);
    if (spareValues.length > 0) {
      System.arraycopy(spareValues, from, values, from, to - from);
    }
    return places;
  }

  /** The bit pattern, flipped so that its order is that of the numbers. */
  private static long ordinal(double key) {
    long bits = Double.doubleToRawLongBits(key);
    return bits ^ (bits >> 63 >>> 1);
  }
}
