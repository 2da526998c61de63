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
import java.util.stream.Stream;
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
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.data.Shape;
import org.meantime.data.Tally;
import org.meantime.data.internal.Numbers;
import org.meantime.data.internal.Texts;
import org.meantime.data.internal.Units;
import org.meantime.estimators.internal.Part;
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
        "Estimates reliability without assuming a distribution. Several datasets are overlaid.",
        "Kaplan-Meier with Greenwood's variance, Nelson-Aalen with Aalen's, or Turnbull's maximum-likelihood estimate with the observed information."
            + " Bounds are pointwise, and normal on ln(-ln R). Censoring and entry are assumed to be independent of life.",
        Input.data(Input.Arity.ONE_OR_MORE, Shape.TIMES, Shape.INTERVALS));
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
        Part.option("One curve for each value of this column."));
  }

  @Override
  public Result run(Request request) {
    Options options = request.options();
    Result.Builder result = new Result.Builder();
    List<Series> series = new ArrayList<>();
    boolean several = Part.areAskedFor(request);
    List<Values> groups = new ArrayList<>();
    for (Part part : Part.inOneUnit(request, result)) {
      LifeData data = LifeData.of(part.rows());
      SurvivalCurve curve = curve(options.text("method"), data);
      Values values = report(
          several ? part.name() + ": " : "", curve, data, part.rows().unit(), options, result);
      String name = several ? part.name() : curve.name();
      series(name, groups.size(), curve, data, Confidence.of(options))
          .forEach(each -> series.add(part.own(each)));
      Tally suspensions = data.suspensions();
      if (suspensions.size() > 0) {
        series.add(part.own(Series.suspensions(
            several ? name : "Suspensions",
            several ? groups.size() : 1,
            Grids.thinned(suspensions.size(), suspensions::time))));
      }
      groups.add(several ? values.put("group", name) : values);
    }
    result.values().putAll(several ? new Values().put("groups", groups) : groups.get(0));
    return result
        .figure(new Figure(
            "reliability",
            "Reliability, with " + Confidence.of(options).description() + " pointwise bounds",
            Axis.linear(Units.label("Time", Part.unit(request))),
            Axis.linear("Reliability").between(0, 1.02),
            series))
        .build();
  }

  private static SurvivalCurve curve(String method, LifeData data) {
    return switch (method) {
      case "kaplan-meier" -> SurvivalCurve.kaplanMeier(data);
      case "nelson-aalen" -> SurvivalCurve.nelsonAalen(data);
      case "turnbull" -> SurvivalCurve.turnbull(data);
      default -> SurvivalCurve.of(data);
    };
  }

  private static Values report(
      String prefix,
      SurvivalCurve curve,
      LifeData data,
      String unit,
      Options options,
      Result.Builder result) {
    Confidence confidence = Confidence.of(options);
    int[] shown = shownSteps(curve);
    // Only intervals leave it open where a step begins.
    int skipped = data.intervals().isEmpty() ? 1 : 0;
    Table.Builder table = Table.titled(
            prefix + curve.name() + " estimate",
            Stream.of(
                    "From",
                    Units.label("Time", unit),
                    "Reliability",
                    "Lower",
                    "Upper",
                    "Cumulative hazard")
                .skip(skipped)
                .toList())
        .note(confidence.description() + " pointwise bounds."
            + (shown.length < curve.size()
                ? " " + shown.length + " of " + curve.size() + " steps are listed."
                : ""));
    List<Values> points = new ArrayList<>();
    for (int step : shown) {
      Interval bounds = curve.bounds(step, confidence);
      table.row(Stream.<Object>of(
              curve.start(step) < curve.time(step) ? curve.start(step) : "",
              curve.time(step),
              curve.reliability(step),
              Table.blankIfNaN(bounds.low()),
              Table.blankIfNaN(bounds.high()),
              curve.cumulativeHazard(step))
          .skip(skipped)
          .toList());
      points.add(point(curve, step, curve.time(step), confidence).put("from", curve.start(step)));
    }
    describe(prefix, curve, data, unit, result);
    List<Values> asked = atTimes(prefix, curve, data, options, result);
    result.table(table);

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

  private static List<Series> series(
      String name, int color, SurvivalCurve curve, LifeData data, Confidence confidence) {
    int[] shown = shownSteps(curve);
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
    double[] times = Arrays.stream(shown).mapToDouble(curve::time).toArray();
    return List.of(
        steps.apply(curve::reliability),
        Series.points(
                name,
                color,
                times,
                Arrays.stream(shown).mapToDouble(curve::reliability).toArray())
            .linkedTo(times),
        steps.apply(step -> curve.bounds(step, confidence).low()).dashed(),
        steps.apply(step -> curve.bounds(step, confidence).high()).dashed());
  }
}
