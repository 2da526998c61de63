package org.meantime.estimators.internal.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.Faults;
import org.meantime.data.LifeData;
import org.meantime.data.internal.Texts;
import org.meantime.distributions.internal.Weibull;
import org.meantime.estimators.internal.Fit;
import org.meantime.estimators.internal.Model;
import org.meantime.estimators.internal.Ranking;
import org.meantime.estimators.internal.rank.RankedPoints;
import org.meantime.montecarlo.internal.Parallel;
import org.meantime.montecarlo.internal.Rounding;

/**
 * All the chosen models fitted to one sample: the whole dataset, one group, or one failure mode.
 */
final class SampleFits {
  private static final int FEW_FAILURES = 5;

  private final String prefix;
  private final Request request;
  private final Result.Builder result;
  private final Ranking ranking;
  private final RankedPoints points;
  private final List<Estimates> estimates;
  private final List<Double> rSquared;
  private final Map<Fit, Fit> plainFits = new LinkedHashMap<>();

  /** The prefix goes before the titles of tables, and before warnings. */
  SampleFits(
      String prefix,
      Request request,
      List<Model> models,
      LifeData data,
      Progress progress,
      Result.Builder result) {
    this.prefix = prefix;
    this.request = request;
    this.result = result;
    ranking = Ranking.of(models, data, progress.step(0, 2));
    points = new RankedPoints(models.get(0).settings().ranks()).load(data);
    int count = ranking.fits().size();
    AtomicInteger begun = new AtomicInteger();
    estimates = Parallel.map(count, Ranking.threads(data), i -> {
      Progress part = progress.step(1, 2).step(begun.getAndIncrement(), count);
      part.report(0);
      return new Estimates(ranking.fits().get(i), request, part);
    });
    rSquared = Parallel.map(
        count,
        Ranking.threads(data),
        i -> ProbabilityPlot.rSquared(ranking.fits().get(i), points));
    estimates.forEach(each -> each.warnings().forEach(this::warn));
    for (Fit fit : ranking.fits()) {
      if (!fit.rounding().isNone()) {
        addPlainFit(fit);
      }
    }
    addWarnings(data);
  }

  Ranking ranking() {
    return ranking;
  }

  RankedPoints points() {
    return points;
  }

  /** The model that was asked to be shown, or the best. */
  Estimates shown() {
    if (!request.options().has("show")) {
      return estimates.get(0);
    }
    String id = request.options().text("show");
    return of(id).orElseGet(() -> {
      warn("--show " + id + " is not among the fitted models, so the best is shown.");
      return estimates.get(0);
    });
  }

  Optional<Estimates> of(String familyId) {
    return estimates.stream()
        .filter(e -> e.fit().family().id().equals(familyId))
        .findFirst();
  }

  Values values() {
    List<Values> fits = new ArrayList<>();
    for (int i = 0; i < estimates.size(); i++) {
      Fit fit = estimates.get(i).fit();
      Values values = scores(fit)
          .put("rSquared", rSquared.get(i))
          .put("boundary", fit.model().isBoundaryFit())
          .putAll(estimates.get(i).values());
      if (!fit.rounding().isNone()) {
        values.put(
            "rounding",
            new Values()
                .put("steps", fit.rounding().steps())
                .put("shares", fit.rounding().shares()));
      }
      if (plainFits.containsKey(fit)) {
        values.put(
            "plainFit",
            scores(plainFits.get(fit))
                .put("mean", plainFits.get(fit).distribution().mean()));
      }
      fits.add(values);
    }
    return new Values().put("fits", fits).put("noEstimate", ranking.failureValues());
  }

  void addTables() {
    result
        .table(FitTables.ranking(prefix, ranking, rSquared))
        .table(shown().table(prefix))
        .table(shown().calculated(prefix))
        .table(FitTables.rounding(prefix, plainFits))
        .table(ranking.failureTable(prefix));
  }

  private static Values scores(Fit fit) {
    return new Values()
        .put("distribution", fit.family().id())
        .put("parameters", fit.parameters())
        .put("logLikelihood", fit.logLikelihood())
        .put("aicc", fit.aicc())
        .put("bic", fit.bic());
  }

  private void addPlainFit(Fit fit) {
    try {
      plainFits.put(
          fit,
          fit.model().with(fit.model().settings().withRounding(Rounding.NONE)).fit(fit.data()));
    } catch (NoEstimateException e) {
      if (fit == ranking.best()) {
        warn(fit.family().label() + " has no plain fit to set beside the rounded one: " + e.reason()
            + ".");
      }
    }
  }

  private void addWarnings(LifeData data) {
    Model best = ranking.best().model();
    ranking.failures().forEach((family, reason) -> {
      if (request.options().has("dist") || Faults.isReason(reason)) {
        warn("No estimate exists for " + family.id() + ": " + reason + ".");
      }
    });
    if (best.isBoundaryFit()) {
      warn(
          "The location is estimated on its boundary, at or just before the first failure. The true one is earlier.");
    }
    if (data.failed() > 0 && data.failed() < FEW_FAILURES && best.free().length > 1) {
      warn(
          "With only " + Texts.count(data.failed(), "failure")
              + " the estimates are rough, and Fisher bounds are too narrow. Consider holding the shape, or --bounds likelihood.");
    }
    if (points.isLastOmitted() && best.estimator().usesRanks()) {
      warn(
          "The last point has the position 100%, which is off the paper, so the regression leaves it out.");
    }
    if (!best.settings().rounding().isNone()) {
      warn(
          "These fits rest on the assumption that times were rounded to the given steps. Compare them with the plain fits.");
    }
    if (best.settings().unbiased()
        && ranking.fits().stream()
            .noneMatch(fit -> fit.family() instanceof Weibull && fit.model().free().length == 2)) {
      warn(
          "--unbias changed nothing: it corrects only the estimated shape of the two-parameter Weibull.");
    }
  }

  private void warn(String warning) {
    result.warning(prefix + warning);
  }
}
