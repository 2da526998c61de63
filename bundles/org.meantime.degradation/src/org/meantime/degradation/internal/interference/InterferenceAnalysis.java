package org.meantime.degradation.internal.interference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.DescribedAnalysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Measure;
import org.meantime.analysis.Option;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Table;
import org.meantime.analysis.Topic;
import org.meantime.analysis.Values;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.Unit;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.estimators.Bounds;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.FittedModel;
import org.meantime.estimators.Fitting;
import org.meantime.estimators.Interval;
import org.meantime.estimators.Ranking;
import org.meantime.gof.Battery;
import org.meantime.montecarlo.Trials;
import org.osgi.service.component.annotations.Component;

/** The chance that a stress exceeds a strength. */
@Component(service = Analysis.class)
public final class InterferenceAnalysis extends DescribedAnalysis {
  private static final String STRESS = "stress";
  private static final String STRENGTH = "strength";

  /** Of Simpson's rule. That of Boole's, which gives the answer, is far smaller. */
  private static final double TOLERANCE = 1e-8;

  private static final double TOLERANCE_OF_DRAWS = 1e-2;

  /** A stored fit does not say how many values it had, and seldom has more than this. */
  private static final double USUAL_SAMPLE = 100;

  /** Plausible families disagree where one's answer is this many times another's. */
  private static final double DISAGREEMENT = 3;

  private static final Set<String> RIVALS = Set.of("normal", "lognormal", "weibull");

  public InterferenceAnalysis() {
    super(
        "interference",
        "Stress against strength",
        320,
        "Gives the chance that a load exceeds a unit's strength, from a distribution of each.",
        "The chance is the integral of the stress's upper tail over the distribution of strength, taken in logarithms so that it holds its digits down to 1e-300."
            + " Stress and strength are assumed to be independent, and loads not to weaken a unit. The bounds are percentiles of that integral over draws of both fits."
            + " A typed distribution is taken as certain. A small chance rests on the tails of the two families, which data seldom reaches.",
        Input.model(STRESS, "Stress", Input.Arity.ONE),
        Input.model(STRENGTH, "Strength", Input.Arity.ONE));
  }

  @Override
  public Topic topic() {
    return Topic.STRESS;
  }

  /** Loads and strengths are measured outright, and not in units of time. */
  @Override
  public boolean suits(Dataset dataset) {
    return dataset.contents() == Contents.LIVES && !Unit.of(dataset.unit()).isKnown();
  }

  @Override
  public List<Option> options(Services services) {
    List<Option> options = new ArrayList<>();
    options.add(Option.of(
            Option.Kind.INTEGER,
            "loads",
            "Loads on each unit",
            "How many independent loads each unit meets in its life.")
        .within(1, 1e15)
        .withDefault("1"));
    options.add(Option.confidence());
    options.add(Confidence.SIDES);
    for (String input : List.of(STRESS, STRENGTH)) {
      options.add(Option.of(
              Option.Kind.CHOICE,
              input + "-dist",
              "Distribution of " + input,
              "The family to fit, where the " + input + " is given as data.")
          .withServices(services.all(Family.class))
          .withHint("The recommended one")
          .asAdvanced());
    }
    return options;
  }

  @Override
  public Result run(Request request) {
    FittedModel stress = model(request, STRESS);
    FittedModel strength = model(request, STRENGTH);
    if (!stress.unit().isEmpty()
        && !strength.unit().isEmpty()
        && !Unit.of(stress.unit()).measures(Unit.of(strength.unit()))) {
      throw new InputException("The stress is in " + stress.unit() + ", but the strength in "
          + strength.unit() + ". Give both in one unit");
    }
    String unit = strength.unit().isEmpty() ? stress.unit() : strength.unit();
    Result.Builder result = new Result.Builder();
    if (stress.unit().isEmpty() != strength.unit().isEmpty()) {
      result.warning("The " + (stress.unit().isEmpty() ? STRESS : STRENGTH)
          + " states no unit, and is taken to be in " + unit + ".");
    }
    Loading loading = new Loading(
        stress.inUnit(unit).distribution(),
        strength.distribution(),
        request.options().number("loads"));
    Overlap failure = loading.failure(TOLERANCE);
    boolean likely = failure.chance() > 0.5;
    double reliability = likely ? loading.survival(TOLERANCE).chance() : 1 - failure.chance();
    double chance = likely ? 1 - reliability : failure.chance();
    double[] draws = draws(stress.inUnit(unit), strength, loading, request.progress());
    Confidence confidence = Confidence.of(request.options());
    double[] reliabilities = Arrays.stream(draws).map(draw -> 1 - draw).toArray();
    Interval bounds = confidence.percentiles(draws);

    result.finding("The chance that "
        + (loading.loads() == 1
            ? "the stress"
            : "one of " + Formats.exact(loading.loads()) + " loads")
        + " exceeds the strength is " + words(chance, chance)
        + (bounds.isKnown()
            ? " (" + confidence.description() + " bounds: "
                + bounds.describe(bound -> words(bound, chance), "") + ")"
            : "")
        + (chance > 1e-9 && chance < 0.1 ? ", or 1 unit in " + Formats.number(1 / chance, 3) : "")
        + ".");
    if (draws.length > 0 && !bounds.isKnown()) {
      result.warning("The fits' draws are too few for bounds at so high a confidence.");
    }
    Table.Builder table = Table.titled(
            "Stress against strength", "Quantity", "Estimate", "Lower bound", "Upper bound")
        .row(row("Failure probability", chance, bounds))
        .row(row("Reliability", reliability, confidence.percentiles(reliabilities)));
    result
        .values()
        .put("failureProbability", chance)
        .put("bounds", bounds.toArray())
        .put("reliability", reliability)
        .put("reliabilityBounds", confidence.percentiles(reliabilities).toArray())
        .put("confidence", confidence.level())
        .put("loads", loading.loads())
        .put("unit", unit);
    addMargins(loading, failure, unit, table, result);
    Map<String, FittedModel> models = new LinkedHashMap<>();
    models.put(STRESS, stress);
    models.put(STRENGTH, strength);
    models.forEach((name, model) -> review(name, model, request, result));
    addReach(models, loading, failure, unit, result);
    compareFamilies(stress, strength, loading, request, result);
    if (request.wantsModels()) {
      result.measure(measure(
          Measure.Kind.RELIABILITY, "Reliability under stress", reliability, reliabilities));
      result.measure(measure(Measure.Kind.OTHER, "Failure probability", chance, draws));
    }
    if (request.wantsFigures()) {
      OverlapFigures.of(loading, failure, unit).forEach(result::figure);
    }
    return result.build();
  }

  private static FittedModel model(Request request, String input) {
    String option = input + "-dist";
    if (request.options().has(option) && request.datasets(input).isEmpty()) {
      throw new InputException(
          "--" + option + " plays a part only where the " + input + " is given as data");
    }
    return FittedModel.of(request, input, Fitting.named(request, option, family -> true))
        .orElseThrow();
  }

  private static double[] draws(
      FittedModel stress, FittedModel strength, Loading loading, Progress progress) {
    List<Distribution> stresses =
        stress.isCertain() ? List.of(stress.distribution()) : stress.draws();
    List<Distribution> strengths =
        strength.isCertain() ? List.of(strength.distribution()) : strength.draws();
    int count = stress.isCertain() && strength.isCertain()
        ? 0
        : Math.max(stresses.size(), strengths.size());
    return IntStream.range(0, count)
        .mapToDouble(i -> {
          progress.report((double) i / count);
          return new Loading(
                  stresses.get(i % stresses.size()),
                  strengths.get(i % strengths.size()),
                  loading.loads())
              .failure(TOLERANCE_OF_DRAWS)
              .chance();
        })
        .toArray();
  }

  private static void addMargins(
      Loading loading, Overlap failure, String unit, Table.Builder table, Result.Builder result) {
    Distribution stress = loading.stress();
    Distribution strength = loading.strength();
    double factor =
        stress.quantile(0.5) > 0 ? strength.quantile(0.5) / stress.quantile(0.5) : Double.NaN;
    double spread = Math.sqrt(stress.variance() + strength.variance());
    double margin =
        Double.isFinite(spread) ? (strength.mean() - stress.mean()) / spread : Double.NaN;
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("Safety factor", factor);
    figures.put("Safety margin", margin);
    figures.put(Formats.label("Usual strength of a unit that fails", unit), failure.where());
    figures.forEach((name, value) -> {
      if (Double.isFinite(value)) {
        table.row(row(name, value, Interval.UNKNOWN));
      }
    });
    result
        .table(
            table.note(
                "The safety factor is the ratio of the medians. The margin is the distance between the means, in standard deviations of the difference."))
        .values()
        .put("safetyFactor", factor)
        .put("safetyMargin", margin)
        .put("failingStrength", failure.where());
  }

  private static void review(
      String name, FittedModel model, Request request, Result.Builder result) {
    result
        .values()
        .put(
            name,
            new Values()
                .put("distribution", model.family().id())
                .put("parameters", model.parameters()));
    model
        .fit()
        .flatMap(fit -> Battery.misfit(fit, new Trials(request.seed(), Bounds.USUAL_TRIALS, 1)))
        .ifPresent(evidence -> result.caution(
            "poor-fit",
            model.family().label() + " does not fit the " + name + " (" + evidence
                + "), so the answer may mislead. Try another with --" + name + "-dist."));
    if (!request.datasets(name).isEmpty()) {
      result.finding("The " + name + " is " + model.describe() + ", " + model.origin() + ".");
    }
    if (model.isCertain() && model.fit().isPresent()) {
      result.warning("The fit of the " + name + " has no bounds, so it is taken as certain.");
    }
  }

  /** Says where failures come from further out in a tail than a sample of that size reaches. */
  private static void addReach(
      Map<String, FittedModel> models,
      Loading loading,
      Overlap failure,
      String unit,
      Result.Builder result) {
    double where = failure.where();
    List<String> beyond = new ArrayList<>();
    models.forEach((name, model) -> {
      double tail = failure.chance() == 0
          ? 0
          : name.equals(STRESS)
              ? loading.stress().survival(where)
              : loading.strength().cdf(where);
      if (!model.isCertain()
          && tail * model.fit().map(fit -> fit.data().units()).orElse(USUAL_SAMPLE) < 1) {
        beyond.add("the " + name);
      }
    });
    if (!beyond.isEmpty()) {
      result.caution(
          "extrapolation",
          "Failures come from "
              + (failure.chance() == 0 ? "" : "about " + Formats.amount(where, unit) + ", ")
              + "further out in the tail of " + Formats.list(beyond, "and of")
              + " than the data reaches. The answer rests on the form of the distribution there.");
    }
  }

  /** The answer under each pair of the usual families that the data leaves plausible. */
  private static void compareFamilies(
      FittedModel stress,
      FittedModel strength,
      Loading loading,
      Request request,
      Result.Builder result) {
    Map<String, Distribution> stresses = plausible(stress, loading.stress(), request);
    Map<String, Distribution> strengths = plausible(strength, loading.strength(), request);
    if (stresses.size() * strengths.size() == 1
        || !stress.unit().isEmpty()
            && !strength.unit().isEmpty()
            && !stress.unit().equals(strength.unit())) {
      return;
    }
    Table.Builder table = Table.titled(
        "Under other plausible distributions", "Stress", "Strength", "Failure probability");
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    stresses.forEach((ofStress, load) -> strengths.forEach((ofStrength, bearing) -> {
      double chance =
          new Loading(load, bearing, loading.loads()).failure(TOLERANCE).chance();
      range.accept(chance);
      table.row(ofStress, ofStrength, chance);
    }));
    result.table(table).values().put("plausibleRange", new double[] {range.getMin(), range.getMax()
    });
    if (range.getMax() > DISAGREEMENT * range.getMin()) {
      result.caution(
          "model-choice",
          "The answer depends on a choice of distributions that the data cannot make: plausible ones give "
              + words(range.getMin(), range.getMax()) + " to "
              + words(range.getMax(), range.getMax()) + ".");
    }
  }

  private static Map<String, Distribution> plausible(
      FittedModel model, Distribution used, Request request) {
    Map<String, Distribution> members =
        new LinkedHashMap<>(Map.of(model.family().label(), used));
    model.fit().ifPresent(fit -> {
      List<Family> families = request.services().all(Family.class).stream()
          .filter(family ->
              RIVALS.contains(family.id()) || family.id().equals(fit.family().id()))
          .toList();
      Ranking ranking = Fitting.of(families).rank(fit.data(), Contents.LIVES, Progress.NONE);
      ranking
          .plausibleBeside(ranking.of(fit.family()).orElseThrow())
          .forEach(other -> members.putIfAbsent(other.family().label(), other.distribution()));
    });
    return members;
  }

  private static Measure measure(Measure.Kind kind, String label, double value, double[] draws) {
    double[] sorted = Arrays.stream(draws).sorted().toArray();
    Measure measure = Measure.of(kind, label, value, "");
    return sorted.length == 0
        ? measure
        : measure.withLimits(chance -> sorted[(int) (chance * sorted.length)]);
  }

  private static List<Object> row(String name, double value, Interval bounds) {
    return Stream.concat(Stream.of(name), bounds.cells(value).stream()).toList();
  }

  /** The chances of one sentence are all percents or all fractions, as the leading one is. */
  private static String words(double chance, double leading) {
    if (chance == 0) {
      return "under " + Formats.number(Overlap.SMALLEST);
    }
    return leading < 1e-4 ? Formats.number(chance, 3) : Formats.percent(chance);
  }
}
