package org.meantime.estimators.internal;

import java.util.stream.IntStream;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.data.LifeData;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.estimators.Fitter;
import org.meantime.estimators.internal.mle.Likelihood;
import org.meantime.estimators.internal.mle.RoundedLikelihood;
import org.meantime.montecarlo.internal.CohortScheme;
import org.meantime.montecarlo.internal.Rounding;
import org.meantime.montecarlo.internal.Schemes;

/** A model with its estimates for some data. */
public final class Fit {
  private static final double NEGLIGIBLE = 0.001;

  private final Model model;
  private final LifeData data;
  private final double[] values;
  private final double[] peak;
  private final Distribution distribution;
  private final Rounding rounding;
  private final double logLikelihood;

  Fit(Model model, LifeData data, double[] values, double[] peak) {
    this.model = model;
    this.data = data;
    this.values = values;
    this.peak = peak;
    distribution = model.family().create(values);
    Likelihood likelihood = Likelihood.of(model.family(), data, model.settings().rounding());
    double height = likelihood.at(peak);
    logLikelihood = Double.isNaN(height) ? Double.NEGATIVE_INFINITY : height;
    rounding =
        likelihood instanceof RoundedLikelihood rounded ? rounded.fitted(peak) : Rounding.NONE;
  }

  public Model model() {
    return model;
  }

  public Family family() {
    return model.family();
  }

  public LifeData data() {
    return data;
  }

  public double[] values() {
    return values.clone();
  }

  /** The estimates before any bias correction, at which the likelihood is taken. */
  public double[] peak() {
    return peak.clone();
  }

  public Distribution distribution() {
    return distribution;
  }

  /** The rounding, with the fitted share of each step. */
  public Rounding rounding() {
    return rounding;
  }

  public double logLikelihood() {
    return logLikelihood;
  }

  /** The number of estimated parameters, counting the shares of rounding steps. */
  public int estimated() {
    return model.free().length + Math.max(0, rounding.size() - 1);
  }

  public double aic() {
    return 2 * estimated() - 2 * logLikelihood;
  }

  /**
   * Hurvich and Tsai's corrected AIC, with n the number of units. NaN where n is too small for it.
   */
  public double aicc() {
    double spare = data.units() - estimated() - 1;
    return spare > 0 ? aic() + 2.0 * estimated() * (estimated() + 1) / spare : Double.NaN;
  }

  public double bic() {
    return estimated() * Math.log(data.units()) - 2 * logLikelihood;
  }

  /** How the data was censored and rounded. */
  public CohortScheme scheme() {
    return Schemes.of(data, model.censoring()).rounded(rounding);
  }

  /** Whether every unit was watched until it failed, or until a set number had. */
  public boolean endsAtFailure() {
    if (data.suspensions().size() > 1) {
      return false;
    }
    CohortScheme.Censoring censoring = scheme().censoring();
    return censoring == CohortScheme.Censoring.NONE || censoring == CohortScheme.Censoring.TYPE_2;
  }

  /**
   * The share of times that the model puts below zero, if the data has none and it matters; else 0.
   */
  public double negativeShare() {
    double share =
        family().isPositive() || Existence.hasNegativeTimes(data) ? 0 : distribution.cdf(0);
    return share < NEGLIGIBLE ? 0 : share;
  }

  /** A fitter for samples simulated from this fit. */
  public Fitter refitter() {
    return model.with(model.settings().withRounding(rounding).withHint(values)).fitter();
  }

  public Values parameters() {
    return named(family(), values);
  }

  /** Parameter values by name. */
  public static Values named(Family family, double[] values) {
    Values named = new Values();
    for (int i = 0; i < values.length; i++) {
      named.put(family.parameters().get(i).name(), values[i]);
    }
    return named;
  }

  /** Where the parameters come from, to follow "by". */
  public String methodLabel() {
    if (model.free().length == 0) {
      return "assumption";
    }
    return data.failed() == 0 ? "Weibayes" : model.methodLabel();
  }

  /** "shape 1.298, scale 0.7249". */
  public String describeParameters() {
    return describe(family(), values);
  }

  public static String describe(Family family, double[] values) {
    return String.join(
        ", ",
        IntStream.range(0, values.length)
            .mapToObj(i -> family.parameters().get(i).name() + " " + Formats.number(values[i]))
            .toList());
  }
}
