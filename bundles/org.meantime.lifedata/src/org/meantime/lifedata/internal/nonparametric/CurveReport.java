package org.meantime.lifedata.internal.nonparametric;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.data.Tally;
import org.meantime.estimators.DataChecks;
import org.meantime.estimators.Interval;
import org.meantime.estimators.SurvivalCurve;

/** The findings, warnings, tables and values of one step estimate. */
final class CurveReport {
  private static final int MOST_ANSWERS = 2;

  private final String prefix;
  private final Readings readings;
  private final SurvivalCurve curve;
  private final LifeData data;
  private final Dataset rows;
  private final Words words;
  private final Result.Builder result;

  /** The prefix goes before each sentence and title. */
  CurveReport(String prefix, Readings readings, Dataset rows, Result.Builder result) {
    this.prefix = prefix;
    this.readings = readings;
    this.rows = rows;
    this.result = result;
    curve = readings.curve();
    data = readings.data();
    words = Words.of(rows.contents());
  }

  /** Adds everything to the result, with the readings at some times, and returns the values. */
  Values add(double[] times) {
    Values values = new Values()
        .put("method", curve.name().toLowerCase(Locale.ROOT))
        .put("steps", curve.size());
    addHeadline(values);
    addWarnings();
    List<Values> asked = addTimes(times);
    return values.put("points", addSteps()).put("at", asked);
  }

  private void addHeadline(Values values) {
    int median = readings.medianStep();
    String source = " (" + curve.name() + ", " + counts() + ").";
    if (readings.fallsTooEarly()) {
      finding("The records overlap too little for an estimate without a distribution" + source);
    } else if (median < curve.size()) {
      Interval bounds = readings.medianBounds();
      values.put(
          "median", new Values().put("time", curve.time(median)).put("bounds", bounds.toArray()));
      finding(conditional(words.halfDone() + " by " + amount(curve.time(median))) + source);
      finding(describeMedian(bounds));
    } else if (curve.size() == 0) {
      double time = middle(data.suspensions());
      finding(
          "No " + words.subject() + (words.ofRepairs() ? " was finished" : " has failed") + source);
      finding(reading(time));
    } else {
      finding(reading(curve.time(curve.size() - 1)));
      finding("The estimate falls no further, so it gives no median. The data ends at "
          + amount(data.lastTime()) + source);
    }
  }

  private static double middle(Tally times) {
    int last = 0;
    for (double below = times.count(0); below < times.total() / 2; below += times.count(last)) {
      last++;
    }
    return times.time(last);
  }

  private String counts() {
    if (words.ofRepairs()) {
      return Formats.exact(data.failed()) + " finished of " + Formats.count(data.units(), "repair");
    }
    return Formats.count(data.failed(), "failure") + " among "
        + Formats.count(data.units(), "unit");
  }

  private String describeMedian(Interval bounds) {
    String level = "At " + Formats.percent(readings.confidence().level()) + " confidence ";
    Interval limits = new Interval(finiteOrNaN(bounds.low()), finiteOrNaN(bounds.high()));
    if (!limits.isKnown()) {
      return level + "the data sets no bound on that median.";
    }
    if (limits.low() == limits.high()) {
      return level + "both bounds on that median are " + amount(limits.low())
          + ", where many times are tied.";
    }
    return level + "that median is " + limits.describe(rows.unit())
        + (bounds.high() == Double.POSITIVE_INFINITY ? ", and the data sets no upper bound." : ".");
  }

  private static double finiteOrNaN(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }

  private void addWarnings() {
    if (data.origin() != Observation.FROM_NEW) {
      warning("Every " + words.subject()
          + " entered late, so the estimate is conditional on lasting to " + amount(data.origin())
          + ".");
    }
    if (readings.fallsTooEarly()) {
      warning(
          "Every " + words.subject() + " under observation had "
              + (words.ofRepairs() ? "been finished" : "failed")
              + " before later ones entered, so the estimate falls to 0 too early. Fit a distribution instead.");
    } else {
      readings
          .firstGap()
          .ifPresent(
              gap -> warning(
                  "No " + words.subject() + " was under observation just after " + amount(gap)
                      + ". The estimate takes it that no " + words.contents().event()
                      + " falls in that gap, so from there on it may be too high. Fit a distribution instead."));
    }
    DataChecks.negativeTime(rows, data).ifPresent(place -> warning(place + "."));
    DataChecks.trend(rows, data).ifPresent(this::warning);
  }

  private List<Values> addTimes(double[] times) {
    List<Values> asked = new ArrayList<>();
    Table.Builder table = Table.titled(
        prefix + words.share() + " at given times",
        "Time",
        words.share(),
        words.share() + ", lower",
        words.share() + ", upper");
    for (double time : times) {
      Optional<String> open = whyOpen(time);
      if (open.isPresent()) {
        warning("The data does not determine the " + words.share().toLowerCase(Locale.ROOT) + " at "
            + amount(time) + ", which lies " + open.get() + ".");
        asked.add(new Values().put("time", time).put("reliability", Double.NaN));
        continue;
      }
      int step = curve.stepAt(time);
      Interval bounds = readings.boundsAt(time);
      asked.add(point(step, time, bounds));
      table.row(
          time,
          curve.reliability(step),
          Table.blankIfNaN(bounds.low()),
          Table.blankIfNaN(bounds.high()));
      if (readings.isThinAt(time)) {
        warning("The estimate at " + amount(time) + " rests on only "
            + Formats.count(readings.reached(time), words.subject())
            + " followed that far. Its bounds date from " + amount(curve.time(step))
            + ", and the lower one is too high.");
      }
      if (asked.size() <= MOST_ANSWERS) {
        finding(reading(time));
      }
    }
    result.table(table);
    return asked;
  }

  /** Where a time lies, if the estimate has no value there. */
  private Optional<String> whyOpen(double time) {
    int step = curve.stepAt(time);
    if (time < data.origin()) {
      return Optional.of("before the first entry");
    }
    if (curve.reliability(step) == 0 && readings.fallsTooEarly()) {
      return Optional.of("after the estimate has fallen to 0 too early");
    }
    if (time > data.lastTime() && curve.reliability(step) > 0) {
      return Optional.of("beyond the last record");
    }
    if (step + 1 < curve.size() && curve.start(step + 1) < time) {
      return Optional.of("between inspections. There the estimate falls from "
          + Formats.percent(curve.reliability(step)) + " to "
          + Formats.percent(curve.reliability(step + 1)));
    }
    return Optional.empty();
  }

  private List<Values> addSteps() {
    int[] shown = readings.shownSteps();
    // Only intervals leave it open where a step begins.
    int skipped = data.intervals().isEmpty() ? 1 : 0;
    List<String> headings = List.of(
        "From",
        Formats.label("Time", rows.unit()),
        words.share(),
        words.share() + ", lower",
        words.share() + ", upper",
        "Cumulative hazard");
    Table.Builder table = Table.titled(
            prefix + curve.name() + " estimate", headings.subList(skipped, headings.size()))
        .note(readings.confidence().description() + " pointwise bounds."
            + (shown.length < curve.size()
                ? " " + shown.length + " of " + curve.size() + " steps are listed."
                : ""));
    List<Values> points = new ArrayList<>();
    for (int step : shown) {
      Interval bounds = curve.bounds(step, readings.confidence());
      boolean hasStart = curve.start(step) < curve.time(step);
      table.row(Stream.<Object>of(
              hasStart ? Table.blankIfNaN(finiteOrNaN(curve.start(step))) : "",
              curve.time(step),
              curve.reliability(step),
              Table.blankIfNaN(bounds.low()),
              Table.blankIfNaN(bounds.high()),
              curve.cumulativeHazard(step))
          .skip(skipped)
          .toList());
      points.add(point(step, curve.time(step), bounds).put("from", curve.start(step)));
    }
    result.table(table);
    return points;
  }

  private Values point(int step, double time, Interval bounds) {
    return new Values()
        .put("time", time)
        .put("reliability", curve.reliability(step))
        .put("bounds", bounds.toArray())
        .put("cumulativeHazard", curve.cumulativeHazard(step));
  }

  /** "Reliability at 100 h is 80% (90% two-sided bounds: 61% to 91%)." */
  private String reading(double time) {
    String subject = words.ofRepairs() ? "The share of repairs unfinished" : words.share();
    return conditional(subject + " at " + amount(time) + " is "
            + Formats.percent(curve.reliability(curve.stepAt(time))))
        + " (" + readings.confidence().description() + " bounds: "
        + readings.boundsAt(time).describe(Formats::percent, "") + ").";
  }

  private String conditional(String claim) {
    return data.origin() == Observation.FROM_NEW
        ? claim
        : claim + ", among those that last to " + amount(data.origin());
  }

  private String amount(double time) {
    return Formats.amount(time, rows.unit());
  }

  private void finding(String sentence) {
    result.finding(prefix + sentence);
  }

  private void warning(String sentence) {
    result.warning(prefix + sentence);
  }
}
