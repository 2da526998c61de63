package org.meantime.regression.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.meantime.analysis.Measure;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.distributions.Standard;
import org.meantime.estimators.Bounds;
import org.meantime.estimators.Interval;
import org.meantime.estimators.SurvivalCurve;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Series;
import org.meantime.regression.Relation;

/** Answers with Cox's model of proportional hazards. */
final class CoxReport {
  static final String ID = "cox";
  private static final double MOST_FAILURES = 1e8;

  private final Request request;
  private final Study study;
  private final Questions questions;
  private final Result.Builder result;
  private final PartialLikelihood likelihood;
  private final Estimate estimate;

  CoxReport(Request request, Study study, Questions questions, Result.Builder result) {
    this.request = request;
    this.study = study;
    this.questions = questions;
    this.result = result;
    check();
    likelihood = new PartialLikelihood(study);
    double[] start = new double[study.design().size() + 1];
    start[start.length - 1] = 1;
    estimate = Estimate.of(likelihood, start, true)
        .orElseThrow(() -> new NoEstimateException(study.data().name()
            + ": Cox's likelihood keeps rising, since the stresses put the failures in perfect order, so the coefficients have no finite estimate."
            + " Choose a distribution such as weibull"));
  }

  private void check() {
    Records records = study.records();
    Records.Limits times = records.times();
    refuse(
        request.options().list("dist").size() > 1,
        "cannot be ranked beside distributions, so name it alone in --dist");
    refuse(
        study.isProfiled(),
        "takes no --profile. Give each unit a row for each step, with its entry, or choose a distribution such as weibull");
    refuse(
        times.truncation().length > 0,
        "cannot allow for right truncation. Choose a distribution such as weibull");
    refuse(!Double.isNaN(study.held().sigma()), "has no shape or sigma for --param to hold");
    refuse(records.failures() > MOST_FAILURES, "takes at most 100,000,000 failures");
    refuse(
        study.stresses().list().stream().anyMatch(stress -> stress.relation() == Relation.EYRING),
        "has no scale of life for Eyring's relation to divide. Choose arrhenius");
    refuse(
        questions.method() == Bounds.Method.BOOTSTRAP
            || questions.method() == Bounds.Method.CONDITIONAL,
        "has likelihood and fisher bounds only");
    for (int record = 0; record < records.size(); record++) {
      boolean vague =
          records.isFailure(record) && times.lower()[record] != times.upper()[record];
      if (vague || records.isFailure(record) && times.upper()[record] == times.entry(record)) {
        throw new InputException(study.data().place(records.row(record)) + ": Cox's model needs "
            + (vague
                ? "exact times of failure, and this is an interval. Choose a distribution such as weibull"
                : "a failure to come after its entry"));
      }
    }
  }

  private static void refuse(boolean wrong, String why) {
    if (wrong) {
      throw new InputException("Cox's model " + why);
    }
  }

  void add() {
    Bounds.Method method = questions.method();
    if (method == Bounds.Method.AUTO) {
      method = Uncertainty.isAmple(study.records(), estimate.size())
          ? Bounds.Method.FISHER
          : Bounds.Method.LIKELIHOOD;
    }
    Uncertainty uncertainty = Uncertainty.plain(estimate, method);
    Coefficients coefficients = new Coefficients(study, uncertainty, questions);
    List<Coefficients.Row> rows = coefficients.rows();
    Optional<double[]> use = study.stresses().use();
    if (use.isPresent() && estimate.isOnPlateau() && !isLikeTheFailures(use.get())) {
      throw coefficients.refusal(rows, "");
    }
    result
        .values()
        .put("distribution", ID)
        .put("boundsMethod", uncertainty.method().id())
        .put("logLikelihood", estimate.logLikelihood());
    use.ifPresent(this::addUse);
    String words = questions.describe(uncertainty);
    result.finding(effects(coefficients, rows, words));
    result.table(coefficients
        .report(rows, result)
        .note("The logarithm of the hazard is linear in " + coefficients.legend() + ". " + words
            + "."));
    Table.Builder ratios =
        Table.titled("Hazard ratios", "Term", "Hazard ratio", "Ratio, lower", "Ratio, upper");
    Values values = new Values();
    for (Coefficients.Row row : rows) {
      Figured ratio = row.figured().map(Math::exp, true);
      ratios.row(ratio.row(row.term().name()));
      values.put(row.term().name(), ratio.value());
    }
    result
        .table(ratios.note("For a rise of 1 in the term. Above 1, units fail sooner."))
        .values()
        .put("hazardRatios", values);
    addChecks();
    StressReview review = new StressReview(study, result);
    review.scales();
    use.ifPresent(review::distance);
    if (request.wantsFigures()) {
      addFigures(use);
    }
  }

  /** Whether a setting's risk stays in proportion to that of the units which failed. */
  private boolean isLikeTheFailures(double[] use) {
    Records records = study.records();
    Contrast own = study.design().at(use);
    return IntStream.of(records.failingConditions())
        .allMatch(condition ->
            estimate.determines(own.minus(study.design().at(records.setting(condition)))));
  }

  private CoxCurve curve(double[] setting) {
    double last = study.records().longest();
    return new CoxCurve(likelihood, likelihood.curve(estimate, study.design().at(setting)), last);
  }

  private boolean hasBounds() {
    return questions.method() != Bounds.Method.NONE;
  }

  private Figured figure(DoubleUnaryOperator limit) {
    double value = limit.applyAsDouble(0);
    return new Figured(
        Double.isInfinite(value) ? Double.NaN : value,
        hasBounds() ? Uncertainty.interval(limit, questions.confidence()) : Interval.UNKNOWN);
  }

  private void addUse(double[] use) {
    CoxCurve curve = curve(use);
    UseTable table = new UseTable(study, use);
    String unit = study.data().unit();
    String words = hasBounds() ? questions.confidence().description() + " bounds" : "No bounds";
    DoubleFunction<Figured> percentile = percent -> {
      Figured time = figure(z -> curve.percentile(percent, z));
      // A lower limit that is never reached shows only that the life is past the data.
      return new Figured(
          time.value(),
          new Interval(
              Math.min(curve.last(), time.bounds().low()), time.bounds().high()));
    };
    Figured headline = percentile.apply(questions.headline());
    result.finding(
        Double.isNaN(headline.value())
            ? "At " + study.stresses().describe(use) + " the reliability is still "
                + figure(z -> curve.reliability(curve.last(), z))
                    .describe(Formats::percent, "", words)
                + " at " + Formats.amount(curve.last(), unit)
                + ", where the data ends. Cox's model says nothing of later times, so the "
                + Questions.name(questions.headline())
                + " needs a distribution such as weibull."
            : table.headline(questions.headline(), headline, words) + ", by Cox's model.");
    for (double percent : questions.percents()) {
      table.percentile(percent, percentile.apply(percent));
    }
    for (double time : questions.times()) {
      table.reliability(time, figure(z -> curve.reliability(time, z)));
      if (time > curve.last()) {
        result.caution(
            "extrapolation",
            "Cox's model gives no reliability after " + Formats.amount(curve.last(), unit)
                + ", where the data ends.");
      }
    }
    table.addTo(
        result,
        use,
        words
            + ", by the Fisher matrix. n/a lies past the data. Cox's model has no distribution for other analyses to take.");
    if (request.wantsModels() && !Double.isNaN(headline.value())) {
      Measure measure = Measure.of(
          Measure.Kind.RELIABILITY, Questions.name(questions.headline()), headline.value(), unit);
      result.measure(
          hasBounds()
              ? measure.withLimits(chance ->
                  curve.percentile(questions.headline(), Standard.NORMAL.quantile(chance)))
              : measure);
    }
  }

  private String effects(Coefficients coefficients, List<Coefficients.Row> rows, String words) {
    List<Coefficients.Row> notable = coefficients.notable(rows);
    List<String> effects = notable.stream()
        .map(row ->
            row.figured().map(Math::exp, true).describe("", row == notable.get(0) ? words : "")
                + (row.term().isSlope()
                    ? " for " + rise(row.term())
                    : " for " + coefficients.level(row.term()) + " against "
                        + coefficients.reference(row.term())))
        .toList();
    return effects.isEmpty()
        ? "Cox's model has " + Formats.count(rows.size(), "coefficient") + ", of which "
            + rows.stream().filter(row -> row.p() < 0.05).count()
            + " differ from 0 at the 5% level."
        : "The hazard ratio is " + Formats.list(effects) + ".";
  }

  private String rise(Term term) {
    return switch (study.stresses().get(term.stresses()[0]).relation()) {
      case LINEAR -> "each unit of " + term.name();
      case POWER -> "each unit of ln " + term.name();
      case RECIPROCAL -> "each unit of 1/" + term.name();
      default -> "each unit of 11604.518/kelvin";
    };
  }

  private void addChecks() {
    Ratio drift =
        estimate.isOnPlateau() ? Ratio.NONE : likelihood.proportionality(estimate.point());
    Study curved = study.curved();
    int size = curved.design().size();
    Ratio bend = Optional.of(curved)
        .filter(wider -> size > estimate.size())
        .flatMap(wider -> Estimate.of(
            new PartialLikelihood(wider), wider.design().widen(study.design(), estimate), true))
        .map(wider -> Ratio.of(
            wider.logLikelihood() - estimate.logLikelihood(),
            size - estimate.size(),
            size,
            study.records().failures()))
        .orElse(Ratio.NONE);
    double level = Checks.level(study.records());
    Checks.Check proportional = new Checks.Check(drift, drift.corrected(), level);
    Checks.Check straight = new Checks.Check(bend, bend.corrected(), level);
    if (proportional.fails()) {
      result.caution(
          "poor-fit",
          "The hazards are not proportional (" + Chances.describe(proportional.p())
              + "): the effects change with age, and each ratio is only an average. The lognormal and the loglogistic allow effects that fade.");
    }
    if (straight.fails()) {
      result.caution(
          "poor-fit",
          "The relation does not fit the data (" + Chances.describe(straight.p())
              + "). Try another relation, or an --interaction.");
    }
    Table.Builder table =
        Checks.Check.table().note("A check fails below " + Formats.exact(level) + ".");
    proportional.addTo(table, "Proportional hazards");
    straight.addTo(table, "Lack of fit (curvature)");
    result
        .table(table)
        .values()
        .put(
            "checks",
            new Values()
                .put("proportionalHazards", proportional.values())
                .put("lackOfFit", straight.values()));
  }

  private void addFigures(Optional<double[]> use) {
    Records records = study.records();
    Axis time = Axis.linear(Formats.label("Time", study.data().unit()));
    Axis reliability = Axis.linear("Reliability").between(Double.NaN, 1);
    boolean levels = study.hasLevels() && records.conditions() <= ProbabilityFigures.MOST_LEVELS;
    if (use.isPresent() || !levels) {
      int failing = records.failingConditions()[0];
      double[] setting = use.orElse(records.setting(failing));
      CoxCurve curve = curve(setting);
      List<Series> series = new ArrayList<>(List.of(curve.steps("Cox's model", 0, 0)));
      Interval ends = questions
          .confidence()
          .keep(-questions.confidence().z(), questions.confidence().z());
      Arrays.stream(ends.toArray())
          .filter(z -> hasBounds() && !Double.isNaN(z))
          .forEach(z -> series.add(curve
              .steps(questions.confidence().description() + " bounds", 0, z)
              .dashed()));
      result.figure(new Figure(
          "reliability",
          "Reliability at " + study.stresses().describe(setting),
          time,
          reliability,
          series));
    }
    if (levels) {
      List<Series> series = new ArrayList<>();
      for (int level = 0; level < records.conditions(); level++) {
        String name = study.stresses().describe(records.setting(level));
        series.add(curve(records.setting(level)).steps(name, level, 0));
        if (records.failures(level) > 0) {
          SurvivalCurve own = SurvivalCurve.kaplanMeier(records.lives(level));
          series.add(Series.points(
              name,
              level,
              Series.thinned(own.size(), own::time),
              Series.thinned(own.size(), own::reliability)));
        }
      }
      result.figure(new Figure(
          "levels",
          "Cox's curves and each level's Kaplan-Meier points",
          time,
          reliability,
          series));
    }
  }
}
