package org.meantime.regression.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.meantime.analysis.Measure;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.distributions.Standard;
import org.meantime.estimators.Bounds;
import org.meantime.estimators.Confidence;
import org.meantime.montecarlo.Trials;
import org.meantime.regression.Relation;
import org.meantime.regression.Stress;

/** Answers with a location-scale regression. */
final class LifeReport {
  /** The share of a bootstrap's refits that may have no estimate without a word. */
  private static final double NEGLIGIBLE = 0.01;

  private static final double FEWEST_FOR_BOOTSTRAP = 20;

  private final Request request;
  private final Study study;
  private final Questions questions;
  private final Result.Builder result;
  private final Candidates candidates;
  private final Regression fit;
  private final LifeInUse life;

  LifeReport(Request request, Study study, Questions questions, Result.Builder result) {
    this.request = request;
    this.study = study;
    this.questions = questions;
    this.result = result;
    candidates = Candidates.of(study, request.options().list("dist"), request.services());
    candidates.warnings().forEach(result::warning);
    fit = candidates.chosen();
    List<LifeInUse.Part> parts = new ArrayList<>();
    Map<Regression, Double> weights = candidates.weights();
    weights.forEach((each, weight) -> parts.add(new LifeInUse.Part(
        each,
        uncertainty(each, request.progress().step(0, 2).step(parts.size(), weights.size())),
        weight)));
    life = new LifeInUse(List.copyOf(parts), questions);
  }

  private Uncertainty uncertainty(Regression each, Progress progress) {
    Uncertainty plain = Uncertainty.of(each, questions.method());
    if (plain.method() != Bounds.Method.BOOTSTRAP) {
      return plain;
    }
    Trials trials = Trials.of(request, Bounds.USUAL_TRIALS).stream(1);
    if (trials.count() * questions.confidence().tail() < 1) {
      throw new InputException("--trials must be at least "
          + (long) Math.ceil(1 / questions.confidence().tail())
          + " for bootstrap bounds at this --confidence");
    }
    List<Estimate> replicates =
        Resampling.run(each, trials, progress, refit -> refit.estimate().withoutRecords());
    double lost = 1 - (double) replicates.size() / trials.count();
    if (lost > NEGLIGIBLE && each == fit) {
      result.warning(
          Formats.percent(lost)
              + " of the bootstrap's samples had no estimate and are left out, so its bounds may be too narrow. The default bounds need no samples.");
    }
    if (study.records().failures() < FEWEST_FOR_BOOTSTRAP && !Uncertainty.suitsConditional(study)) {
      result.warning(
          "With so few failures, bootstrap bounds are too narrow. The default bounds hold their level better.");
    }
    return plain.withReplicates(replicates);
  }

  void add() {
    Optional<double[]> use = study.stresses().use();
    Coefficients coefficients = new Coefficients(study, life.uncertainty(), questions);
    List<Coefficients.Row> rows = coefficients.rows();
    if (use.isPresent() && !fit.estimate().determines(study.design().at(use.get()))) {
      throw coefficients.refusal(rows, whatIsKnown(use.get()));
    }
    result
        .values()
        .put("distribution", fit.family().id())
        .put("boundsMethod", life.uncertainty().id())
        .put("logLikelihood", fit.estimate().logLikelihood())
        .put("aicc", fit.aicc());
    Residuals residuals = Residuals.of(fit);
    Checks checks =
        Checks.of(fit, residuals, Trials.of(request, 0), request.progress().step(1, 2));
    use.ifPresent(setting -> addUse(setting, checks.lackOfFit().fails()));
    Table.Builder table = coefficients.report(rows, result);
    result.finding(model(coefficients, rows, addSpread(table)));
    result.table(
        table.note((fit.family().isPositive() ? "The location of ln life" : "The location of life")
            + " is linear in " + coefficients.legend() + ". " + life.boundsWords() + "."));
    new LevelTable(life, use).addTo(result).ifPresent(result::finding);
    new CheckReview(life, candidates, checks, residuals, result).add();
    StressReview review = new StressReview(study, result);
    review.scales();
    review.omissions(request, fit);
    reviewEstimates(coefficients.notable(rows));
    reviewBounds();
    use.ifPresentOrElse(
        setting -> reviewReach(setting, review.distance(setting)),
        () -> result.finding(
            "For life in use and the acceleration factors, give the conditions with --use."));
    if (request.wantsModels()) {
      use.ifPresent(this::addModel);
    }
    if (request.wantsFigures()) {
      new ProbabilityFigures(life, residuals)
          .addTo(result, new StressFigures(life, residuals).all());
    }
  }

  private String whatIsKnown(double[] use) {
    Confidence lower = new Confidence(Math.max(0.51, 1 - questions.confidence().tail()), "lower");
    double least = life.uncertainty()
        .figure(
            Target.percentile(fit.family(), study.design().at(use), questions.headline() / 100),
            lower)
        .bounds()
        .low();
    return least > 0 && Double.isFinite(least)
        ? " The data shows only that the " + Questions.name(questions.headline())
            + " in use is at least " + Formats.amount(least, study.data().unit()) + " ("
            + lower.description() + " likelihood-ratio bound)."
        : "";
  }

  private void addUse(double[] use, boolean misfit) {
    UseTable table = new UseTable(study, use);
    result.finding(table.headline(
            questions.headline(), life.percentile(use, questions.headline()), life.boundsWords())
        + (misfit ? ", but the relation does not fit the data, so do not rely on it." : "."));
    for (double percent : questions.percents()) {
      table.percentile(percent, life.percentile(use, percent));
    }
    Figured mean = life.figure(use, Target::mean);
    table.life("Mean", mean);
    for (double time : questions.times()) {
      table.reliability(time, life.reliability(use, time));
    }
    double[] values = fit.values(fit.location(use), fit.sigma());
    Values weights = new Values();
    life.parts().forEach(part -> weights.put(part.fit().family().id(), part.weight()));
    List<String> shares = life.parts().stream()
        .map(part -> part.fit().family().label() + " (" + Formats.percent(part.weight()) + ")")
        .toList();
    table.addTo(
        result,
        use,
        fit.family().label() + " with " + fit.family().describe(values) + ". " + life.boundsWords()
            + (shares.size() > 1 && mean.bounds().isKnown()
                ? ", averaged over " + Formats.list(shares)
                : "")
            + ".");
    result
        .values()
        .put(
            "mean",
            new Values().put("value", mean.value()).put("bounds", mean.bounds().toArray()))
        .put("parameters", fit.family().named(values))
        .put("boundsWeights", weights);
  }

  /** Adds the intercept and sigma to the table, and returns words for the spread. */
  private String addSpread(Table.Builder table) {
    Estimate estimate = fit.estimate();
    Target intercept = Target.of(study.design().intercept());
    Figured level = life.uncertainty().figure(intercept, questions.confidence());
    Coefficients.addRow(
        table,
        "Intercept",
        level,
        Double.isFinite(level.value()) ? estimate.standardError(intercept) : Double.NaN,
        Double.NaN);
    Target spread = Target.sigma(estimate.size());
    Confidence both = questions.confidence();
    Figured sigma = life.uncertainty().figure(spread, both);
    result
        .values()
        .put("intercept", level.value())
        .put("sigma", sigma.value())
        .put("sigmaBounds", sigma.bounds().toArray());
    if (fit.family().sigmaIndex() < 0) {
      return "";
    }
    Figured shown = sigma;
    if (fit.family().isWeibull()) {
      String opposite =
          Map.of("lower", "upper", "upper", "lower").getOrDefault(both.sides(), "two");
      shown = life.uncertainty()
          .figure(spread, new Confidence(both.level(), opposite))
          .map(value -> 1 / value, false);
      result
          .values()
          .put("shape", shown.value())
          .put("shapeBounds", shown.bounds().toArray());
    }
    String name = fit.family().isWeibull() ? "shape" : "sigma";
    if (sigma.bounds().low() > sigma.value()) {
      result.warning(
          "With so few failures for each coefficient, maximum likelihood understates the spread. The bounds allow for that, which is why the "
              + name + " lies outside them.");
    }
    boolean held = estimate.holdsSigma();
    Coefficients.addRow(
        table,
        name + (held ? ", held" : ""),
        shown,
        held ? Double.NaN : shown.value() * estimate.standardError(spread),
        Double.NaN);
    return ", with " + name + (held ? " held at " : " ") + shown.describe("", "");
  }

  private String model(Coefficients coefficients, List<Coefficients.Row> rows, String spread) {
    List<String> effects = coefficients.notable(rows).stream()
        .map(row -> effect(coefficients, row))
        .toList();
    return "The model is " + fit.family().label() + spread
        + (study.isProfiled() ? ", under cumulative exposure" : "") + "."
        + (effects.isEmpty() ? "" : " " + Formats.capitalize(String.join("; ", effects)) + ".");
  }

  private String effect(Coefficients coefficients, Coefficients.Row row) {
    Term term = row.term();
    Stress stress = study.stresses().get(term.stresses()[0]);
    String is = term.isHeld() ? " is held at " : " is ";
    boolean logarithms = fit.family().isPositive();
    if (!term.isSlope()) {
      return logarithms
          ? "life at " + coefficients.level(term) + is
              + row.figured().map(Math::exp, true).describe("", "") + " times that at "
              + coefficients.reference(term)
          : "life at " + coefficients.level(term) + " less that at " + coefficients.reference(term)
              + is + row.figured().describe(study.data().unit(), "");
    }
    if (logarithms && stress.relation().isThermal()) {
      boolean several = study.stresses().list().stream()
              .filter(each -> each.relation().isThermal())
              .count()
          > 1;
      return "the activation energy" + (several ? " of " + term.name() : "") + is
          + row.figured().describe("eV", "");
    }
    boolean power = logarithms && stress.relation() == Relation.POWER;
    return (power ? "the exponent of " : "the coefficient of ")
        + term.name()
        + is
        + row.figured().describe("", "");
  }

  private void reviewEstimates(List<Coefficients.Row> rows) {
    for (Coefficients.Row row : rows) {
      Term term = row.term();
      Relation relation = study.stresses().get(term.stresses()[0]).relation();
      double value = row.figured().value();
      if (relation.isThermal() && value < 0
          || relation == Relation.POWER && value > 0 && term.isHeld()) {
        result.warning("Under this model, life grows with " + Formats.quote(term.name())
            + ". Check that this is so"
            + (term.isHeld() ? ": the coefficient that is held may have the wrong sign." : "."));
      }
    }
  }

  private void reviewBounds() {
    if (study.records().failures() < 2 * fit.estimate().parameters() + 1) {
      result.caution(
          "few-failures",
          "With " + Formats.count(study.records().failures(), "failure") + " for "
              + Formats.count(fit.estimate().parameters(), "parameter")
              + ", the estimates are rough and the bounds may be too narrow. Hold what is known with --param.");
    }
    boolean conditional = life.uncertainty().method() == Bounds.Method.CONDITIONAL;
    if (questions.method() == Bounds.Method.CONDITIONAL && !conditional) {
      result.warning(
          "Conditional bounds do not exist for this data, so these are likelihood-ratio bounds.");
    } else if (conditional && !Uncertainty.suitsConditional(study)) {
      result.warning(
          "Conditional bounds are exact only where each level runs until some failure. Here their lower bounds on life may be too high, and the default ones are safer.");
    }
    if (!Double.isNaN(study.held().sigma())
        || study.design().terms().stream().anyMatch(Term::isHeld)) {
      result.warning("The bounds take what --param holds as certain.");
    }
  }

  private void reviewReach(double[] use, boolean beyond) {
    double time = life.value(use, LifeInUse.Asked.percentile(questions.headline()));
    if (time <= 0) {
      result.caution(
          "negative-times",
          "The " + fit.family().label()
              + " distribution gives lives below zero in use. Choose one of positive times, such as weibull.");
    }
    double longest = study.records().longest();
    if (!beyond && time > longest) {
      result.caution(
          "extrapolation",
          "The " + Questions.name(questions.headline()) + " in use is "
              + Formats.number(time / longest, 2)
              + " times the longest time in the data, so it rests on the form of the distribution.");
    }
  }

  private void addModel(double[] use) {
    result.model(life.model(use));
    for (double percent : DoubleStream.of(questions.headline(), 50).distinct().toArray()) {
      result.measure(measure(Questions.name(percent), use, LifeInUse.Asked.percentile(percent)));
    }
    result.measure(measure("Mean life", use, Target::mean));
    for (double time : Arrays.stream(questions.times()).distinct().toArray()) {
      DoubleUnaryOperator hazards = life.limits(use, LifeInUse.Asked.hazard(time));
      result.measure(Measure.of(
              Measure.Kind.RELIABILITY,
              UseTable.reliabilityName(study, time),
              life.reliability(use, time).value(),
              "")
          .withLimits(
              chance -> Math.exp(-hazards.applyAsDouble(-Standard.NORMAL.quantile(chance)))));
    }
  }

  private Measure measure(String label, double[] use, LifeInUse.Asked asked) {
    DoubleUnaryOperator limits = life.limits(use, asked);
    return Measure.of(
            Measure.Kind.RELIABILITY,
            label,
            life.value(use, asked),
            study.data().unit())
        .withLimits(chance -> limits.applyAsDouble(Standard.NORMAL.quantile(chance)));
  }
}
