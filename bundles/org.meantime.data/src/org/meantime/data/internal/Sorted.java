package org.meantime.data.internal;

import java.util.Arrays;

/** Places in an ascending array of distinct numbers. */
public final class Sorted {
  private Sorted() {}

  /** How many of the numbers are below a value. */
  public static int below(double[] ascending, double value) {
    int found = Arrays.binarySearch(ascending, value);
    return found < 0 ? -found - 1 : found;
  }

  /** How many of the numbers are at most a value. */
  public static int atMost(double[] ascending, double value) {
    int found = Arrays.binarySearch(ascending, value);
    return found < 0 ? -found - 1 : found + 1;
  }
}
