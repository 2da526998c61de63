package org.meantime.estimators.internal.nonparametric;

import org.meantime.data.LifeData;
import org.meantime.data.Observation;

/**
 * Right truncation is late entry with time running backwards (Lynden-Bell, 1971). What follows from
 * that describes only the units that fail by the data's horizon.
 */
public final class ReversedTime {
  private ReversedTime() {}

  /** Whether the data has only exact failures, all watched from new. */
  public static boolean applies(LifeData data) {
    return data.failures().total() == data.units() && data.entries().size() == 0;
  }

  /** The failures at their negated times, each at risk from its negated truncation on. */
  public static LifeData of(LifeData data) {
    LifeData.Builder reversed = new LifeData.Builder();
    for (Observation o : data.observations()) {
      reversed.add(-o.upper(), -o.upper(), o.count(), Math.nextDown(-o.truncation()));
    }
    return reversed.build();
  }
}
