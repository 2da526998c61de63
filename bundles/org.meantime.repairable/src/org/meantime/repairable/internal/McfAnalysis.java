package org.meantime.repairable.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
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
import org.meantime.data.Shape;
import org.meantime.data.internal.Numbers;
import org.meantime.data.internal.Texts;
import org.meantime.data.internal.Units;
import org.meantime.estimators.internal.bounds.Confidence;
import org.meantime.estimators.internal.bounds.Interval;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Series;
import org.meantime.plot.internal.Grids;
import org.osgi.service.component.annotations.Component;

/** The mean cumulative function of a fleet. */
@Component(service = Analysis.class)
public final class McfAnalysis extends DescribedAnalysis {
  public McfAnalysis() {
    super(
        "mcf",
        "Mean cumulative function",
        120,
        "Estimates the failures of one repairable system up to each age, with no model.",
        "Nelson's estimate adds, at each age, the failures over the systems still observed. A system counts as observed at the age where it ends, and failures at one age"
            + " may be tied. Bounds are pointwise, from Lawless and Nadeau's robust variance, on the log scale. The ends are assumed not to depend on the failures.",
        Input.data(Input.Arity.ONE, Shape.HISTORIES, Shape.TIMES));
  }

  @Override
  public List<Option> options(Services services) {
    return Stream.concat(
            Stream.of(
                Option.of(
                        Option.Kind.NUMBERS,
                        "at",
                        "At ages",
                        "The ages at which to give it. By default, every failure's.")
                    .notNegative()
                    .asTime(),
                Option.confidence(),
                Confidence.SIDES),
            History.OPTIONS.stream())
        .toList();
  }

  @Override
  public Result run(Request request) {
    Options options = request.options();
    String unit = request.dataset().unit();
    List<History> systems = History.read(request.dataset(), options);
    MeanCumulativeFunction mcf = MeanCumulativeFunction.of(systems);
    Confidence confidence = Confidence.of(options);
    double end = systems.stream().mapToDouble(History::end).max().orElseThrow();
    double[] ends = systems.stream().mapToDouble(History::end).toArray();
    double[] steps = Grids.thinned(mcf.times().length, i -> mcf.times()[i]);
    Result.Builder result = new Result.Builder();
    Table.Builder table = Table.titled(
            "Mean cumulative function",
            Units.label("Age", unit),
            "Systems",
            "MCF",
            "Standard error",
            "Lower",
            "Upper")
        .note(confidence.description() + " robust bounds."
            + (!options.has("at") && steps.length < mcf.times().length
                ? " " + steps.length + " of " + mcf.times().length + " steps are listed."
                : ""));
    List<Values> points = new ArrayList<>();
    for (double age : options.has("at") ? options.numbers("at") : steps) {
      int step = age > end ? -1 : mcf.stepAt(age);
      double mean = age > end ? Double.NaN : mcf.mean(step);
      long observed = Arrays.stream(ends).filter(each -> each >= age).count();
      Interval bounds = mcf.bounds(step, confidence);
      table.row(
          age,
          observed,
          mean,
          mcf.error(step),
          Table.blankIfNaN(bounds.low()),
          Table.blankIfNaN(bounds.high()));
      points.add(new Values()
          .put("time", age)
          .put("mcf", mean)
          .put("standardError", mcf.error(step))
          .put("bounds", bounds.toArray())
          .put("atRisk", observed));
      if (age > end) {
        result.warning("No system was observed up to " + Units.amount(age, unit)
            + ", so the function is not known there.");
      }
    }
    int last = mcf.times().length - 1;
    result.finding("By " + Units.amount(end, unit) + " a system has had "
        + Numbers.brief(mcf.mean(last)) + " failures on average"
        + (mcf.bounds(last, confidence).isKnown()
            ? " (" + confidence.description() + " bounds: "
                + mcf.bounds(last, confidence).describe("") + ")"
            : "")
        + ", over " + Texts.count(systems.size(), "system") + ".");
    if (systems.size() < 2) {
      result.warning("Bounds need at least two systems.");
    }
    result.values().put("systems", systems.size()).put("points", points);
    double[] x = DoubleStream.concat(
            DoubleStream.concat(DoubleStream.of(0), Arrays.stream(steps)), DoubleStream.of(end))
        .toArray();
    BiFunction<String, IntToDoubleFunction, Series> curve = (name, value) -> Series.steps(
        name,
        0,
        x,
        Arrays.stream(x).map(age -> value.applyAsDouble(mcf.stepAt(age))).toArray());
    String band = confidence.description() + " bounds";
    return result
        .table(table)
        .figure(new Figure(
            "mcf",
            "Mean cumulative function",
            Axis.fromZero(Units.label("Age", unit)),
            Axis.fromZero("Failures per system"),
            List.of(
                curve.apply("MCF", mcf::mean),
                curve.apply(band, step -> mcf.bounds(step, confidence).low()).dashed(),
                curve.apply(band, step -> mcf.bounds(step, confidence).high()).dashed(),
                Series.of(
                    "Ends of observation",
                    Series.Style.RUG,
                    1,
                    Grids.thinned(ends.length, i -> ends[i]),
                    Grids.thinned(ends.length, i -> ends[i])))))
        .build();
  }
}
