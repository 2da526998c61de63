package org.meantime.montecarlo.internal;

import org.meantime.data.Observation;

/**
 * Units that are observed alike.
 *
 * @param end the age at which observation ends
 * @param endHidden whether the units failed, so that their observation is only known to have been
 *     going to last until {@code end} or later
 */
record Cohort(double units, double entry, double end, boolean endHidden, Inspection inspection) {
  static Cohort of(double units, double end) {
    return new Cohort(units, Observation.FROM_NEW, end, false, Inspection.CONTINUOUS);
  }
}
