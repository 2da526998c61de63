package org.meantime.systems.internal.repair;

import org.meantime.systems.internal.model.Spread;
import org.meantime.systems.internal.repair.Sums.Estimate;

/**
 * A system in the long run.
 *
 * @param unavailability the share of time that it is down
 * @param mtbf its uptime for each failure
 * @param meanDowntime the length of an outage, planned or not
 * @param odds the ratio of downtime to uptime, over the draws of the fits
 * @param rates its failures for each unit of uptime, over those draws
 */
record Steady(
    Estimate unavailability, Estimate mtbf, Estimate meanDowntime, Spread odds, Spread rates) {
  Spread.Limits availabilityLimits() {
    return odds.falling(ratio -> 1 / (1 + ratio));
  }

  Spread.Limits mtbfLimits() {
    return rates.falling(rate -> 1 / rate);
  }
}
