package org.meantime.estimators;

import java.util.List;
import java.util.Optional;
import org.meantime.analysis.Input;
import org.meantime.analysis.Measure;
import org.meantime.analysis.ModelSpec;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.Rows;
import org.meantime.data.Unit;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.estimators.internal.Specs;
import org.meantime.estimators.internal.bounds.Linkable;
import org.meantime.estimators.internal.bounds.LinkedBounds;
import org.meantime.estimators.internal.bounds.Member;
import org.meantime.montecarlo.Trials;

/**
 * A distribution as one analysis hands it to the next: with its unit, its origin, and draws that
 * stand for its uncertainty. It is immutable, and behaves the same whether it was fitted just now
 * or stored long ago.
 *
 * <pre>{@code
 * FittedModel life = FittedModel.of(request, "life").orElseThrow();
 * Interval b10 = life.bounds(Quantity.percentile(0.1), Confidence.twoSided(0.9));
 * }</pre>
 */
public final class FittedModel {
  private final Member estimate;
  private final List<Member> draws;
  private final String unit;
  private final String origin;
  private final Optional<Fit> fit;

  /** The estimate in its first unit, which sets the order of the draws in every unit. */
  private final Member first;

  private FittedModel(
      Member estimate,
      List<Member> draws,
      String unit,
      String origin,
      Optional<Fit> fit,
      Member first) {
    this.estimate = estimate;
    this.draws = draws;
    this.unit = Unit.of(unit).symbol();
    this.origin = origin;
    this.fit = fit;
    this.first = first;
  }

  /**
   * The model that an input was given: a stored fit, a typed distribution, or data, which is fitted
   * as {@code fit} would with no options.
   *
   * @param request of the analysis
   * @param input the name of an {@link Input#model}
   * @return nothing if the input is optional and was left out
   * @throws InputException as {@link #of(ModelSpec, Services)} does, or if the data is wrong
   * @throws NoEstimateException if no family can be fitted to the data
   */
  public static Optional<FittedModel> of(Request request, String input) {
    return of(request, input, Fitting.of(request.services().all(Family.class)));
  }

  /**
   * The same, with data fitted in some other way.
   *
   * @param request of the analysis
   * @param input the name of an {@link Input#model}
   * @param fitting for data, of which the recommended fit is taken
   * @return nothing if the input is optional and was left out
   * @throws InputException as {@link #of(ModelSpec, Services)} does, or if the data is wrong
   * @throws NoEstimateException if no family can be fitted to the data
   */
  public static Optional<FittedModel> of(Request request, String input, Fitting fitting) {
    return request.models(input).stream()
        .findFirst()
        .map(spec -> of(spec, request.services()))
        .or(() -> request.datasets(input).stream()
            .findFirst()
            .map(rows -> fitted(rows, fitting, request)));
  }

  /**
   * The model of a fit.
   *
   * @param bounds of the fit, whose uncertainty the model carries
   * @param unit of the fit's data, or empty
   * @param origin where it came from, in words
   * @return the model
   */
  public static FittedModel of(Bounds bounds, String unit, String origin) {
    Fit fit = bounds.fit();
    Member estimate = new Member(fit.family(), fit.values());
    return new FittedModel(
        estimate, ((LinkedBounds) bounds).members(), unit, origin, Optional.of(fit), estimate);
  }

  /**
   * A model that was found in some other way, such as by a {@link Likelihood} of one's own.
   *
   * @param family its family
   * @param values its parameters
   * @param draws sets of parameters that are equally plausible; none takes it as certain
   * @param unit of time, or empty
   * @param origin where it came from, in words
   * @return the model
   * @throws InputException if a parameter is missing or out of range
   */
  public static FittedModel of(
      Family family, double[] values, List<double[]> draws, String unit, String origin) {
    Member estimate = Member.checked(family, values);
    List<Member> members =
        draws.stream().map(draw -> Member.checked(family, draw)).toList();
    return new FittedModel(estimate, members, unit, origin, Optional.empty(), estimate);
  }

  /**
   * A model from its plain values.
   *
   * @param spec as stored or typed
   * @param services the installed families
   * @return the model
   * @throws InputException if its family is not installed, or a parameter is missing, unknown or
   *     out of range
   */
  public static FittedModel of(ModelSpec spec, Services services) {
    Member estimate = Specs.estimate(spec, services);
    return new FittedModel(
        estimate,
        Specs.draws(spec, services),
        spec.unit(),
        spec.origin(),
        Optional.empty(),
        estimate);
  }

  /**
   * The plain values, for {@link Result.Builder#model}.
   *
   * @param name the group that it describes, where a result yields several; or empty
   * @return all of the model but its {@link #fit}
   */
  public ModelSpec toSpec(String name) {
    return Specs.of(name, estimate, draws, unit, origin);
  }

  /**
   * Its family.
   *
   * @return one of the installed ones
   */
  public Family family() {
    return estimate.family();
  }

  /**
   * Its parameters.
   *
   * @return a new array, in the family's order
   */
  public double[] values() {
    return estimate.values().clone();
  }

  /**
   * Its parameters by name.
   *
   * @return a new object for JSON
   */
  public Values parameters() {
    return family().named(values());
  }

  /**
   * The best estimate of the distribution.
   *
   * @return the family's member with these parameters
   */
  public Distribution distribution() {
    return estimate.distribution();
  }

  /**
   * The unit of its times.
   *
   * @return a symbol, or empty where it is not known
   */
  public String unit() {
    return unit;
  }

  /**
   * Where it came from.
   *
   * @return words, such as "fitted to bearings.csv by maximum likelihood"
   */
  public String origin() {
    return origin;
  }

  /**
   * Words for a sentence.
   *
   * @return such as "Weibull (shape 2, scale 1000)"
   */
  public String describe() {
    return family().label() + " (" + family().describe(values()) + ")";
  }

  /**
   * The fit behind it, with its data, for checks such as a test of fit.
   *
   * @return nothing for a model that was stored, typed, or converted to another unit
   */
  public Optional<Fit> fit() {
    return fit;
  }

  /**
   * Whether it has no draws, because it was typed, or its fit had no bounds.
   *
   * @return true if answers from it have no bounds either
   */
  public boolean isCertain() {
    return draws.isEmpty();
  }

  /**
   * Estimates a quantity.
   *
   * @param quantity such as a percentile
   * @return its value under {@link #distribution}
   */
  public double value(Quantity quantity) {
    return quantity.of(family(), values());
  }

  /**
   * The bounds on a quantity: the percentiles of its values over the draws.
   *
   * @param quantity what to bound
   * @param confidence the level and sides
   * @return {@link Interval#UNKNOWN} if the model is certain, the draws are too few for the level,
   *     or the quantity is NaN for some
   */
  public Interval bounds(Quantity quantity, Confidence confidence) {
    return confidence.percentiles(overDraws(quantity));
  }

  /**
   * A quantity under each draw, as {@link Measure#withDraws} takes it.
   *
   * @param quantity such as a percentile
   * @return its values, in no particular order; none if the model is certain
   */
  public double[] overDraws(Quantity quantity) {
    boolean ownFamily = Linkable.in(family(), quantity).ofModel().isEmpty();
    return draws.stream()
        .filter(draw -> !ownFamily || draw.family().id().equals(family().id()))
        .mapToDouble(draw -> quantity.of(draw.family(), draw.values()))
        .toArray();
  }

  /**
   * Distributions that the data leaves plausible, all equally so. Some may be of a rival family.
   * Each model has its own order, so for a function of several models take the i-th draw of each:
   * different models are then independent, and one that is used twice moves as one.
   *
   * @return usually 1000, and none if the model is certain
   */
  public List<Distribution> draws() {
    return first.shuffle(draws);
  }

  /**
   * Converts the model and its draws.
   *
   * @param wanted a unit; empty leaves the model as it is
   * @return the converted model. One whose unit is not known is taken to be in the wanted one.
   * @throws InputException if the units measure different things
   */
  public FittedModel inUnit(String wanted) {
    if (wanted.isEmpty() || Unit.of(wanted).symbol().equals(unit)) {
      return this;
    }
    if (unit.isEmpty()) {
      return new FittedModel(estimate, draws, wanted, origin, fit, first);
    }
    double factor = Unit.of(wanted).from(Unit.of(unit)).applyAsDouble(1);
    estimate.requireScalable(factor);
    List<Member> scaled = draws.stream().map(draw -> draw.scaled(factor)).toList();
    return new FittedModel(
        estimate.scaled(factor), scaled, wanted, origin, Optional.empty(), first);
  }

  private static FittedModel fitted(Dataset rows, Fitting fitting, Request request) {
    LifeData data = Rows.of(rows).lifeData();
    DataChecks.negativeTime(rows, data).ifPresent(place -> {
      throw new InputException(place);
    });
    try {
      Ranking ranking = fitting.rank(data, rows.contents(), Progress.NONE);
      Fit fit = ranking.recommended();
      Trials trials = new Trials(
          request.seed(), Bounds.USUAL_TRIALS, Runtime.getRuntime().availableProcessors());
      // The draws do not depend on the confidence.
      Bounds bounds =
          ranking.bounds(fit, Bounds.Method.AUTO, Confidence.twoSided(0.9), trials, Progress.NONE);
      return of(bounds, rows.unit(), "fitted to " + rows.name() + " by " + fit.methodLabel());
    } catch (NoEstimateException e) {
      throw new NoEstimateException(rows.name() + ": " + e.reason());
    }
  }
}
