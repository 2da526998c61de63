package org.meantime.gof.internal;

import org.meantime.analysis.NoEstimateException;
import org.meantime.data.LifeData;

/** The demands that tests make, each with the reason that is given when it is not met. */
public final class Applicability {
  private Applicability() {}

  public static void require(boolean holds, String reason) {
    if (!holds) {
      throw new NoEstimateException(reason);
    }
  }

  static void requireExact(LifeData data, int distinctFailures) {
    require(data.intervals().isEmpty(), "it needs exact failure times, not intervals");
    require(
        data.failures().size() >= distinctFailures,
        "it needs at least " + distinctFailures + " different failure times");
  }

  static void requireComplete(LifeData data) {
    require(data.isComplete(), "it needs complete data, without censoring or truncation");
    requireExact(data, 2);
    require(data.units() >= 3, "it needs at least 3 failures");
  }
}
