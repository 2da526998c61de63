package org.meantime.decisions.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.meantime.analysis.Input;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.Rows;
import org.meantime.data.Unit;
import org.meantime.distributions.Family;
import org.meantime.estimators.Bounds;
import org.meantime.estimators.DataChecks;
import org.meantime.estimators.Fit;
import org.meantime.estimators.FittedModel;
import org.meantime.estimators.Fitting;
import org.meantime.gof.Battery;
import org.meantime.montecarlo.Trials;

/**
 * The model of lives on which a decision rests: a stored fit, a typed distribution, or a fit to
 * data.
 *
 * @param data what it was fitted to just now
 * @param fit the fit that was made just now
 * @param record where the rate is taken as constant, and so has an exact law
 * @param oldestInService for a stored fit, whose data is not known: the greatest age in the data
 *     that came with it
 */
record Life(
    FittedModel model,
    Optional<LifeData> data,
    Optional<Fit> fit,
    Optional<ConstantRate> record,
    OptionalDouble oldestInService) {
  static final String INPUT = "life";

  private static final int FEW_FAILURES = 5;

  private static final double NOTABLE_SHARE = 0.005;
  private static final double LARGE_SHARE = 0.25;

  private Life(
      FittedModel model,
      Optional<LifeData> data,
      Optional<Fit> fit,
      Optional<ConstantRate> record) {
    this(model, data, fit, record, OptionalDouble.empty());
  }

  static Input input(Input.Arity arity) {
    return Input.model(INPUT, "Life", arity);
  }

  static List<Option> options(Services services) {
    return List.of(
        Option.of(
                Option.Kind.CHOICE,
                "dist",
                "Distribution",
                "The distribution to fit to data. By default the one that fit recommends.")
            .withServices(services.all(Family.class))
            .withHint("The recommended"),
        Option.of(
                Option.Kind.PAIRS,
                "param",
                "Held parameters",
                "NAME=VALUE holds a parameter fixed, as in shape=2.")
            .withHint("As in shape=2")
            .asAdvanced());
  }

  /** Whether the request has a life apart from its data. */
  static boolean isGiven(Request request) {
    return !request.models(INPUT).isEmpty() || !request.datasets(INPUT).isEmpty();
  }

  /** The life that was given, or else a fit to the request's data, in the unit of that data. */
  static Life of(Request request, Optional<Dataset> own, Result.Builder result) {
    String unit = own.map(Dataset::unit).orElse("");
    Life life;
    if (request.models(INPUT).isEmpty()) {
      Dataset rows = request.datasets(INPUT).stream().findFirst().or(() -> own).orElseThrow();
      boolean convert = !unit.isEmpty() && !rows.unit().isEmpty();
      life = fitted(
          request,
          convert ? Unit.of(unit).convert(rows) : rows.withUnit(rows.unit() + unit),
          result);
    } else {
      refuseFitting(request.options(), "--life is already a model");
      FittedModel model = FittedModel.of(request, INPUT).orElseThrow().inUnit(unit);
      OptionalDouble oldest = own.filter(rows -> !model.isCertain()).stream()
          .mapToDouble(rows -> Rows.of(rows).lifeData().lastTime())
          .filter(age -> age > 0)
          .findFirst();
      life = new Life(model, Optional.empty(), Optional.empty(), Optional.empty(), oldest);
    }
    if (own.isPresent() && unit.isEmpty() && !life.unit().isEmpty()) {
      result.warning(own.get().name() + " states no unit of time, so its ages are taken to be in "
          + life.unit() + ", like the life.");
    }
    double negative = life.model.distribution().cdf(0);
    if (negative > 1 - 1e-9) {
      throw new InputException(life.model.describe() + " has no lives above zero");
    }
    if (negative > NOTABLE_SHARE) {
      result.caution(
          "negative-times",
          life.model.describe() + " puts " + Formats.percent(negative)
              + " of lives below zero. New units are taken to have outlived those.");
    }
    return life;
  }

  /** A life at a constant rate. */
  static Life of(ConstantRate record, String unit, String source, Services services) {
    FittedModel model = record.model(
        services.get(Family.class, "exponential"),
        rate -> new double[] {1 / rate},
        unit,
        "from " + Formats.count(record.failures(), "failure") + " in "
            + Formats.amount(record.exposure(), unit.isEmpty() ? "units of time" : unit) + source);
    return new Life(model, Optional.empty(), Optional.empty(), Optional.of(record));
  }

  static void refuseFitting(Options options, String reason) {
    for (String name : List.of("dist", "param")) {
      if (options.has(name)) {
        throw new InputException("--" + name + " is for data that is to be fitted, but " + reason);
      }
    }
  }

  /** Warns that the answer rests on an assumption, since nothing has failed. */
  static void warnOfNoFailures(String assumption, Result.Builder result) {
    result.caution(
        "few-failures",
        "Nothing has failed, so the answer assumes " + assumption
            + ", and takes what the record allows of it from Jeffreys's prior.");
  }

  String unit() {
    return model.unit();
  }

  Lifetime estimate() {
    return Lifetime.precise(model.distribution());
  }

  /** The lives that the data leaves plausible. None if the model is certain. */
  List<Lifetime> draws() {
    return model.draws().stream().map(Lifetime::rough).toList();
  }

  /** The greatest age of which the model is taken to have evidence. */
  double oldestSeen() {
    return data.map(LifeData::lastTime).orElse(oldestInService.orElse(Double.POSITIVE_INFINITY));
  }

  /** The end of a caution on what lies "beyond" that age, which the pronoun stands for. */
  String beyondData(String pronoun) {
    return "beyond the data, which ends at " + Words.time(oldestSeen(), unit())
        + (data.isPresent() ? ". Only" : ". Unless the life was fitted to older units, only")
        + " the form of the distribution speaks for " + pronoun + ".";
  }

  /** Warns if a large share of the failures ahead fall at ages that the data has not seen. */
  void warnOfExtrapolation(double share, Result.Builder result) {
    if (share > LARGE_SHARE) {
      result.caution(
          "extrapolation",
          "About " + Math.round(100 * share) + "% of the failures fall at ages "
              + beyondData("those"));
    }
  }

  /** Whether it comes from a record in which nothing has failed. */
  boolean hasNoFailures() {
    return data.filter(lives -> lives.failed() == 0).isPresent()
        || record.filter(known -> known.failures() == 0).isPresent();
  }

  /** The sentence on where the model comes from, and the same for programs. */
  void describe(Result.Builder result) {
    result.finding("The life is " + model.describe() + ", " + model.origin()
        + (model.isCertain() ? ", and is taken as certain." : "."));
    result
        .values()
        .put("unit", unit())
        .put("distribution", model.family().id())
        .put("parameters", model.parameters())
        .put("certain", model.isCertain());
  }

  private static Life fitted(Request request, Dataset rows, Result.Builder result) {
    LifeData data = Rows.of(rows).lifeData();
    DataChecks.negativeTime(rows, data).ifPresent(place -> {
      throw new InputException(place);
    });
    Fitting fitting = fitting(request);
    if (data.failed() == 0) {
      return withoutFailures(request, fitting, rows, data, result);
    }
    if (data.failed() < FEW_FAILURES) {
      result.caution(
          "few-failures",
          "The life rests on only " + Formats.count(data.failed(), "failure")
              + ", too few to check its distribution.");
    }
    Choice choice = choose(fitting, data, rows.name());
    Fit fit = choice.fit();
    Trials trials =
        new Trials(request.seed(), Bounds.USUAL_TRIALS, Runtime.getRuntime().availableProcessors());
    Battery.misfit(fit, trials)
        .ifPresent(evidence -> result.caution(
            "poor-fit",
            fit.family().label() + " does not fit " + rows.name() + " (" + evidence
                + "), so the answer and its bounds may mislead."));
    if (fit.family().isExponential()
        && fit.freeParameters() == 1
        && data.intervals().isEmpty()
        && !data.isRightTruncated()) {
      return atConstantRate(request, rows, data);
    }
    String origin = "fitted to " + rows.name() + " by " + fit.methodLabel();
    FittedModel model = choice.model(rows.unit(), origin, trials, request.services());
    if (model.isCertain() && fit.freeParameters() > 0) {
      result.warning(
          "The fit of " + fit.family().label()
              + " has no bounds, so the answer leaves out its uncertainty. Choose a simpler distribution with --dist.");
    }
    return new Life(model, Optional.of(data), Optional.of(fit), Optional.empty());
  }

  private static Life atConstantRate(Request request, Dataset rows, LifeData data) {
    Life life =
        of(ConstantRate.of(data, 1, 1), rows.unit(), " in " + rows.name(), request.services());
    return new Life(life.model, Optional.of(data), Optional.empty(), life.record);
  }

  private static Fitting fitting(Request request) {
    Map<String, Double> held = new LinkedHashMap<>();
    request
        .options()
        .pairs("param")
        .forEach((name, text) -> held.put(name, Fitting.parameterValue(name, text)));
    if (held.isEmpty()) {
      return Fitting.named(request, "dist", family -> true);
    }
    return Fitting.named(request, "dist", Family::isWeibull).holding(held);
  }

  private static Choice choose(Fitting fitting, LifeData data, String name) {
    try {
      return new Choice(fitting, data);
    } catch (NoEstimateException e) {
      throw new NoEstimateException(name + ": " + e.reason());
    }
  }

  /** Ages to the power of a known Weibull shape are exponential. */
  private static Life withoutFailures(
      Request request, Fitting fitting, Dataset rows, LifeData data, Result.Builder result) {
    Family family = fitting.families().get(0);
    Set<String> held = fitting.held().keySet();
    if (held.isEmpty() && (fitting.families().size() > 1 || family.isExponential())) {
      warnOfNoFailures("a constant failure rate", result);
      return atConstantRate(request, rows, data);
    }
    if (!family.isWeibull() || !held.equals(Set.of("shape"))) {
      throw new NoEstimateException(
          rows.name()
              + " has no failures, so only a failure rate can be bounded. Give --dist exponential, or a known Weibull shape, as in --param shape=2");
    }
    double shape = fitting.held().get("shape");
    warnOfNoFailures("a Weibull life of shape " + Formats.exact(shape), result);
    double oldest = data.lastTime();
    FittedModel model = ConstantRate.of(data, shape, oldest)
        .model(
            family,
            rate -> new double[] {shape, Math.min(1e200, oldest * Math.pow(rate, -1 / shape))},
            rows.unit(),
            "from " + rows.name() + ", which has no failures");
    return new Life(model, Optional.of(data), Optional.empty(), Optional.empty());
  }
}
