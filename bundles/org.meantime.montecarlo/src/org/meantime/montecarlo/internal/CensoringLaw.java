package org.meantime.montecarlo.internal;

import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.data.Tally;
import org.meantime.data.internal.RiskSets;
import org.meantime.data.internal.Sorted;
import org.meantime.montecarlo.Draws;

/**
 * The distribution of the ages at which observation ends: the product-limit estimate with the roles
 * of failures and suspensions exchanged. Drawing from it for the units that failed is Davison and
 * Hinkley's conditional bootstrap.
 */
final class CensoringLaw {
  static final CensoringLaw NEVER = new CensoringLaw(LifeData.complete());

  private final double[] ends;
  private final double[] hazards;

  CensoringLaw(LifeData data) {
    double last = Schemes.lastWatched(data);
    LifeData.Builder exchanged = new LifeData.Builder();
    for (Observation o : data.observations()) {
      if (o.isRightTruncated()) {
        // Such a unit could never have been suspended.
        continue;
      }
      if (!o.isSuspension()) {
        // A failure ranks before a suspension at the same time.
        exchanged.add(
            Math.nextDown(Math.min(last, o.upper())),
            Double.POSITIVE_INFINITY,
            o.count(),
            o.entry());
      } else if (o.lower() > o.entry()) {
        exchanged.add(o.lower(), o.lower(), o.count(), o.entry());
      }
    }
    LifeData reversed = exchanged.build();
    Tally suspended = reversed.failures();
    double[] atRisk = RiskSets.of(reversed, new double[0]);
    ends = new double[suspended.size()];
    hazards = new double[ends.length + 1];
    for (int i = 0; i < ends.length; i++) {
      ends[i] = suspended.time(i);
      // Where the risk set runs out, a large finite step lets later entrants still be drawn for.
      hazards[i + 1] = hazards[i] + Math.min(50, -Math.log1p(-suspended.count(i) / atRisk[i]));
    }
  }

  /** An end no earlier than a given age. Infinite where the data shows none. */
  double draw(double earliest, Draws draws) {
    int end =
        Sorted.below(hazards, hazards[Sorted.below(ends, earliest)] + draws.nextExponential()) - 1;
    return end >= 0 && end < ends.length ? ends[end] : Double.POSITIVE_INFINITY;
  }
}
