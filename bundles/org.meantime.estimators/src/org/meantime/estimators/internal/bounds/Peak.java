package org.meantime.estimators.internal.bounds;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.meantime.analysis.NoEstimateException;
import org.meantime.distributions.internal.LocationScaleFamily;
import org.meantime.distributions.internal.Weibull;
import org.meantime.estimators.internal.Fit;
import org.meantime.estimators.internal.Model;
import org.meantime.estimators.internal.mle.Coordinates;
import org.meantime.estimators.internal.mle.Curvature;
import org.meantime.estimators.internal.mle.Likelihood;
import org.meantime.estimators.internal.mle.LocationScaleLikelihood;

/** The top of a fit's likelihood, with the covariance that its curvature implies. */
public final class Peak {
  private final Coordinates space;
  private final ToDoubleFunction<double[]> objective;
  private final double[] point;
  private final Fit fit;
  private final double height;
  private final double magnitude;
  private final double[][] covariance;
  private final double[][] axes;

  public Peak(Fit fit) {
    this.fit = fit;
    Model model = fit.model();
    if (!model.isMaximumLikelihood()
        || model.isBoundaryFit()
        || fit.data().failed() == 0
        || model.free().length == 0) {
      throw new NoEstimateException("they need an interior maximum of the likelihood");
    }
    space = new Coordinates(
        fit.family(), model.settings().held(fit.family()), fit.rounding().asIntervals(fit.data()));
    Likelihood likelihood = Likelihood.of(fit.family(), fit.data(), fit.rounding());
    objective = space.objective(likelihood::at);
    point = space.point(fit.peak());
    height = fit.logLikelihood();
    magnitude = fit.data().failed();
    try {
      covariance = likelihood instanceof LocationScaleLikelihood exact
          ? analytic((LocationScaleFamily) fit.family(), exact.information(fit.peak()))
          : numeric();
      // A covariance that is 0 but for rounding would fail the check of symmetry.
      RealMatrix matrix = new Array2DRowRealMatrix(covariance);
      axes = new CholeskyDecomposition(matrix.add(matrix.transpose()).scalarMultiply(0.5), 0, 0)
          .getLT()
          .getData();
    } catch (NonPositiveDefiniteMatrixException | SingularMatrixException e) {
      throw flat();
    }
  }

  public Coordinates space() {
    return space;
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

  /** Limits found about the top, moved as far as a bias correction moved the estimate. */
  double[] corrected(ToDoubleFunction<double[]> function, double low, double high) {
    double shift = fit.model().correctsShape()
        ? function.applyAsDouble(fit.values()) - function.applyAsDouble(fit.peak())
        : 0;
    return new double[] {low + shift, high + shift};
  }

  double magnitude() {
    return magnitude + Math.abs(height);
  }

  double valueOf(ToDoubleFunction<double[]> function, double[] at) {
    return function.applyAsDouble(space.values(at));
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

  /** Each coordinate moves either mu or ln sigma, so the chain rule is a rescaling. */
  private double[][] analytic(LocationScaleFamily family, double[][] information) {
    int size = space.size();
    int[] role = new int[size];
    double[] rate = new double[size];
    for (int i = 0; i < size; i++) {
      role[i] = space.index(i) == family.muIndex() ? 0 : 1;
      rate[i] = role[i] == 1
          ? (family instanceof Weibull ? -1 : 1)
          : family.isPositive() ? 1 : space.slope(i, point[i]);
    }
    RealMatrix inCoordinates = new Array2DRowRealMatrix(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        inCoordinates.setEntry(i, j, rate[i] * rate[j] * information[role[i]][role[j]]);
      }
    }
    return new LUDecomposition(inCoordinates, 0).getSolver().getInverse().getData();
  }

  private double[][] numeric() {
    Curvature local = new Curvature(objective, point.length, magnitude);
    for (int round = 0; round < 8 && local.measure(point, height); round++) {
      if (round > 0 && local.isTuned() && local.isPeaked()) {
        return local.covariance();
      }
    }
    throw flat();
  }

  private static NoEstimateException flat() {
    return new NoEstimateException("the likelihood is too flat at its maximum");
  }
}
