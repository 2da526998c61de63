package org.meantime.estimators.internal;

import org.meantime.data.LifeData;
import org.meantime.data.Tally;

/** Stand-ins of a few records for large data, where work would pass over it hundreds of times. */
public final class Condensed {
  /**
   * A merged run of suspensions spans at most this part of them, and of the range of their log
   * ages.
   */
  private static final int RUNS = 150;

  private Condensed() {}

  /**
   * The data with neighbouring suspensions merged at their mean age, which hardly changes its
   * likelihood. Data that is small, or has other records than positive times from new, is left as
   * it is.
   */
  public static LifeData suspensions(LifeData data) {
    return data.suspensions().size() > 2 * RUNS ? thinned(data, data.failed()) : data;
  }

  /** The same for a share of the units: failures taken at even ranks, until there are so many. */
  public static LifeData thinned(LifeData data, double mostFailures) {
    if (!data.intervals().isEmpty()
        || data.entries().size() > 0
        || data.isRightTruncated()
        || data.suspensions().first() < 0) {
      return data;
    }
    double share = Math.min(1, mostFailures / data.failed());
    LifeData.Builder kept = new LifeData.Builder();
    Tally failures = data.failures();
    double before = 0;
    for (int i = 0; i < failures.size(); i++) {
      kept.failure(failures.time(i), taken(before, failures.count(i), share));
      before += failures.count(i);
    }
    addRuns(data.suspensions(), share, kept);
    return kept.build();
  }

  private static void addRuns(Tally suspensions, double share, LifeData.Builder kept) {
    // Ages below a thousandth of the greatest say next to nothing, and share the first run.
    double youngest = Math.max(suspensions.first(), suspensions.last() / 1000);
    double widest = Math.pow(suspensions.last() / youngest, 1.0 / RUNS);
    double before = 0;
    int next = 0;
    while (next < suspensions.size()) {
      double start = suspensions.time(next);
      double end = Math.max(youngest, start) * widest;
      double units = 0;
      double beyondStart = 0;
      do {
        units += suspensions.count(next);
        beyondStart += suspensions.count(next) * (suspensions.time(next) - start);
        next++;
      } while (next < suspensions.size()
          && suspensions.time(next) < end
          && units < suspensions.total() / RUNS);
      kept.suspension(start + beyondStart / units, taken(before, units, share));
      before += units;
    }
  }

  /** How many of some units, which follow others in order, fall to an even share of all. */
  private static double taken(double before, double units, double share) {
    return share == 1 ? units : Math.round(share * (before + units)) - Math.round(share * before);
  }
}
