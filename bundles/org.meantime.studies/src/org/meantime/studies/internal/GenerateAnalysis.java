package org.meantime.studies.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.DescribedAnalysis;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Topic;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.NumberColumn;
import org.meantime.data.Rows;
import org.meantime.data.Unit;
import org.meantime.estimators.DataChecks;
import org.meantime.estimators.SurvivalCurve;
import org.meantime.montecarlo.Draws;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;
import org.osgi.service.component.annotations.Component;

/** Makes a dataset from a model. */
@Component(service = Analysis.class)
public final class GenerateAnalysis extends DescribedAnalysis {
  public GenerateAnalysis() {
    super(
        "generate",
        "Generate data",
        230,
        "Draws a dataset from a model, censored and rounded as you choose.",
        "One sample is drawn as a study would draw it. Its rows are in order of time, with equal records counted together.");
  }

  @Override
  public Topic topic() {
    return Topic.METHOD;
  }

  @Override
  public List<Option> options(Services services) {
    return Stream.concat(
            Designs.options(services, "50").stream(),
            Stream.of(
                Option.of(Option.Kind.TEXT, "unit", "Unit", "The unit to label the times with.")))
        .toList();
  }

  @Override
  public Result run(Request request) {
    Options options = request.options();
    List<Design> designs = Designs.read(options, request.services());
    if (designs.size() > 1) {
      throw new InputException(
          "generate makes one dataset, so --param, --sizes and --suspended take one value each");
    }
    Design design = designs.get(0);
    LifeData data = design.scheme().sampler(design.model()).draw(new Draws(request.seed(), 0));
    String unit = options.has("unit") ? Unit.of(options.text("unit")).symbol() : "";
    Dataset dataset = Rows.write("Simulated " + design.family().label(), unit, data);
    Result.Builder result = new Result.Builder()
        .dataset(dataset)
        .finding("Drew " + Formats.count(data.units(), "unit") + " from "
            + design.family().label() + " (" + design.family().describe(design.truth()) + "): "
            + Formats.count(data.failed(), "failure") + ", " + design.scheme().description() + ".");
    if (DataChecks.negativeTime(dataset, data).isPresent()) {
      result.warning("Some of the times are negative, as this model allows but no life can be.");
    }
    Values columns = new Values();
    dataset
        .columns()
        .forEach(column -> columns.put(
            column.name(),
            IntStream.range(0, column.size())
                .<Object>mapToObj(row ->
                    column instanceof NumberColumn ? (Object) column.number(row) : column.text(row))
                .toList()));
    result
        .values()
        .put("distribution", design.family().id())
        .putAll(design.values())
        .put("failures", data.failed())
        .put("columns", columns);
    SurvivalCurve steps = SurvivalCurve.of(data);
    double[] times = Series.thinned(steps.size(), steps::time);
    return result
        .figure(new Figure(
            "reliability",
            "The sample and its model",
            Axis.linear(Formats.label("Time", unit)),
            Axis.linear("Reliability"),
            List.of(
                Series.steps(
                    "Sample",
                    Series.NEUTRAL,
                    times,
                    Series.thinned(steps.size(), steps::reliability)),
                Series.curve(
                    design.family().label(),
                    0,
                    Scale.LINEAR.grid(Math.min(0, data.firstFailure()), data.lastTime()),
                    design.model()::survival))))
        .build();
  }
}
