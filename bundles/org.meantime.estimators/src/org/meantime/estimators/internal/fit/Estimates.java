package org.meantime.estimators.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.InputException;
import org.meantime.data.internal.Numbers;
import org.meantime.data.internal.Units;
import org.meantime.distributions.Family;
import org.meantime.distributions.Parameter;
import org.meantime.estimators.internal.Fit;
import org.meantime.estimators.internal.Model;
import org.meantime.estimators.internal.Part;
import org.meantime.estimators.internal.Ranking;
import org.meantime.estimators.internal.bounds.Bounds;
import org.meantime.estimators.internal.bounds.Confidence;
import org.meantime.estimators.internal.bounds.Interval;
import org.meantime.estimators.internal.bounds.Quantity;
import org.meantime.estimators.internal.bounds.Replicates;
import org.meantime.estimators.internal.rank.RankRegression;
import org.meantime.montecarlo.internal.Trials;

/**
 * What is reported of one fit: its parameters and the quantities that people quote, with bounds.
 */
final class Estimates {
  private static final String CALCULATOR = "Calculator";

  static final List<Option> OPTIONS = List.of(
      Option.of(
              Option.Kind.CHOICE,
              "bounds",
              "Bounds",
              "By default Fisher matrix bounds for maximum likelihood, and bootstrap bounds for other methods.")
          .withChoices(Stream.of(
                  List.of(new Option.Choice("auto", "Usual for the method")),
                  Bounds.CHOICES,
                  List.of(new Option.Choice("none", "None")))
              .flatMap(List::stream)
              .toList())
          .withDefault("auto"),
      Option.confidence(),
      Confidence.SIDES,
      Option.of(
              Option.Kind.NUMBERS,
              "at",
              "Reliability at",
              "Times at which to give reliability, the fraction failed or repaired, and the hazard.")
          .withHint("Times, as in 100,500")
          .asTime()
          .inGroup(CALCULATOR),
      Option.of(
              Option.Kind.NUMBER,
              "age",
              "From age",
              "Adds the reliability for each of those times as a further mission, from this age.")
          .asTime()
          .notNegative()
          .inGroup(CALCULATOR),
      Option.of(
              Option.Kind.NUMBERS,
              "percentiles",
              "B-lives (%)",
              "The percentiles to give: 10 is the B10 life.")
          .between(0, 100)
          .withDefault("1,10,50,90,95")
          .inGroup(CALCULATOR));

  /** Past this many failures, bootstrap bounds are only made on request. */
  private static final double MOST_FOR_BOOTSTRAP = 2000;

  private static final int MOST_ANSWERS = 2;

  private record Row(String name, double value, Interval bounds) {}

  private final Fit fit;
  private final Options options;
  private final String unit;
  private final Bounds bounds;
  private final List<Row> rows = new ArrayList<>();
  private final Values values = new Values();
  private final List<String> warnings = new ArrayList<>();

  Estimates(Fit fit, Request request, Progress progress) {
    this.fit = fit;
    options = request.options();
    unit = Part.unit(request);
    bounds = chooseBounds(request, progress);
    bounds
        .caution()
        .ifPresent(caution -> warnings.add(fit.family().label() + ": " + caution + "."));
    addParameters();
    values.put(
        "mean", add(Units.label("Mean", unit), Quantity.mean(fit.family()), "value", "bounds"));
    values.put(
        "percentiles",
        Arrays.stream(options.numbers("percentiles"))
            .mapToObj(percent -> new Values()
                .put("percent", percent)
                .putAll(add(
                    Units.label("B" + Numbers.exact(percent) + " life", unit),
                    Quantity.percentile(fit.family(), percent / 100),
                    "time",
                    "bounds")))
            .toList());
    values.put(
        "at", Arrays.stream(options.numbers("at")).mapToObj(this::addTime).toList());
    if (options.has("age") && !options.has("at")) {
      throw new InputException("--age needs --at, the length of the further mission");
    }
  }

  Fit fit() {
    return fit;
  }

  Bounds bounds() {
    return bounds;
  }

  List<String> warnings() {
    return warnings;
  }

  Values values() {
    return values;
  }

  String finding() {
    Row mean = rows.get(fit.values().length);
    if (fit.data().failed() == 0) {
      return "With no failures there is only a lower bound: at "
          + Numbers.percent(bounds.confidence().level()) + " confidence the scale is at least "
          + Units.amount(rows.get(1).bounds().low(), unit)
          + ". The scale shown is Weibayes's, which supposes that a failure is imminent: a 63.2% lower bound.";
    }
    String median = "the median " + Units.amount(fit.distribution().quantile(0.5), unit);
    if (Double.isInfinite(mean.value())) {
      return fit.family().label() + " has no finite mean here, and "
          + median.replace("median", "median is") + ".";
    }
    return "Under " + fit.family().label() + " the mean is " + Units.amount(mean.value(), unit)
        + (mean.bounds().isKnown()
            ? " (" + bounds.description() + ": " + mean.bounds().describe(unit) + ")"
            : "")
        + ", and " + median + ".";
  }

  /** A sentence for each of the first few times that the calculator was asked about. */
  List<String> answers() {
    return rows.stream()
        .filter(row -> row.name().startsWith("Reliability"))
        .limit(MOST_ANSWERS)
        .map(row -> row.name() + " is " + Numbers.percent(row.value())
            + (row.bounds().isKnown()
                ? " (" + row.bounds().describe(Numbers::percent, "") + ")."
                : "."))
        .toList();
  }

  /** The parameters and the mean. */
  Table.Builder table(String prefix) {
    return table(
        prefix + fit.family().label() + " estimates", rows.subList(0, fit.values().length + 1));
  }

  /** What the calculator was asked for: first the given times, and then the B-lives. */
  Table.Builder calculated(String prefix) {
    int lives = fit.values().length + 1;
    int times = lives + options.list("percentiles").size();
    return table(
        prefix + (options.has("at") ? "Reliability and B-lives" : "B-lives"),
        Stream.concat(rows.stream().skip(times), rows.subList(lives, times).stream())
            .toList());
  }

  private Table.Builder table(String title, List<Row> listed) {
    Table.Builder table = Table.titled(title, "Quantity", "Estimate", "Lower", "Upper")
        .note(fit.family().label() + ", by " + fit.model().methodLabel() + ". "
            + bounds.description() + ".");
    listed.forEach(row -> table.row(
        row.name(),
        row.value(),
        Table.blankIfNaN(row.bounds().low()),
        Table.blankIfNaN(row.bounds().high())));
    return table;
  }

  private void addParameters() {
    Values limits = new Values();
    double[] estimates = fit.values();
    for (int i = 0; i < estimates.length; i++) {
      Parameter parameter = fit.family().parameters().get(i);
      boolean held = fit.model().settings().fixed().containsKey(parameter.name());
      Interval interval = held ? Interval.UNKNOWN : bounds.on(Quantity.parameter(fit.family(), i));
      if (parameter.kind() == Parameter.Kind.THRESHOLD && fit.rounding().isNone()) {
        interval =
            new Interval(interval.low(), Math.min(interval.high(), fit.data().firstFailure()));
      }
      rows.add(new Row(parameter.name() + (held ? " (held)" : ""), estimates[i], interval));
      limits.put(
          parameter.name(), held ? new double[] {estimates[i], estimates[i]} : interval.toArray());
    }
    values
        .put("parameters", fit.parameters())
        .put("fixed", List.copyOf(fit.model().settings().fixed().keySet()))
        .put("bounds", limits)
        .put("boundsMethod", bounds.method().id());
  }

  private Values addTime(double time) {
    Family family = fit.family();
    String at = Units.amount(time, unit);
    Values point = new Values()
        .put("time", time)
        .putAll(add(
            "Reliability at " + at,
            Quantity.reliability(family, time),
            "reliability",
            "reliabilityBounds"))
        .putAll(add(
            "Failed or repaired by " + at,
            Quantity.unreliability(family, time),
            "cdf",
            "cdfBounds"))
        .putAll(add("Hazard at " + at, Quantity.hazard(family, time), "hazard", "hazardBounds"));
    if (options.has("age")) {
      double age = options.number("age");
      if (time < 0) {
        throw new InputException(
            "--at must not be negative when it is a further mission from --age");
      }
      point.putAll(add(
          "Reliability for " + at + " more, from " + Units.amount(age, unit),
          Quantity.conditionalReliability(family, age, time),
          "conditionalReliability",
          "conditionalReliabilityBounds"));
    }
    return point;
  }

  private Values add(String name, Quantity quantity, String key, String boundsKey) {
    Row row = new Row(name, quantity.at(fit.values()), bounds.on(quantity));
    rows.add(row);
    return new Values().put(key, row.value()).put(boundsKey, row.bounds().toArray());
  }

  /** The bounds that were asked for, or else the usual ones, with a warning that says why. */
  private Bounds chooseBounds(Request request, Progress progress) {
    Confidence confidence = Confidence.of(options);
    Model model = fit.model();
    Set<Bounds.Method> methods = new LinkedHashSet<>();
    if (!options.text("bounds").equals("auto")) {
      methods.add(Bounds.Method.of(options.text("bounds")));
    }
    if (fit.data().failed() == 0) {
      methods.add(Bounds.Method.EXACT);
    } else if (model.isMaximumLikelihood() && !model.isBoundaryFit()) {
      methods.add(Bounds.Method.FISHER);
    } else if (fit.data().failed() <= MOST_FOR_BOOTSTRAP
        && (RankRegression.hasStraightLine(fit.family()) && model.free().length < 3
            || !model.estimator().usesRanks()
            || options.list("dist").size() == 1)) {
      methods.add(Bounds.Method.BOOTSTRAP);
    }
    String refusal = "";
    for (Bounds.Method method : model.free().length == 0 ? Set.<Bounds.Method>of() : methods) {
      try {
        Bounds found =
            Bounds.of(method, fit, confidence, Trials.of(request, Replicates.USUAL), progress);
        if (!refusal.isEmpty()) {
          warnings.add(refusal + ". These are " + method.label() + " bounds instead.");
        }
        return found;
      } catch (NoEstimateException e) {
        refusal = fit.family().label() + " has no " + method.label() + " bounds: " + e.reason();
      }
    }
    if (!refusal.isEmpty()) {
      warnings.add(refusal + ".");
    } else if (model.free().length > 0 && Ranking.isEligible(fit)) {
      warnings.add(
          "Bounds are left out where they would need a long simulation. Ask for them with --bounds bootstrap.");
    }
    return Bounds.none(confidence);
  }
}
