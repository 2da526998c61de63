package org.meantime.lifedata.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.DescribedAnalysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Topic;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.Rows;
import org.meantime.data.Shape;
import org.meantime.distributions.Family;
import org.meantime.estimators.Comparison;
import org.meantime.estimators.DataChecks;
import org.meantime.estimators.Fit;
import org.meantime.estimators.Fitting;
import org.meantime.estimators.Heaping;
import org.meantime.estimators.Part;
import org.meantime.estimators.Prior;
import org.meantime.estimators.Ranking;
import org.meantime.montecarlo.Trials;
import org.osgi.service.component.annotations.Component;

/** Fits distributions to life data, ranks them, and gives bounds on what follows from them. */
@Component(service = Analysis.class)
public final class FitAnalysis extends DescribedAnalysis {
  public FitAnalysis() {
    super(
        "fit",
        "Fit distributions",
        10,
        "Fits life or repair-time distributions, recommends one, and gives confidence bounds. Several datasets are overlaid and compared.",
        "Each distribution is fitted by the chosen method, and ranked by AICc from its log-likelihood on the time scale. The Weibull is recommended unless the lognormal is more than 2 points ahead"
            + " (for repair times, the other way round), and any other family only when it is 10 points ahead of that choice. R² measures how straight the"
            + " probability plot is. Units are assumed to be independent and alike, and censoring and entry to be independent of life. A model whose"
            + " likelihood has no interior maximum is listed without an estimate, and a fit on a boundary never ranks first.",
        Input.data(Input.Arity.ONE_OR_MORE, Shape.TIMES, Shape.INTERVALS));
  }

  @Override
  public Topic topic() {
    return Topic.LIFE;
  }

  @Override
  public List<Option> options(Services services) {
    List<Option> options =
        new ArrayList<>(Prior.offeredIn(Fitting.options(services, "all that apply")));
    options.add(
        1,
        Option.of(
                Option.Kind.CHOICE,
                "show",
                "Show in detail",
                "The distribution whose figures and tables are shown. By default, the recommended one.")
            .withServices(services.all(Family.class))
            .withHint("The recommended one"));
    options.addAll(Questions.OPTIONS);
    options.add(Part.option(
            "Fits each value of this column by itself, and tests whether the groups differ.")
        .asAdvanced());
    options.add(Option.of(
            Option.Kind.COLUMN,
            "mode",
            "Failure mode",
            "Fits each failure mode in this column, with the other modes suspended.")
        .asAdvanced());
    options.addAll(ChiSquareReview.options(services));
    options.addAll(
        Trials.advancedOptions(
            "",
            "Simulated samples: by default 2000 for bootstrap bounds, and up to 10000 for the comparison of groups."));
    return options;
  }

  @Override
  public boolean yieldsModel() {
    return true;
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
        parts.stream().map(part -> Rows.of(part.rows()).lifeData()).toList();
    LifeData data = Comparison.pooled(samples);
    Fitting fitting =
        Fitting.of(request, parts.stream().map(Part::rows).toList(), data, family -> true);
    result
        .values()
        .put("units", data.units())
        .put("failures", data.failed())
        .put("unit", Part.unit(request))
        .put("method", options.text("method"))
        .put("confidence", options.number("confidence"));
    FitRequest typed = FitRequest.of(request);
    if (Part.areAskedFor(request)) {
      new PartFits(typed, fitting, data, result).byGroup(parts, samples);
      return result.build();
    }
    if (options.has("mode")) {
      new PartFits(typed, fitting, data, result).byMode(parts.get(0), options.text("mode"));
    } else {
      try {
        fitWhole(typed, ChiSquareReview.of(request), fitting, data, result);
      } catch (NoEstimateException e) {
        throw new NoEstimateException(typed.source() + ": " + typed.words().reword(e.reason()));
      }
    }
    DataChecks.addTo(result, "", request.dataset(), data, options.has("rounding"));
    return result.build();
  }

  private static void fitWhole(
      FitRequest request,
      ChiSquareReview chiSquare,
      Fitting fitting,
      LifeData data,
      Result.Builder result) {
    Ranking ranking =
        fitting.rank(data, request.words().contents(), request.progress().step(0, 2));
    SampleFits sample =
        new SampleFits(request, ranking, Optional.empty(), request.progress().step(1, 2));
    Fit fit = sample.shown().fit();
    result.finding(sample.verdict());
    sample.figures().forEach(result::finding);
    sample.prior().map(PriorReview::finding).ifPresent(result::finding);
    sample.meaning().ifPresent(result::finding);
    sample.cautions().forEach(caution -> caution.addTo(result));
    sample.addEstimates("", result);
    sample.addRanking("", result);
    FitTables.regression(fit, sample.plot(fit)).ifPresent(result::table);
    result.values().putAll(sample.values()).put("shown", fit.family().id());
    result
        .values()
        .putAll(TruncationReview.review(fit, result))
        .putAll(HabitReview.review(fit, result))
        .putAll(chiSquare.review(fit, result));
    sample.addModel("", request.source(), result);

    if (!request.has(FitRequest.Given.ROUNDING)) {
      Heaping.of(data.failures())
          .ifPresent(heaping -> result.values().put("suggestedRounding", heaping.steps()));
    }
    if (request.wantsFigures()) {
      try {
        new FitFigures(sample.shown(), ranking, sample.plot(fit), request.words(), request.trials())
            .all()
            .forEach(result::figure);
        sample.prior().map(PriorReview::figure).ifPresent(result::figure);
      } catch (NoEstimateException e) {
        result.warning("The figures could not be drawn: " + e.reason() + ".");
      }
    }
  }
}
