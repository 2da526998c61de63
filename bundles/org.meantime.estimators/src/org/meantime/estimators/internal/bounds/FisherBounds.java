package org.meantime.estimators.internal.bounds;

import java.lang.reflect.Method;
import java.util.function.ToDoubleFunction;

/** Bounds from the observed information: normal on each quantity's linked scale. */
public final class FisherBounds extends Bounds {
  private final Peak peak;

  public FisherBounds(Peak peak, Confidence confidence) {
    super(Method.FISHER, confidence);
    this.peak = peak;
  }

  @Override
  double[] linkedLimits(ToDoubleFunction<double[]> linked) {
    double estimate = peak.valueOf(linked, peak.point());
    double margin = confidence().z() * peak.standardError(linked);
    return Double.isFinite(estimate + margin)
        ? peak.corrected(linked, estimate - margin, estimate + margin)
        : Interval.UNKNOWN.toArray();
  }
}
