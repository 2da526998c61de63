package org.meantime.lifedata.internal.nonparametric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.DescribedAnalysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Topic;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.data.LifeData;
import org.meantime.data.Shape;
import org.meantime.data.Tally;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Part;
import org.meantime.estimators.SurvivalCurve;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Series;
import org.osgi.service.component.annotations.Component;

/** Reliability straight from the data. */
@Component(service = Analysis.class)
public final class NonparametricAnalysis extends DescribedAnalysis {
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
  public Topic topic() {
    return Topic.LIFE;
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
    Words words = Words.of(request.dataset().contents());
    boolean several = Part.areAskedFor(request);
    List<Values> groups = new ArrayList<>();
    for (Part part : Part.inOneUnit(request, result)) {
      LifeData data = LifeData.of(part.rows());
      SurvivalCurve curve = curve(options.text("method"), data);
      Readings readings = new Readings(curve, data, Confidence.of(options));
      Values values = new CurveReport(
              several ? part.name() + ": " : "", readings, part.rows(), result)
          .add(options.numbers("at"));
      String name = several ? part.name() : curve.name();
      series(name, groups.size(), readings).forEach(each -> series.add(part.own(each)));
      Tally suspensions = data.suspensions();
      if (suspensions.size() > 0) {
        series.add(part.own(Series.suspensions(
            several ? name : Formats.capitalize(words.contents().censored()) + "s",
            several ? groups.size() : 1,
            Series.thinned(suspensions.size(), suspensions::time))));
      }
      groups.add(several ? values.put("group", name) : values);
    }
    result.values().putAll(several ? new Values().put("groups", groups) : groups.get(0));
    return result
        .figure(new Figure(
            "reliability",
            words.share() + ", with " + Confidence.of(options).description() + " pointwise bounds",
            Axis.linear(Formats.label("Time", Part.unit(request))),
            Axis.linear(words.share()).between(0, 1.02),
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

  private static List<Series> series(String name, int color, Readings readings) {
    SurvivalCurve curve = readings.curve();
    LifeData data = readings.data();
    Confidence confidence = readings.confidence();
    int[] shown = readings.shownSteps();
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
