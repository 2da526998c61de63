package org.meantime.lifedata.internal.fit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.data.LifeData;
import org.meantime.distributions.Family;
import org.meantime.estimators.Bounds;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Fit;
import org.meantime.estimators.FittedModel;
import org.meantime.estimators.Heaping;
import org.meantime.estimators.ProbabilityPlot;
import org.meantime.estimators.Ranking;
import org.meantime.gof.Battery;
import org.meantime.lifedata.internal.Caution;
import org.meantime.lifedata.internal.MissingFits;
import org.meantime.lifedata.internal.Verdict;
import org.meantime.lifedata.internal.Wording;
import org.meantime.montecarlo.Trials;

/**
 * All the chosen models fitted to one sample: the whole dataset, one group, or one failure mode.
 */
final class SampleFits {
  private static final int FEW_FAILURES = 5;

  private final FitRequest request;
  private final Wording words;
  private final Trials trials;
  private final Ranking ranking;
  private final ProbabilityPlot plot;
  private final List<Estimates> estimates;
  private final Estimates recommended;
  private final Estimates shown;
  private final List<Fit> plausible;
  private final Headlines headlines;
  private final Optional<PriorReview> prior;
  private final List<Double> rSquared;
  private final Map<Fit, Fit> plainFits = new LinkedHashMap<>();
  private final Set<Estimates> poorFits = new HashSet<>();
  private final List<Caution> cautions = new ArrayList<>();

  /** The common family is the one under which this sample is set beside others, if it is. */
  SampleFits(FitRequest request, Ranking ranking, Optional<Family> common, Progress progress) {
    this.request = request;
    this.ranking = ranking;
    words = request.words();
    trials = request.bootstrapTrials();
    Fit advised = ranking.recommended();
    LifeData data = advised.data();
    plot = ProbabilityPlot.of(advised).holding(words.contents());
    Fit detailed = asked().orElse(advised);
    Fit beside = common.flatMap(ranking::of).orElse(detailed);
    estimates = estimate(List.of(advised, detailed, beside), progress);
    recommended = of(advised.family());
    shown = of(detailed.family());
    plausible = ranking.plausibleBeside(detailed);
    headlines = new Headlines(shown, plausible, words);
    rSquared = ranking.map(
        (fit, part) -> plot.with(fit).rSquared(fit.fitting().estimator()), Progress.NONE);
    List<Estimates> inView =
        Stream.of(recommended, shown, of(beside.family())).distinct().toList();
    inView.forEach(this::check);
    prior = PriorReview.of(shown, words, trials);
    prior.flatMap(PriorReview::conflict).ifPresent(cautions::add);
    cautions.addAll(headlines.cautions());
    inView.forEach(each -> each.warnings().forEach(this::warn));
    for (Fit fit : ranking.fits()) {
      fit.rounded().ifPresent(rounding -> addPlainFit(fit, rounding));
    }
    addWarnings(data);
  }

  Ranking ranking() {
    return ranking;
  }

  /** The probability plot of one of the fits. */
  ProbabilityPlot plot(Fit fit) {
    return plot.with(fit);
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
    Verdict verdict = new Verdict(ranking, recommended.fit(), words);
    boolean untested =
        verdict.isClear() && !Battery.checksFitsTo(recommended.fit().data());
    return verdict.sentence(poorFits.contains(recommended))
        + (untested
            ? " Whether it fits was not tested on such data, so check the probability plot."
            : "");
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

  /** What the prior did, where there is one. */
  Optional<PriorReview> prior() {
    return prior;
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
          .put("boundary", fit.isOnBoundary())
          .putAll(estimates.get(i).values());
      fit.rounded()
          .ifPresent(rounding -> values.put(
              "rounding",
              new Values()
                  .put("steps", rounding.steps())
                  .put("shares", rounding.shares())
                  .put("habit", rounding.habit().id())));
      if (plainFits.containsKey(fit)) {
        values.put(
            "plainFit",
            scores(plainFits.get(fit))
                .put("mean", plainFits.get(fit).distribution().mean()));
      }
      prior
          .filter(review -> fit == shown.fit())
          .ifPresent(review -> values.put("prior", review.values()));
      fits.add(values);
    }
    return new Values()
        .put("recommended", fits.get(estimates.indexOf(recommended)))
        .put("plausible", plausible.stream().map(fit -> fit.family().id()).toList())
        .put("fits", fits)
        .put("noEstimate", new MissingFits(ranking, words).values());
  }

  /** Adds the tables of the model that is shown. The prefix goes before their titles. */
  void addEstimates(String prefix, Result.Builder result) {
    result
        .table(shown.table(prefix, plausible))
        .table(shown.calculated(prefix, plausible))
        .table(FitTables.rounding(prefix, plainFits));
    prior.ifPresent(review -> result.table(review.table(prefix)));
  }

  /** Adds the tables of all the models. */
  void addRanking(String prefix, Result.Builder result) {
    result
        .table(FitTables.ranking(prefix, ranking, recommended.fit(), rSquared))
        .table(new MissingFits(ranking, words).table(prefix));
  }

  /**
   * Yields the model that is shown, and its headline figures. Whatever bounds were asked for, it
   * carries the default ones.
   *
   * @param name empty where it is the only one
   * @param source what it was fitted to
   */
  void addModel(String name, String source, Result.Builder result) {
    if (!request.wantsModels()) {
      return;
    }
    Fit fit = shown.fit();
    Bounds.Method usual = Bounds.Method.AUTO;
    Bounds bounds = request.questions().method() == usual
        ? shown.bounds()
        : ranking.bounds(fit, usual, shown.bounds().confidence(), trials, Progress.NONE);
    String origin = "fitted to " + source + " by " + fit.methodLabel();
    FittedModel model = FittedModel.of(bounds, words.unit(), origin);
    result.model(model.toSpec(name));
    new FitMeasures(shown, bounds, model, words)
        .all(name.isEmpty() ? "" : name + ": ")
        .forEach(result::measure);
  }

  /** The fit that {@code --show} names, if there is one. */
  private Optional<Fit> asked() {
    Optional<Fit> fit = request.shown().flatMap(ranking::of);
    if (fit.isEmpty() && request.shown().isPresent()) {
      String id = request.shown().orElseThrow().id();
      warn("--show " + id + " is not among the fitted models, so the recommended one is shown.");
    }
    return fit;
  }

  /**
   * Bounds that take work are for the fits that are featured, and for those that the user named.
   */
  private List<Estimates> estimate(List<Fit> featured, Progress progress) {
    Bounds.Method method = request.questions().method();
    Confidence confidence = request.questions().confidence();
    return ranking.map(
        (fit, part) -> {
          Bounds bounds = request.has(FitRequest.Given.FAMILIES) || featured.contains(fit)
              ? ranking.bounds(fit, method, confidence, trials, part)
              : ranking.quickBounds(fit, method, confidence, trials, part);
          return new Estimates(bounds, request.questions(), words);
        },
        progress);
  }

  /** Warns of a model that is at odds with the data, or with the fact that times are positive. */
  private void check(Estimates checked) {
    Fit fit = checked.fit();
    String model = fit.family().label();
    Battery.misfit(fit, trials).ifPresent(evidence -> {
      poorFits.add(checked);
      cautions.add(new Caution(
          "poor-fit",
          model + " does not fit the data (" + evidence
              + "), so its figures and bounds may mislead. " + likelyCause(fit)));
    });
    Verdict.negativeTimes(fit, words).ifPresent(cautions::add);
  }

  private String likelyCause(Fit fit) {
    if (fit.rounded().isEmpty() && Heaping.of(fit.data().failures()).isPresent()) {
      return "The rounding of the times may be the cause.";
    }
    if (request.has(FitRequest.Given.FAMILIES)
        || request.has(FitRequest.Given.HELD_PARAMETERS)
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

  private void addPlainFit(Fit fit, Fit.Rounded rounding) {
    try {
      plainFits.put(
          fit, fit.fitting().withRounding(new double[0], rounding.habit(), true).fit(fit.data()));
    } catch (NoEstimateException e) {
      if (fit == shown.fit()) {
        warn(fit.family().label() + " has no plain fit to set beside the rounded one: "
            + words.reword(e.reason()) + ".");
      }
    }
  }

  /** What can be done about few failures, leaving out what was done already. */
  private String fewFailures(Fit fit) {
    if (prior.isPresent()) {
      return words.reword("With only " + Formats.count(fit.data().failed(), "failure")
          + " the estimates are rough, and credible lower bounds can be too hopeful.");
    }
    boolean canHold = fit.family().isWeibull() && fit.fitting().held().isEmpty();
    return words.reword("With only " + Formats.count(fit.data().failed(), "failure")
            + " the estimates are rough")
        + (shown.bounds().method() == Bounds.Method.FISHER
            ? ", and Fisher matrix bounds are too narrow."
            : ".")
        + (canHold
            ? " If the shape is known from like units, hold it with --param, or give it a range with --prior."
            : "");
  }

  private void addWarnings(LifeData data) {
    Fit fit = shown.fit();
    ranking.failures().forEach((family, reason) -> {
      if (request.has(FitRequest.Given.FAMILIES) || ranking.hasFault(family)) {
        warn("No estimate exists for " + family.id() + ": " + words.reword(reason) + ".");
      }
    });
    if (fit.isOnBoundary()) {
      warn(
          words.reword(
              "The location is estimated on its boundary, at or just before the first failure. The true one is earlier."));
    }
    if (data.failed() > 0 && data.failed() < FEW_FAILURES && fit.freeParameters() > 1) {
      cautions.add(new Caution("few-failures", fewFailures(fit)));
    }
    if (plot.omitsLast() && fit.fitting().estimator().usesRanks()) {
      warn(
          "The last point has the position 100%, which is off the paper, so the regression leaves it out.");
    }
    // A single sample has the other habits set beside its own instead.
    if (fit.rounded().isPresent() && request.has(FitRequest.Given.SEVERAL_SAMPLES)) {
      warn(
          "These fits rest on the assumption that times were rounded to the given steps. Compare them with the plain fits.");
    }
    if (request.has(FitRequest.Given.UNBIAS) && !fit.fitting().correctsShape()) {
      warn(
          "--unbias changed nothing in the model shown: it corrects only the estimated shape of the two-parameter Weibull.");
    }
  }

  private void warn(String warning) {
    cautions.add(Caution.plain(warning));
  }
}
