package org.meantime.decisions.internal;

import org.meantime.data.LifeData;
import org.meantime.data.Tally;

/**
 * A few thousand records in place of large data, for choosing among families and comparing them.
 */
final class StandIn {
  private static final int MOST_RECORDS = 5000;

  /** A merged run spans at most this ratio of ages, and this share of the units. */
  private static final double WIDEST = 1.02;

  private static final double LARGEST_SHARE = 0.002;

  private StandIn() {}

  /** The data itself if it is small. Every unit is kept, so the evidence is as strong. */
  static LifeData of(LifeData data) {
    if (data.size() <= MOST_RECORDS) {
      return data;
    }
    if (!data.intervals().isEmpty() || data.entries().size() > 0 || data.isRightTruncated()) {
      double unit = data.lastTime();
      double step = Math.log(WIDEST);
      return data.map(age -> unit * Math.exp(step * Math.rint(Math.log(age / unit) / step)));
    }
    LifeData.Builder merged = new LifeData.Builder();
    addRuns(data.failures(), true, merged);
    addRuns(data.suspensions(), false, merged);
    return merged.build();
  }

  private static void addRuns(Tally tally, boolean failed, LifeData.Builder merged) {
    double largest = LARGEST_SHARE * tally.total();
    int next = 0;
    while (next < tally.size()) {
      double end = tally.time(next) * WIDEST;
      double units = 0;
      double ages = 0;
      do {
        units += tally.count(next);
        ages += tally.count(next) * tally.time(next);
        next++;
      } while (next < tally.size() && tally.time(next) < end && units < largest);
      if (failed) {
        merged.failure(ages / units, units);
      } else {
        merged.suspension(ages / units, units);
      }
    }
  }
}
