package org.meantime.montecarlo.internal;

import org.meantime.data.internal.Sorted;

/** How a unit's failure comes to be recorded. */
@FunctionalInterface
interface Inspection {
  /** Takes the limits between which a failure is recorded. */
  @FunctionalInterface
  interface Log {
    void add(double lower, double upper);
  }

  /** The failure is seen when it happens. */
  Inspection CONTINUOUS = (time, end, log) -> log.add(time, time);

  /** Records a failure that came no later than the end of the unit's observation. */
  void record(double time, double end, Log log);

  /** Inspections at given ages, and one at the end. */
  static Inspection at(double... ages) {
    return (time, end, log) -> {
      int next = Sorted.below(ages, time);
      double upper = next < ages.length ? Math.min(ages[next], end) : end;
      log.add(next == 0 ? Double.NEGATIVE_INFINITY : ages[next - 1], upper);
    };
  }

  /** Inspections at equal steps, one of which falls on a given age. */
  static Inspection every(double period, double anchor) {
    return (time, end, log) -> {
      double next = Math.ceil((time - anchor) / period);
      double lower = anchor + (next - 1) * period;
      log.add(
          lower <= 0 && time > 0 ? Double.NEGATIVE_INFINITY : lower,
          Math.min(end, anchor + next * period));
    };
  }

  /** One inspection at an age, and continuous watch from then on. */
  static Inspection continuousFrom(double age) {
    return (time, end, log) ->
        log.add(time <= age ? Double.NEGATIVE_INFINITY : time, Math.max(time, age));
  }
}
