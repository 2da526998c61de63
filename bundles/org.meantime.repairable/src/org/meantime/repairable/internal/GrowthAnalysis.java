package org.meantime.repairable.internal;

import java.util.ArrayList;
import java.util.List;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.DescribedAnalysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Option;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Topic;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.Shape;
import org.meantime.estimators.Part;
import org.meantime.montecarlo.Trials;
import org.osgi.service.component.annotations.Component;

/** The power-law process: is a repairable system improving, and what is its MTBF now. */
@Component(service = Analysis.class)
public final class GrowthAnalysis extends DescribedAnalysis {
  public GrowthAnalysis() {
    super(
        "growth",
        "Reliability growth",
        110,
        "Fits the power-law process (Crow-AMSAA), and tests whether failures are getting rarer or more frequent. It also takes one-shot trials, and overlays several datasets.",
        "Failures follow a Poisson process with intensity λβt^(β-1), fitted by maximum likelihood; repairs restore function but not age. The trend is judged at the level"
            + " 1 - confidence. For one test, or systems observed from new to one end, bounds on β and on the final MTBF are Crow's exact ones; all others are likelihood-ratio bounds."
            + " A one-shot system has a row for each configuration, with its trials and failures. Those are binomial, and the first T trials expect λT^β failures.",
        Input.data(
                Input.Arity.ONE_OR_MORE, Shape.TIMES, Shape.INTERVALS, Shape.HISTORIES, Shape.OTHER)
            .holding(Contents.HISTORIES)
            .withRoles(Stages.TRIALS));
  }

  @Override
  public Topic topic() {
    return Topic.TREND;
  }

  @Override
  public List<Option> options(Services services) {
    List<Option> options = new ArrayList<>(Fleet.OPTIONS);
    options.addAll(List.of(
        Option.confidence(),
        Part.option("One fit for each value of this column."),
        Option.of(
                Option.Kind.NUMBER,
                "at",
                "MTBF at",
                "The age at which to give the MTBF. By default, the end. For one-shot trials, the number of a trial.")
            .withHint("The end")
            .positive()
            .asTime()
            .inGroup("Calculator"),
        Option.of(
                Option.Kind.NUMBER,
                "ahead",
                "Failures in the next",
                "Gives the failures to expect of one system in this much time after that age, or in this many trials.")
            .positive()
            .asTime()
            .inGroup("Calculator"),
        Option.of(
                Option.Kind.NUMBER,
                "goal",
                "MTBF goal",
                "Gives the age at which the instantaneous MTBF reaches this. For one-shot trials, it is a reliability.")
            .positive()
            .asTime()
            .inGroup("Calculator")));
    options.addAll(Trials.advancedOptions(
        "",
        "Simulated samples for the test of fit: by default 10000, and fewer for very large data."));
    return options;
  }

  @Override
  public boolean suits(Dataset dataset) {
    return isOneShot(dataset) ? Stages.mayBeIn(dataset) : Fleet.mayBeIn(dataset);
  }

  @Override
  public Result run(Request request) {
    Dataset rows = request.dataset();
    for (Dataset other : request.datasets(Input.DATA)) {
      if (isOneShot(other) != isOneShot(rows)) {
        throw new InputException(rows.name() + " and " + other.name()
            + " cannot be set side by side: only one of them holds times");
      }
    }
    if (Part.areAskedFor(request)) {
      return new GrowthComparison(request, isOneShot(rows)).run();
    }
    Result.Builder result = new Result.Builder();
    if (isOneShot(rows)) {
      OneShotReport report = new OneShotReport(rows, request, result);
      report.describe();
      return (request.wantsFigures() ? result.figure(report.figure()) : result).build();
    }
    GrowthFit fit = GrowthFit.report(rows, request, result);
    if (request.wantsModels()) {
      fit.tracking().measures(rows.unit()).forEach(result::measure);
    }
    if (request.wantsFigures()) {
      new GrowthFigures(fit, request.options(), rows.unit()).alone().forEach(result::figure);
    }
    return result.build();
  }

  private static boolean isOneShot(Dataset dataset) {
    return dataset.shape() == Shape.OTHER;
  }
}
