package org.meantime.estimators.internal.nonparametric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.DescribedAnalysis;
import org.meantime.data.Dataset;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.data.internal.Numbers;
import org.meantime.data.internal.Texts;
import org.meantime.data.internal.Units;
import org.meantime.estimators.internal.Groups;
import org.meantime.estimators.internal.bounds.Confidence;
import org.meantime.estimators.internal.bounds.Interval;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Series;
import org.meantime.plot.internal.Grids;
import org.osgi.service.component.annotations.Component;

/** Reliability straight from the data. */
@Component(service = Analysis.class)
public final class NonparametricAnalysis extends DescribedAnalysis {
  /**
   * Each of Turnbull's variances takes a pass over all records, so fewer of its steps are listed.
   */
  private static final int MOST_TURNBULL_STEPS = 200;

  public NonparametricAnalysis() {
    super(
        "nonparametric",
        "Nonparametric reliability",
        30,
        "Estimates reliability without assuming a distribution.",
        "Kaplan-Meier with Greenwood's variance, Nelson-Aalen with Aalen's, or Turnbull's maximum-likelihood estimate with the observed information."
            + " Bounds are pointwise, and normal on ln(-ln R). Censoring and entry are assumed to be independent of life.",
        Input.lifeData());
  }

  @Override
  public List<Option> options(Services services) {
    return List.of(
        Option.of(
                Option.Kind.CHOICE,
                "method",
                "Method",
                "By default Kaplan-Meier, or Turnbull where there are intervals.")
            .withChoices(
                "auto",
                "As the data needs",
                "kaplan-meier",
                "Kaplan-Meier",
                "nelson-aalen",
                "Nelson-Aalen",
                "turnbull",
                "Turnbull")
            .withDefault("auto"),
        Option.confidence(),
        Confidence.SIDES,
        Option.of(
                Option.Kind.NUMBERS,
                "at",
                "Reliability at",
                "Times at which to give the reliability.")
            .asTime(),
        Option.of(
            Option.Kind.COLUMN, "group", "Group by", "One curve for each value of this column."));
  }

  @Override
  public Result run(Request request) {
    Options options = request.options();
    Dataset dataset = request.dataset();
    Result.Builder result = new Result.Builder();
    List<Series> series = new ArrayList<>();
    if (options.has("group")) {
      List<Values> groups = new ArrayList<>();
      Groups.of(dataset, options.text("group"))
          .forEach((name, rows) ->
              groups.add(estimate(name + ": ", rows, options, result, series).put("group", name)));
      result.values().put("groups", groups);
    } else {
      result.values().putAll(estimate("", dataset, options, result, series));
    }
    return result
        .figure(new Figure(
            "reliability",
            "Reliability, with pointwise bounds",
            Axis.linear(Units.label("Time", dataset.unit())),
            Axis.linear("Reliability").between(0, 1.02),
            series))
        .build();
  }

  private static Values estimate(
      String prefix, Dataset dataset, Options options, Result.Builder result, List<Series> series) {
    LifeData data = LifeData.of(dataset);
    SurvivalCurve curve = switch (options.text("method")) {
      case "kaplan-meier" -> SurvivalCurve.kaplanMeier(data);
      case "nelson-aalen" -> SurvivalCurve.nelsonAalen(data);
      case "turnbull" -> SurvivalCurve.turnbull(data);
      default -> SurvivalCurve.of(data);
    };
    Confidence confidence = Confidence.of(options);
    int[] shown = shownSteps(curve);
    Table.Builder table = Table.titled(
            prefix + curve.name() + " estimate",
            "From",
            Units.label("Time", dataset.unit()),
            "Reliability",
            "Lower",
            "Upper",
            "Cumulative hazard")
        .note(confidence.description() + " pointwise bounds."
            + (shown.length < curve.size()
                ? " " + shown.length + " of " + curve.size() + " steps are listed."
                : ""));
    List<Values> points = new ArrayList<>();
    for (int step : shown) {
      Interval bounds = curve.bounds(step, confidence);
      table.row(
          curve.start(step) < curve.time(step) ? curve.start(step) : "",
          curve.time(step),
          curve.reliability(step),
          bounds.low(),
          bounds.high(),
          curve.cumulativeHazard(step));
      points.add(point(curve, step, curve.time(step), confidence).put("from", curve.start(step)));
    }
    describe(prefix, curve, data, dataset.unit(), result);
    List<Values> asked = atTimes(prefix, curve, data, options, result);
    result.table(table);
    addSeries(prefix + curve.name(), curve, data, shown, confidence, series);
    return new Values()
        .put("method", curve.name().toLowerCase(Locale.ROOT))
        .put("steps", curve.size())
        .put("points", points)
        .put("at", asked);
  }

  private static int[] shownSteps(SurvivalCurve curve) {
    int size = curve.size();
    if (curve.name().equals("Turnbull") && size > MOST_TURNBULL_STEPS) {
      return Arrays.stream(Grids.linear(0, size - 1, MOST_TURNBULL_STEPS))
          .mapToInt(i -> (int) i)
          .toArray();
    }
    return Grids.thin(size);
  }

  private static List<Values> atTimes(
      String prefix, SurvivalCurve curve, LifeData data, Options options, Result.Builder result) {
    List<Values> asked = new ArrayList<>();
    Confidence confidence = Confidence.of(options);
    Table.Builder table = Table.titled(
        prefix + "Reliability at given times", "Time", "Reliability", "Lower", "Upper");
    for (double time : options.numbers("at")) {
      int step = curve.stepAt(time);
      boolean beyond = time > data.lastTime() && curve.reliability(step) > 0;
      if (beyond || step + 1 < curve.size() && curve.start(step + 1) < time) {
        result.warning(
            prefix + "The data does not determine the reliability at " + Numbers.brief(time)
                + ", which lies " + (beyond ? "beyond the last record." : "between inspections."));
        asked.add(new Values().put("time", time).put("reliability", Double.NaN));
      } else {
        asked.add(point(curve, step, time, confidence));
        table.row(
            time,
            curve.reliability(step),
            curve.bounds(step, confidence).low(),
            curve.bounds(step, confidence).high());
      }
    }
    result.table(table);
    return asked;
  }

  private static Values point(SurvivalCurve curve, int step, double time, Confidence confidence) {
    return new Values()
        .put("time", time)
        .put("reliability", curve.reliability(step))
        .put("bounds", curve.bounds(step, confidence).toArray())
        .put("cumulativeHazard", curve.cumulativeHazard(step));
  }

  private static void describe(
      String prefix, SurvivalCurve curve, LifeData data, String unit, Result.Builder result) {
    OptionalInt median = IntStream.range(0, curve.size())
        .filter(step -> curve.reliability(step) <= 0.5 + 1e-12)
        .findFirst();
    result.finding(prefix
        + (median.isPresent()
            ? "Half of the units have failed by "
                + Units.amount(curve.time(median.getAsInt()), unit)
            : "Reliability is still " + Numbers.percent(curve.reliability(curve.size() - 1))
                + " at " + Units.amount(data.lastTime(), unit) + ", where the data ends")
        + " (" + curve.name() + ", " + Texts.count(data.failed(), "failure") + " among "
        + Texts.count(data.units(), "unit") + ").");
    if (data.origin() != Observation.FROM_NEW) {
      result.warning(
          prefix + "Every unit entered late, so reliabilities are conditional on surviving to "
              + Units.amount(data.origin(), unit) + ".");
    }
    if (IntStream.range(0, curve.size())
        .anyMatch(step ->
            curve.reliability(step) == 0 && curve.time(step) <= data.entries().last())) {
      result.warning(
          prefix
              + "Every unit at risk failed before later ones entered, so the estimate falls to 0 too early. Fit a distribution instead.");
    }
  }

  private static void addSeries(
      String name,
      SurvivalCurve curve,
      LifeData data,
      int[] shown,
      Confidence confidence,
      List<Series> series) {
    int color = series.size() / 3;
    double origin = Math.min(Math.max(0, data.origin()), data.firstFailure());
    double[] x = DoubleStream.concat(
            DoubleStream.concat(
                DoubleStream.of(origin), Arrays.stream(shown).mapToDouble(curve::time)),
            DoubleStream.of(data.lastTime()))
        .toArray();
    Function<IntToDoubleFunction, Series> steps = value -> Series.steps(
        name,
        color,
        x,
        IntStream.range(0, x.length)
            .mapToDouble(i -> value.applyAsDouble(
                i == 0 || shown.length == 0 ? -1 : shown[Math.min(i, shown.length) - 1]))
            .toArray());
    series.add(steps.apply(curve::reliability));
    series.add(steps.apply(step -> curve.bounds(step, confidence).low()).dashed());
    series.add(steps.apply(step -> curve.bounds(step, confidence).high()).dashed());
  }
}
