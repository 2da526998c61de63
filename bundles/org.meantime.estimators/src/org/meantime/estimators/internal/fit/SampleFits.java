package org.meantime.estimators.internal.fit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Options;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.Faults;
import org.meantime.data.Formats;
import org.meantime.data.LifeData;
import org.meantime.distributions.Family;
import org.meantime.distributions.internal.Weibull;
import org.meantime.estimators.internal.Fit;
import org.meantime.estimators.internal.FitCheck;
import org.meantime.estimators.internal.Heaping;
import org.meantime.estimators.internal.Model;
import org.meantime.estimators.internal.Part;
import org.meantime.estimators.internal.Ranking;
import org.meantime.estimators.internal.bounds.Bounds;
import org.meantime.estimators.internal.bounds.BoundsChoice;
import org.meantime.estimators.internal.bounds.Confidence;
import org.meantime.estimators.internal.bounds.Replicates;
import org.meantime.estimators.internal.rank.RankedPoints;
import org.meantime.montecarlo.Trials;
import org.meantime.montecarlo.internal.Parallel;
import org.meantime.montecarlo.internal.Rounding;

/**
 * All the chosen models fitted to one sample: the whole dataset, one group, or one failure mode.
 */
final class SampleFits {
  private static final int FEW_FAILURES = 5;

  private final Request request;
  private final Wording words;
  private final Ranking ranking;
  private final RankedPoints points;
  private final List<Estimates> estimates;
  private final Estimates recommended;
  private final Estimates shown;
  private final List<Fit> plausible;
  private final Headlines headlines;
  private final List<Double> rSquared;
  private final Map<Fit, Fit> plainFits = new LinkedHashMap<>();
  private final Set<Estimates> poorFits = new HashSet<>();
  private final List<Caution> cautions = new ArrayList<>();

  /** The common family is the one under which this sample is set beside others, if it is. */
  SampleFits(Request request, Ranking ranking, Optional<Family> common, Progress progress) {
    this.request = request;
    this.ranking = ranking;
    words = Wording.of(request);
    Fit advised = ranking.recommended(words.contents());
    LifeData data = advised.data();
    points = new RankedPoints(advised.model().settings().ranks()).load(data);
    Fit detailed = asked().orElse(advised);
    Fit beside = common.flatMap(ranking::of).orElse(detailed);
    estimates = estimate(advised, List.of(detailed, beside), progress);
    recommended = of(advised.family());
    shown = of(detailed.family());
    plausible = ranking.plausibleBeside(detailed);
    headlines = new Headlines(shown, plausible, words);
    rSquared = Parallel.map(
        ranking.fits().size(),
        Ranking.threads(data),
        i -> ProbabilityPlot.rSquared(ranking.fits().get(i), points));
    List<Estimates> inView =
        Stream.of(recommended, shown, of(beside.family())).distinct().toList();
    inView.forEach(this::check);
    cautions.addAll(headlines.cautions());
    inView.forEach(each -> each.warnings().forEach(this::warn));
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

  Estimates recommended() {
    return recommended;
  }

  /** The model that was asked to be shown, or the recommended one. */
  Estimates shown() {
    return shown;
  }

  /** The estimates of a family that has some. */
  Estimates of(Family family) {
    return estimates.get(ranking.fits().indexOf(ranking.of(family).orElseThrow()));
  }

  String verdict() {
    return new Verdict(ranking, recommended.fit(), words).sentence(poorFits.contains(recommended));
  }

  /** The leading figures of the model that is shown, and the answers to the calculator. */
  List<String> figures() {
    return Stream.concat(headlines.findings().stream(), headlines.answers().stream())
        .toList();
  }

  /** What kind of failures these are. A model that does not fit cannot say. */
  Optional<String> meaning() {
    return poorFits.contains(shown) ? Optional.empty() : Meaning.of(shown, words);
  }

  List<Caution> cautions() {
    return cautions;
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
                .put("shares", fit.rounding().shares())
                .put("habit", fit.rounding().habit().id()));
      }
      if (plainFits.containsKey(fit)) {
        values.put(
            "plainFit",
            scores(plainFits.get(fit))
                .put("mean", plainFits.get(fit).distribution().mean()));
      }
      fits.add(values);
    }
    return new Values()
        .put("recommended", fits.get(estimates.indexOf(recommended)))
        .put("plausible", plausible.stream().map(fit -> fit.family().id()).toList())
        .put("fits", fits)
        .put("noEstimate", ranking.failureValues());
  }

  /** Adds the tables of the model that is shown. The prefix goes before their titles. */
  void addEstimates(String prefix, Result.Builder result) {
    result
        .table(shown.table(prefix, plausible))
        .table(shown.calculated(prefix, plausible))
        .table(FitTables.rounding(prefix, plainFits));
  }

  /** Adds the tables of all the models. */
  void addRanking(String prefix, Result.Builder result) {
    result
        .table(FitTables.ranking(prefix, ranking, recommended.fit(), rSquared))
        .table(ranking.failureTable(prefix, words::reword));
  }

  /** The fit that {@code --show} names, if there is one. */
  private Optional<Fit> asked() {
    if (!request.options().has("show")) {
      return Optional.empty();
    }
    String id = request.options().text("show");
    Optional<Fit> fit = ranking.of(request.services().get(Family.class, id));
    if (fit.isEmpty()) {
      warn("--show " + id + " is not among the fitted models, so the recommended one is shown.");
    }
    return fit;
  }

  /**
   * Bounds that take work are for the fits that are featured, and for those that the user named.
   */
  private List<Estimates> estimate(Fit advised, List<Fit> featured, Progress progress) {
    Options options = request.options();
    BoundsChoice choice = new BoundsChoice(
        ranking,
        options.text("bounds"),
        Confidence.of(options),
        Trials.of(request, Replicates.USUAL));
    int count = ranking.fits().size();
    AtomicInteger begun = new AtomicInteger();
    return Parallel.map(count, Ranking.threads(advised.data()), i -> {
      Progress part = progress.step(begun.getAndIncrement(), count);
      part.report(0);
      Fit fit = ranking.fits().get(i);

      BoundsChoice.Found bounds = fit == advised
          ? choice.ofRecommended(words.contents(), part)
          : choice.of(fit, options.has("dist") || featured.contains(fit), part);
      return new Estimates(fit, bounds, options, words);
    });
  }

  /** Warns of a model that is at odds with the data, or with the fact that times are positive. */
  private void check(Estimates checked) {
    Fit fit = checked.fit();
    String model = fit.family().label();
    for (FitCheck check : request.services().all(FitCheck.class)) {
      check.misfit(fit, request).ifPresent(evidence -> {
        poorFits.add(checked);
        cautions.add(new Caution(
            "poor-fit",
            model + " does not fit the data (" + evidence
                + "), so its figures and bounds may mislead. " + likelyCause(fit)));
      });
    }
    Verdict.negativeTimes(fit, words).ifPresent(cautions::add);
  }

  private String likelyCause(Fit fit) {
    if (fit.rounding().isNone() && Heaping.of(fit.data().failures()).isPresent()) {
      return "The rounding of the times may be the cause.";
    }
    if (request.options().has("dist")
        || request.options().has("param")
        || fit != recommended.fit()) {
      return "The probability plot shows where it departs, and another model may do better.";
    }
    return "The probability plot shows where it departs. A common cause is a mix of "
        + (words.isRepairs() ? "different kinds of job." : "populations or failure modes.");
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
      if (fit == shown.fit()) {
        warn(fit.family().label() + " has no plain fit to set beside the rounded one: "
            + words.reword(e.reason()) + ".");
      }
    }
  }

  /** What can be done about few failures, leaving out what was done already. */
  private String fewFailures(Fit fit) {
    boolean canHold =
        fit.family() instanceof Weibull && fit.model().settings().fixed().isEmpty();
    return words.reword("With only " + Formats.count(fit.data().failed(), "failure")
            + " the estimates are rough")
        + (shown.bounds().method() == Bounds.Method.FISHER
            ? ", and Fisher matrix bounds are too narrow."
            : ".")
        + (canHold ? " If the shape is known from like units, hold it with --param." : "");
  }

  private void addWarnings(LifeData data) {
    Model model = shown.fit().model();
    ranking.failures().forEach((family, reason) -> {
      if (request.options().has("dist") || Faults.isReason(reason)) {
        warn("No estimate exists for " + family.id() + ": " + words.reword(reason) + ".");
      }
    });
    if (model.isBoundaryFit()) {
      warn(
          words.reword(
              "The location is estimated on its boundary, at or just before the first failure. The true one is earlier."));
    }
    if (data.failed() > 0 && data.failed() < FEW_FAILURES && model.free().length > 1) {
      cautions.add(new Caution("few-failures", fewFailures(shown.fit())));
    }
    if (points.isLastOmitted() && model.estimator().usesRanks()) {
      warn(
          "The last point has the position 100%, which is off the paper, so the regression leaves it out.");
    }
    // A single sample has the other habits set beside its own instead.
    if (!model.settings().rounding().isNone()
        && (Part.areAskedFor(request) || request.options().has("mode"))) {
      warn(
          "These fits rest on the assumption that times were rounded to the given steps. Compare them with the plain fits.");
    }
    if (model.settings().unbiased() && !model.correctsShape()) {
      warn(
          "--unbias changed nothing in the model shown: it corrects only the estimated shape of the two-parameter Weibull.");
    }
  }

  private void warn(String warning) {
    cautions.add(Caution.plain(warning));
  }
}
