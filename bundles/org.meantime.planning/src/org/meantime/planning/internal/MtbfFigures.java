package org.meantime.planning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meantime.data.Formats;
import org.meantime.data.Tally;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;

/** The chart of decisions, the operating characteristic and the expected length of an MTBF test. */
record MtbfFigures(MtbfTest test, Risks risks, String unit) {
  private static final int POINTS = 60;

  /** The boundaries, and the staircase of failures up to the verdict. */
  Figure decision(Optional<TestLog> log, Optional<Verdict> verdict) {
    int last = test.allowed() + 1;
    double[] accepting = IntStream.range(0, last).asDoubleStream().toArray();
    double[] rejecting = IntStream.rangeClosed(1, last)
        .filter(k -> test.rejectBy(k) > 0)
        .asDoubleStream()
        .toArray();
    // Each failure rejects from where the one before stops doing so.
    double[] rejectX = Arrays.stream(rejecting)
        .flatMap(k -> DoubleStream.of(test.rejectBy((int) k - 1), test.rejectBy((int) k)))
        .toArray();
    List<Series> series = new ArrayList<>(List.of(
        Series.line(
            "Reject",
            1,
            rejectX,
            Arrays.stream(rejecting).flatMap(k -> DoubleStream.of(k, k)).toArray()),
        Series.line(
            "Accept",
            2,
            Arrays.stream(accepting)
                .map(k -> test.acceptAt((int) k))
                .flatMap(time -> DoubleStream.of(time, time))
                .toArray(),
            Arrays.stream(accepting).flatMap(k -> DoubleStream.of(k, k + 1)).toArray())));
    verdict.ifPresent(end -> series.addAll(path(log.orElseThrow().failures(), end)));
    return new Figure(
        "decision",
        "Failures against the boundaries",
        Axis.linear(Formats.label("Total test time", unit)).between(0, 1.04 * test.longest()),
        Axis.linear("Failures").between(0, 1.05 * last),
        series);
  }

  Figure passing() {
    return byMtbf(
        "passing",
        "The chance of passing the test",
        Axis.linear("Chance of passing").between(0, 1.02),
        test::chanceOfAccepting,
        List.of());
  }

  Figure length() {
    double[] grid = grid();
    return byMtbf(
        "length",
        "The expected length of the test",
        Axis.linear(Formats.label("Total test time", unit)).between(0, 1.05 * test.longest()),
        test::expectedTime,
        List.of(Series.curve("At the longest", Series.NEUTRAL, grid, mtbf -> test.longest())
            .dashed()));
  }

  private Figure byMtbf(
      String id, String title, Axis y, DoubleUnaryOperator value, List<Series> more) {
    List<Series> series = new ArrayList<>(List.of(
        Series.curve("This plan", 0, grid(), value),
        point("Required MTBF", 1, risks.required(), value.applyAsDouble(risks.required())),
        point("Design goal", 2, risks.desired(), value.applyAsDouble(risks.desired()))));
    series.addAll(more);
    return new Figure(id, title, Axis.linear(Formats.label("True MTBF", unit)), y, series);
  }

  private double[] grid() {
    double ratio = risks.desired() / risks.required();
    return Scale.LOG.grid(risks.required() / ratio, risks.desired() * Math.min(ratio, 2), POINTS);
  }

  private static List<Series> path(Tally failures, Verdict end) {
    int steps = (int) IntStream.range(0, failures.size())
        .takeWhile(i -> failures.time(i) <= end.time())
        .count();
    double[] x = new double[steps + 2];
    double[] y = new double[steps + 2];
    for (int i = 0; i < steps; i++) {
      x[i + 1] = failures.time(i);
      y[i + 1] = Math.min(end.failures(), y[i] + failures.count(i));
    }
    x[steps + 1] = end.time();
    y[steps + 1] = end.failures();
    String name = "The test so far";
    return List.of(Series.steps(name, 0, x, y), point(name, 0, end.time(), end.failures()));
  }

  private static Series point(String name, int color, double x, double y) {
    return Series.points(name, color, new double[] {x}, new double[] {y});
  }
}
