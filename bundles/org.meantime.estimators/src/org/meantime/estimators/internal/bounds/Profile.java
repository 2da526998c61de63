package org.meantime.estimators.internal.bounds;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.meantime.distributions.Roots;
import org.meantime.estimators.Interval;
import org.meantime.estimators.internal.mle.Climb;
import org.meantime.estimators.internal.mle.Curvature;

/**
 * Profile-likelihood bounds on any quantity. Maximising the likelihood less a penalty for missing a
 * target gives a point of the quantity's profile, without solving for a parameter. The target is
 * moved until the deviance there reaches z². This follows curved ridges that rays from the top
 * miss.
 */
public final class Profile {
  private static final double STIFFNESS = 20;
  private static final int MOST_DOUBLINGS = 22;

  /** A limit this far off on a log scale is where the numbers ran out, and not the likelihood. */
  private static final double FARTHEST_LOG = 50;

  /** The first steps along a ridge, in standard errors. Further out they grow. */
  private static final double RIDGE_STEP = 0.25;

  private static final double LAST_TARGET = 1000;

  /** In the peak's coordinates, which are mostly logarithms. */
  private static final double LONGEST_RIDGE = 15;

  private final Peak peak;
  private final double z;

  public Profile(Peak peak, double z) {
    this.peak = peak;
    this.z = z;
  }

  /** The lower and upper limits on the linked scale. */
  public double[] limits(Linked quantity) {
    ToDoubleFunction<double[]> linked = quantity.linked();
    double estimate = peak.valueOf(linked, peak.point());
    double error = peak.standardError(linked);
    if (!Double.isFinite(estimate + error)) {
      return Interval.UNKNOWN.toArray();
    }
    if (error == 0) {
      return new double[] {estimate, estimate};
    }
    return DoubleStream.of(-error, error)
        .map(unit -> new Trace(linked, estimate, unit).limit())
        .map(limit -> quantity.isPositive() && Math.abs(limit - estimate) > FARTHEST_LOG
            ? (limit - estimate) * Double.POSITIVE_INFINITY
            : limit)
        .toArray();
  }

  /**
   * Points along the profile of a function, by the signed root of their deviance. A side ends early
   * where the profile leaves the hill of the estimate, or has gone a long way without falling.
   */
  NavigableMap<Double, double[]> ridge(ToDoubleFunction<double[]> linked) {
    NavigableMap<Double, double[]> ridge = new TreeMap<>(Map.of(0.0, peak.point()));
    double estimate = peak.valueOf(linked, peak.point());
    for (int sign : new int[] {-1, 1}) {
      Trace trace = new Trace(linked, estimate, sign * peak.standardError(linked));
      double root = 0;
      for (double target = RIDGE_STEP; root < z; target += RIDGE_STEP * Math.max(1, target / 2)) {
        double[] point = trace.pointFor(target);
        double next = Math.sqrt(Math.max(0, peak.deviance(point)));
        double distance = new ArrayRealVector(point).getDistance(new ArrayRealVector(peak.point()));
        if (!(next > root)
            || Double.isInfinite(next)
            || distance > LONGEST_RIDGE
            || target > LAST_TARGET) {
          break;
        }
        root = next;
        ridge.put(sign * root, point);
      }
    }
    return ridge;
  }

  /** The profile on one side of the estimate, in standard errors from it. */
  private final class Trace {
    private final ToDoubleFunction<double[]> linked;
    private final double estimate;
    private final double unit;
    private final NavigableMap<Double, double[]> visited = new TreeMap<>();

    Trace(ToDoubleFunction<double[]> linked, double estimate, double unit) {
      this.linked = linked;
      this.estimate = estimate;
      this.unit = unit;
      visited.put(0.0, peak.point());
    }

    double limit() {

      double inside = 0;
      for (int i = 0; i < MOST_DOUBLINGS; i++) {
        double target = z * Math.pow(1.6, i);
        if (excess(target) >= 0) {
          double[] bound = pointFor(Roots.between(this::excess, inside, target, 1e-7 * target));
          // A jump across the limit means that the profile left the hill of the estimate.
          return Math.abs(Math.sqrt(peak.deviance(bound)) - z) < 0.02
              ? peak.valueOf(linked, bound)
              : Double.NaN;
        }
        inside = target;
      }
      return unit * Double.POSITIVE_INFINITY;
    }

    private double excess(double target) {
      return Math.sqrt(Math.max(0, peak.deviance(pointFor(target)))) - z;
    }

    private double[] pointFor(double target) {
      if (!visited.containsKey(target)) {
        // Far out the profile is flat, and a weaker pull keeps the problem well conditioned.
        double stiffness = STIFFNESS / Math.max(1, target * target / 16);
        ToDoubleFunction<double[]> penalised = point -> {
          double deviance = peak.deviance(point);
          double miss = Double.isFinite(deviance)
              ? (peak.valueOf(linked, point) - estimate) / unit - target
              : Double.NaN;
          return Double.isFinite(miss)
              ? -(deviance + stiffness * miss * miss) / 2
              : Double.NEGATIVE_INFINITY;
        };
        visited.put(
            target,
            Climb.from(start(target, penalised), penalised, peak.magnitude()).point());
      }
      return visited.get(target);
    }

    /** The better of the last point before the target, and a straight continuation from there. */
    private double[] start(double target, ToDoubleFunction<double[]> penalised) {
      double before = visited.floorKey(target);
      double[] known = visited.get(before);
      Double other =
          before == visited.lastKey() ? visited.lowerKey(before) : visited.higherKey(before);
      double[] ahead = visited.size() == 1
          ? Curvature.moved(known, peak.towards(linked), Math.signum(unit) * target)
          : Curvature.moved(
              known,
              Curvature.moved(visited.get(other), known, -1),
              (target - before) / (other - before));
      return penalised.applyAsDouble(ahead) > penalised.applyAsDouble(known) ? ahead : known;
    }
  }
}
