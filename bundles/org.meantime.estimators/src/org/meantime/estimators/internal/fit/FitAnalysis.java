package org.meantime.estimators.internal.fit;

import java.util.ArrayList;
import java.util.List;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.internal.DescribedAnalysis;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.distributions.Family;
import org.meantime.estimators.internal.DataChecks;
import org.meantime.estimators.internal.Fit;
import org.meantime.estimators.internal.FitReview;
import org.meantime.estimators.internal.Heaping;
import org.meantime.estimators.internal.Model;
import org.meantime.estimators.internal.ModelOptions;
import org.meantime.estimators.internal.bounds.Replicates;
import org.meantime.montecarlo.internal.Trials;
import org.osgi.service.component.annotations.Component;

/** Fits distributions to life data, ranks them, and gives bounds on what follows from them. */
@Component(service = Analysis.class)
public final class FitAnalysis extends DescribedAnalysis {
  public FitAnalysis() {
    super(
        "fit",
        "Fit distributions",
        10,
        "Fits life or repair-time distributions, ranks them, and gives confidence bounds.",
        "Each distribution is fitted by the chosen method, and ranked by AICc from its log-likelihood on the time scale. R² measures how straight the"
            + " probability plot is. Units are assumed to be independent and alike, and censoring and entry to be independent of life. A model whose"
            + " likelihood has no interior maximum is listed without an estimate, and a fit on a boundary never ranks first.",
        Input.lifeData());
  }

  @Override
  public List<Option> options(Services services) {
    List<Option> options = new ArrayList<>(ModelOptions.declare(services, "all that apply"));
    options.add(
        1,
        Option.of(
                Option.Kind.CHOICE,
                "show",
                "Show in detail",
                "The distribution whose figures and tables are shown. By default, the best.")
            .withServices(services.all(Family.class)));
    options.addAll(Estimates.OPTIONS);
    options.add(Option.of(
            Option.Kind.COLUMN,
            "group",
            "Group by",
            "Fits each value of this column by itself, and tests whether the groups differ.")
        .asAdvanced());
    options.add(Option.of(
            Option.Kind.COLUMN,
            "mode",
            "Failure mode",
            "Fits each failure mode in this column, with the other modes suspended.")
        .asAdvanced());
    services.all(FitReview.class).forEach(review -> options.addAll(review.options()));
    Trials.options(Integer.toString(Replicates.USUAL), "The number of bootstrap samples.")
        .forEach(option -> options.add(option.asAdvanced()));
    return options;
  }

  @Override
  public Result run(Request request) {
    Options options = request.options();
    if (options.has("group") && options.has("mode")) {
      throw new InputException(
          "Give --group or --mode, not both. To fit the modes of one group, use --where");
    }
    Dataset dataset = request.dataset();
    LifeData data = LifeData.of(dataset);
    List<Model> models = ModelOptions.read(request, dataset, data, family -> true);
    Result.Builder result = new Result.Builder();
    result
        .values()
        .put("units", data.units())
        .put("failures", data.failed())
        .put("unit", dataset.unit())
        .put("method", options.text("method"))
        .put("confidence", options.number("confidence"));
    if (options.has("group")) {
      new PartFits(request, models, result).byGroup(data);
    } else if (options.has("mode")) {
      new PartFits(request, models, result).byMode(data);
    } else {
      try {
        fitWhole(request, models, data, result);
      } catch (NoEstimateException e) {
        throw new NoEstimateException(dataset.name() + ": " + e.reason());
      }
    }
    if (!options.has("group")) {
      DataChecks.warnings(dataset, data, options.has("rounding")).forEach(result::warning);
    }
    return result.build();
  }

  private static void fitWhole(
      Request request, List<Model> models, LifeData data, Result.Builder result) {
    SampleFits sample = new SampleFits("", request, models, data, request.progress(), result);
    Estimates shown = sample.shown();
    Fit fit = shown.fit();
    result.finding(sample.ranking().verdict()).finding(shown.finding());
    sample.addTables();
    FitTables.regression(fit, sample.points()).ifPresent(result::table);
    for (FitReview review : request.services().all(FitReview.class)) {
      result.values().putAll(review.review(fit, request.options(), result));
    }
    result.values().putAll(sample.values()).put("shown", fit.family().id());
    if (!request.options().has("rounding")) {
      Heaping.of(data.failures())
          .ifPresent(heaping -> result.values().put("suggestedRounding", heaping.steps()));
    }
    if (request.wantsFigures()) {
      new FitFigures(shown, sample.ranking(), sample.points(), request.dataset().unit())
          .all()
          .forEach(result::figure);
    }
  }
}
