package org.meantime.estimators.internal.bounds;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.distributions.Parameter;
import org.meantime.estimators.internal.mle.Climb;
import org.meantime.estimators.internal.mle.Curvature;

/**
 * Finds the peak of a likelihood of which nothing is known but the ranges of its parameters. Their
 * sizes may differ by many powers of ten, so each round of the climb measures its own units.
 */
public final class OwnSearch {
  private static final int MOST_ROUNDS = 12;

  /** The second difference by which a unit is measured, relative to the likelihood's size. */
  private static final double PROBE = 1e-6;

  /** A standard error away, the deviance at a true peak is about 1, and surely more than this. */
  private static final double LEAST_DEVIANCE = 0.01;

  private final List<Parameter> parameters;
  private final ToDoubleFunction<double[]> function;
  private final double[] held;
  private final int[] free;
  private final List<Linked> links;

  /** Held values are NaN for the free parameters. */
  public OwnSearch(List<Parameter> parameters, ToDoubleFunction<double[]> function, double[] held) {
    this.parameters = parameters;
    this.function = function;
    this.held = held;
    free = IntStream.range(0, held.length).filter(i -> Double.isNaN(held[i])).toArray();
    links = Arrays.stream(free)
        .mapToObj(i -> Linked.parameter(parameters, parameters.get(i).name()))
        .toList();
  }

  /** The peak, or a {@link NoEstimateException}. */
  public Peak from(double[] start) {
    double[] centre =
        links.stream().mapToDouble(link -> link.linked().applyAsDouble(start)).toArray();
    if (!Double.isFinite(height(centre))) {
      throw new NoEstimateException("the likelihood is not finite where its search starts");
    }
    boolean arrived = false;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double magnitude = 1 + Math.abs(height(centre));
      UnaryOperator<double[]> linked = frame(centre, magnitude);
      ToDoubleFunction<double[]> objective = point -> height(linked.apply(point));
      Climb climb = Climb.from(new double[free.length], objective, magnitude);
      // A peak counts only in units that were measured at it.
      if (arrived && climb.isPeak()) {
        Peak peak = Peak.measured(
            point -> values(linked.apply(point)),
            objective,
            climb.point(),
            climb.value(),
            magnitude);
        if (fallsAway(peak)) {
          return peak;
        }
        break;
      }
      arrived = climb.isPeak();
      centre = linked.apply(climb.point());
    }
    throw new NoEstimateException(
        "the likelihood has no interior maximum: it keeps rising, or is level, as some parameters change; hold one of them, or use a simpler model");
  }

  /** Far out on a slope that levels off, the curvature alone can look like a peak's. */
  private boolean fallsAway(Peak peak) {
    for (int index : free) {
      double[] move = peak.towards(
          Linked.parameter(parameters, parameters.get(index).name()).linked());
      for (int sign : new int[] {-1, 1}) {
        if (!(peak.deviance(Curvature.moved(peak.point(), move, sign)) > LEAST_DEVIANCE)) {
          return false;
        }
      }
    }
    return true;
  }

  /** From coordinates about a centre, in which every axis bends alike, to the linked scales. */
  private UnaryOperator<double[]> frame(double[] centre, double magnitude) {
    double[] units = IntStream.range(0, free.length)
        .mapToDouble(axis -> unit(centre, axis, magnitude))
        .toArray();
    return point -> IntStream.range(0, point.length)
        .mapToDouble(i -> centre[i] + units[i] * point[i])
        .toArray();
  }

  /** The step along an axis over which its curvature would change the height by the magnitude. */
  private double unit(double[] centre, int axis, double magnitude) {
    double[] direction = new double[centre.length];
    direction[axis] = 1;
    double here = height(centre);
    double step = 1e-3;
    for (int attempt = 0; attempt < 30; attempt++) {
      double sides = height(Curvature.moved(centre, direction, step))
          + height(Curvature.moved(centre, direction, -step));
      double stretch = Math.sqrt(PROBE * magnitude / Math.abs(2 * here - sides));
      if (stretch > 0.5 && stretch < 2) {
        return step * stretch / Math.sqrt(PROBE);
      }
      step *= Math.max(0.1, Math.min(10, stretch));
    }
    return Math.max(1, Math.abs(centre[axis]));
  }

  private double height(double[] linked) {
    Progress.checkCancelled();
    double[] values = values(linked);
    boolean inRange = Arrays.stream(free).allMatch(i -> parameters.get(i).accepts(values[i]));
    double height = inRange ? function.applyAsDouble(values) : Double.NaN;
    return Double.isFinite(height) ? height : Double.NEGATIVE_INFINITY;
  }

  private double[] values(double[] linked) {
    double[] values = held.clone();
    for (int i = 0; i < free.length; i++) {
      values[free[i]] = links.get(i).unlink().applyAsDouble(linked[i]);
    }
    return values;
  }
}
