package org.meantime.estimators.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Request;
import org.meantime.analysis.Services;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.Rows;
import org.meantime.data.internal.Numbers;
import org.meantime.distributions.Family;
import org.meantime.distributions.Parameter;
import org.meantime.estimators.DataChecks;
import org.meantime.estimators.Estimator;
import org.meantime.estimators.PlottingPosition;
import org.meantime.estimators.internal.mle.MaximumLikelihood;
import org.meantime.montecarlo.Habit;
import org.meantime.montecarlo.internal.Rounding;
import org.meantime.montecarlo.internal.Schemes;

/** The options that choose models, which every analysis that fits them shares. */
public final class ModelOptions {
  public static final Option RANKS = Option.of(
          Option.Kind.CHOICE,
          "ranks",
          "Ranks",
          "The plotting positions for probability plots and rank regression.")
      .withChoices(Arrays.stream(PlottingPosition.values())
          .map(rule -> new Option.Choice(rule.id(), rule.label()))
          .toList())
      .withDefault("benard");

  private ModelOptions() {}

  public static List<Option> declare(Services services, String usualFamilies) {
    return List.of(
        Option.of(
                Option.Kind.CHOICES,
                "dist",
                "Distributions",
                "The distributions to fit. With none chosen: " + usualFamilies + ".")
            .withServices(services.all(Family.class))
            .withHint(Formats.capitalize(usualFamilies.replaceFirst(" with .*", ""))),
        Option.of(Option.Kind.CHOICE, "method", "Method", "How parameters are estimated.")
            .withServices(services.all(Estimator.class))
            .withDefault("mle"),
        RANKS,
        Option.of(
                Option.Kind.PAIRS,
                "param",
                "Held parameters",
                "NAME=VALUE holds a parameter fixed, as in shape=2.")
            .withHint("As in shape=2")
            .asAdvanced(),
        Option.of(
                Option.Kind.NUMBERS,
                "rounding",
                "Rounded to",
                "The steps to which failure times were rounded, as in 0.1,0.5,1.")
            .onlyWith("method", "mle")
            .withHint("Not rounded")
            .positive()
            .asTime(),
        Habit.OPTION.onlyWith("method", "mle"),
        Option.of(
                Option.Kind.FLAG,
                "unbias",
                "Correct the Weibull shape's bias",
                "Removes the small-sample bias of the maximum-likelihood shape.")
            .onlyWith("method", "mle")
            .asAdvanced(),
        Schemes.OPTION);
  }

  /** The models that a request asks for. Where it names none, those of the usual families. */
  public static List<Model> read(
      Request request, List<Dataset> datasets, LifeData data, Predicate<Family> usual) {
    Options options = request.options();
    Services services = request.services();
    Estimator estimator = Bayes.chosen(options)
        .orElseGet(() -> services.get(Estimator.class, options.text("method")));
    for (String option : List.of("rounding", "unbias")) {
      if (options.has(option)
          && !options.text(option).equals("false")
          && !estimator.id().equals(MaximumLikelihood.ID)) {
        throw new InputException("--" + option + " needs --method mle");
      }
    }
    Map<String, Double> fixed = new LinkedHashMap<>();
    options.pairs("param").forEach((name, text) -> fixed.put(name, number(name, text)));
    List<Family> families = options.has("dist")
        ? options.list("dist").stream()
            .distinct()
            .map(id -> services.get(Family.class, id))
            .toList()
        : services.all(Family.class).stream()
            .filter(estimator
                .prior()
                .<Predicate<Family>>map(
                    prior -> Bayes.usualFamily(prior, services.all(Family.class))::equals)
                .orElse(usual))
            .filter(family -> names(family).containsAll(fixed.keySet()))
            .toList();
    requireNames(families.isEmpty() ? services.all(Family.class) : families, fixed.keySet());
    if (families.isEmpty()) {
      throw new InputException(
          "No distribution has all of the parameters " + String.join(", ", fixed.keySet()));
    }
    if (Existence.hasNegativeTimes(data) && families.stream().allMatch(Family::isPositive)) {
      String place = datasets.stream()
          .flatMap(rows -> DataChecks.negativeTime(rows, Rows.of(rows).lifeData()).stream())
          .findFirst()
          .orElseThrow();
      throw new InputException(place
          + ", so no estimate exists for "
          + Formats.list(families.stream().map(Family::id).toList()));
    }
    Settings settings = new Settings(
        fixed,
        PlottingPosition.of(options.text("ranks")),
        rounding(options, datasets, data),
        options.flag("unbias"),
        new double[0]);
    // Checks now that the stated censoring is possible, whether or not anything is simulated later.
    if (!options.text("censoring").equals("auto")) {
      datasets.forEach(rows -> Schemes.of(Rows.of(rows).lifeData(), options.text("censoring")));
    }
    return families.stream()
        .map(family -> new Model(
            family,
            estimator,
            settings.withFixed(heldBy(family, fixed)),
            options.text("censoring")))
        .toList();
  }

  /** The number given for a parameter. */
  public static double number(String name, String text) {
    double value = Numbers.parse(text);
    if (!Double.isFinite(value)) {
      throw new InputException(
          "--param " + name + " must be a number, but is " + Formats.quote(text));
    }
    return value;
  }

  /** Requires each name to be a parameter of at least one of the families. */
  public static void requireNames(List<Family> families, Set<String> given) {
    List<String> known =
        families.stream().flatMap(family -> names(family).stream()).distinct().toList();
    for (String name : given) {
      if (!known.contains(name)) {
        throw new InputException("--param " + Formats.quote(name)
            + " is not a parameter here. Choose from " + String.join(", ", known));
      }
    }
  }

  private static List<String> names(Family family) {
    return family.parameters().stream().map(Parameter::name).toList();
  }

  static Map<String, Double> heldBy(Family family, Map<String, Double> fixed) {
    Map<String, Double> held = new LinkedHashMap<>();
    for (Parameter parameter : family.parameters()) {
      if (fixed.containsKey(parameter.name())) {
        parameter.check(fixed.get(parameter.name()));
        held.put(parameter.name(), fixed.get(parameter.name()));
      }
    }
    return held;
  }

  private static Rounding rounding(Options options, List<Dataset> datasets, LifeData data) {
    Habit habit = Habit.of(options);
    if (!options.has("rounding")) {
      return Rounding.NONE;
    }
    Rounding rounding = Rounding.of(options.numbers("rounding"), habit, data.failures());
    for (int i = 0; i < data.failures().size(); i++) {
      double time = data.failures().time(i);
      if (IntStream.range(0, rounding.size()).noneMatch(step -> rounding.divides(step, time))) {
        throw new InputException(placeOf(time, datasets) + ": " + Formats.exact(time)
            + " is not a multiple of any --rounding step; add a finer one");
      }
    }
    return rounding;
  }

  private static String placeOf(double failure, List<Dataset> datasets) {
    return datasets.stream()
        .flatMap(dataset -> {
          Column times = dataset.column(dataset.has(Dataset.UPPER) ? Dataset.UPPER : Dataset.TIME);
          return IntStream.range(0, dataset.rows())
              .filter(row -> times.number(row) == failure)
              .mapToObj(dataset::place);
        })
        .findFirst()
        .orElse(datasets.get(0).name());
  }
}
