package org.meantime.estimators.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.data.LifeData;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.estimators.Bounds;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Fit;
import org.meantime.estimators.Fitter;
import org.meantime.estimators.Fitting;
import org.meantime.estimators.Quantity;
import org.meantime.estimators.internal.bounds.Contours;
import org.meantime.estimators.internal.bounds.LinkedBounds;
import org.meantime.estimators.internal.bounds.Posterior;
import org.meantime.estimators.internal.mle.Condensation;
import org.meantime.estimators.internal.mle.RoundedLikelihood;
import org.meantime.montecarlo.Habit;
import org.meantime.montecarlo.Scheme;
import org.meantime.montecarlo.Trials;
import org.meantime.montecarlo.internal.CohortScheme;
import org.meantime.montecarlo.internal.LargeScheme;
import org.meantime.montecarlo.internal.Rounding;
import org.meantime.montecarlo.internal.Schemes;
import org.meantime.plot.Figure;

/** A model with its estimates for some data. */
public final class ModelFit implements Fit {
  private static final double NEGLIGIBLE = 0.001;

  private final Model model;
  private final LifeData data;
  private final LifeData condensed;
  private final double[] values;
  private final double[] peak;
  private final Distribution distribution;
  private final Rounding rounding;
  private final double logLikelihood;
  private final Optional<Posterior> posterior;

  ModelFit(
      Model model,
      LifeData data,
      double[] values,
      Condensation.Solution top,
      Optional<Posterior> posterior) {
    this.posterior = posterior;
    this.model = model;
    this.data = data;
    this.values = values;
    peak = top.values();
    distribution = model.family().create(values);
    logLikelihood =
        Double.isNaN(top.logLikelihood()) ? Double.NEGATIVE_INFINITY : top.logLikelihood();
    condensed = model.condensation(data).near(top);
    Rounding steps = model.settings().rounding();
    rounding = steps.isNone()
        ? Rounding.NONE
        : new RoundedLikelihood(model.family(), condensed, steps).fitted(peak);
  }

  /** The implementation of a fit that came through the API. */
  public static ModelFit of(Fit fit) {
    return (ModelFit) fit;
  }

  public Model model() {
    return model;
  }

  @Override
  public Family family() {
    return model.family();
  }

  @Override
  public LifeData data() {
    return data;
  }

  @Override
  public LifeData condensed() {
    return condensed;
  }

  @Override
  public double[] values() {
    return values.clone();
  }

  /** The estimates before any bias correction, at which the likelihood is taken. */
  public double[] peak() {
    return peak.clone();
  }

  @Override
  public Distribution distribution() {
    return distribution;
  }

  /** The law of the parameters, for a fit with a prior. */
  public Optional<Posterior> posterior() {
    return posterior;
  }

  @Override
  public double value(Quantity quantity) {
    return posterior.isPresent() ? posterior.get().value(quantity) : Fit.super.value(quantity);
  }

  /** The rounding, with the fitted share of each step. */
  public Rounding rounding() {
    return rounding;
  }

  @Override
  public double logLikelihood() {
    return logLikelihood;
  }

  /** The number of estimated parameters, counting the shares of rounding steps. */
  public int estimated() {
    return model.free().length + Math.max(0, rounding.size() - 1);
  }

  @Override
  public double aic() {
    return 2 * estimated() - 2 * logLikelihood;
  }

  @Override
  public double aicc() {
    double spare = data.units() - estimated() - 1;
    return spare > 0 ? aic() + 2.0 * estimated() * (estimated() + 1) / spare : Double.NaN;
  }

  @Override
  public double bic() {
    return estimated() * Math.log(data.units()) - 2 * logLikelihood;
  }

  @Override
  public Scheme scheme() {
    return LargeScheme.of(data, model.censoring(), rounding);
  }

  /** Whether every unit was watched until it failed, or until a set number had. */
  public boolean endsAtFailure() {
    if (data.suspensions().size() > 1) {
      return false;
    }
    CohortScheme.Censoring censoring = Schemes.of(data, model.censoring()).censoring();
    return censoring == CohortScheme.Censoring.NONE || censoring == CohortScheme.Censoring.TYPE_2;
  }

  @Override
  public double negativeShare() {
    double share =
        family().isPositive() || Existence.hasNegativeTimes(data) ? 0 : distribution.cdf(0);
    return share < NEGLIGIBLE ? 0 : share;
  }

  @Override
  public Fitter refitter() {
    return model.with(model.settings().withRounding(rounding).withHint(values)).fitter();
  }

  @Override
  public String methodLabel() {
    if (model.free().length == 0) {
      return "assumption";
    }
    return data.failed() == 0 && posterior.isEmpty() ? "Weibayes" : model.methodLabel();
  }

  @Override
  public Fitting fitting() {
    return new Models(List.of(model));
  }

  @Override
  public Bounds bounds(
      Bounds.Method method, Confidence confidence, Trials trials, Progress progress) {
    return LinkedBounds.of(method, this, confidence, trials, progress);
  }

  @Override
  public int freeParameters() {
    return model.free().length;
  }

  @Override
  public boolean isOnBoundary() {
    return model.isBoundaryFit();
  }

  @Override
  public Optional<Rounded> rounded() {
    if (rounding.isNone()) {
      return Optional.empty();
    }
    List<Double> steps = Arrays.stream(rounding.steps()).boxed().toList();
    List<Double> shares = Arrays.stream(rounding.shares()).boxed().toList();
    return Optional.of(new Rounded(steps, shares, rounding.habit(), rounding.isBinned()));
  }

  @Override
  public Map<Habit, Fitting> underOtherHabits() {
    Map<Habit, Fitting> others = new LinkedHashMap<>();
    if (!rounding.isNone() && !rounding.isBinned()) {
      for (Rounding other : rounding.underOtherHabits()) {
        others.put(other.habit(), new Models(List.of(model)).withRounding(other));
      }
    }
    return others;
  }

  @Override
  public Optional<Figure> contours() {
    try {
      return freeParameters() == 2 ? Optional.of(new Contours(this).figure()) : Optional.empty();
    } catch (NoEstimateException e) {
      return Optional.empty();
    }
  }
}
