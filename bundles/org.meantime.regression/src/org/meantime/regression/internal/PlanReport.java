package org.meantime.regression.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Options;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.montecarlo.Trials;

/** Works out the plans of an accelerated test, and reports them. */
final class PlanReport {
  private static final int USUAL_TRIALS = 1000;
  private static final double MOST_SIMULATED_FAILURES = 1000;
  private static final double FEWEST_FAILURES = 4;
  private static final int MOST_LEVELS = 50;

  private final Request request;
  private final PlanTerms terms;
  private final Planner planner;
  private final Confidence confidence;
  private final Result.Builder result = new Result.Builder();

  PlanReport(Request request, PlanTerms terms) {
    this.request = request;
    this.terms = terms;
    planner = terms.planner();
    confidence = Confidence.twoSided(request.options().number("confidence"));
  }

  Result build() {
    Planner.Layout compromise = planner.compromise();
    Optional<Sizing> own = own();
    Sizing usual =
        units -> StressPlan.rounded("compromise", "Compromise", compromise, terms, units);
    long units = units(own.orElse(usual));
    List<StressPlan> plans =
        new ArrayList<>(own.map(plan -> plan.with(units)).stream().toList());
    plans.add(usual.with(units));
    plans.add(StressPlan.rounded("optimal", "Optimal", planner.optimal(), terms, units));
    plans.add(StressPlan.rounded("4:2:1", "4:2:1", planner.proportioned(4, 2, 1), terms, units));
    plans.add(
        StressPlan.rounded("equal", "Equal shares", planner.proportioned(1, 1, 1), terms, units));
    StressPlan lead = plans.get(0);
    result
        .values()
        .put("units", units)
        .put("coefficient", terms.coefficient())
        .put("accelerationFactor", terms.acceleration(1))
        .put("percentile", terms.percent())
        .put("time", life())
        .put("confidence", confidence.level())
        .putAll(lead.values(confidence))
        .put("plans", plans.stream().map(plan -> plan.values(confidence)).toList());
    addFindings(lead, plans.get(own.isPresent() ? 2 : 1), own.isPresent());
    addTables(plans);
    addSensitivity(lead);
    double[] errors = simulate(lead);
    review(lead);
    if (request.wantsFigures()) {
      new PlanFigures(terms, confidence).addTo(result, lead, errors);
    }
    return result.build();
  }

  /** A plan for any number of units. */
  @FunctionalInterface
  private interface Sizing {
    StressPlan with(long units);
  }

  private Optional<Sizing> own() {
    Options options = request.options();
    double[] levels = options.numbers("levels");
    double[] shares = options.has("shares")
        ? options.numbers("shares")
        : Arrays.stream(levels).map(level -> 1).toArray();
    if (shares.length != levels.length) {
      throw new InputException("--shares needs one number for each of the --levels");
    }
    if (levels.length == 0) {
      return Optional.empty();
    }
    boolean valid = Arrays.stream(levels)
        .allMatch(level -> terms.stress().allows(level) && terms.place(level) <= 1);
    if (!valid
        || levels.length < 2
        || levels.length > MOST_LEVELS
        || Arrays.stream(levels).distinct().count() < levels.length) {
      throw new InputException("--levels must be from 2 to " + MOST_LEVELS
          + " different levels of the stress, none beyond --highest");
    }
    return Optional.of(units -> {
      if (units < levels.length) {
        throw new InputException("--units must be at least the number of --levels");
      }
      return StressPlan.of("own", "Your plan", levels, StressPlan.whole(shares, units), terms);
    });
  }

  /** As given, or the fewest that reach the precision. */
  private long units(Sizing plan) {
    Options options = request.options();
    if (options.has("units") == options.has("precision")) {
      throw new InputException("Give either --units, or the --precision for which to find them");
    }
    if (options.has("units")) {
      return options.integer("units");
    }
    double wanted = options.number("precision");
    long enough = StressPlanAnalysis.MOST_UNITS;
    if (!(plan.with(enough).precision(confidence) <= wanted)) {
      throw new NoEstimateException("Not even " + enough
          + " units would reach this precision. Allow a longer --time or a higher level");
    }
    long tooFew = Math.max(3, options.numbers("levels").length) - 1;
    while (enough - tooFew > 1) {
      long middle = (enough + tooFew) / 2;
      if (plan.with(middle).precision(confidence) <= wanted) {
        enough = middle;
      } else {
        tooFew = middle;
      }
    }
    return enough;
  }

  private double life() {
    return terms.life().distribution().quantile(terms.percent() / 100);
  }

  private String amount(double time) {
    return Formats.amount(time, terms.life().unit());
  }

  private String factor(StressPlan plan) {
    return Formats.number(plan.precision(confidence), 3);
  }

  private String layout(StressPlan plan) {
    return Formats.list(IntStream.range(0, plan.levels().length)
        .mapToObj(level -> (level == 0
                ? Formats.count(plan.units(level), "unit")
                : Formats.exact(plan.units(level)))
            + " at " + terms.stress().describe(plan.levels()[level]))
        .toList());
  }

  private void addFindings(StressPlan lead, StressPlan optimal, boolean own) {
    double precision = lead.precision(confidence);
    result.finding((own ? "With " : "Test ") + layout(lead) + " for " + amount(terms.time())
        + (own ? ", expect about " : ": expect about ")
        + Formats.count(Math.rint(lead.failures()), "failure") + ", and "
        + Formats.percent(confidence.level()) + " bounds on the "
        + Questions.name(terms.percent()) + " at " + terms.stress().describe(terms.level(0))
        + " within a factor of " + factor(lead) + " either way ("
        + new Interval(life() / precision, life() * precision)
            .describe(terms.life().unit()) + ", if it is " + amount(life()) + ").");
    result.finding("The optimal plan, " + layout(optimal) + ", reaches a factor of "
        + factor(optimal) + ", but its two levels cannot check the relation.");
  }

  private void addTables(List<StressPlan> plans) {
    Table.Builder levels = Table.titled(
        "Levels of each plan",
        "Plan",
        terms.stress().label(),
        "Units",
        "Failing (%)",
        "Expected failures",
        "Chance of none (%)",
        "AF");
    Table.Builder precision = Table.titled(
        "Precision", "Plan", "Precision factor", "Standard error", "Expected failures");
    for (StressPlan plan : plans) {
      for (int level = 0; level < plan.levels().length; level++) {
        levels.row(
            plan.name(),
            plan.levels()[level],
            plan.units(level),
            100 * plan.failing()[level],
            plan.failures(level),
            Math.rint(1000 * plan.chanceOfNone(level)) / 10,
            terms.acceleration(plan.layout().places()[level]));
      }
      precision.row(plan.name(), plan.precision(confidence), plan.standardError(), plan.failures());
    }
    result.table(levels.note("For " + terms.life().describe() + " in use, and the coefficient "
        + Formats.number(terms.coefficient())
        + ". The acceleration factor (AF) is life in use over life at the level."));
    result.table(precision.note("The standard error is of ln " + Questions.name(terms.percent())
        + " in use, for large samples. " + Formats.capitalize(confidence.description())
        + " bounds are the estimate divided and multiplied by the precision factor."));
  }

  /** The same plan where the guess of the acceleration is out. */
  private void addSensitivity(StressPlan lead) {
    Table.Builder table = Table.titled(
        "If the stress acts otherwise",
        "Coefficient",
        "Expected failures",
        "At the mildest level",
        "Precision factor");
    for (double share : new double[] {0.75, 1, 1.25}) {
      PlanTerms other = new PlanTerms(
          terms.stress(),
          terms.highest(),
          terms.life(),
          terms.family(),
          share * terms.coefficient(),
          terms.time(),
          terms.percent());
      StressPlan plan =
          StressPlan.of(lead.id(), lead.name(), lead.levels(), lead.layout().shares(), other);
      table.row(
          other.coefficient(),
          plan.failures(),
          plan.failures(mildest(plan)),
          plan.precision(confidence));
    }
    result.table(table.note(lead.name()
        + ", with the same life in use and a coefficient a quarter smaller or larger."));
  }

  private static int mildest(StressPlan plan) {
    double[] places = plan.layout().places();
    return IntStream.range(0, places.length)
        .reduce((a, b) -> places[b] < places[a] ? b : a)
        .orElseThrow();
  }

  /** Returns the errors in ln life of the simulated tests that had an estimate. */
  private double[] simulate(StressPlan lead) {
    Trials trials =
        Trials.of(request, lead.failures() > MOST_SIMULATED_FAILURES ? 0 : USUAL_TRIALS);
    if (trials.count() == 0) {
      return new double[0];
    }
    double[] errors = Arrays.stream(planner.simulate(lead.layout(), trials, request.progress()))
        .filter(Double::isFinite)
        .toArray();
    double lost = 1 - (double) errors.length / trials.count();
    Interval range = confidence.percentiles(
        Arrays.stream(errors).map(error -> life() * Math.exp(error)).toArray());
    result
        .values()
        .put(
            "simulation",
            new Values()
                .put("trials", trials.count())
                .put("noEstimate", lost)
                .put("range", range.toArray()));
    if (range.isKnown()) {
      result.finding("Of " + trials.count() + " simulated tests, "
          + (lost > 0 ? Formats.percent(lost) + " gave no estimate, and " : "")
          + Formats.percent(confidence.level()) + (lost > 0 ? " of the others" : "")
          + " gave estimates from " + range.describe(terms.life().unit()) + ".");
    }
    if (lost > 0.05) {
      result.caution(
          "few-failures",
          Formats.percent(lost)
              + " of such tests would give no estimate at all. Test more units, or for longer.");
    }
    return errors;
  }

  private void review(StressPlan lead) {
    int mildest = mildest(lead);
    if (lead.failures(mildest) < FEWEST_FAILURES) {
      result.caution(
          "few-failures",
          "Only " + Formats.number(lead.failures(mildest), 2) + " failures are expected at "
              + terms.stress().describe(lead.levels()[mildest]) + ", with a "
              + Formats.percent(lead.chanceOfNone(mildest))
              + " chance of none. With so few, bounds will be wider than the precision says.");
    }
    if (planner.failing(0) >= terms.percent() / 100) {
      result.warning("Even in use, " + Formats.percent(planner.failing(0))
          + " fail within the test's time, so a test without acceleration would show the "
          + Questions.name(terms.percent()) + " and need no relation.");
    }
    StressReview.scale(terms.stress(), terms.level(0), result);
  }
}
