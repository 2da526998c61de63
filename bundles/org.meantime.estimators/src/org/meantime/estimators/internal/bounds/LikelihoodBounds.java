package org.meantime.estimators.internal.bounds;

import java.lang.reflect.Method;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.meantime.data.LifeData;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.internal.Condensed;
import org.meantime.estimators.internal.ModelFit;
import org.meantime.estimators.internal.mle.FamilyLikelihood;

/** Bounds from each quantity's {@link Profile}. */
final class LikelihoodBounds extends LinkedBounds {
  private final Peak peak;

  LikelihoodBounds(ModelFit fit, Confidence confidence) {
    super(Method.LIKELIHOOD, fit, confidence);
    peak = FitPeak.of(fit);
  }

  @Override
  public List<Member> members() {
    LifeData few = Condensed.suspensions(fit().data());
    if (few.size() > BoundsChoice.MOST_RECORDS) {
      return FitPeak.corrected(fit(), peak, Scatter.normal(peak));
    }
    FamilyLikelihood likelihood = FamilyLikelihood.of(fit().family(), few, fit().rounding());
    ToDoubleFunction<double[]> height = FitPeak.space(fit()).objective(likelihood::at);
    return FitPeak.corrected(fit(), peak, Scatter.alongLikelihood(peak.of(height)));
  }

  @Override
  double[] limits(Linked quantity) {
    return FitPeak.corrected(fit(), quantity, new Profile(peak, confidence().z()).limits(quantity));
  }
}
