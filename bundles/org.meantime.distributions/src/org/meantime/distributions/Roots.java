package org.meantime.distributions;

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

  /**
   * Finds a root by Brent's method.
   *
   * @param function continuous between the limits; it may be infinite
   * @param low one limit
   * @param high the other
   * @param tolerance the absolute error to allow
   * @return the root, or NaN if the function has one sign at both limits
   */
  public static double between(
      DoubleUnaryOperator function, double low, double high, double tolerance) {
    UnivariateFunction bounded = x -> Math.max(-LARGE, Math.min(LARGE, function.applyAsDouble(x)));
    if (!(bounded.value(low) * bounded.value(high) <= 0)) {
      return Double.NaN;
    }
    return new BrentSolver(1e-14, tolerance, 0)
        .solve(MOST_EVALUATIONS, bounded, Math.min(low, high), Math.max(low, high));
  }

  /**
   * Finds a root on the log scale, to 13 digits.
   *
   * @param function monotone, of a positive variable
   * @param low the lower limit, above 0
   * @param high the upper limit
   * @return the root, or NaN if there is none between the limits
   */
  public static double positive(DoubleUnaryOperator function, double low, double high) {
    return Math.exp(
        between(x -> function.applyAsDouble(Math.exp(x)), Math.log(low), Math.log(high), 1e-13));
  }

  /**
   * Finds a maximum by Brent's method.
   *
   * @param function with one peak between the limits
   * @param low the lower limit
   * @param high the upper limit
   * @return where it is largest
   */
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
