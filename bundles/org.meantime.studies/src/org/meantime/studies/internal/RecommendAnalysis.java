package org.meantime.studies.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.DescribedAnalysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Table;
import org.meantime.analysis.Topic;
import org.meantime.analysis.Values;
import org.meantime.data.Contents;
import org.meantime.data.Formats;
import org.meantime.data.LifeData;
import org.meantime.distributions.Family;
import org.meantime.estimators.Estimator;
import org.meantime.estimators.EstimatorStudy.Accuracy;
import org.meantime.estimators.Fit;
import org.meantime.estimators.Fitting;
import org.meantime.gof.Battery;
import org.meantime.montecarlo.Trials;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Series;
import org.osgi.service.component.annotations.Component;

/** Which estimator suits one dataset, by simulating its own size and censoring. */
@Component(service = Analysis.class)
public final class RecommendAnalysis extends DescribedAnalysis {
  /** An estimator that fails on this many more samples than the steadiest is not recommended. */
  private static final double TOLERATED_FAILURES = 0.01;

  public RecommendAnalysis() {
    super(
        "recommend",
        "Which estimator for my data",
        40,
        "Recommends an estimator by simulating the data's own size and censoring.",
        "The distribution is fitted by maximum likelihood and taken as true. Samples with the data's censoring pattern are drawn from it, and all estimators are given the same ones."
            + " They are ranked by the root mean squared error of a B-life, on the log scale for positive times. The advice assumes that the distribution is right.",
        Input.lifeData());
  }

  @Override
  public Topic topic() {
    return Topic.METHOD;
  }

  @Override
  public List<Option> options(Services services) {
    List<Option> options = new ArrayList<>(List.of(
        Option.of(
                Option.Kind.CHOICE,
                "dist",
                "Distribution",
                "By default, the recommended one among those with up to two parameters.")
            .withHint("The recommended one")
            .withServices(services.all(Family.class)),
        Option.of(
                Option.Kind.NUMBER,
                "percentile",
                "B-life (%)",
                "The percentile whose estimate matters most.")
            .between(0, 100)
            .withDefault("10"),
        Option.of(
                Option.Kind.TEXT,
                "estimators",
                "Estimators",
                "The candidates, as in rry:benard,mle. By default all that apply.")
            .withHint("All that apply")
            .asAdvanced()));
    options.addAll(
        Trials.options("", "Simulated samples: by default 2000, and fewer for very large data."));
    return options;
  }

  @Override
  public Result run(Request request) {
    LifeData data = LifeData.of(request.dataset());
    Options options = request.options();
    Contents contents = request.dataset().contents();
    Fit fit = Fitting.named(request, "dist", Fitting.SIMPLE)
        .rank(data, contents, Progress.NONE)
        .recommended();
    Family family = fit.family();
    double percent = options.number("percentile");
    List<ToDoubleFunction<double[]>> targets = List.of(scaledLife(fit, percent / 100));
    List<Design> design = List.of(new Design(
        family,
        fit.values(),
        (int) Math.min(Integer.MAX_VALUE, data.units()),
        100 * (1 - data.failed() / data.units()),
        fit.scheme()));
    Trials trials = Trials.of(request, Battery.usualTrials(fit, 2));
    Result.Builder result = new Result.Builder();
    List<Cell> first = Study.run(
            design,
            candidates(request, fit, result),
            targets,
            trials,
            request.progress().step(0, 2))
        .cells();
    double fewest =
        first.stream().mapToDouble(cell -> cell.failed(trials)).min().orElseThrow();
    // The same samples again with the best first, which is what the others' errors are paired with.
    List<Contender> ranked = first.stream()
        .sorted(Comparator.<Cell, Boolean>comparing(
                cell -> cell.failed(trials) > fewest + TOLERATED_FAILURES * trials.count())
            .thenComparingDouble(cell -> target(cell).rmse().value()))
        .map(Cell::contender)
        .toList();
    return report(
        Study.run(design, ranked, targets, trials, request.progress().step(1, 2)),
        fit,
        Formats.percentile(percent, contents),
        result);
  }

  /** A percentile on the log scale, or in standard deviations where times may be negative. */
  private static ToDoubleFunction<double[]> scaledLife(Fit fit, double fraction) {
    Family family = fit.family();
    if (family.isPositive()) {
      return values -> Math.log(family.create(values).quantile(fraction));
    }
    double deviation = Math.sqrt(fit.distribution().variance());
    return values -> family.create(values).quantile(fraction) / deviation;
  }

  /** The names of an estimator with each of its usual settings. */
  private static List<String> variants(Estimator estimator, Family family) {
    String id = estimator.id();
    if (estimator.usesRanks()) {
      return List.of(id + ":benard", id + ":mean");
    }
    boolean corrects = Fitting.of(family).by(estimator).withUnbiased(true).correctsShape();
    return corrects ? List.of(id, id + ":unbiased") : List.of(id);
  }

  /** The estimators that have an answer for the data itself. */
  private static List<Contender> candidates(Request request, Fit fit, Result.Builder result) {
    List<String> ids = new ArrayList<>(request.options().list("estimators"));
    if (ids.isEmpty()) {
      request
          .services()
          .all(Estimator.class)
          .forEach(estimator -> ids.addAll(variants(estimator, fit.family())));
    }
    List<Contender> contenders = new ArrayList<>();
    for (String id : ids) {
      Contender contender = Contender.parse(id, request.services(), Fitting.of(fit.family()));
      try {
        contender.fitting().fit(fit.data());
        contenders.add(contender);
      } catch (NoEstimateException e) {
        if (request.options().has("estimators")) {
          throw new NoEstimateException(id + " has no estimate for this data: " + e.reason());
        }
      } catch (CancellationException e) {
        throw e;
      } catch (RuntimeException | LinkageError e) {
        result.warning(id + " is left out: its code failed with " + e + ".");
      }
    }
    return contenders;
  }

  private static Result report(Study study, Fit fit, String life, Result.Builder result) {
    String scale = fit.family().isPositive()
        ? "the log of the " + life
        : "the " + life + ", in standard deviations";
    Table.Builder table = Table.titled(
            "Estimators, best first",
            "Estimator",
            "RMSE",
            "RMSE ±",
            "Bias",
            "Median error",
            "Worse than the best",
            "Failed")
        .note("Errors in " + scale + ", from " + study.trials().count() + " "
            + fit.scheme().description() + " samples of " + fit.family().label() + " ("
            + fit.describeParameters() + "). ± is the Monte-Carlo error.");
    Cell best = study.cells().get(0);
    List<Values> values = new ArrayList<>();
    List<Series> series = new ArrayList<>();
    for (Cell cell : study.cells()) {
      Accuracy errors = target(cell);
      boolean worse = cell != best && errors.excess().differsFrom(0);
      table.row(
          cell.contender().id(),
          errors.rmse().value(),
          errors.rmse().error(),
          errors.bias().value(),
          errors.median().value(),
          cell == best ? "" : worse ? "clearly" : "not clearly",
          cell.failed(study.trials()));
      values.add(new Values()
          .put("estimator", cell.contender().id())
          .put("rmse", errors.rmse().value())
          .put("rmseError", errors.rmse().error())
          .put("bias", errors.bias().value())
          .put("medianError", errors.median().value())
          .put("clearlyWorse", worse)
          .put("failed", cell.failed(study.trials())));
      series.add(Series.points(
          cell.contender().id(), series.size(), new double[] {errors.bias().value()}, new double[] {
            errors.rmse().value()
          }));
    }
    result.finding(
        "For the " + life + " of this data under " + fit.family().label() + ", " + advice(study));
    if (study.cells().size() > 1) {
      Cell next = study.cells().get(1);
      result.finding(
          "Its RMSE in " + scale + " is " + Formats.number(target(best).rmse().value(), 3)
              + ", against " + Formats.number(target(next).rmse().value(), 3) + " for "
              + next.contender().id()
              + (target(next).excess().differsFrom(0)
                  ? ", which is more than chance."
                  : ", which the simulation cannot tell apart from it."));
    }
    result
        .values()
        .put("distribution", fit.family().id())
        .put("recommended", best.contender().id())
        .put("trials", study.trials().count())
        .put("estimators", values);
    return result
        .table(table)
        .figure(new Figure(
            "errors", "Errors in " + scale, Axis.linear("Bias"), Axis.linear("RMSE"), series))
        .build();
  }

  /** A lead that may be chance is no reason to leave the default. */
  private static String advice(Study study) {
    Cell best = study.cells().get(0);
    String named =
        best.contender().fitting().methodLabel() + " (" + best.contender().id() + ")";
    boolean defaultWillDo = study.cells().stream()
        .skip(1)
        .anyMatch(cell -> cell.contender().id().equals("mle")
            && !target(cell).excess().differsFrom(0)
            && cell.failed(study.trials()) <= best.failed(study.trials()));
    return defaultWillDo
        ? "the smallest error is that of " + named
            + ", but maximum likelihood, the default, is not clearly worse."
        : "use " + named + ".";
  }

  private static Accuracy target(Cell cell) {
    return cell.errors().get(cell.errors().size() - 1);
  }
}
