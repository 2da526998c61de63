package org.meantime.estimators.internal.bounds;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.primes.Primes;
import org.meantime.analysis.Progress;
import org.meantime.distributions.Roots;
import org.meantime.distributions.Standard;
import org.meantime.estimators.internal.mle.Curvature;

/** Points about the top of a likelihood that stand for its uncertainty. They always repeat. */
public final class Scatter {
  /** A ray on which the likelihood levels off ends this far out, in the peak's coordinates. */
  private static final double FARTHEST = 30;

  private Scatter() {}

  /** From the normal law of the covariance, as Fisher bounds assume. */
  public static List<double[]> normal(Peak peak) {
    return deviates(peak.point().length).stream()
        .map(z -> Curvature.moved(peak.point(), peak.move(z), 1))
        .toList();
  }

  /** The same points, each moved along its ray to where the true deviance is the normal one. */
  public static List<double[]> alongLikelihood(Peak peak, ToDoubleFunction<double[]> deviance) {
    return deviates(peak.point().length).stream()
        .map(z -> onRay(peak, deviance, z))
        .toList();
  }

  private static double[] onRay(Peak peak, ToDoubleFunction<double[]> deviance, double[] deviates) {
    Progress.checkCancelled();
    double[] move = peak.move(deviates);
    double radius = new ArrayRealVector(deviates).getNorm();
    DoubleFunction<double[]> at = reach -> Curvature.moved(peak.point(), move, reach);
    Map<Double, Double> known = new HashMap<>(Map.of(0.0, -radius));
    DoubleUnaryOperator excess = reach -> known.computeIfAbsent(
        reach, key -> Math.sqrt(Math.max(0, deviance.applyAsDouble(at.apply(reach)))) - radius);
    double farthest = FARTHEST / new ArrayRealVector(move).getNorm();
    double inside = 0;
    for (double reach = Math.min(1, farthest); reach <= farthest; reach *= 2) {
      if (excess.applyAsDouble(reach) >= 0) {
        double[] point = at.apply(Roots.between(excess, inside, reach, 0.005 * reach));
        // Where the data becomes impossible at a stroke, the root may lie just beyond that edge.
        return Double.isFinite(deviance.applyAsDouble(point)) ? point : at.apply(inside);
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
