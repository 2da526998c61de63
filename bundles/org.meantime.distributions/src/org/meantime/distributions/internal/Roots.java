package org.meantime.distributions.internal;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Roots and maxima of functions of one variable. */
public final class Roots {
  private static final int MOST_EVALUATIONS = 1000;
  private static final double LARGE = 1e150;

  private Roots() {}

  /** The root between two limits, or NaN if the function has one sign at both. */
  public static double between(
      DoubleUnaryOperator function, double low, double high, double tolerance) {
    UnivariateFunction bounded = x -> Math.max(-LARGE, Math.min(LARGE, function.applyAsDouble(x)));
    if (!(bounded.value(low) * bounded.value(high) <= 0)) {
      return Double.NaN;
    }
    return new BrentSolver(1e-14, tolerance, 0)
        .solve(MOST_EVALUATIONS, bounded, Math.min(low, high), Math.max(low, high));
  }

  /** The root of a monotone function of a positive variable, sought on the log scale. */
  public static double positive(DoubleUnaryOperator function, double low, double high) {
    return Math.exp(
        between(x -> function.applyAsDouble(Math.exp(x)), Math.log(low), Math.log(high), 1e-13));
  }

  /** Where a function with one peak between two limits is largest. */
  public static double peak(DoubleUnaryOperator function, double low, double high) {
    UnivariateFunction bounded = x -> {
      double value = function.applyAsDouble(x);
      return value > -LARGE ? value : -LARGE;
    };
    return new BrentOptimizer(1e-10, 1e-9 * (high - low))
        .optimize(
            new MaxEval(MOST_EVALUATIONS),
            new UnivariateObjectiveFunction(bounded),
            GoalType.MAXIMIZE,
            new SearchInterval(low, high))
        .getPoint();
  }
}
