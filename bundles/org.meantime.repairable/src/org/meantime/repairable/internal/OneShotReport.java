package org.meantime.repairable.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.meantime.analysis.Measure;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Options;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.montecarlo.Draws;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Series;

/** The findings, tables and figure of the growth of a one-shot system. */
final class OneShotReport {
  private static final int MOST_TESTED = 200;
  private static final double FAR = 1.25;

  private final Request request;
  private final Options options;
  private final Result.Builder result;
  private final Confidence confidence;
  private final Stages stages;
  private final OneShotGrowth growth;
  private final Window last;
  private final Values bounds = new Values();
  private final Table.Builder estimates =
      Table.titled("One-shot growth", "Quantity", "Estimate", "Lower bound", "Upper bound");

  OneShotReport(Dataset table, Request request, Result.Builder result) {
    this.request = request;
    this.result = result;
    options = request.options();
    if (options.has("end") || options.flag("between")) {
      throw new InputException("--end and --between are for times, not for one-shot trials");
    }
    if (options.number("goal", 0) >= 1) {
      throw new InputException("For one-shot trials, --goal is a reliability, and must be below 1");
    }
    for (String name : List.of("at", "ahead")) {
      if (options.number(name, 1) % 1 != 0) {
        throw new InputException("For one-shot trials, --" + name + " must be a whole number");
      }
    }
    confidence = Confidence.twoSided(options.number("confidence"));
    stages = Stages.read(table, result);
    growth = new OneShotGrowth(stages);
    last = stages.span(stages.size() - 1);
  }

  OneShotGrowth growth() {
    return growth;
  }

  void describe() {
    double now = 1 - growth.chance(last);
    Interval range = add(
        "reliability", "Reliability of the last configuration", now, reliability(last, confidence));
    Interval shape = add("beta", "β", growth.beta(), growth.shapeBounds(confidence));
    add("lambda", "λ", growth.lambda(), Interval.UNKNOWN);
    GrowthTests tests = tests();
    double alpha = 1 - confidence.level();
    double p = tests.pValue("trend");
    String way = tests.improving() ? "improving" : "deteriorating";
    String direction = p <= alpha ? way : "none";
    result.finding("The reliability of the last configuration is " + Formats.percent(now) + " ("
        + confidence.description() + " bounds: " + range.describe(Formats::percent, "")
        + "), after " + Formats.count(stages.totalFailures(), "failure") + " in "
        + Formats.count(stages.totalTrials(), "trial")
        + (tests.fitPValue() <= alpha ? ", but the power law fits poorly." : "."));
    result.finding((p <= alpha ? "The system is " + way : "There is no evidence of a trend")
        + " (trend test, " + GrowthTests.describe(p) + "). β is " + Formats.number(growth.beta())
        + " (" + shape.describe("") + ").");
    calculate();
    if (options.has("goal")) {
      addGoal(options.number("goal"), range, direction);
    }
    Shortlist listed = Shortlist.even(stages.size(), Shortlist.MOST);
    result
        .values()
        .put("direction", direction)
        .put("trials", stages.totalTrials())
        .put("failures", stages.totalFailures())
        .put("bounds", bounds)
        .put(
            "configurations",
            IntStream.range(0, stages.size()).mapToObj(this::configuration).toList());
    result.table(estimates.note(confidence.description() + " likelihood-ratio bounds."));
    result.table(table(listed));
    tests.addTo(result, alpha, "reliability");
    if (request.wantsModels()) {
      result.measure(Headline.of(
          Measure.Kind.RELIABILITY,
          "Current reliability",
          now,
          "",
          level -> reliability(last, level)));
      result.measure(
          Headline.of(Measure.Kind.TREND, "Trend β", growth.beta(), "", growth::shapeBounds));
    }
  }

  Figure figure() {
    List<Series> series = new ArrayList<>(
        List.of(observed("Observed", Series.NEUTRAL), steps("Power law", 0, this::fitted)));
    String name = confidence.description() + " bounds";
    series.add(steps(name, 0, span -> reliability(span, confidence).low()).dashed());
    series.add(steps(name, 0, span -> reliability(span, confidence).high()).dashed());
    if (options.has("goal")) {
      double[] across = {0, stages.totalTrials()};
      series.add(Series.curve("Goal", 1, across, trial -> options.number("goal")));
    }
    return figure(series);
  }

  Figure overlay(String name, int color) {
    return figure(List.of(observed(name, color), steps(name, color, this::fitted)));
  }

  private static Figure figure(List<Series> series) {
    return new Figure(
        "reliability",
        "Reliability of each configuration",
        Axis.fromZero("Trials"),
        Axis.linear("Reliability").between(Double.NaN, 1.01),
        series);
  }

  private Series observed(String name, int color) {
    return Series.points(
        name,
        color,
        Series.thinned(stages.size(), i -> stages.span(i).middle()),
        Series.thinned(stages.size(), i -> 1 - stages.failures()[i] / stages.trials(i)));
  }

  private Series steps(String name, int color, ToDoubleFunction<Window> value) {
    int size = stages.size();
    return Series.steps(
        name,
        color,
        Series.thinned(size + 1, stages::start),
        Series.thinned(size + 1, i -> value.applyAsDouble(stages.span(Math.min(i, size - 1)))));
  }

  private double fitted(Window trials) {
    return 1 - growth.chance(trials);
  }

  private Interval reliability(Window trials, Confidence level) {
    Interval chance = growth.bounds(trials, level);
    return new Interval(1 - chance.high(), 1 - chance.low());
  }

  private void calculate() {
    double at = options.number("at", stages.totalTrials());
    if (options.has("at")) {
      Window trial = new Window(at - 1, at);
      String label = "at trial " + Formats.exact(at);
      Interval range = add(
          "reliabilityAt", "Reliability " + label, fitted(trial), reliability(trial, confidence));
      result.finding("The reliability " + label + " is " + Formats.percent(fitted(trial)) + " ("
          + range.describe(Formats::percent, "") + ").");
    }
    if (options.has("ahead")) {
      double ahead = options.number("ahead");
      Window next = new Window(at, at + ahead);
      Interval chance = growth.bounds(next, confidence);
      String label = "in the next " + Formats.count(ahead, "trial");
      Interval range = add(
          "expectedFailures",
          "Expected failures " + label,
          ahead * growth.chance(next),
          new Interval(ahead * chance.low(), ahead * chance.high()));
      result.finding("Expect " + Formats.number(ahead * growth.chance(next)) + " failures " + label
          + " (bounds on that mean: " + range.describe("") + ").");
    }
    checkReach(at + options.number("ahead", 0));
  }

  private void addGoal(double goal, Interval range, String direction) {
    String target = Formats.percent(goal);
    // The chance of failure at trial n is close to the slope of λn^β at n - 1/2.
    double trial = Math.ceil(
        0.5 + Math.pow((1 - goal) / (growth.lambda() * growth.beta()), 1 / (growth.beta() - 1)));
    if (fitted(last) >= goal) {
      result.finding("The estimated reliability meets the goal of " + target
          + (range.low() >= goal ? "." : ", but its lower bound is short of it."));
    } else if (growth.beta() < 1 && Double.isFinite(trial)) {
      add("trialsToGoal", "Trial at which it reaches " + target, trial, Interval.UNKNOWN);
      result.finding("The reliability would reach " + target + " at trial " + Formats.number(trial)
          + (direction.equals("improving")
              ? ", if growth goes on as it has."
              : " by the estimate of β, but the data does not show that it grows at all."));
      checkReach(trial);
    } else {
      result.finding("The estimated reliability is below the goal of " + target
          + ", and is not growing towards it.");
    }
  }

  private void checkReach(double trial) {
    if (trial > FAR * stages.totalTrials()) {
      result.caution(
          "extrapolation",
          "The data ends at trial " + Formats.exact(stages.totalTrials())
              + ". Figures for later trials, and their bounds, hold only if the same power law goes on.");
    }
  }

  private GrowthTests tests() {
    List<ProcessTest> tests = new ArrayList<>(
        List.of(ProcessTest.chiSquare("trend", "Trend (likelihood ratio)", growth.deviance(1), 1)));
    int df = stages.size() - 2;
    boolean testable = df > 0
        && stages.size() <= MOST_TESTED
        && stages.totalTrials() >= 2 * stages.size()
        && stages.totalTrials() <= Integer.MAX_VALUE;
    if (testable) {
      double statistic = growth.chiSquare();
      tests.add(new ProcessTest(
          "chiSquare",
          "Fit (chi-square)",
          statistic,
          df,
          ChiSquaredDistribution.of(df).survivalProbability(statistic),
          ProcessTest.simulate(
              statistic,
              () -> this::simulatedChiSquare,
              GrowthFit.trials(request, 1500.0 * stages.size()),
              request.progress())));
    }
    return new GrowthTests(
        tests,
        growth.beta() < 1,
        testable
            ? ""
            : "A test of fit needs from 3 to " + MOST_TESTED
                + " configurations, of several trials each.");
  }

  private double simulatedChiSquare(Draws draws) {
    try {
      return new OneShotGrowth(growth.resample(draws)).chiSquare();
    } catch (NoEstimateException e) {
      return Double.NaN;
    }
  }

  private Values configuration(int stage) {
    return new Values()
        .put("configuration", stages.names().get(stage))
        .put("trials", stages.trials(stage))
        .put("failures", stages.failures()[stage])
        .put("reliability", fitted(stages.span(stage)))
        .put("bounds", reliability(stages.span(stage), confidence).toArray());
  }

  private Table.Builder table(Shortlist listed) {
    Table.Builder table = Table.titled(
            "Configurations",
            "Configuration",
            "Trials",
            "Failures",
            "Observed",
            "Reliability",
            "Reliability, lower",
            "Reliability, upper")
        .note(listed.note("configurations", "at even steps"));
    for (int i : listed.rows()) {
      double failures = stages.failures()[i];
      List<Object> row = new ArrayList<>(List.of(
          stages.names().get(i), stages.trials(i), failures, 1 - failures / stages.trials(i)));
      row.addAll(reliability(stages.span(i), confidence).cells(fitted(stages.span(i))));
      table.row(row);
    }
    return table;
  }

  private Interval add(String key, String label, double value, Interval interval) {
    result.values().put(key, value);
    if (interval.isKnown()) {
      bounds.put(key, interval.toArray());
    }
    estimates.row(
        label, value, Table.blankIfNaN(interval.low()), Table.blankIfNaN(interval.high()));
    return interval;
  }
}
