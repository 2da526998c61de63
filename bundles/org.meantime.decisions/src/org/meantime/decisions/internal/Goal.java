package org.meantime.decisions.internal;

import java.util.Arrays;
import org.meantime.analysis.Measure;
import org.meantime.data.Formats;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;

/** What a policy is to keep low: cost, or downtime, each for a unit of operating time. */
enum Goal {
  COST,
  AVAILABILITY;

  /** The figure that is shown for a loss. */
  double shown(double loss) {
    return this == COST ? loss : 1 / (1 + loss);
  }

  Interval shown(double[] losses, Confidence confidence) {
    return confidence.percentiles(Arrays.stream(losses).map(this::shown).toArray());
  }

  /** Its key in JSON. */
  String key() {
    return this == COST ? "costRate" : "availability";
  }

  String heading(String unit) {
    return this == COST ? "Cost " + per(unit) : "Availability";
  }

  /** The shown figure in a sentence. */
  String words(double shown) {
    if (this == COST) {
      return Formats.number(shown);
    }
    // Three digits of the unavailability tell two policies apart.
    int nines = (int) Math.min(10, Math.max(0, -Math.log10(1 - shown)));
    return Formats.number(100 * shown, nines + 3) + "%";
  }

  /** "a cost of 0.2 per h", or "an availability of 99.5%". */
  String phrase(double loss, String unit) {
    return this == COST
        ? "a cost of " + words(loss) + " " + per(unit)
        : "an availability of " + words(shown(loss));
  }

  /** What is saved. */
  String noun() {
    return this == COST ? "cost" : "downtime";
  }

  Measure measure(String label, double loss, double[] drawn, String unit) {
    return Measure.of(
            this == COST ? Measure.Kind.OTHER : Measure.Kind.AVAILABILITY,
            heading(unit) + label,
            shown(loss),
            "")
        .withDraws(Arrays.stream(drawn).map(this::shown).toArray());
  }

  private static String per(String unit) {
    return "per "
        + (unit.isEmpty() ? "unit of time" : Words.time(1, unit).substring("1 ".length()));
  }
}
