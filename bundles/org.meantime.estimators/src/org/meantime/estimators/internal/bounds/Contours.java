package org.meantime.estimators.internal.bounds;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.meantime.data.Formats;
import org.meantime.distributions.Family;
import org.meantime.distributions.Parameter;
import org.meantime.distributions.Roots;
import org.meantime.estimators.internal.ModelFit;
import org.meantime.estimators.internal.mle.Climb;
import org.meantime.estimators.internal.mle.Coordinates;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;

/** Joint confidence regions of two parameters: the contours of their likelihood. */
public final class Contours {
  private static final double[] LEVELS = {0.5, 0.9, 0.99};
  private static final int SLICES = 40;
  private static final double FARTHEST = 12;

  private final Family family;
  private final Coordinates space;
  private final ToDoubleFunction<double[]> deviance;
  private final double[] top;
  private final double[][] covariance;

  public Contours(ModelFit fit) {
    Peak peak = FitPeak.of(fit);
    family = fit.family();
    space = FitPeak.space(fit);
    // With very many records the likelihood is as good as quadratic, and much cheaper taken so.
    boolean quadratic = fit.data().size() > BoundsChoice.MOST_RECORDS;
    deviance = quadratic ? peak::quadraticDeviance : peak::deviance;
    top = peak.point();
    covariance = peak.covariance();
  }

  public Figure figure() {
    List<Series> series = new ArrayList<>();
    for (double level : LEVELS) {
      List<double[]> outline = outline(-2 * Math.log1p(-level));
      series.add(Series.line(
          Formats.percent(level) + " region",
          series.size(),
          coordinate(outline, 1),
          coordinate(outline, 0)));
    }
    series.add(Series.points(
        "Estimate", Series.NEUTRAL, coordinate(List.of(top), 1), coordinate(List.of(top), 0)));
    return new Figure(
        "contours",
        family.label() + " likelihood contours",
        axis(1, series.get(LEVELS.length - 1).x()),
        axis(0, series.get(LEVELS.length - 1).y()),
        series);
  }

  private Axis axis(int coordinate, double[] drawn) {
    Parameter parameter = space.parameter(coordinate);
    DoubleSummaryStatistics range =
        Arrays.stream(drawn).filter(Double::isFinite).summaryStatistics();
    return Axis.of(
        parameter.name(),
        parameter.isPositive() && range.getMax() > 10 * range.getMin() ? Scale.LOG : Scale.LINEAR);
  }

  private double[] coordinate(List<double[]> points, int which) {
    return points.stream()
        .mapToDouble(point -> space.values(point)[space.index(which)])
        .toArray();
  }

  /** Slices the region across the first coordinate, most finely at its two ends. */
  private List<double[]> outline(double level) {
    double error = Math.sqrt(covariance[0][0]);
    DoubleUnaryOperator profile = first -> at(first, ridge(first)) - level;
    double from = crossing(profile, top[0], -error);
    double to = crossing(profile, top[0], error);
    double low = Double.isNaN(from) ? top[0] - FARTHEST / 3 : from;
    double high = Double.isNaN(to) ? top[0] + FARTHEST / 3 : to;
    Deque<double[]> outline = new ArrayDeque<>();
    for (int i = 0; i <= SLICES; i++) {
      double first = low + (high - low) * (1 - Math.cos(Math.PI * i / SLICES)) / 2;
      double middle = ridge(first);
      boolean tip = i == 0 && first == from || i == SLICES && !Double.isNaN(to);
      DoubleUnaryOperator slice = second -> at(first, second) - level;
      outline.addFirst(new double[] {first, tip ? middle : crossing(slice, middle, -sliceError())});
      outline.addLast(new double[] {first, tip ? middle : crossing(slice, middle, sliceError())});
    }
    return List.copyOf(outline);
  }

  /** The likeliest second coordinate, given the first. */
  private double ridge(double first) {
    double guess = top[1] + covariance[0][1] / covariance[0][0] * (first - top[0]);
    return Climb.from(
            new double[] {guess},
            second -> Math.max(-Double.MAX_VALUE, -at(first, second[0])),
            1000)
        .point()[0];
  }

  private double sliceError() {
    return Math.sqrt(covariance[1][1] - covariance[0][1] * covariance[0][1] / covariance[0][0]);
  }

  private double at(double first, double second) {
    return deviance.applyAsDouble(new double[] {first, second});
  }

  /** Where a function that is negative at a start first reaches 0, or NaN if it is far away. */
  private static double crossing(DoubleUnaryOperator function, double start, double step) {
    double inside = start;
    for (double reach = step;
        Math.abs(reach) < FARTHEST * Math.max(1, Math.abs(step));
        reach *= 1.7) {
      if (function.applyAsDouble(start + reach) > 0) {
        return Roots.between(function, inside, start + reach, 1e-4 * Math.abs(step));
      }
      inside = start + reach;
    }
    return Double.NaN;
  }
}
