package org.meantime.estimators.internal.bounds;

import java.lang.reflect.Method;
import java.util.List;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.internal.ModelFit;

/** Bounds from the observed information: normal on each quantity's linked scale. */
final class FisherBounds extends LinkedBounds {
  private final Peak peak;

  FisherBounds(ModelFit fit, Confidence confidence) {
    super(Method.FISHER, fit, confidence);
    peak = FitPeak.of(fit);
  }

  @Override
  public List<Member> members() {
    List<double[]> points = Scatter.normal(peak);
    return FitPeak.corrected(fit(), peak, points);
  }

  @Override
  double[] limits(Linked quantity) {
    return FitPeak.corrected(
        fit(), quantity, peak.normalLimits(quantity.linked(), confidence().z()));
  }
}
