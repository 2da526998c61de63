package org.meantime.estimators.internal.bounds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.primes.Primes;
import org.meantime.analysis.Progress;
import org.meantime.distributions.Roots;
import org.meantime.distributions.Standard;
import org.meantime.estimators.internal.mle.Curvature;

/** Points about the top of a likelihood that stand for its uncertainty. They always repeat. */
public final class Scatter {
  /** A ray on which the likelihood levels off ends this far out, in the peak's coordinates. */
  private static final double FARTHEST = 15;

  /** No deviate is larger than this. */
  private static final double LARGEST_DEVIATE = 3.5;

  private Scatter() {}

  /** From the normal law of the covariance, as Fisher bounds assume. */
  public static List<double[]> normal(Peak peak) {
    return deviates(peak.point().length).stream()
        .map(z -> Curvature.moved(peak.point(), peak.move(z), 1))
        .toList();
  }

  /**
   * The same points, moved to where the true deviance is the normal one. They follow the profile of
   * the least certain coordinate, which may curve or level off, and leave it along straight rays.
   */
  public static List<double[]> alongLikelihood(Peak peak) {
    double[][] covariance = peak.covariance();
    int widest = IntStream.range(0, covariance.length)
        .boxed()
        .max(Comparator.comparingDouble(i -> covariance[i][i]))
        .orElseThrow();
    double error = Math.sqrt(covariance[widest][widest]);
    // In the coordinates themselves, the profile needs to know nothing of the parameters.
    NavigableMap<Double, double[]> ridge =
        new Profile(peak.inCoordinates(), LARGEST_DEVIATE).ridge(point -> point[widest]);
    List<double[]> points = new ArrayList<>();
    for (double[] deviates : deviates(covariance.length)) {
      Progress.checkCancelled();
      double[] move = peak.move(deviates);
      double along = move[widest] / error;
      double[] across = Curvature.moved(move, covariance[widest], -along / error);
      double rest = Math.pow(new ArrayRealVector(deviates).getNorm(), 2) - along * along;
      double[] foot = onRidge(ridge, along);
      points.add(rest < 1e-6 ? foot : onRay(peak, foot, across, Math.sqrt(rest)));
    }
    return points;
  }

  private static double[] onRidge(NavigableMap<Double, double[]> ridge, double root) {
    if (root <= ridge.firstKey() || root >= ridge.lastKey()) {
      return (root < 0 ? ridge.firstEntry() : ridge.lastEntry()).getValue();
    }
    Map.Entry<Double, double[]> below = ridge.floorEntry(root);
    Map.Entry<Double, double[]> above = ridge.higherEntry(root);
    double share = (root - below.getKey()) / (above.getKey() - below.getKey());
    return Curvature.moved(
        below.getValue(), Curvature.moved(above.getValue(), below.getValue(), -1), share);
  }

  /** The point of a ray at which the deviance has grown by the square of a radius. */
  private static double[] onRay(Peak peak, double[] foot, double[] move, double radius) {
    double start = peak.deviance(foot);
    DoubleFunction<double[]> at = reach -> Curvature.moved(foot, move, reach);
    DoubleUnaryOperator root =
        reach -> Math.sqrt(Math.max(0, peak.deviance(at.apply(reach)) - start));
    Map<Double, Double> known = new HashMap<>(Map.of(0.0, 0.0));
    DoubleUnaryOperator excess =
        reach -> known.computeIfAbsent(reach, root::applyAsDouble) - radius;
    double farthest = FARTHEST / new ArrayRealVector(move).getNorm();
    double inside = 0;
    for (double reach = Math.min(1, farthest); reach <= farthest; reach *= 2) {
      if (excess.applyAsDouble(reach) >= 0) {
        double[] point = at.apply(Roots.between(excess, inside, reach, 0.005 * reach));
        // Where the data becomes impossible at a stroke, the root may lie just beyond that edge.
        return Double.isFinite(peak.deviance(point)) ? point : at.apply(inside);
      }
      inside = reach;
    }
    return at.apply(inside);
  }

  /**
   * Normal deviates that are far more even than random ones: the first by its quantiles, and the
   * others by multiples of irrational numbers.
   */
  private static List<double[]> deviates(int size) {
    double[][] deviates = new double[Member.DRAWS][size];
    int prime = 1;
    for (int axis = 0; axis < size; axis++) {
      double step = axis == 0 ? 1.0 / Member.DRAWS : Math.sqrt(prime);
      for (int i = 0; i < Member.DRAWS; i++) {
        deviates[i][axis] = Standard.NORMAL.quantile((i + 0.5) * step % 1);
      }
      prime = Primes.nextPrime(prime + 1);
    }
    return List.of(deviates);
  }
}
