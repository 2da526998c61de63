package org.meantime.montecarlo.internal;

import org.meantime.data.LifeData;
import org.meantime.data.internal.Sorted;

/** How a unit's failure comes to be recorded. */
@FunctionalInterface
interface Inspection {
  /** The failure is seen when it happens. */
  Inspection CONTINUOUS = (time, end, entry, out) -> out.add(time, time, 1, entry);

  /** Records a failure that came no later than the end of the unit's observation. */
  void record(double time, double end, double entry, LifeData.Builder out);

  /** Inspections at given ages, and one at the end. */
  static Inspection at(double... ages) {
    return (time, end, entry, out) -> {
      int next = Sorted.below(ages, time);
      double upper = next < ages.length ? Math.min(ages[next], end) : end;
      out.add(next == 0 ? Double.NEGATIVE_INFINITY : ages[next - 1], upper, 1, entry);
    };
  }

  /** Inspections at equal steps, one of which falls on a given age. */
  static Inspection every(double period, double anchor) {
    return (time, end, entry, out) -> {
      double next = Math.ceil((time - anchor) / period);
      double lower = anchor + (next - 1) * period;
      out.add(
          lower <= 0 && time > 0 ? Double.NEGATIVE_INFINITY : lower,
          Math.min(end, anchor + next * period),
          1,
          entry);
    };
  }

  /** One inspection at an age, and continuous watch from then on. */
  static Inspection continuousFrom(double age) {
    return (time, end, entry, out) ->
        out.add(time <= age ? Double.NEGATIVE_INFINITY : time, Math.max(time, age), 1, entry);
  }
}
