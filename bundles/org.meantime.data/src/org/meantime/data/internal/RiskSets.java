package org.meantime.data.internal;

import org.meantime.data.LifeData;
import org.meantime.data.Tally;

/** How many units were under observation at each exact failure time. */
public final class RiskSets {
  private RiskSets() {}

  /**
   * For each of the data's failure times t, the units with entry &lt; t ≤ exit. The answer is put
   * in the given array if that is long enough.
   */
  public static double[] of(LifeData data, double[] reusable) {
    Tally failures = data.failures();
    Tally suspensions = data.suspensions();
    Tally entries = data.entries();
    double[] atRisk = reusable.length < failures.size() ? new double[failures.size()] : reusable;
    double units = failures.total() + suspensions.total() - entries.total();
    int suspended = 0;
    int entered = 0;
    for (int i = 0; i < failures.size(); i++) {
      double time = failures.time(i);
      while (suspended < suspensions.size() && suspensions.time(suspended) < time) {
        units -= suspensions.count(suspended++);
      }
      while (entered < entries.size() && entries.time(entered) < time) {
        units += entries.count(entered++);
      }
      atRisk[i] = units;
      units -= failures.count(i);
    }
    return atRisk;
  }
}
