package org.meantime.estimators.internal.mle;

import java.util.function.ToDoubleFunction;

/**
 * The end of a search for a maximum. Unlike a general optimiser's last step, it says whether it is
 * a peak: a point where the function is level and bends down in every direction.
 */
public record Climb(double[] point, double value, boolean isPeak, double[] travel) {
  private static final int MOST_STEPS = 150;
  private static final double STRIDE = 2;
  private static final double FARTHEST = 60;

  /** Climbs by Newton's method from a start. The magnitude is that of {@link Curvature}. */
  public static Climb from(double[] start, ToDoubleFunction<double[]> function, double magnitude) {
    Curvature local = new Curvature(function, start.length, magnitude);
    Climb here = new Climb(start, function.applyAsDouble(start), false, new double[start.length]);
    if (start.length == 0) {
      return here.atPeak(start, function);
    }
    int idle = 0;
    for (int step = 0;
        step < MOST_STEPS && idle < 4 && here.isInRange() && local.measure(here.point, here.value);
        step++) {
      double[] move = local.ascent(STRIDE);
      double length = Curvature.norm(move);
      boolean peaked = local.isPeaked() && local.isTuned();
      if (peaked && length < 1e-5) {
        return here.atPeak(Curvature.moved(here.point, move, 1), function);
      }
      Climb next = here.uphill(move, function);
      boolean stalled = next.value - here.value < 1e-12 * local.scale();
      if (stalled && peaked && length < 2e-3) {
        return next.atPeak(next.point, function);
      }
      idle = stalled ? idle + 1 : 0;
      here = next;
    }
    return here;
  }

  /** The coordinate that went farthest. */
  int runaway() {
    int farthest = 0;
    for (int i = 1; i < travel.length; i++) {
      farthest = Math.abs(travel[i]) > Math.abs(travel[farthest]) ? i : farthest;
    }
    return farthest;
  }

  private boolean isInRange() {
    return Double.isFinite(value) && Curvature.norm(travel) < FARTHEST;
  }

  private Climb atPeak(double[] peak, ToDoubleFunction<double[]> function) {
    double height = function.applyAsDouble(peak);
    return new Climb(peak, height, Double.isFinite(height), travel);
  }

  /** The first shortening of a move that goes up, or this point if none does. */
  private Climb uphill(double[] move, ToDoubleFunction<double[]> function) {
    for (double share = 1; share > 1e-7; share /= 3) {
      double[] next = Curvature.moved(point, move, share);
      double height = function.applyAsDouble(next);
      if (height > value) {
        return new Climb(next, height, false, Curvature.moved(travel, move, share));
      }
    }
    return this;
  }
}
