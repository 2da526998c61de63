package org.meantime.estimators.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.meantime.analysis.NoEstimateException;
import org.meantime.data.LifeData;
import org.meantime.distributions.Family;
import org.meantime.distributions.LocationScaleFamily;
import org.meantime.distributions.Parameter;
import org.meantime.distributions.Standard;
import org.meantime.estimators.Estimator;
import org.meantime.estimators.Fitter;
import org.meantime.estimators.internal.bounds.ExactBounds;
import org.meantime.estimators.internal.bounds.Posterior;
import org.meantime.estimators.internal.mle.Condensation;
import org.meantime.estimators.internal.mle.MaximumLikelihood;
import org.meantime.estimators.internal.mle.ShapeBias;
import org.meantime.montecarlo.internal.Schemes;

/**
 * A family, and how it is to be fitted.
 *
 * @param censoring the value of {@link Schemes#OPTION}
 */
public record Model(Family family, Estimator estimator, Settings settings, String censoring) {
  /** The family by plain maximum likelihood. */
  public static Model of(Family family) {
    return of(family, new MaximumLikelihood(), Settings.PLAIN);
  }

  public static Model of(Family family, Estimator estimator, Settings settings) {
    return new Model(family, estimator, settings, "auto");
  }

  public Model with(Settings changed) {
    return new Model(family, estimator, changed, censoring);
  }

  public int[] free() {
    return settings.free(family);
  }

  public boolean isMaximumLikelihood() {
    return estimator.maximisesLikelihood();
  }

  public boolean isBoundaryFit() {
    return isMaximumLikelihood() && MaximumLikelihood.isBoundaryFit(family, settings);
  }

  /** "maximum likelihood", or "rank regression, y on x, with mean ranks". */
  public String methodLabel() {
    if (estimator.prior().isPresent()) {
      return "Bayes's rule, with " + estimator.prior().orElseThrow().describe();
    }
    String label = estimator.label().toLowerCase(Locale.ROOT);
    if (estimator.usesRanks()) {
      return label + ", with "
          + settings.ranks().label().replace("Exact", "exact").replace("Mean", "mean");
    }
    return label + (correctsShape() ? ", with the shape's bias corrected" : "");
  }

  /** Whether the estimates are moved from the likelihood's peak, to remove the shape's bias. */
  public boolean correctsShape() {
    return settings.unbiased() && isMaximumLikelihood() && family.isWeibull() && free().length == 2;
  }

  /** A fitter for one thread, which checks whatever the estimator returns. */
  public Fitter fitter() {
    Fitter plain = plainFitter();
    // Newton's few passes cost a Weibull no more than condensing would.
    boolean quick = settings.rounding().isNone()
        && family
            .asLocationScale()
            .filter(scaled -> scaled.standard() == Standard.SEV)
            .isPresent();
    boolean corrects = correctsShape();
    return data -> {
      double[] values = !quick && condenses(data)
          ? condensation(data).solve(plain::fit).values()
          : plain.fit(data);
      return corrects ? corrected(values, data) : values;
    };
  }

  Condensation condensation(LifeData data) {
    return new Condensation(family, settings.rounding(), data);
  }

  /** Another's estimator may need more of the data than its sums. */
  private boolean condenses(LifeData data) {
    return estimator instanceof MaximumLikelihood && Condensation.suits(data);
  }

  /** On the very records that it is given, and without any correction of bias. */
  private Fitter plainFitter() {
    if (!settings.rounding().isNone() && !estimator.id().equals(MaximumLikelihood.ID)) {
      throw new NoEstimateException("this method cannot allow for rounding; use --method mle");
    }
    Fitter fitter = estimator.prepare(family, settings);
    List<Parameter> parameters = family.parameters();
    return data -> {
      if (!isMaximumLikelihood()) {
        Existence.requireNoRightTruncation(data);
      }
      double[] values = fitter.fit(data);
      for (int i = 0; i < parameters.size(); i++) {
        if (!parameters.get(i).accepts(values[i])) {
          throw new NoEstimateException(
              "the estimate of " + parameters.get(i).name() + " is out of its range");
        }
      }
      return values;
    };
  }

  private double[] corrected(double[] peak, LifeData data) {
    double[] values = ShapeBias.corrected(peak, data, endedAtFailure(data));
    if (settings.rounding().isNone()) {
      return values;
    }
    // The scale of rounded times has no closed form.
    return estimator
        .prepare(family, settings.withFixed(Map.of("shape", values[0])))
        .fit(data);
  }

  private boolean endedAtFailure(LifeData data) {
    return censoring.equals("type-2")
        || censoring.equals("auto")
            && data.suspensions().last() == data.failures().last();
  }

  public ModelFit fit(LifeData data) {
    if (estimator instanceof Bayes bayes) {
      Posterior posterior = bayes.posterior(family, settings, data);
      double[] medians = posterior.values();
      return new ModelFit(
          this, data, medians, condensation(data).solution(medians), Optional.of(posterior));
    }
    if (data.failed() == 0 && ExactBounds.applies(this, data) && family.isWeibull()) {
      LocationScaleFamily weibull = family.asLocationScale().orElseThrow();
      // Weibayes: as if the first failure were imminent, which is a 63.2% lower bound on the scale.
      Existence.requireSupport(family, data, true);
      double sigma = weibull.sigma(settings.held(family));
      double[] values = weibull.values(sigma * ExactBounds.logTotalTime(data, 1 / sigma), sigma);
      if (!(values[1] > 0)) {
        throw new NoEstimateException("no unit has any running time");
      }
      values[0] = settings.held(family)[0];
      return new ModelFit(
          this, data, values, condensation(data).solution(values), Optional.empty());
    }
    Fitter plain = plainFitter();
    Condensation.Solution peak = condenses(data)
        ? condensation(data).solve(plain::fit)
        : condensation(data).solution(plain.fit(data).clone());
    double[] values = correctsShape() ? corrected(peak.values(), data).clone() : peak.values();
    return new ModelFit(this, data, values, peak, Optional.empty());
  }
}
