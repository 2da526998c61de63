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
import org.meantime.data.Dataset;
import org.meantime.data.Shape;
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

/** The mean cumulative function of a fleet, or of several side by side. */
@Component(service = Analysis.class)
public final class McfAnalysis extends DescribedAnalysis {
  public McfAnalysis() {
    super(
        "mcf",
        "Mean cumulative function",
        120,
        "Estimates the failures of one repairable system up to each age, with no model. Several fleets are overlaid.",
        "Nelson's estimate adds, at each age, the failures over the systems still observed. A system counts as observed at the age where it ends, and failures at one age"
            + " may be tied. Bounds are pointwise, from Lawless and Nadeau's robust variance, on the log scale. The ends are assumed not to depend on the failures.",
        Input.data(Input.Arity.ONE_OR_MORE, Shape.HISTORIES, Shape.TIMES));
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
                    .withHint("Every failure")
                    .notNegative()
                    .asTime(),
                Option.confidence(),
                Confidence.SIDES,
                Part.option("One curve for each value of this column.")),
            History.OPTIONS.stream())
        .toList();
  }

  @Override
  public boolean suits(Dataset dataset) {
    return History.mayBeIn(dataset);
  }

  @Override
  public Result run(Request request) {
    Result.Builder result = new Result.Builder();
    boolean several = Part.areAskedFor(request);
    List<Values> groups = new ArrayList<>();
    List<Series> series = new ArrayList<>();
    for (Part part : Part.inOneUnit(request, result)) {
      Fleet fleet = new Fleet(part.rows(), request.options(), several ? part.name() + ": " : "");
      Values values = fleet.report(result);
      (several
              ? fleet.series(part.name(), part.name(), part.name(), groups.size(), groups.size())
              : fleet.series(
                  "MCF", fleet.confidence.description() + " bounds", "Ends of observation", 0, 1))
          .forEach(each -> series.add(part.own(each)));
      groups.add(several ? new Values().put("group", part.name()).putAll(values) : values);
    }
    result.values().putAll(several ? new Values().put("groups", groups) : groups.get(0));
    return result
        .figure(new Figure(
            "mcf",
            "MCF",
            "Mean cumulative function"
                + (several
                    ? ", with " + Confidence.of(request.options()).description() + " bounds"
                    : ""),
            Axis.fromZero(Units.label("Age", Part.unit(request))),
            Axis.fromZero("Failures per system"),
            series))
        .build();
  }

  /** The systems that make one curve. */
  private static final class Fleet {
    private final Options options;
    private final String prefix;
    private final String unit;
    private final Confidence confidence;
    private final MeanCumulativeFunction mcf;
    private final double[] ends;
    private final double end;
    private final double[] steps;

    Fleet(Dataset rows, Options options, String prefix) {
      this.options = options;
      this.prefix = prefix;
      unit = rows.unit();
      confidence = Confidence.of(options);
      List<History> systems = History.read(rows, options);
      mcf = MeanCumulativeFunction.of(systems);
      ends = systems.stream().mapToDouble(History::end).sorted().toArray();
      end = ends[ends.length - 1];
      steps = Grids.thinned(mcf.times().length, i -> mcf.times()[i]);
    }

    Values report(Result.Builder result) {
      Table.Builder table = Table.titled(
              prefix + "Mean cumulative function",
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
            Table.blankIfNaN(mcf.error(step)),
            Table.blankIfNaN(bounds.low()),
            Table.blankIfNaN(bounds.high()));
        points.add(new Values()
            .put("time", age)
            .put("mcf", mean)
            .put("standardError", mcf.error(step))
            .put("bounds", bounds.toArray())
            .put("atRisk", observed));
        if (step >= 0 && ends.length > 1 && !bounds.isKnown()) {
          result.warning(
              prefix
                  + "There are no bounds at ages where all systems have had the same number of failures, since they show no spread there.");
        }
        if (age > end) {
          result.warning(prefix + "No system was observed up to " + Units.amount(age, unit)
              + ", so the function is not known there.");
        }
      }
      int last = mcf.times().length - 1;
      Interval bounds = mcf.bounds(last, confidence);
      result
          .table(table)
          .finding(prefix + "By the age of " + Units.amount(end, unit) + " a system has had "
              + Numbers.brief(mcf.mean(last)) + (mcf.mean(last) == 1 ? " failure" : " failures")
              + " on average"
              + (bounds.isKnown()
                  ? " (" + confidence.description() + " bounds: " + bounds.describe("") + ")"
                  : "")
              + ", over " + Texts.count(ends.length, "system") + ".");
      if (ends.length < 2) {
        result.warning(prefix + "Bounds need at least two systems.");
      }
      return new Values().put("systems", ends.length).put("points", points);
    }

    List<Series> series(String name, String bandName, String endsName, int color, int endsColor) {
      double[] x = DoubleStream.concat(
              DoubleStream.concat(DoubleStream.of(0), Arrays.stream(steps)), DoubleStream.of(end))
          .toArray();
      BiFunction<String, IntToDoubleFunction, Series> curve = (label, value) -> Series.steps(
          label,
          color,
          x,
          Arrays.stream(x).map(age -> value.applyAsDouble(mcf.stepAt(age))).toArray());
      double[] marks = Grids.thinned(ends.length, i -> ends[i]);
      List<Series> series = new ArrayList<>(List.of(
          curve.apply(name, mcf::mean),
          Series.points(
                  name,
                  color,
                  steps,
                  Arrays.stream(steps).map(age -> mcf.mean(mcf.stepAt(age))).toArray())
              .linkedTo(History.link(steps, options)),
          Series.suspensions(endsName, endsColor, marks).linkedTo(History.link(marks, options))));
      if (ends.length > 1) {
        series.add(
            curve.apply(bandName, step -> mcf.bounds(step, confidence).low()).dashed());
        series.add(
            curve.apply(bandName, step -> mcf.bounds(step, confidence).high()).dashed());
      }
      return series;
    }
  }
}
