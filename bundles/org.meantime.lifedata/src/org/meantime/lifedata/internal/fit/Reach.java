package org.meantime.lifedata.internal.fit;

import org.meantime.data.LifeData;
import org.meantime.distributions.Distribution;
import org.meantime.estimators.Fit;

/** Which figures of a fit its data speaks of, and which follow only from the form of the model. */
final class Reach {
  /** With more of the population than this unseen, what depends on all of it is beyond the data. */
  private static final double MOST_UNSEEN = 0.2;

  private final LifeData data;
  private final Distribution model;
  private final boolean mostlyTruncated;

  Reach(Fit fit) {
    data = fit.data();
    model = fit.distribution();
    double before = Double.isFinite(data.origin()) ? model.cdf(data.origin()) : 0;
    double after = Double.isFinite(data.horizon()) ? model.survival(data.horizon()) : 0;
    mostlyTruncated = before + after > MOST_UNSEEN;
  }

  /** Whether the data shows what has become of units by a time. */
  boolean coversTime(double time) {
    return !mostlyTruncated && time >= data.origin() && time <= data.lastTime();
  }

  /** The same for the time of a percentile, which also needs failures about then. */
  boolean coversPercentile(double time) {
    boolean tooRare = data.units() * model.cdf(time) < 1 - 1e-9;
    boolean beforeInspections =
        data.failures().first() > data.firstFailure() && data.intervals().get(0).lower() <= 0;
    return coversTime(time) && !(time < data.firstFailure() && (tooRare || beforeInspections));
  }

  boolean coversMean() {
    boolean outlived = data.suspensions().last() >= data.failures().last()
        && model.survival(data.lastTime()) > MOST_UNSEEN;
    return coversTime(model.mean()) && !outlived;
  }
}
