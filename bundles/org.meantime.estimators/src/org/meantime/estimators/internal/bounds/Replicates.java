package org.meantime.estimators.internal.bounds;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.distributions.Family;
import org.meantime.distributions.LocationScaleFamily;
import org.meantime.estimators.Fitter;
import org.meantime.estimators.internal.ModelFit;
import org.meantime.estimators.internal.mle.MaximumLikelihood;
import org.meantime.montecarlo.Scheme;
import org.meantime.montecarlo.Trials;
import org.meantime.montecarlo.internal.CohortScheme;
import org.meantime.montecarlo.internal.LargeScheme;

/** Parametric bootstrap: the fit repeated on samples of its own model, censored like its data. */
final class Replicates {

  private static final int MOST = 1_000_000;

  /**
   * Costly samples are thinned to this many failures, or to twice the trials. Their bias and skew
   * are then about a third of the Monte-Carlo error of a bound.
   */
  private static final int FEWEST_FAILURES = 2000;

  private final List<double[]> values;
  private final long trials;
  private final boolean pivotal;

  Replicates(ModelFit fit, Trials trials, Progress progress) {
    if (trials.count() > MOST) {
      throw new InputException("--trials must be at most " + MOST + " for bootstrap bounds");
    }
    if (fit.data().failed() == 0 || fit.model().free().length == 0) {
      throw new NoEstimateException("they need failures, and a parameter to estimate");
    }
    if (fit.data().isRightTruncated()) {
      throw new NoEstimateException(
          "under right truncation they set limits that the data does not");
    }
    this.trials = trials.count();
    Scheme whole = fit.scheme();
    double share = isRegular(fit) && LargeScheme.isCostly(whole)
        ? Math.max(FEWEST_FAILURES, 2.0 * trials.count()) / fit.data().failed()
        : 1;
    Scheme scheme = share < 1 ? ((CohortScheme) whole).thinned(share) : whole;
    pivotal = fit.family().asLocationScale().isPresent() || isShiftedExponential(fit);
    double[][] estimates = new double[(int) trials.count()][0];
    LargeScheme.run(
        whole,
        trials,
        () -> {
          Scheme.Sampler sampler = LargeScheme.forEstimates(scheme, fit.distribution());
          Fitter fitter = fit.refitter();
          return (draws, first, count) -> {
            for (int i = 0; i < count; i++) {
              estimates[(int) first + i] = refit(fitter, sampler.draw(draws));
            }
          };
        },
        progress);
    values = Arrays.stream(estimates)
        .filter(estimate -> estimate.length > 0)
        .map(estimate -> share < 1 ? narrowed(fit, estimate, Math.sqrt(share)) : estimate)
        .map(estimate -> pivotal ? reflect(fit, estimate) : estimate)
        .toList();
    if (values.size() < this.trials / 2.0) {
      throw new NoEstimateException("most bootstrap samples have no estimate");
    }
  }

  /** Plausible parameters, one set for each sample that had an estimate. */
  List<double[]> values() {
    return values;
  }

  /** Whether the percentiles of the values are bounds as they stand. */
  boolean isPivotal() {
    return pivotal;
  }

  Optional<String> caution() {
    long failed = trials - values.size();
    return failed == 0
        ? Optional.empty()
        : Optional.of(failed + " of " + trials
            + " bootstrap samples had no estimate, and the bounds rest on the others");
  }

  /** Whether the errors of the estimate surely fall as the root of the units. */
  private static boolean isRegular(ModelFit fit) {
    return fit.family().asLocationScale().isPresent()
        && fit.model().estimator().id().equals(MaximumLikelihood.ID)
        && fit.rounding().isNone();
  }

  /** A replicate from a share of the units, with the error that all of them would leave. */
  private static double[] narrowed(ModelFit fit, double[] replicate, double factor) {
    LocationScaleFamily family = fit.family().asLocationScale().orElseThrow();
    double mu = family.mu(fit.values());
    double sigma = family.sigma(fit.values());
    return family.values(
        mu + factor * (family.mu(replicate) - mu),
        sigma * Math.pow(family.sigma(replicate) / sigma, factor));
  }

  private static boolean isShiftedExponential(ModelFit fit) {
    return fit.family().withoutThreshold().filter(Family::isExponential).isPresent()
        && fit.freeParameters() == 2;
  }

  private static double[] refit(Fitter fitter, LifeData sample) {
    try {
      return fitter.fit(sample).clone();
    } catch (NoEstimateException e) {
      return new double[0];
    }
  }

  /**
   * The parameters under which a replicate's sample would have given our estimate. Since the errors
   * in mu and sigma, in units of sigma, do not depend on the truth, this is exact for complete and
   * type II samples (Lawless, 2003).
   */
  private static double[] reflect(ModelFit fit, double[] replicate) {
    double[] estimate = fit.values();
    if (fit.family().asLocationScale().isPresent()) {
      LocationScaleFamily family = fit.family().asLocationScale().orElseThrow();
      double ratio = family.sigma(estimate) / family.sigma(replicate);
      return family.values(
          family.mu(estimate) - ratio * (family.mu(replicate) - family.mu(estimate)),
          ratio * family.sigma(estimate));
    }
    double ratio = estimate[0] / replicate[0];
    return new double[] {ratio * estimate[0], estimate[1] - ratio * (replicate[1] - estimate[1])};
  }
}
