package org.meantime.repairable.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.meantime.analysis.Measure;
import org.meantime.analysis.Options;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;
import org.meantime.repairable.internal.CrowExtended.Estimate;

/** The findings and tables of a growth plan, and of a test against it. */
final class GrowthPlanReport {
  /** Goals usually lie below this share of the growth potential. */
  private static final double AMBITIOUS = 0.8;

  private static final int POINTS = 10;

  private final Pm2 plan;
  private final Request request;
  private final Options options;
  private final String unit;
  private final Confidence confidence;
  private final Result.Builder result;
  private final Values bounds = new Values();

  GrowthPlanReport(Pm2 plan, Request request, String unit, Result.Builder result) {
    this.plan = plan;
    this.request = request;
    this.unit = unit;
    this.result = result;
    options = request.options();
    confidence = Confidence.twoSided(options.number("confidence"));
  }

  /** Sets the tracked MTBF against that which the plan has for the same time. */
  void addStanding(Tracked tracked) {
    Estimate now = tracked.now();
    Interval range = now.at(confidence);
    double planned = plan.planned(tracked.end());
    String standing = standing(range, planned);
    String verdict = switch (standing) {
      case "behind" -> "The programme is behind its plan";
      case "ahead" -> "The programme is ahead of its plan";
      default -> "The test is consistent with the plan";
    };
    result.finding(
        verdict + ": after " + amount(tracked.end()) + " the MTBF is " + amount(now.mtbf())
            + " (" + confidence.description() + " bounds: " + range.describe(unit)
            + "), where the plan has " + amount(planned) + ".");
    result
        .values()
        .put("standing", standing)
        .put("tested", tracked.end())
        .put("demonstratedMtbf", now.mtbf())
        .put("plannedMtbf", planned)
        .put("bounds", bounds.put("demonstratedMtbf", range.toArray()));
    if (tracked.end() > plan.time()) {
      result.warning(
          "The test has run past the planned " + amount(plan.time())
              + ", so it is set against the plan's last MTBF. The plan's times must be in the data's unit.");
    }
    if (request.wantsModels()) {
      result.measure(Headline.of(
          Measure.Kind.RELIABILITY, "Demonstrated MTBF", now.mtbf(), unit, now.bounds()));
    }
  }

  /**
   * Sets the projection against the plan's next step, and the test's potential against the need.
   */
  void addOutlook(CrowExtended model) {
    Interval range = model.projected().at(confidence);
    double next = plan.afterFixes(Math.min(model.end(), plan.time()));
    String standing = standing(range, next);
    result.finding("With the fixes so far, the plan has " + amount(next) + ", which is "
        + switch (standing) {
          case "behind" -> "above";
          case "ahead" -> "below";
          default -> "within";
        }
        + " those bounds.");
    bounds.put("projectedMtbf", range.toArray());
    result.values().put("projectedStanding", standing);
    double lastFixes =
        Arrays.stream(plan.phaseEnds()).filter(end -> end < model.end()).max().orElse(0);
    long waiting = model.data().of(FailureModes.Fix.BD).stream()
        .filter(mode -> mode.failures().first() < lastFixes - plan.lag())
        .count();
    if (waiting > 0) {
      result.warning(
          "The fixes of " + Formats.count(waiting, "mode")
              + " of class BD were due in an earlier phase, and are taken to be still waiting. A mode that was fixed between phases is now of class BC.");
    }
    Estimate potential = model.potential();
    double needed = options.number("requirement", plan.goal());
    if (potential.mtbf() < needed) {
      result.warning("The growth potential that the test shows, " + amount(potential.mtbf()) + " ("
          + potential.at(confidence).describe(unit) + "), is short of the "
          + (options.has("requirement") ? "requirement" : "goal") + " of " + amount(needed)
          + ". If that is so, more testing alone will not meet it.");
    }
  }

  void addPlan(Optional<Tracked> tracked) {
    double ratio = plan.goal() / plan.potential();
    List<Window> phases = plan.phases();
    result.finding(
        "The plan grows the MTBF from " + amount(plan.initial()) + " to " + amount(plan.goal())
            + " in a test time of " + amount(plan.time())
            + (phases.isEmpty() ? "" : ", over " + Formats.count(phases.size(), "phase"))
            + ". That is " + Formats.percent(ratio) + " of its growth potential of "
            + amount(plan.potential()) + ", with the management strategy "
            + Formats.number(plan.strategy())
            + " and the fix effectiveness " + Formats.number(plan.effectiveness()) + ".");
    double counted = plan.time() - plan.lag();
    result.finding("It needs about " + Formats.number(plan.modes(counted), 3)
        + " modes to be found and fixed, which hold " + Formats.percent(plan.surfaced(counted))
        + " of the failure rate that can be fixed.");
    if (ratio > AMBITIOUS) {
      result.caution(
          "ambitious-goal",
          "The goal is " + Formats.percent(ratio)
              + " of the growth potential, where 60% to 80% is usual. So close to it, a small shortfall in the initial MTBF or in the fixes puts the goal out of reach. An initial MTBF of "
              + amount(plan.initial() * ratio / AMBITIOUS) + " would bring it to 80%.");
    }
    if (options.has("requirement")) {
      addRequirement(options.number("requirement"));
    }
    result
        .values()
        .put("potentialMtbf", plan.potential())
        .put("goalToPotential", ratio)
        .put("time", plan.time())
        .put("scale", plan.scale())
        .put("expectedModes", plan.modes(counted));
    addPhases(tracked);
    addPoints();
  }

  /** The modes that the plan expects to find, beside those that were found. */
  Figure modes(Optional<CrowExtended> projection) {
    List<Series> series = new ArrayList<>(
        List.of(Series.curve("Planned", 0, Scale.LINEAR.grid(0, plan.time()), plan::modes)));
    projection.ifPresent(model -> {
      double[] firsts = model.data().modes().stream()
          .filter(mode -> mode.fix() != FailureModes.Fix.A && !mode.name().isEmpty())
          .mapToDouble(mode -> mode.failures().first())
          .toArray();
      series.add(Series.points(
          "Found",
          1,
          Series.thinned(firsts.length, i -> firsts[i]),
          Series.thinned(firsts.length, i -> i + 1)));
    });
    return new Figure(
        "modes",
        "Fixable modes found",
        Axis.fromZero(Formats.label("Total test time", unit)),
        Axis.fromZero("Distinct modes"),
        series);
  }

  private void addRequirement(double required) {
    String requirement = "the requirement of " + amount(required);
    if (required > plan.goal()) {
      result.warning("The goal is short of " + requirement + ", so the plan does not meet it.");
    } else if (required <= plan.initial()) {
      result.finding("The initial MTBF already meets " + requirement + ".");
    } else {
      double time = plan.timeFor(required);
      List<Window> phases = plan.phases();
      int phase =
          (int) phases.stream().filter(each -> each.end() < time * (1 - 1e-9)).count();
      result.finding("It meets " + requirement + " with the fixes "
          + (phases.isEmpty() ? "made by " + amount(time) : "after phase " + (phase + 1)) + ".");
      result
          .values()
          .put("timeToRequirement", phases.isEmpty() ? time : phases.get(phase).end());
    }
  }

  private void addPhases(Optional<Tracked> tracked) {
    List<String> columns = new ArrayList<>(List.of(
        "Phase",
        Formats.label("Ends at", unit),
        "Planned MTBF",
        "After its fixes",
        "Expected failures",
        "New modes"));
    if (tracked.isPresent()) {
      columns.addAll(List.of("Failures", "MTBF", "MTBF, lower", "MTBF, upper"));
    }
    Table.Builder table = Table.titled("Phases", columns)
        .note(
            tracked.isEmpty()
                ? ""
                : "The last columns are what each phase has shown by itself so far, with "
                    + confidence.description() + " chi-square bounds.");
    List<Values> phases = new ArrayList<>();
    for (Window phase : plan.phases()) {
      double mtbf = plan.afterFixes(phase.start());
      double modes = plan.modes(phase.end()) - plan.modes(phase.start());
      Values values = new Values()
          .put("start", phase.start())
          .put("end", phase.end())
          .put("mtbf", mtbf)
          .put("mtbfAfterFixes", plan.afterFixes(phase.end()))
          .put("expectedFailures", phase.length() / mtbf)
          .put("newModes", modes);
      List<Object> row = new ArrayList<>(List.of(
          phases.size() + 1,
          phase.end(),
          mtbf,
          plan.afterFixes(phase.end()),
          phase.length() / mtbf,
          modes));
      tracked.ifPresent(test -> row.addAll(observed(test, phase, values)));
      table.row(row);
      phases.add(values);
    }
    result.table(table).values().put("phases", phases);
  }

  private List<Object> observed(Tracked tracked, Window phase, Values values) {
    Window run = new Window(phase.start(), Math.min(phase.end(), tracked.end()));
    double failures = run.length() > 0 ? tracked.failures(run) : Double.NaN;
    if (Double.isNaN(failures)) {
      return List.of("", "", "", "");
    }
    Interval range = CrowBounds.constant(run.length(), failures, true, confidence);
    values
        .put("failures", failures)
        .put("observedMtbf", run.length() / failures)
        .put("bounds", range.toArray());
    return List.of(failures, run.length() / failures, range.low(), range.high());
  }

  private void addPoints() {
    boolean asked = options.has("at");
    double[] times = asked ? options.numbers("at") : Scale.LINEAR.grid(0, plan.time(), POINTS + 1);
    Table.Builder table = Table.titled(
        "Idealised curve",
        Formats.label("Test time", unit),
        Formats.label("MTBF", unit),
        "Failures",
        "Modes found",
        "% of the fixable rate found");
    List<Values> points = new ArrayList<>();
    for (double time : times) {
      table.row(
          time, plan.mtbf(time), plan.failures(time), plan.modes(time), 100 * plan.surfaced(time));
      points.add(new Values()
          .put("time", time)
          .put("mtbf", plan.mtbf(time))
          .put("failures", plan.failures(time))
          .put("modes", plan.modes(time))
          .put("surfaced", plan.surfaced(time)));
      if (time > plan.time() && asked) {
        result.caution(
            "extrapolation", "A time of --at lies past the planned test, which is taken to go on.");
      }
    }
    if (asked && times.length == 1) {
      result.finding("At " + amount(times[0]) + " the idealised curve has "
          + amount(plan.mtbf(times[0])) + ".");
    }
    result.table(table).values().put("points", points);
  }

  private static String standing(Interval range, double planned) {
    if (range.high() < planned) {
      return "behind";
    }
    return range.low() > planned ? "ahead" : "consistent";
  }

  private String amount(double time) {
    return Formats.amount(time, unit);
  }
}
