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
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.Shape;
import org.meantime.distributions.Family;
import org.meantime.estimators.internal.DataChecks;
import org.meantime.estimators.internal.Fit;
import org.meantime.estimators.internal.FitReview;
import org.meantime.estimators.internal.Heaping;
import org.meantime.estimators.internal.Model;
import org.meantime.estimators.internal.ModelOptions;
import org.meantime.estimators.internal.Part;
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
        "Fits life or repair-time distributions, ranks them, and gives confidence bounds. Several datasets are overlaid and compared.",
        "Each distribution is fitted by the chosen method, and ranked by AICc from its log-likelihood on the time scale. R² measures how straight the"
            + " probability plot is. Units are assumed to be independent and alike, and censoring and entry to be independent of life. A model whose"
            + " likelihood has no interior maximum is listed without an estimate, and a fit on a boundary never ranks first.",
        Input.data(Input.Arity.ONE_OR_MORE, Shape.TIMES, Shape.INTERVALS));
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
            .withServices(services.all(Family.class))
            .withHint("The best"));
    options.addAll(Estimates.OPTIONS);
    options.add(Part.option(
            "Fits each value of this column by itself, and tests whether the groups differ.")
        .asAdvanced());
    options.add(Option.of(
            Option.Kind.COLUMN,
            "mode",
            "Failure mode",
            "Fits each failure mode in this column, with the other modes suspended.")
        .asAdvanced());
    services.all(FitReview.class).forEach(review -> options.addAll(review.options()));
    options.addAll(Trials.advancedOptions(
        Integer.toString(Replicates.USUAL), "The number of bootstrap samples."));
    return options;
  }

  @Override
  public Result run(Request request) {
    Options options = request.options();
    if (Part.areAskedFor(request) && options.has("mode")) {
      throw new InputException(
          "--mode takes one dataset, and no --group. To fit the modes of one group, use --where");
    }
    Result.Builder result = new Result.Builder();
    List<Part> parts = Part.inOneUnit(request, result);
    List<LifeData> samples =
        parts.stream().map(part -> LifeData.of(part.rows())).toList();
    LifeData data = pooled(samples);
    List<Model> models =
        ModelOptions.read(request, parts.stream().map(Part::rows).toList(), data, family -> true);
    result
        .values()
        .put("units", data.units())
        .put("failures", data.failed())
        .put("unit", Part.unit(request))
        .put("method", options.text("method"))
        .put("confidence", options.number("confidence"));
    if (Part.areAskedFor(request)) {
      new PartFits(request, models, data, result).byGroup(parts, samples);
      return result.build();
    }
    if (options.has("mode")) {
      new PartFits(request, models, data, result).byMode(parts.get(0));
    } else {
      try {
        fitWhole(request, models, data, result);
      } catch (NoEstimateException e) {
        throw new NoEstimateException(request.dataset().name() + ": " + e.reason());
      }
    }
    DataChecks.warnings(request.dataset(), data, options.has("rounding")).forEach(result::warning);
    return result.build();
  }

  private static LifeData pooled(List<LifeData> samples) {
    if (samples.size() == 1) {
      return samples.get(0);
    }
    LifeData.Builder all = new LifeData.Builder();
    samples.forEach(sample ->
        sample.observations().forEach(o -> all.add(o.lower(), o.upper(), o.count(), o.entry())));
    return all.build();
  }

  private static void fitWhole(
      Request request, List<Model> models, LifeData data, Result.Builder result) {
    SampleFits sample = new SampleFits("", request, models, data, request.progress(), result);
    Estimates shown = sample.shown();
    Fit fit = shown.fit();
    result.finding(sample.ranking().verdict()).finding(shown.finding());
    shown.answers().forEach(result::finding);
    sample.addTables();
    FitTables.regression(fit, sample.points()).ifPresent(result::table);
    result.values().putAll(sample.values()).put("shown", fit.family().id());
    for (FitReview review : request.services().all(FitReview.class)) {
      result.values().putAll(review.review(fit, request.options(), result));
    }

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
