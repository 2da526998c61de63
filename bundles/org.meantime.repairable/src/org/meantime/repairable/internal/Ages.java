package org.meantime.repairable.internal;

import java.util.Arrays;

/** Places among distinct ages in ascending order. */
final class Ages {
  private Ages() {}

  static int before(double[] ages, double age) {
    int place = Arrays.binarySearch(ages, age);
    return place >= 0 ? place : -place - 1;
  }

  static int upTo(double[] ages, double age) {
    int before = before(ages, age);
    return before < ages.length && ages[before] == age ? before + 1 : before;
  }
}
