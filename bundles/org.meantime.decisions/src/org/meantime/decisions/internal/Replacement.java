package org.meantime.decisions.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meantime.analysis.Measure;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.data.Formats;
import org.meantime.distributions.Distribution;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.plot.Series;

/** Whether and when to replace a part before it fails, under one policy. */
final class Replacement {
  /** A saving below this share is not worth a programme of replacements. */
  private static final double SLIGHT = 0.01;

  private final Policy policy;
  private final Policy.Prices prices;
  private final Goal goal;
  private final Life life;
  private final Confidence confidence;
  private final Lifetime estimate;
  private final List<Lifetime> draws;
  private final LossReport report;
  private final double best;
  private final double toFailure;

  Replacement(Policy policy, Policy.Prices prices, Goal goal, Life life, Confidence confidence) {
    this.policy = policy;
    this.prices = prices;
    this.goal = goal;
    this.life = life;
    this.confidence = confidence;
    estimate = life.estimate();
    draws = life.draws();
    Curve curve = policy.curve(estimate, prices);
    report = new LossReport(
        goal,
        policy == Policy.BLOCK ? "Interval" : "Age at replacement",
        life.unit(),
        curve,
        draws.stream().map(draw -> policy.curve(draw, prices)).toList(),
        confidence);
    best = policy.bestAge(curve, estimate, prices);
    toFailure = policy.runningToFailure(estimate, prices);
  }

  /**
   * Adds the advice.
   *
   * @return the age at which to replace, or infinity
   */
  double addTo(Result.Builder result, Request request) {
    // Without a best age, wear-out is judged where most units fail.
    double judged = Double.isFinite(best) ? best : estimate.ageAt(1);
    boolean worn = policy.isWornBy(judged, estimate);
    double sure = draws.isEmpty()
        ? worn ? 1 : 0
        : draws.stream().filter(draw -> policy.isWornBy(judged, draw)).count()
            / (double) draws.size();
    boolean established = sure >= 1 - confidence.tail() - 1e-9;
    boolean replace = established && Double.isFinite(best);
    double age = replace ? best : Double.POSITIVE_INFINITY;
    result
        .values()
        .put("replace", replace)
        .put("age", age)
        .put(goal.key(), goal.shown(replace ? report.curve().at(best) : toFailure))
        .put("runToFailure", goal.shown(toFailure))
        .put("wearOut", established)
        .put("wearOutConfidence", sure);
    List<Series> marks = new ArrayList<>();
    double centre = Double.isFinite(best) ? best : judged;
    double end = Math.min(4 * centre, Math.max(2 * centre, estimate.ageAt(2)));
    marks.add(report.level("Running to failure", Series.NEUTRAL, 0, end, toFailure));
    if (replace) {
      advise(result, request);
      Interval near = addNearlyAsGood(request.options().number("tolerance"), result);
      double limit = report.curve().at(near.low());
      marks.add(report.level("Nearly as good", 2, near.low(), Math.min(end, near.high()), limit));
      marks.add(report.point("Best: " + time(best), best));
    } else {
      adviseAgainst(worn, established, sure, result, request);
    }
    report.addTable(request.options().numbers("at"), centre, result);
    if (request.wantsFigures()) {
      double worst = Math.max(2 * report.curve().at(centre), 1.25 * toFailure);
      result.figure(report.figure("When to replace", end, worst, marks));
    }
    return age;
  }

  /** The best age if another distribution were the truth. */
  double bestUnder(Distribution other) {
    Lifetime lifetime = Lifetime.precise(other);
    return policy.bestAge(policy.curve(lifetime, prices), lifetime, prices);
  }

  private void advise(Result.Builder result, Request request) {
    double loss = report.curve().at(best);
    double[] losses = report.overDraws(best);
    double[] ages = new double[draws.size()];
    double[] savings = new double[draws.size()];
    for (int i = 0; i < ages.length; i++) {
      request.progress().report((double) i / ages.length);
      ages[i] = policy.bestAge(report.drawn().get(i), draws.get(i), prices);
      savings[i] = 1 - losses[i] / policy.runningToFailure(draws.get(i), prices);
    }
    double saving = 1 - loss / toFailure;
    Interval ageBounds = confidence.percentiles(ages);
    Interval savingBounds = confidence.percentiles(savings);
    Interval lossBounds = goal.shown(losses, confidence);
    String when = time(best) + Words.bounds(ageBounds, confidence, Formats::number, life.unit());
    String saves = Formats.percent(saving) + " of the " + goal.noun() + " of running to failure"
        + Words.bounds(savingBounds, confidence, Formats::percent, "");
    if (saving >= SLIGHT) {
      result.finding(policy.advice() + when + ", which saves " + saves + ".");
    } else if (policy == Policy.MINIMAL_REPAIR) {
      result.finding(policy.advice() + when + ", unless a failed unit can be replaced for "
          + Formats.exact(Math.max(prices.planned(), prices.failure()))
          + " in all: running to failure is then as good or better.");
    } else {
      result.finding(
          "Planned replacement hardly pays: at best, at " + when + ", it saves " + saves + ".");
    }
    result.finding("That gives " + goal.phrase(loss, life.unit())
        + Words.bounds(lossBounds, confidence, goal::words, "") + ", against "
        + goal.words(goal.shown(toFailure)) + " if units are replaced only when they fail."
        + (policy == Policy.AGE
            ? " " + Formats.percent(estimate.cdf(best)) + " of them fail before that age."
            : ""));
    result
        .values()
        .put("ageBounds", ageBounds.toArray())
        .put(goal.key() + "Bounds", lossBounds.toArray())
        .put("saving", saving)
        .put("savingBounds", savingBounds.toArray());
    if (savingBounds.low() < 0 && saving >= SLIGHT) {
      double chance =
          Arrays.stream(savings).filter(each -> each > 0).count() / (double) savings.length;
      result.warning(
          "Units wear out, but the saving is not certain: the chance that this policy beats running to failure is "
              + Formats.percent(chance) + ".");
    }
    if (best > life.oldestSeen()) {
      result.caution("extrapolation", "The best age lies " + life.beyondData("it"));
    }
    if (request.wantsModels()) {
      result.measure(
          Measure.of(Measure.Kind.OTHER, "Replace at", best, life.unit()).withDraws(ages));
      result.measure(goal.measure(" under the policy", loss, losses, life.unit()));
    }
  }

  private Interval addNearlyAsGood(double tolerance, Result.Builder result) {
    Interval near = report.curve().within((1 + tolerance) * report.curve().at(best), best);
    result.finding("Any " + (policy == Policy.BLOCK ? "interval" : "age") + " from "
        + (Double.isFinite(near.high()) ? near.describe(life.unit()) : time(near.low()) + " on")
        + " is within " + Formats.percent(tolerance) + " of the least " + goal.noun() + ".");
    result.values().put("nearlyAsGood", near.toArray());
    return near;
  }

  private void adviseAgainst(
      boolean worn, boolean established, double sure, Result.Builder result, Request request) {
    String reason;
    if (policy != Policy.MINIMAL_REPAIR && prices.failure() <= prices.planned()) {
      reason = "a failure brings no more " + goal.noun() + " than a planned replacement";
    } else if (established) {
      reason = "units wear out, but too slowly for it to lower the " + goal.noun();
    } else if (life.model().family().isExponential()) {
      reason =
          "the exponential takes the failure rate as constant, so a new unit is no better than an old one";
    } else if (draws.isEmpty() || !worn && sure <= confidence.tail()) {
      reason = "units do not wear out, so a new one is no better than an old one";
    } else {
      reason = "wear-out is not established. The data supports it with a confidence of "
          + Formats.percent(sure) + ", and " + Formats.percent(1 - confidence.tail())
          + " is asked for";
    }
    result.finding("Do not replace before failure: " + reason + ".");
    double[] losses = draws.stream()
        .mapToDouble(draw -> policy.runningToFailure(draw, prices))
        .toArray();
    Interval bounds = goal.shown(losses, confidence);
    result.values().put(goal.key() + "Bounds", bounds.toArray()).put("saving", 0);
    if (toFailure > 0) {
      result.finding(
          "Replacing units only when they fail gives " + goal.phrase(toFailure, life.unit())
              + Words.bounds(bounds, confidence, goal::words, "") + ".");
    } else {
      result.finding("The model has no finite mean life, so in the long run failures die away.");
    }
    if (Double.isFinite(best)) {
      result.finding(
          "If the estimate were exact, the best age would be " + time(best)
              + ". More failures could settle it, or a --dist or a shape that is known from elsewhere.");
      result.values().put("estimatedAge", best);
    }
    if (request.wantsModels()) {
      result.measure(goal.measure(" under the policy", toFailure, losses, life.unit()));
    }
  }

  private String time(double time) {
    return Words.time(time, life.unit());
  }
}
