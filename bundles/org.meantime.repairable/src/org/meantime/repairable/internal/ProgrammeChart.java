package org.meantime.repairable.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.meantime.data.Formats;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;
import org.meantime.repairable.internal.CrowExtended.Estimate;

/**
 * The one chart of a growth programme: its plan, its test so far, the projection and the
 * requirement.
 */
final class ProgrammeChart {
  private static final int PLAN = 0;
  private static final int TRACKED = 1;
  private static final int PROJECTED = 2;
  private static final int REQUIRED = 3;

  /**
   * The projection stands this share of the width after the test, so that the two bars are apart.
   */
  private static final double JUMP = 0.025;

  private static final double CAP = 0.006;

  private final double length;
  private final double width;
  private final String unit;
  private final Confidence confidence;
  private final List<Series> series = new ArrayList<>();
  private double highest;

  ProgrammeChart(double length, String unit, Confidence confidence) {
    this.length = length;
    this.unit = unit;
    this.confidence = confidence;
    width = length * (1 + 2 * JUMP);
  }

  void addPlan(Pm2 plan) {
    Series curve =
        Series.curve("Idealised plan", PLAN, Scale.LINEAR.grid(0, plan.time()), plan::mtbf);
    List<Window> phases = plan.phases();
    series.add(phases.isEmpty() ? curve : curve.dashed());
    if (!phases.isEmpty()) {
      double[] starts = DoubleStream.concat(
              phases.stream().mapToDouble(Window::start), DoubleStream.of(plan.time(), width))
          .toArray();
      series.add(Series.steps(
          "Planned in each phase",
          PLAN,
          starts,
          Arrays.stream(starts)
              .map(start -> plan.afterFixes(Math.min(start, plan.time())))
              .toArray()));
    }
    highest = Math.max(highest, plan.mtbf(plan.time()));
  }

  void addTracked(Tracked tracked, double[] phaseEnds) {
    List<Window> stretches = tracked.stretches(phaseEnds).stream()
        .filter(stretch -> tracked.failures(stretch) > 0)
        .toList();
    double[] observed = stretches.stream()
        .mapToDouble(each -> each.length() / tracked.failures(each))
        .toArray();
    series.add(Series.points(
        phaseEnds.length > 0 ? "Observed in each phase" : "Observed in stretches",
        Series.NEUTRAL,
        stretches.stream().mapToDouble(Window::middle).toArray(),
        observed));
    String name = "Tracked, with " + Formats.percent(confidence.level()) + " bounds";
    double first = Math.min(tracked.steps().ages()[0], tracked.end() / 2);
    series.add(Series.curve(name, TRACKED, Scale.LINEAR.grid(first, tracked.end()), tracked::mtbf));
    highest = Math.max(highest, Arrays.stream(observed).max().orElse(0));
    addEstimate(name, TRACKED, tracked.end(), tracked.now());
  }

  void addProjection(CrowExtended model) {
    String name = "Projected after the fixes";
    double time = model.end() + JUMP * length;
    Estimate projected = model.projected();
    addEstimate(name, PROJECTED, time, projected);
    series.add(Series.line(name, PROJECTED, new double[] {model.end(), time}, new double[] {
          model.demonstrated().mtbf(), projected.mtbf()
        })
        .dashed());
  }

  void addRequirement(String name, double mtbf) {
    series.add(level(name, REQUIRED, mtbf));
  }

  void addLimit(String name, double mtbf) {
    if (Double.isFinite(mtbf)) {
      series.add(level(name, Series.NEUTRAL, mtbf).dashed());
    }
  }

  Figure figure(String id, String title) {
    return new Figure(
        id,
        title,
        Axis.linear(Formats.label("Total test time", unit)).between(0, width),
        Axis.linear(Formats.label("MTBF", unit)).between(0, 1.08 * highest),
        series);
  }

  private Series level(String name, int color, double mtbf) {
    highest = Math.max(highest, mtbf);
    return Series.curve(name, color, new double[] {0, width}, time -> mtbf);
  }

  /** A marker on a capped bar. A very high upper bound runs off the top, and leaves the scale. */
  private void addEstimate(String name, int color, double time, Estimate estimate) {
    Interval bounds = estimate.at(confidence);
    double low = bounds.low();
    double high = Math.min(bounds.high(), 1000 * estimate.mtbf());
    double left = time - CAP * length;
    double right = time + CAP * length;
    series.add(Series.points(name, color, new double[] {time}, new double[] {estimate.mtbf()}));
    if (bounds.isKnown()) {
      series.add(Series.line(
          name, color, new double[] {left, right, time, time, left, right}, new double[] {
            low, low, low, high, high, high
          }));
      highest = Math.max(highest, Math.min(high, 2 * estimate.mtbf()));
    }
  }
}
