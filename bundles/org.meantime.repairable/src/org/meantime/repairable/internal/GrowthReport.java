package org.meantime.repairable.internal;

import org.meantime.analysis.Options;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;

/** The findings and tables of a fitted power-law process. */
final class GrowthReport {
  /** What a trend is said of. */
  enum Subject {
    SYSTEM("The system is ", "There is no evidence of a trend"),
    FLEET("The systems are ", "There is no evidence of a trend"),
    FLEET_WITHOUT_ENDS(
        "If observation really ended at each last failure, the systems are ",
        "If observation really ended at each last failure, there is no evidence of a trend");

    private final String beforeDirection;
    private final String withoutTrend;

    Subject(String beforeDirection, String withoutTrend) {
      this.beforeDirection = beforeDirection;
      this.withoutTrend = withoutTrend;
    }
  }

  /** An age this many times the latest one observed is an extrapolation. */
  private static final double FAR = 1.25;

  private final Tracking tracking;
  private final PowerLawProcess process;
  private final Coverage coverage;
  private final Options options;
  private final String unit;
  private final Confidence confidence;
  private final double age;
  private final Result.Builder result;
  private final Values bounds = new Values();
  private final Table.Builder estimates = Table.titled(
      "Power-law process", "Quantity", "Estimate", "Lower bound", "Upper bound", "Bounds");

  GrowthReport(GrowthFit fit, Options options, String unit, Result.Builder result) {
    tracking = fit.tracking();
    process = tracking.process();
    coverage = fit.coverage();
    this.result = result;
    this.options = options;
    this.unit = unit;
    confidence = Confidence.twoSided(options.number("confidence"));
    age = options.number("at", process.end());
  }

  Confidence confidence() {
    return confidence;
  }

  void describe(GrowthTests tests, Subject subject, double unbiasedShape) {
    Interval shape = add(
        "beta",
        "β",
        process.beta(),
        tracking.shapeBounds(confidence),
        tracking.exact().isPresent());
    add("unbiasedBeta", "β, unbiased", unbiasedShape, Interval.UNKNOWN, false);
    add("lambda", "λ", process.value(process.expected(0, 1)), Interval.UNKNOWN, false);
    String at = " at " + Formats.amount(age, unit);
    PowerLawProcess.Measure now = process.instantaneousMtbf(age);
    Interval mtbf = add(
        "mtbf",
        "Instantaneous MTBF" + at,
        process.value(now),
        tracking.mtbfBounds(age, confidence),
        tracking.isExactAt(age));
    add("cumulativeMtbf", "Cumulative MTBF" + at, process.cumulativeMtbf(age));
    String direction = addTrend(tests, subject, shape);
    result.finding("The instantaneous MTBF" + at + " is " + Formats.amount(process.value(now), unit)
        + " (" + mtbf.describe(unit) + ")."
        + (direction.equals("none")
            ? " At a constant rate it would be " + Formats.amount(constantMtbf(), unit) + "."
            : ""));
    checkReach(age);
    if (options.has("ahead")) {
      PowerLawProcess.Measure ahead = process.expected(age, age + options.number("ahead"));
      Interval range = add(
          "expectedFailures",
          "Expected failures in the next " + Formats.amount(options.number("ahead"), unit),
          ahead);
      result.finding("One system can expect " + Formats.number(process.value(ahead))
          + " failures in the next " + Formats.amount(options.number("ahead"), unit)
          + " (bounds on that mean: " + range.describe("") + ").");
      checkReach(age + options.number("ahead"));
    }
    if (options.has("goal")) {
      addGoal(options.number("goal"), direction);
    }
    result
        .values()
        .put("bounds", bounds)
        .put("time", age)
        .put("end", process.end())
        .put("failures", process.failures());
    result.table(estimates.note(confidence.description() + " bounds, from "
        + Formats.count(process.failures(), "failure") + ". λ and failures are for one system."));
    tests.addTo(result, alpha(), "MTBF");
    Fleet.describeGaps(coverage, unit)
        .ifPresent(
            gaps -> result.caution(
                Fleet.UNOBSERVED,
                gaps
                    + ". There the power law is assumed, and λ and the cumulative figures rest on it."));
  }

  /** Adds the headline, and returns the direction of the trend. */
  private String addTrend(GrowthTests tests, Subject subject, Interval shape) {
    double p = tests.pValue("trend");
    String direction = "none";
    if (p <= alpha()) {
      direction = tests.improving() ? "improving" : "deteriorating";
    }
    result.values().put("direction", direction);
    String verdict =
        direction.equals("none") ? subject.withoutTrend : subject.beforeDirection + direction;
    result.finding((Double.isNaN(p)
            ? "The trend cannot be tested, since each failure ends its system's observation."
            : verdict + " (trend test, " + GrowthTests.describe(p) + ").")
        + " β is " + Formats.number(process.beta()) + " (" + confidence.description() + " bounds: "
        + shape.describe("") + ")"
        + (tests.fitPValue() <= alpha() ? ", but the power law fits poorly." : "."));
    boolean agree = switch (direction) {
      case "improving" -> shape.high() <= 1;
      case "deteriorating" -> shape.low() >= 1;
      default -> shape.covers(1);
    };
    if (!agree && !Double.isNaN(p) && subject == Subject.FLEET) {
      result.warning(
          "The trend test and the bounds on β disagree. The test looks within each system, while β also sets older systems against younger ones, and so takes them to be alike.");
    }
    return direction;
  }

  private void addGoal(double goal, String direction) {
    double now = process.value(process.instantaneousMtbf(process.end()));
    double when = process.end() * Math.pow(goal / now, 1 / (1 - process.beta()));
    boolean reachable = process.beta() < 1 && Double.isFinite(when);
    String target = Formats.amount(goal, unit);
    add(
        "timeToGoal",
        "Age at which the MTBF reaches " + target,
        reachable ? when : Double.NaN,
        Interval.UNKNOWN,
        false);
    if (now >= goal) {
      Interval range = tracking.mtbfBounds(process.end(), confidence);
      result.finding("The estimated MTBF "
          + (reachable
              ? "reached " + target + " at " + Formats.amount(when, unit)
              : "meets the goal of " + target + " now")
          + (range.low() >= goal ? "." : ", but its lower bound is short of the goal.")
          + (direction.equals("deteriorating") ? " It is falling." : ""));
    } else if (reachable) {
      result.finding("The MTBF would reach " + target + " at " + Formats.amount(when, unit)
          + (direction.equals("improving")
              ? ", if growth goes on as it has."
              : " by the estimate of β, but the data does not show that it grows at all."));
      checkReach(when);
    } else {
      result.finding(
          "The estimated MTBF is below the goal of " + target + ", and is not growing towards it.");
    }
  }

  private void checkReach(double used) {
    if (used > FAR * process.end()) {
      result.caution(
          "extrapolation",
          "The data ends at " + Formats.amount(process.end(), unit)
              + ". Figures for later ages, and their bounds, hold only if the same power law goes on.");
    }
  }

  /** The time for which systems were observed, over their failures. */
  private double constantMtbf() {
    return coverage.accumulate(time -> time).applyAsDouble(coverage.end()) / process.failures();
  }

  private double alpha() {
    return 1 - confidence.level();
  }

  private Interval add(String key, String label, PowerLawProcess.Measure measure) {
    return add(key, label, process.value(measure), process.bounds(measure, confidence), false);
  }

  private Interval add(String key, String label, double value, Interval interval, boolean exact) {
    result.values().put(key, value);
    if (interval.isKnown()) {
      bounds.put(key, interval.toArray());
    }
    if (!Double.isNaN(value)) {
      estimates.row(
          label,
          value,
          Table.blankIfNaN(interval.low()),
          Table.blankIfNaN(interval.high()),
          !interval.isKnown() ? "" : exact ? "exact" : "likelihood ratio");
    }
    return interval;
  }
}
