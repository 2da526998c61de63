package org.meantime.repairable.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.meantime.analysis.Measure;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.repairable.internal.VirtualAges.Point;

/** The findings and tables of imperfect repair. */
final class RenewalReport {
  static final String AS_NEW = "As good as new";
  static final String AS_OLD = "As bad as old";

  private static final int ENOUGH_TO_COMPARE = 10;
  private static final double UNLIKE_DEVIATE = 2.33;

  /** Kinds whose log-likelihoods differ by less than this cannot be told apart. */
  private static final double CLOSE = 2;

  private final List<ImperfectRepair> fits;
  private final ImperfectRepair fit;
  private final Point best;
  private final Request request;
  private final String unit;
  private final Confidence confidence;
  private final Result.Builder result;
  private final List<Values> models = new ArrayList<>();
  private final Table.Builder table;

  /** The likeliest fit comes first. */
  RenewalReport(List<ImperfectRepair> fits, Request request, Result.Builder result) {
    this.fits = fits;
    this.request = request;
    this.result = result;
    fit = fits.get(0);
    best = fit.best();
    unit = request.dataset().unit();
    confidence = Confidence.twoSided(request.options().number("confidence"));
    table = Table.titled(
        "Models of repair",
        "Model",
        "q",
        "q, lower",
        "q, upper",
        "β",
        Formats.label("Scale", unit),
        "Log-likelihood",
        "AIC",
        "p-value");
  }

  void describe() {
    Interval range = fit.qBounds(confidence);
    Interval shape = fit.shapeBounds(confidence);
    String verdict = addVerdict(range);
    result.finding("The first failure is Weibull with the shape β = " + Formats.number(best.beta())
        + " (" + shape.describe("") + ") and the scale " + Formats.amount(fit.scale(best), unit)
        + "." + ageing(shape));
    compareKinds();
    result
        .values()
        .put("kind", fit.kind().id())
        .put("verdict", verdict)
        .put("q", best.q())
        .put("beta", best.beta())
        .put("scale", fit.scale(best))
        .put("lambda", Math.pow(fit.scale(best), -best.beta()))
        .put("logLikelihood", best.height())
        .put("bounds", new Values().put("q", range.toArray()).put("beta", shape.toArray()))
        .put("failures", fit.gaps().failures())
        .put("systems", fit.gaps().systems());
    addModels();
    if (request.options().has("ahead")) {
      addForecast(request.options().number("ahead"));
    }
    checkLikeness();
    if (request.wantsModels()) {
      result.measure(
          Headline.of(Measure.Kind.OTHER, "Age left by a repair, q", best.q(), "", fit::qBounds));
    }
  }

  private String addVerdict(Interval range) {
    String estimate = "q is " + Formats.number(best.q(), 3) + " by "
        + fit.kind().label() + " (" + confidence.description() + " bounds: "
        + range.describe(q -> Formats.number(q, 3), "") + ")";
    if (range.low() == 0 && range.high() == 1) {
      result.finding("The data cannot tell how good the repairs are: "
          + (fit.showsAgeing(confidence)
              ? "both as good as new and as bad as old fit it. "
              : "a constant failure rate fits it (" + GrowthTests.describe(fit.constantPValue())
                  + "), and then age plays no part. ")
          + "The estimate of " + estimate + ", and should not be relied on.");
      return "cannot-tell";
    }
    String meaning =
        " A repair leaves " + Formats.percent(best.q()) + " of " + fit.kind().reach() + ".";
    if (range.low() == 0) {
      result.finding(
          "Repairs may leave a system as good as new, and do not leave it as bad as old: "
              + estimate + "." + meaning);
      return "as-good-as-new";
    }
    if (range.high() == 1) {
      result.finding("Repairs may leave a system as bad as old, and do not make it as good as new: "
          + estimate + "." + meaning
          + (best.q() == 1 ? " That is the model's limit, so repairs could also do harm." : ""));
      return "as-bad-as-old";
    }
    result.finding("Repairs are imperfect, between as good as new and as bad as old: " + estimate
        + "." + meaning);
    return "imperfect";
  }

  private static String ageing(Interval shape) {
    if (shape.high() < 1) {
      return " Systems fail most when they are young, so a repair that takes age away brings the next failure closer.";
    }
    return shape.low() > 1 ? " Systems wear out." : "";
  }

  private void compareKinds() {
    if (fits.size() < 2 || !fit.showsAgeing(confidence)) {
      return;
    }
    ImperfectRepair other = fits.get(1);
    double behind = best.height() - other.best().height();
    if (behind >= CLOSE) {
      result.finding(other.kind().label() + " fits worse, by " + Formats.number(behind, 3)
          + " in log-likelihood.");
    } else if (other.best().q() != best.q()) {
      result.caution(
          "model-choice",
          other.kind().label() + " fits about as well, with q = "
              + Formats.number(other.best().q(), 3) + " ("
              + other.qBounds(confidence).describe(q -> Formats.number(q, 3), "")
              + "). Choose the kind by what a repair does, with --kind.");
    }
  }

  private void addModels() {
    for (ImperfectRepair each : fits) {
      Point point = each.best();
      add(
          each.kind().id(),
          each.kind().label(),
          new Row(
              point.q(), each.qBounds(confidence), point.beta(), each.scale(point), point.height()),
          3,
          Double.NaN);
    }
    add("as-good-as-new", AS_NEW, held(0), 2, fit.pValue(0));
    add("as-bad-as-old", AS_OLD, held(1), 2, fit.pValue(1));
    add(
        "constant-rate",
        "Constant rate",
        new Row(Double.NaN, Interval.UNKNOWN, 1, fit.gaps().unit(), fit.constantHeight()),
        1,
        fit.constantPValue());
    result.values().put("models", models);
    result.table(table.note(confidence.description() + " likelihood-ratio bounds, from "
        + Formats.count(fit.gaps().failures(), "failure")
        + ". Each p-value tests its model against "
        + fit.kind().label() + "."));
  }

  private record Row(double q, Interval range, double beta, double scale, double height) {}

  private Row held(double q) {
    Point point = fit.at(q);
    return new Row(q, Interval.UNKNOWN, point.beta(), fit.scale(point), point.height());
  }

  private void add(String id, String label, Row row, int parameters, double p) {
    double aic = 2 * (parameters - row.height());
    table.row(
        label,
        Table.blankIfNaN(row.q()),
        Table.blankIfNaN(row.range().low()),
        Table.blankIfNaN(row.range().high()),
        row.beta(),
        row.scale(),
        row.height(),
        aic,
        Table.blankIfNaN(p));
    models.add(new Values()
        .put("model", id)
        .put("q", row.q())
        .put("bounds", row.range().toArray())
        .put("beta", row.beta())
        .put("scale", row.scale())
        .put("logLikelihood", row.height())
        .put("aic", aic)
        .put("pValue", p));
  }

  private void addForecast(double ahead) {
    RepairForecast forecast = RepairForecast.of(fit, ahead, confidence, request);
    int systems = fit.gaps().systems();
    result.finding(
        (systems == 1 ? "If the system runs" : "If each of the " + systems + " systems runs")
            + " another " + Formats.amount(ahead, unit) + ", expect "
            + Formats.number(forecast.expected(), 3) + " failures ("
            + Formats.percent(confidence.level())
            + " prediction interval: " + forecast.interval().describe("") + ").");
    result
        .values()
        .put("expected", forecast.expected())
        .put("interval", forecast.interval().toArray());
    double longest = IntStream.range(0, systems)
        .mapToDouble(system -> Arrays.stream(fit.gaps().of(system)).sum())
        .max()
        .orElseThrow();
    if (ahead > 0.25 * longest * fit.gaps().unit()) {
      result.caution(
          "extrapolation",
          "The failures ahead reach well past the ages in the data, and hold only if the same model goes on.");
    }
  }

  /** If systems are alike, each one's failures less those expected has its failures as variance. */
  private void checkLikeness() {
    Gaps gaps = fit.gaps();
    RepairProcess process = RepairProcess.of(fit, best);
    double sum = 0;
    double squares = 0;
    for (int system = 0; system < gaps.systems(); system++) {
      int failures = gaps.of(system).length - 1;
      double residual = failures;
      double age = 0;
      for (double gap : gaps.of(system)) {
        residual -= process.hazard(age, gap);
        age = fit.kind().after(age, gap, best.q());
      }
      double excess = residual * residual - failures;
      sum += excess;
      squares += excess * excess;
    }
    if (gaps.systems() >= ENOUGH_TO_COMPARE && sum > UNLIKE_DEVIATE * Math.sqrt(squares)) {
      result.caution(
          "poor-fit",
          "Some systems fail more often than the model allows. Differences between systems can pass for an effect of repair, so fit alike ones together, with --where.");
    }
  }
}
