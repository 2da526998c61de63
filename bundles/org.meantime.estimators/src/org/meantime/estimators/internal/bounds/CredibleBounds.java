package org.meantime.estimators.internal.bounds;

import java.util.List;
import org.meantime.analysis.NoEstimateException;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.internal.ModelFit;

/** Percentiles of the {@link Posterior}. */
final class CredibleBounds extends LinkedBounds {
  private final Posterior posterior;

  CredibleBounds(ModelFit fit, Confidence confidence) {
    super(Method.CREDIBLE, fit, confidence);
    posterior = fit.posterior().orElseThrow(() -> new NoEstimateException("they need a prior"));
    if (confidence.tail() < Conditional.SMALLEST_TAIL) {
      throw new NoEstimateException("they do not resolve so high a confidence");
    }
  }

  @Override
  public List<Member> members() {
    return posterior.members();
  }

  @Override
  double[] limits(Linked quantity) {
    return posterior.limits(quantity, confidence());
  }
}
