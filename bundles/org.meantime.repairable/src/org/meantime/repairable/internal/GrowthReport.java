package org.meantime.repairable.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.meantime.analysis.Options;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.internal.Numbers;
import org.meantime.data.internal.Texts;
import org.meantime.data.internal.Units;
import org.meantime.estimators.internal.bounds.Confidence;
import org.meantime.estimators.internal.bounds.Interval;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Link;
import org.meantime.plot.Series;
import org.meantime.plot.internal.Grids;

/** The findings, tables and figures of a fitted power-law process. */
final class GrowthReport {
  private final PowerLawProcess process;
  private final Request request;
  private final String unit;
  private final Confidence confidence;
  private final double age;
  private final Result.Builder result = new Result.Builder();
  private final Values bounds = new Values();
  private final Table.Builder estimates =
      Table.titled("Power-law process", "Quantity", "Estimate", "Lower", "Upper", "Bounds");
  private Optional<Interval> exactShape = Optional.empty();
  private Optional<Interval> exactMtbf = Optional.empty();

  GrowthReport(PowerLawProcess process, Request request) {
    this.process = process;
    this.request = request;
    unit = request.dataset().unit();
    confidence = Confidence.twoSided(request.options().number("confidence"));
    age = request.options().number("at", process.end());
  }

  Confidence confidence() {
    return confidence;
  }

  /** Exact bounds on the shape, and on the MTBF at the end as multiples of its estimate. */
  void useExact(Interval shape, Interval multiples) {
    double mtbf = process.value(process.instantaneousMtbf(age));
    exactShape = Optional.of(shape);
    exactMtbf = age == process.end()
        ? Optional.of(new Interval(mtbf * multiples.low(), mtbf * multiples.high()))
        : Optional.empty();
  }

  Result.Builder describe(List<ProcessTest> tests, boolean improving, double unbiasedShape) {
    Options options = request.options();
    Interval shape = add(
        "beta",
        "β",
        process.beta(),
        exactShape.orElseGet(() -> process.shapeBounds(confidence)),
        exactShape.isPresent());
    add("unbiasedBeta", "β, unbiased", unbiasedShape, Interval.UNKNOWN, false);
    add("lambda", "λ", process.value(process.expected(0, 1)), Interval.UNKNOWN, false);
    String at = " at " + Units.amount(age, unit);
    PowerLawProcess.Measure now = process.instantaneousMtbf(age);
    Interval mtbf = add(
        "mtbf",
        "Instantaneous MTBF" + at,
        process.value(now),
        exactMtbf.orElseGet(() -> process.bounds(now, confidence)),
        exactMtbf.isPresent());
    add("cumulativeMtbf", "Cumulative MTBF" + at, process.cumulativeMtbf(age));
    result.finding(trend(tests, improving) + " β is " + Numbers.brief(process.beta()) + " ("
        + confidence.description() + " bounds: " + shape.describe("") + ").");
    result.finding("The instantaneous MTBF" + at + " is " + Units.amount(process.value(now), unit)
        + " (" + mtbf.describe(unit) + ").");
    if (options.has("ahead")) {
      PowerLawProcess.Measure ahead = process.expected(age, age + options.number("ahead"));
      add(
          "expectedFailures",
          "Expected failures in the next " + Units.amount(options.number("ahead"), unit),
          ahead);
      result.finding("One system can expect " + Numbers.brief(process.value(ahead))
          + " failures in the next " + Units.amount(options.number("ahead"), unit) + ".");
    }
    if (options.has("goal")) {
      addGoal(options.number("goal"));
    }
    result
        .values()
        .put("bounds", bounds)
        .put("time", age)
        .put("end", process.end())
        .put("failures", process.failures());
    result.table(estimates.note(confidence.description() + " bounds, from "
        + Texts.count(process.failures(), "failure") + ". λ and failures are for one system."));
    addTests(tests);
    return result;
  }

  /** Figures of the observed cumulative failures of one system at some ages. */
  void addFigures(double[] ages, double[] failures, Result.Builder out) {
    double[] x = Grids.thinned(ages.length, i -> ages[i]);
    double[] counts = Grids.thinned(ages.length, i -> failures[i]);
    Link link = History.link(x, request.options());
    double last = Math.max(process.end(), age);
    double[] grid =
        Grids.geometric(x.length == 0 ? last / 100 : 0.8 * x[0], 1.1 * last, Grids.CURVE_POINTS);
    double[] coarse = Grids.geometric(grid[0], grid[grid.length - 1], 16);
    List<Interval> band = request.wantsFigures()
        ? Arrays.stream(coarse)
            .mapToObj(t -> process.bounds(process.instantaneousMtbf(t), confidence))
            .toList()
        : Collections.nCopies(coarse.length, Interval.UNKNOWN);
    String label = Units.label("Age", unit);
    String name = confidence.description() + " likelihood-ratio bounds";
    List<Series> duane = new ArrayList<>(List.of(
        Series.points(
                "Observed cumulative MTBF",
                Series.NEUTRAL,
                x,
                IntStream.range(0, x.length).mapToDouble(i -> x[i] / counts[i]).toArray())
            .linkedTo(link),
        Series.curve("Cumulative MTBF", 0, grid, t -> process.value(process.cumulativeMtbf(t))),
        Series.curve(
            "Instantaneous MTBF", 1, grid, t -> process.value(process.instantaneousMtbf(t)))));
    duane.addAll(Interval.band(name, 1, coarse, band));
    out.figure(new Figure(
        "duane", "Duane plot", Axis.log(label), Axis.log(Units.label("MTBF", unit)), duane));
    out.figure(new Figure(
        "growth",
        "Cumulative failures",
        Axis.fromZero(label),
        Axis.fromZero("Failures per system"),
        List.of(
            Series.points("Observed", Series.NEUTRAL, x, counts).linkedTo(link),
            Series.curve(
                "Power law, β = " + Numbers.brief(process.beta()),
                0,
                Grids.linear(0, last, Grids.CURVE_POINTS),
                t -> process.value(process.expected(0, t))))));
  }

  private String trend(List<ProcessTest> tests, boolean improving) {
    double p = tests.stream()
        .filter(test -> test.key().equals("trend"))
        .mapToDouble(test -> test.pValue().value())
        .findFirst()
        .orElse(Double.NaN);
    String direction =
        p <= 1 - confidence.level() ? improving ? "improving" : "deteriorating" : "none";
    result.values().put("direction", direction);
    return (direction.equals("none")
            ? "There is no evidence of a trend"
            : "The system is " + direction)
        + " (trend test, p = " + Numbers.format(p, 2) + ").";
  }

  private void addGoal(double goal) {
    double now = process.value(process.instantaneousMtbf(process.end()));
    double when = process.end() * Math.pow(goal / now, 1 / (1 - process.beta()));
    boolean reachable = process.beta() < 1 && Double.isFinite(when);
    add(
        "timeToGoal",
        "Age at which the MTBF reaches " + Units.amount(goal, unit),
        reachable ? when : Double.NaN,
        Interval.UNKNOWN,
        false);
    if (reachable) {
      result.finding("The MTBF " + (when > process.end() ? "would reach " : "reached ")
          + Units.amount(goal, unit) + " at " + Units.amount(when, unit)
          + (when > process.end() ? ", if growth goes on as it has." : "."));
    } else {
      result.finding("The MTBF is not growing, so it "
          + (now >= goal
              ? "meets the goal now, but will not for ever."
              : "will never reach the goal."));
    }
  }

  private void addTests(List<ProcessTest> tests) {
    Table.Builder table =
        Table.titled("Tests", "Test", "Statistic", "df", "Textbook p", "p-value", "± MC error");
    for (ProcessTest test : tests) {
      table.row(
          test.label(),
          test.statistic(),
          Table.blankIfNaN(test.df()),
          Table.blankIfNaN(test.textbookPValue()),
          test.pValue().value(),
          Table.blankIfNaN(test.pValue().error()));
      result.values().put(test.key(), test.values());
      if (!test.label().startsWith("Trend") && test.pValue().value() <= 1 - confidence.level()) {
        result.warning((test.key().equals("commonShape")
                ? "The systems do not seem to share one shape"
                : "The power law fits poorly")
            + " (p = " + Numbers.format(test.pValue().value(), 2)
            + "), so take the estimates with care.");
      }
    }
    result.table(table);
  }

  private void add(String key, String label, PowerLawProcess.Measure measure) {
    add(key, label, process.value(measure), process.bounds(measure, confidence), false);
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
