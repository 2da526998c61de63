package org.meantime.repairable.internal;

import java.util.Arrays;
import java.util.List;
import org.meantime.analysis.Measure;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.repairable.internal.CrowExtended.Estimate;
import org.meantime.repairable.internal.FailureModes.Fix;

/** The findings, cautions and measures of a projection. */
final class ProjectionReport {
  private static final int ENOUGH_MODES = 5;
  private static final double SHORTFALL = 0.1;

  private final CrowExtended model;
  private final Request request;
  private final Result.Builder result;
  private final String unit;
  private final Confidence confidence;
  private final Estimate projected;
  private final int delayed;

  ProjectionReport(CrowExtended model, Request request, Result.Builder result) {
    this.model = model;
    this.request = request;
    this.result = result;
    unit = request.dataset().unit();
    confidence = Confidence.twoSided(request.options().number("confidence"));
    projected = model.projected();
    delayed = model.data().of(Fix.BD).size();
  }

  /** The projection itself, and what is doubtful in it. */
  void addHeadline() {
    String estimate = Formats.amount(projected.mtbf(), unit) + " (" + confidence.description()
        + " bounds: " + projected.at(confidence).describe(unit) + ")";
    result.finding(
        delayed == 0
            ? "No mode is of class BD, so no fix is waiting, and the MTBF stays at " + estimate
                + "."
            : "With the delayed " + (delayed == 1 ? "fix" : "fixes") + " of "
                + Formats.count(delayed, "mode")
                + ", the MTBF is projected to go from "
                + Formats.amount(model.demonstrated().mtbf(), unit)
                + " to " + estimate + ".");
    result.values().put("projectedMtbf", projected.mtbf());
    if (delayed > 0 && delayed < ENOUGH_MODES) {
      result.caution(
          "few-failures",
          "The rate at which new modes appear rests on " + Formats.count(delayed, "mode")
              + ", so the projection and its bounds are rough."
              + (delayed == 1 ? " They are taken to go on appearing at the same rate." : ""));
    } else if (delayed > 0 && model.discoveryShape() >= 1) {
      result.warning("New modes appear no more slowly than at the start (β = "
          + Formats.number(model.discoveryShape(), 3)
          + "), so the test has found few of them, and the allowance for the rest is large.");
    }
    if (projected.mtbf() < model.demonstrated().mtbf()) {
      result.caution(
          "poor-fit",
          "The projection is below the demonstrated MTBF, though the model's fixes do no harm: new modes came so late in the test that the allowance for unseen ones outweighs the fixes. Do not rely on it until new modes have grown rarer.");
    }
    TestClock.checkFit(model.data().history(), !model.data().of(Fix.BC).isEmpty(), request, result);
    double unfixed = model.data().failures(Fix.A) + model.data().failures(Fix.BD);
    if (model.current() < unfixed - Math.sqrt(unfixed)) {
      result.caution(
          "poor-fit",
          "The demonstrated failure rate is below that of the A and BD modes alone, which were not fixed. The power law overstates the growth, or their classes are wrong, so the MTBFs may be too high.");
    }
    measure("Projected MTBF", projected);
  }

  void addDetails() {
    Estimate demonstrated = model.demonstrated();
    Estimate potential = model.potential();
    if (request.options().has("requirement")) {
      judge(request.options().number("requirement"), potential.mtbf());
    }
    if (Double.isInfinite(potential.mtbf())) {
      result.finding(
          "With every fix taken as perfect, and no mode of class A, the growth potential has no limit.");
    } else if (delayed > 0) {
      result.finding("Were every mode of class BD found and fixed as well, it would reach "
          + Formats.amount(potential.mtbf(), unit) + " ("
          + potential.at(confidence).describe(unit)
          + "): the growth potential.");
    }
    Values bounds = new Values();
    Table.Builder table = Table.titled(
        "Projection",
        "Stage",
        Formats.label("MTBF", unit),
        "MTBF, lower",
        "MTBF, upper",
        "Failure rate");
    List<Estimate> estimates = List.of(demonstrated, projected, potential);
    List<String> keys = List.of("demonstratedMtbf", "projectedMtbf", "potentialMtbf");
    List<String> labels = List.of("Demonstrated", "Projected", "Growth potential");
    for (int i = 0; i < keys.size(); i++) {
      double mtbf = estimates.get(i).mtbf();
      Interval range = estimates.get(i).at(confidence);
      result.values().put(keys.get(i), mtbf);
      bounds.put(keys.get(i), range.toArray());
      table.row(
          labels.get(i),
          mtbf,
          Table.blankIfNaN(range.low()),
          Table.blankIfNaN(range.high()),
          1 / mtbf);
    }
    FailureModes data = model.data();
    result.table(table.note(confidence.description() + " bounds, from "
        + Formats.list(Arrays.stream(Fix.values())
            .map(fix -> Formats.exact(data.failures(fix)) + " " + fix)
            .toList())
        + " failures in a test time of " + Formats.amount(model.end(), unit) + "."));
    result
        .values()
        .put("bounds", bounds)
        .put("time", model.end())
        .put("failures", data.history().failures().total())
        .put("beta", model.shape())
        .put("delayedModes", delayed)
        .put("meanEffectiveness", delayed == 0 ? Double.NaN : model.meanFactor())
        .put("newModeBeta", delayed == 0 ? Double.NaN : model.discoveryShape())
        .put("newModeRate", model.unseen() / model.end());
    measure("Demonstrated MTBF", demonstrated);
  }

  void addSensitivity() {
    if (delayed > 0) {
      double less = model.projectedWithLess(SHORTFALL, request.services());
      result.finding("The bounds take each effectiveness as known, at "
          + Formats.number(model.meanFactor(), 2) + " on average. Were each lower by "
          + Formats.number(SHORTFALL) + ", the projection would be " + Formats.amount(less, unit)
          + ".");
    }
  }

  private void judge(double required, double potential) {
    Interval range = projected.at(confidence);
    String requirement = "the requirement of " + Formats.amount(required, unit);
    boolean meets = projected.mtbf() >= required;
    String verdict;
    if (range.covers(required) || !range.isKnown()) {
      verdict = "undecided";
      result.finding("That " + (meets ? "meets " : "is short of ") + requirement
          + ", but its bounds allow either.");
    } else {
      verdict = meets ? "meets" : "short";
      result.finding(
          meets
              ? "That meets " + requirement + ", and so does its lower bound."
              : "That is short of " + requirement + ", and so is its upper bound.");
    }
    if (potential < required) {
      result.warning("Even the growth potential is short of " + requirement
          + ". More testing alone will not meet it: fix more of the modes, or fix them better.");
    }
    result.values().put("requirement", required).put("verdict", verdict);
  }

  private void measure(String label, Estimate estimate) {
    if (request.wantsModels()) {
      result.measure(
          Headline.of(Measure.Kind.RELIABILITY, label, estimate.mtbf(), unit, estimate.bounds()));
    }
  }
}
