package org.meantime.decisions.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.meantime.analysis.Measure;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Options;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.distributions.Distribution;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.plot.Series;

/**
 * How often to test a unit, such as an alarm or a standby pump, whose failure nobody would notice.
 */
final class HiddenFailure {
  private final Options options;
  private final Goal goal;
  private final Life life;
  private final Confidence confidence;
  private final Policy.Prices costs;
  private final Policy.Prices durations;
  private final boolean renews;
  private final LossReport report;

  HiddenFailure(Options options, Life life, Confidence confidence) {
    this.options = options;
    this.life = life;
    this.confidence = confidence;
    goal = goalOf(options);
    costs = new Policy.Prices(options.number("planned-cost", 0), options.number("failure-cost", 0));
    durations = new Policy.Prices(
        options.number("planned-downtime", 0), options.number("failure-downtime", 0));
    renews = options.flag("test-renews");
    if (!renews && !Double.isFinite(life.estimate().mean())) {
      throw new NoEstimateException(
          life.model().describe()
              + " has no finite mean life, so it has no long-run availability. Choose another distribution, or give --test-renews");
    }
    report = new LossReport(
        goal,
        "Test interval",
        life.unit(),
        curve(life.estimate()),
        life.draws().stream().map(this::curve).toList(),
        confidence);
  }

  /** Checks that the options state one thing to achieve. */
  static Goal goalOf(Options options) {
    boolean priced =
        Stream.of("planned-cost", "failure-cost", "downtime-cost").anyMatch(options::has);
    boolean timed = options.has("planned-downtime") || options.has("failure-downtime");
    if (priced && (timed || options.has("availability"))) {
      throw new InputException(
          "A test interval is for a cost or for an availability. Give the costs, or else --availability and the downtimes");
    }
    if (priced
        ? !options.has("planned-cost") || !options.has("downtime-cost")
        : !options.has("availability") && !options.has("planned-downtime")) {
      throw new InputException(
          "A test interval needs the --availability to reach; or the --planned-downtime of a test; or its --planned-cost with the --downtime-cost of lying failed");
    }
    return priced ? Goal.COST : Goal.AVAILABILITY;
  }

  private Curve curve(Lifetime lifetime) {
    double whileFailed = options.number("downtime-cost", 0);
    DoubleUnaryOperator loss = interval -> {
      if (!renews && Double.isInfinite(lifetime.mean())) {
        return (goal == Goal.COST ? costs : durations).planned() / interval;
      }
      TestCycle cycle = TestCycle.of(lifetime, interval, renews);
      return goal == Goal.COST ? cycle.cost(costs, whileFailed) : cycle.downtime(durations);
    };
    // No interval is best that is much shorter than the lying failed which a test is worth.
    double worth = goal == Goal.COST ? costs.planned() / whileFailed : durations.planned();
    double typical = lifetime.ageAt(0.5);
    double first = worth > 0 ? Math.min(worth, typical) / 10 : 1e-3 * typical;
    return new Curve(loss, first, Math.max(10 * worth, lifetime.ageAt(8)), lifetime.cells(16));
  }

  /**
   * The longest interval that reaches the availability, which is 0 if none does; or the best one.
   */
  private double interval(Curve curve) {
    if (!options.has("availability")) {
      return curve.lowestDip();
    }
    double limit = 1 / options.number("availability") - 1;
    double start =
        durations.planned() > 0 ? Math.min(curve.lowestDip(), curve.last()) : curve.first();
    while (durations.planned() == 0 && curve.at(start) > limit && start > 1e-12 * curve.first()) {
      start /= 10;
    }
    if (curve.at(start) > limit) {
      return 0;
    }
    return new Curve(curve.loss(), start, 100 * curve.last(), 0).crossing(limit, start, 2);
  }

  double intervalUnder(Distribution other) {
    return interval(curve(Lifetime.precise(other)));
  }

  void addTo(Result.Builder result, Request request) {
    double interval = interval(report.curve());
    requireInterval(interval);
    double[] intervals = new double[report.drawn().size()];
    for (int i = 0; i < intervals.length; i++) {
      request.progress().report((double) i / intervals.length);
      intervals[i] = interval(report.drawn().get(i));
    }
    Interval bounds = confidence.percentiles(intervals);
    double loss = report.curve().at(interval);
    double[] losses = report.overDraws(interval);
    Interval lossBounds = goal.shown(losses, confidence);
    boolean target = options.has("availability");
    result.finding("Test " + (target ? "at least " : "") + "every " + time(interval)
        + Words.bounds(bounds, confidence, Formats::number, life.unit()) + ", for "
        + goal.phrase(loss, life.unit())
        + (target
            ? ""
            : Words.bounds(lossBounds, confidence, goal::words, "")
                + ", the best that tests can give")
        + ".");
    result
        .values()
        .put("interval", interval)
        .put("intervalBounds", bounds.toArray())
        .put(goal.key(), goal.shown(loss))
        .put(goal.key() + "Bounds", lossBounds.toArray());
    List<Series> marks =
        new ArrayList<>(List.of(report.point("Every " + time(interval), interval)));
    if (target) {
      addAssurance(bounds.low(), result);
      marks.add(report.level("Required", Series.NEUTRAL, 0, 3 * interval, loss));
    } else {
      double tolerance = options.number("tolerance");
      Interval near = report.curve().within((1 + tolerance) * loss, interval);
      result.finding("Any interval from " + near.describe(life.unit()) + " is within "
          + Formats.percent(tolerance) + " of the least " + goal.noun() + ".");
      result.values().put("nearlyAsGood", near.toArray());
    }
    result.finding("Tests are taken to find every failure, and to leave a working unit "
        + (renews ? "as good as new." : "as old as it was. A failed one is renewed."));
    report.addTable(options.numbers("at"), interval, result);
    if (request.wantsFigures()) {
      result.figure(report.figure("How often to test", 3 * interval, 3 * loss, marks));
    }
    if (request.wantsModels()) {
      result.measure(Measure.of(Measure.Kind.OTHER, "Test interval", interval, life.unit())
          .withDraws(intervals));
      result.measure(goal.measure(" under the tests", loss, losses, life.unit()));
    }
  }

  private void addAssurance(double shortest, Result.Builder result) {
    String sure = Formats.percent(1 - confidence.tail()) + " sure of it";
    if (shortest > 0) {
      result.finding("To be " + sure + ", test every " + time(shortest) + ".");
    } else if (shortest == 0) {
      result.warning("No interval makes you " + sure + ", since tests and repairs take time too.");
    }
  }

  private void requireInterval(double interval) {
    if (interval == 0) {
      double at = report.curve().lowestDip();
      throw new NoEstimateException("No test interval reaches an availability of "
          + goal.words(options.number("availability")) + ", since tests and repairs take time too."
          + (durations.planned() > 0 && Double.isFinite(at)
              ? " The best is " + goal.words(goal.shown(report.curve().at(at)))
                  + ", with a test every " + time(at)
              : " Repairs alone take more than that allows"));
    }
    if (!Double.isFinite(interval)) {
      throw new NoEstimateException(
          options.has("availability")
              ? "Even tests that are many lives apart reach that availability, so it sets no interval"
              : "No test interval pays: testing and repairing the unit costs more than leaving it failed");
    }
  }

  private String time(double time) {
    return Words.time(time, life.unit());
  }
}
