package org.meantime.maintainability.internal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.meantime.analysis.Input;
import org.meantime.analysis.Measure;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.LifeData;
import org.meantime.data.Tally;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.estimators.Bounds;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Estimator;
import org.meantime.estimators.Fit;
import org.meantime.estimators.Fitting;
import org.meantime.estimators.Heaping;
import org.meantime.estimators.Interval;
import org.meantime.estimators.Part;
import org.meantime.estimators.PlottingPosition;
import org.meantime.gof.Battery;
import org.meantime.montecarlo.Trials;

/**
 * The lognormal against the exponential for one set of repair times, as the repair-time thesis does
 * it.
 */
final class RepairComparison {
  private static final int FEWEST = 3;

  /** With fewer repairs, the tests clear a wrong model more often than not. */
  private static final int FEW_FOR_TESTS = 20;

  private final Part part;
  private final RepairTimes times;
  private final Options options;
  private final String unit;
  private final Confidence confidence;
  private final Fit lognormal;
  private final Fit exponential;
  private final Fit plotted;
  private final RepairTests lognormalTests;
  private final RepairTests exponentialTests;
  private final Map<RepairIndex, Interval> lognormalBounds = new EnumMap<>(RepairIndex.class);
  private final Bounds exponentialBounds;
  private final Map<String, Fit> withoutExtremes;

  RepairComparison(Part sample, Request request, Progress progress) {
    Dataset dataset = sample.rows();
    options = request.options();
    unit = dataset.unit();
    times = RepairTimes.of(dataset, options);
    part = sample.withPhases(List.copyOf(times.phases().keySet()));
    LifeData data = times.data();
    if (data.units() < FEWEST || data.failures().size() < 2) {
      throw new NoEstimateException(part.name() + ": no estimate exists for the lognormal without "
          + FEWEST + " repair times that are not all equal");
    }
    confidence = Confidence.twoSided(options.number("confidence"));
    Services services = request.services();
    Estimator bySample = services.get(Estimator.class, "sample");
    Fitting ofLognormal = Fitting.of(services.get(Family.class, "lognormal"));
    lognormal = ofLognormal.by(bySample).fit(data);
    exponential =
        Fitting.of(services.get(Family.class, "exponential")).by(bySample).fit(data);
    plotted = ofLognormal
        .by(services.get(Estimator.class, "rry"))
        .withRanks(PlottingPosition.of(options.text("ranks")))
        .fit(data);
    Family gamma = services.get(Family.class, "gamma");
    Trials trials = Trials.of(
        request, Battery.usualTrials(lognormal, request.datasets(Input.DATA).size()));
    exponentialBounds = exponential.bounds(Bounds.Method.EXACT, confidence, trials, progress);
    Arrays.stream(RepairIndex.values())
        .forEach(index ->
            lognormalBounds.put(index, index.lognormalBounds(lognormal, confidence, gamma)));
    withoutExtremes = fitWithoutExtremes();
    lognormalTests =
        RepairTests.ofLognormal(lognormal, services, options, trials, progress.step(0, 2));
    exponentialTests =
        RepairTests.ofExponential(exponential, services, options, trials, progress.step(1, 2));
  }

  Part part() {
    return part;
  }

  String name() {
    return part.name();
  }

  String unit() {
    return unit;
  }

  Fit lognormal() {
    return lognormal;
  }

  Fit exponential() {
    return exponential;
  }

  RepairTests tests(Fit fit) {
    return fit == lognormal ? lognormalTests : exponentialTests;
  }

  List<String> findings() {
    String verdicts = "At the " + Formats.percent(options.number("level"))
        + " level the lognormal " + lognormalTests.verdict() + ", and the exponential "
        + exponentialTests.verdict() + "."
        + (times.data().units() < FEW_FOR_TESTS && !exponentialTests.isRejected()
            ? " So few repairs seldom tell the two apart."
            : "");
    if (!lognormalTests.isRejected()) {
      return List.of(
          "By the lognormal " + figures(lognormal),
          verdicts,
          "Assuming the exponential would change the MTTR by " + error(RepairIndex.MTTR)
              + ", and the 95th percentile by " + error(RepairIndex.P95) + ".");
    }
    String lead = exponentialTests.isRejected()
        ? "Neither model fits. The repairs took "
            + Formats.amount(RepairIndex.MTTR.of(exponential), unit)
            + " on average, and 95% of them took at most " + Formats.amount(observedP95(), unit)
            + "."
        : "By the exponential " + figures(exponential);
    return List.of(lead, verdicts, "By the rejected lognormal " + figures(lognormal));
  }

  /** The figures of the model that the findings lead with. Where neither fits, the plain mean. */
  List<Measure> measures(String prefix, Services services) {
    boolean byLognormal = !lognormalTests.isRejected();
    if (!byLognormal && exponentialTests.isRejected()) {
      return List.of(
          Measure.of(
              Measure.Kind.REPAIR,
              prefix + RepairIndex.MTTR.label(),
              RepairIndex.MTTR.of(exponential),
              unit),
          Measure.of(Measure.Kind.REPAIR, prefix + RepairIndex.P95.label(), observedP95(), unit));
    }
    Family gamma = services.get(Family.class, "gamma");
    double n = times.data().units();
    Distribution ratio = gamma.of(n, 1 / n);
    return Stream.of(RepairIndex.MTTR, RepairIndex.P95)
        .parallel()
        .map(index -> {
          double value = index.of(byLognormal ? lognormal : exponential);
          return Measure.of(Measure.Kind.REPAIR, prefix + index.label(), value, unit)
              .withLimits(
                  byLognormal
                      ? index.lognormalLimit(lognormal, gamma)
                      : chance -> value / ratio.quantile(1 - chance));
        })
        .toList();
  }

  void addWarnings(String prefix, Result.Builder result) {
    if (lognormalTests.isRejected()) {
      result.caution(
          "poor-fit",
          prefix
              + "The lognormal does not fit, so its figures and bounds may be wrong. Look in the plot for outlying repairs or two kinds of work, and try other models with fit.");
    }
    Heaping.of(times.data().failures())
        .ifPresent(heaping -> result.caution(
            "heaping", prefix + heaping.warning().replace("--rounding", "fit --rounding")));
  }

  private String figures(Fit fit) {
    return "the MTTR is " + Formats.amount(RepairIndex.MTTR.of(fit), unit) + " ("
        + confidence.description() + " bounds: " + bounds(fit, RepairIndex.MTTR).describe(unit)
        + "), and 95% of repairs take at most " + Formats.amount(RepairIndex.P95.of(fit), unit)
        + " (" + bounds(fit, RepairIndex.P95).describe(unit) + ").";
  }

  private String error(RepairIndex index) {
    return Formats.number(index.errorPercent(exponential, lognormal), 2) + "%";
  }

  private double observedP95() {
    Tally all = times.data().failures();
    double done = all.count(0);
    int i = 0;
    while (20 * done < 19 * all.total()) {
      done += all.count(++i);
    }
    return all.time(i);
  }

  private Interval bounds(Fit fit, RepairIndex index) {
    return fit == lognormal ? lognormalBounds.get(index) : exponentialBounds.on(index.quantity());
  }

  Values values() {
    return new Values()
        .put("dataset", name())
        .put("n", times.data().units())
        .put("unit", unit)
        .put("exponential", model(exponential))
        .put("lognormal", model(lognormal))
        .put("errorPercent", byIndex(index -> index.errorPercent(exponential, lognormal)))
        .put("plot", byIndex(index -> index.of(plotted)))
        .put("plotErrorPercent", byIndex(index -> index.errorPercent(plotted, lognormal)))
        .put("phases", phases())
        .put(
            "withoutExtremes",
            withoutExtremes.entrySet().stream()
                .map(e -> new Values()
                    .put("excluded", e.getKey())
                    .putAll(byIndex(index -> index.of(e.getValue()))))
                .toList());
  }

  void addTables(String prefix, Result.Builder result) {
    Table.Builder figures = Table.titled(
            prefix + Formats.label("Repair times", unit),
            "Figure",
            "Lognormal",
            "Lognormal, lower",
            "Lognormal, upper",
            "Exponential",
            "Exponential, lower",
            "Exponential, upper")
        .note(confidence.description() + " bounds. The lognormal has "
            + lognormal.describeParameters() + ".");
    Table.Builder errors = Table.titled(
            prefix + "Errors of the shortcuts",
            "Figure",
            "Exponential",
            "Exponential's error (%)",
            "From the plot",
            "Plot's error (%)")
        .note("Errors are relative to the lognormal. The plot's line is the least-squares one.");
    for (RepairIndex index : RepairIndex.values()) {
      Interval bounds = bounds(exponential, index);
      figures.row(
          index.label(),
          index.of(lognormal),
          lognormalBounds.get(index).low(),
          lognormalBounds.get(index).high(),
          index.of(exponential),
          bounds.low(),
          bounds.high());
      errors.row(
          index.label(),
          index.of(exponential),
          index.errorPercent(exponential, lognormal),
          index.of(plotted),
          index.errorPercent(plotted, lognormal));
    }
    Table.Builder tests = RepairTests.table(prefix + "Tests", lognormalTests, exponentialTests);
    Table.Builder phases =
        Table.titled(prefix + "Phases", "Phase", Formats.label("Mean", unit), "Share (%)");
    phases()
        .forEach(phase ->
            phases.row(phase.text("name"), phase.number("mean"), 100 * phase.number("share")));
    Table.Builder extremes = Table.titled(
            prefix + "Without extreme points",
            "Left out",
            "MTTR",
            "Median",
            "90th percentile",
            "95th percentile",
            "Change in MTTR (%)",
            "Change in 95th (%)")
        .note(
            "By the lognormal. This shows how much rests on a few repairs; it is no reason to exclude them.");
    withoutExtremes.forEach((what, fit) -> extremes.row(
        Formats.capitalize(what),
        RepairIndex.MTTR.of(fit),
        RepairIndex.MEDIAN.of(fit),
        RepairIndex.P90.of(fit),
        RepairIndex.P95.of(fit),
        100 * (RepairIndex.MTTR.of(fit) / RepairIndex.MTTR.of(lognormal) - 1),
        100 * (RepairIndex.P95.of(fit) / RepairIndex.P95.of(lognormal) - 1)));
    result.table(figures).table(errors).table(tests).table(phases).table(extremes);
  }

  private List<Values> phases() {
    double total =
        times.phases().values().stream().mapToDouble(Double::doubleValue).sum();
    return times.phases().entrySet().stream()
        .map(phase -> new Values()
            .put("name", phase.getKey())
            .put("mean", phase.getValue() / times.data().units())
            .put("share", phase.getValue() / total))
        .toList();
  }

  private Values model(Fit fit) {
    Values limits = new Values();
    Arrays.stream(RepairIndex.values())
        .forEach(index -> limits.put(index.key(), bounds(fit, index).toArray()));
    return byIndex(index -> index.of(fit))
        .put("parameters", fit.parameters())
        .put("bounds", limits)
        .putAll(tests(fit).values());
  }

  /** The lognormal again without the longest few repairs, and without the shortest. */
  private Map<String, Fit> fitWithoutExtremes() {
    Map<String, Fit> fits = new LinkedHashMap<>();
    for (int count = 1; count <= options.integer("extremes"); count++) {
      String what = count == 1 ? "the longest" : "the " + count + " longest";
      trimmed(0, count).ifPresent(fit -> fits.put(what, fit));
    }
    trimmed(1, 0)
        .filter(fit -> options.integer("extremes") > 0)
        .ifPresent(fit -> fits.put("the shortest", fit));
    return fits;
  }

  private Optional<Fit> trimmed(double shortest, double longest) {
    Tally all = times.data().failures();
    LifeData.Builder kept = new LifeData.Builder();
    double before = 0;
    for (int i = 0; i < all.size(); i++) {
      kept.failure(
          all.time(i),
          Math.min(before + all.count(i), all.total() - longest) - Math.max(before, shortest));
      before += all.count(i);
    }
    return Optional.of(kept.build())
        .filter(rest -> rest.failures().size() > 1)
        .map(lognormal.fitting()::fit);
  }

  private static Values byIndex(ToDoubleFunction<RepairIndex> value) {
    Values values = new Values();
    Arrays.stream(RepairIndex.values())
        .forEach(index -> values.put(index.key(), value.applyAsDouble(index)));
    return values;
  }
}
