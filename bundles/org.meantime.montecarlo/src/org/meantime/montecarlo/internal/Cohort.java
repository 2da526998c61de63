package org.meantime.montecarlo.internal;

import org.meantime.data.Observation;

/**
 * Units that are observed alike.
 *
 * @param end the age at which observation ends
 * @param endHidden whether the units failed, so that their observation is only known to have been
 *     going to last until {@code end} or later
 * @param truncated whether only units that fail by {@code end} are recorded, so that all of these
 *     do
 */
record Cohort(
    double units,
    double entry,
    double end,
    boolean endHidden,
    Inspection inspection,
    boolean truncated) {
  Cohort(double units, double entry, double end, boolean endHidden, Inspection inspection) {
    this(units, entry, end, endHidden, inspection, false);
  }

  /** The units of a right-truncated record. */
  static Cohort truncated(Observation o, Inspection inspection) {
    return new Cohort(o.count(), o.entry(), o.truncation(), false, inspection, true);
  }

  static Cohort of(double units, double end) {
    return new Cohort(units, Observation.FROM_NEW, end, false, Inspection.CONTINUOUS);
  }
}
