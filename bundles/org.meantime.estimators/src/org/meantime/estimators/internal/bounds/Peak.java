package org.meantime.estimators.internal.bounds;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.meantime.analysis.NoEstimateException;
import org.meantime.estimators.Interval;
import org.meantime.estimators.internal.mle.Curvature;

/** The top of a likelihood, in coordinates without limits, and the covariance that it implies. */
public final class Peak {
  private final UnaryOperator<double[]> values;
  private final ToDoubleFunction<double[]> objective;
  private final double[] point;
  private final double height;
  private final double magnitude;
  private final double[][] covariance;
  private final double[][] axes;

  /**
   * Throws a {@link NoEstimateException} unless the covariance is that of a peak.
   *
   * @param values from coordinates to parameters
   * @param objective the log-likelihood of coordinates
   * @param magnitude as for {@link Curvature}
   */
  Peak(
      UnaryOperator<double[]> values,
      ToDoubleFunction<double[]> objective,
      double[] point,
      double height,
      double magnitude,
      double[][] covariance) {
    this.values = values;
    this.objective = objective;
    this.point = point;
    this.height = height;
    this.magnitude = magnitude;
    this.covariance = covariance;
    // A covariance that is 0 but for rounding would fail the check of symmetry.
    RealMatrix matrix = new Array2DRowRealMatrix(covariance);
    RealMatrix symmetric = matrix.add(matrix.transpose()).scalarMultiply(0.5);
    try {
      axes = new CholeskyDecomposition(symmetric, 0, 0).getLT().getData();
    } catch (NonPositiveDefiniteMatrixException e) {
      throw flat();
    }
  }

  /** The same, with the curvature measured by differences. */
  public static Peak measured(
      UnaryOperator<double[]> values,
      ToDoubleFunction<double[]> objective,
      double[] point,
      double height,
      double magnitude) {
    Curvature local = new Curvature(objective, point.length, magnitude);
    for (int round = 0; round < 8 && local.measure(point, height); round++) {
      if (round > 0 && local.isTuned() && local.isPeaked()) {
        return new Peak(values, objective, point, height, magnitude, local.covariance());
      }
    }
    throw flat();
  }

  /** The same top, of a likelihood that is as good as the same but cheaper. */
  Peak of(ToDoubleFunction<double[]> cheaper) {
    return new Peak(values, cheaper, point, cheaper.applyAsDouble(point), magnitude, covariance);
  }

  /** The same peak, with its coordinates as its parameters. */
  Peak inCoordinates() {
    return new Peak(at -> at, objective, point, height, magnitude, covariance);
  }

  /** The limits of a function that lie z standard errors from its estimate. */
  public double[] normalLimits(ToDoubleFunction<double[]> function, double z) {
    double estimate = valueOf(function, point);
    double margin = z * standardError(function);
    return Double.isFinite(estimate + margin)
        ? new double[] {estimate - margin, estimate + margin}
        : Interval.UNKNOWN.toArray();
  }

  /** The parameters at a point. */
  public double[] values(double[] at) {
    return values.apply(at);
  }

  /** The move from the top that some independent normal deviates stand for. */
  public double[] move(double[] deviates) {
    return new Array2DRowRealMatrix(axes, false).preMultiply(deviates);
  }

  public double height() {
    return height;
  }

  public double[] point() {
    return point.clone();
  }

  /** The standard error of a function of the parameters, by the delta method. */
  public double standardError(ToDoubleFunction<double[]> function) {
    return Math.sqrt(Arrays.stream(slopes(function)).map(slope -> slope * slope).sum());
  }

  /** Twice the fall in log-likelihood from the top to a point. */
  public double deviance(double[] at) {
    return 2 * (height - objective.applyAsDouble(at));
  }

  /** The deviance as the covariance alone predicts it. */
  public double quadraticDeviance(double[] at) {
    RealVector offset = new ArrayRealVector(Curvature.moved(at, point, -1));
    MatrixUtils.solveLowerTriangularSystem(new Array2DRowRealMatrix(axes).transpose(), offset);
    return offset.dotProduct(offset);
  }

  public double[][] covariance() {
    return new Array2DRowRealMatrix(covariance).getData();
  }

  double magnitude() {
    return magnitude + Math.abs(height);
  }

  double valueOf(ToDoubleFunction<double[]> function, double[] at) {
    return function.applyAsDouble(values(at));
  }

  /** The likeliest move that raises a function by one standard error. */
  double[] towards(ToDoubleFunction<double[]> function) {
    double[] slopes = slopes(function);
    double error = standardError(function);
    double[] move = new double[point.length];
    for (int i = 0; i < axes.length; i++) {
      move = Curvature.moved(move, axes[i], slopes[i] / error);
    }
    return move;
  }

  /** The change in a function along each independent direction of one standard error. */
  private double[] slopes(ToDoubleFunction<double[]> function) {
    return Arrays.stream(axes)
        .mapToDouble(axis -> {
          double step = 1e-4 / Math.max(0.01, new ArrayRealVector(axis).getNorm());
          return (valueOf(function, Curvature.moved(point, axis, step))
                  - valueOf(function, Curvature.moved(point, axis, -step)))
              / (2 * step);
        })
        .toArray();
  }

  static NoEstimateException flat() {
    return new NoEstimateException("the likelihood is too flat at its maximum");
  }
}
