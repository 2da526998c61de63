package org.meantime.repairable.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.DescribedAnalysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Option;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Topic;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.Shape;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Part;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Series;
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
        "Nelson's estimate adds, at each age, the failures over the systems observed there. A system is observed after its entry or a row B, up to and at a row E, and failures at one age"
            + " may be tied. Bounds are pointwise, from Lawless and Nadeau's robust variance, on the log scale. The ends are assumed not to depend on the failures.",
        Input.data(Input.Arity.ONE_OR_MORE, Shape.HISTORIES, Shape.TIMES));
  }

  @Override
  public Topic topic() {
    return Topic.TREND;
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
            Fleet.OPTIONS.stream())
        .toList();
  }

  @Override
  public boolean suits(Dataset dataset) {
    return Fleet.mayBeIn(dataset);
  }

  @Override
  public Result run(Request request) {
    Result.Builder result = new Result.Builder();
    boolean several = Part.areAskedFor(request);
    List<Values> groups = new ArrayList<>();
    List<Series> series = new ArrayList<>();
    for (Part part : Part.inOneUnit(request, result)) {
      McfCurve curve = new McfCurve(
          Fleet.read(part.rows(), request.options()), several ? part.name() + ": " : "");
      Values values = curve.report(result);
      if (request.wantsModels()) {
        curve.measures().forEach(result::measure);
      }
      (several
              ? curve.series(part.name(), part.name(), part.name(), groups.size(), groups.size())
              : curve.series(
                  "MCF",
                  Confidence.of(request.options()).description() + " bounds",
                  "Ends of observation",
                  0,
                  1))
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
            Axis.fromZero(Formats.label("Age", Part.unit(request))),
            Axis.fromZero("Failures per system"),
            series))
        .build();
  }
}
