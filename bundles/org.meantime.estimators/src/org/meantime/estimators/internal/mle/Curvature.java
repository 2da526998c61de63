package org.meantime.estimators.internal.mle;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealVector;

/**
 * The gradient and Hessian of a function by central differences. The differences are taken along
 * the Hessian's own axes, each with a step that suits its curvature, so a long narrow ridge is
 * measured as well as a round hill.
 */
public final class Curvature {
  /**
   * The second difference to aim for, relative to the function's size: far above rounding error.
   */
  private static final double AIM = 1e-9;

  private static final double NOISE = 3e-13;
  private static final double LONGEST = 0.01;

  private final ToDoubleFunction<double[]> function;
  private final double magnitude;
  private final int size;
  private final double[] slopes;
  private final double[] bends;
  private double[][] steps;
  private double scale;
  private boolean tuned;

  /** The magnitude is about the size of the terms that the function adds up. */
  public Curvature(ToDoubleFunction<double[]> function, int size, double magnitude) {
    this.function = function;
    this.size = size;
    this.magnitude = magnitude;
    slopes = new double[size];
    bends = new double[size];
    steps = new double[size][size];
    for (int i = 0; i < size; i++) {
      steps[i][i] = 1e-4;
    }
  }

  /** Measures at a point whose value is known. Says whether that was possible. */
  public boolean measure(double[] point, double value) {
    scale = Math.abs(value) + magnitude;
    for (int attempt = 0; attempt < 6; attempt++) {
      double[] gradient = new double[size];
      double[][] hessian = differences(point, value, gradient);
      if (Arrays.stream(hessian).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
        try {
          turnToAxes(gradient, hessian);
          return true;
        } catch (MaxCountExceededException e) {
          // The function is so flat, or so rough, that its Hessian has no axes to find.
          return false;
        }
      }
      for (double[] step : steps) {
        Arrays.setAll(step, i -> step[i] / 30);
      }
    }
    return false;
  }

  /** The size against which changes of the function count as small. */
  double scale() {
    return scale;
  }

  /** Whether the steps of the last measurement suited what it found. */
  public boolean isTuned() {
    return tuned;
  }

  /** Whether the function bends down in every direction, by more than rounding could explain. */
  public boolean isPeaked() {
    return Arrays.stream(bends).allMatch(bend -> bend > NOISE * scale);
  }

  /**
   * Newton's step, turned uphill along any axis that bends up, and no longer than a limit along
   * each.
   */
  double[] ascent(double limit) {
    double[] move = new double[size];
    for (int axis = 0; axis < size; axis++) {
      double most = limit / norm(steps[axis]);
      double count = slopes[axis] / Math.max(Math.abs(bends[axis]), NOISE * scale / 100);
      addTo(move, steps[axis], Math.max(-most, Math.min(most, count)));
    }
    return move;
  }

  /** The inverse of the negated Hessian. */
  public double[][] covariance() {
    double[][] covariance = new double[size][size];
    for (int axis = 0; axis < size; axis++) {
      for (int i = 0; i < size; i++) {
        addTo(covariance[i], steps[axis], steps[axis][i] / bends[axis]);
      }
    }
    return covariance;
  }

  static double norm(double[] vector) {
    double sum = 0;
    for (double component : vector) {
      sum += component * component;
    }
    return Math.sqrt(sum);
  }

  /** A new point, some multiple of a direction away. */
  public static double[] moved(double[] point, double[] direction, double multiple) {
    double[] moved = point.clone();
    addTo(moved, direction, multiple);
    return moved;
  }

  /** The negated Hessian in units of the steps, relative to the aim. */
  private double[][] differences(double[] point, double value, double[] gradient) {
    double[][] hessian = new double[size][size];
    for (int i = 0; i < size; i++) {
      double[] ahead = moved(point, steps[i], 1);
      double[] behind = moved(point, steps[i], -1);
      double up = function.applyAsDouble(ahead);
      double down = function.applyAsDouble(behind);
      gradient[i] = (up - down) / 2;
      hessian[i][i] = (2 * value - up - down) / (AIM * scale);
      for (int j = 0; j < i; j++) {
        double diagonal = 2 * value
            - function.applyAsDouble(moved(ahead, steps[j], 1))
            - function.applyAsDouble(moved(behind, steps[j], -1));
        hessian[i][j] = (diagonal / (AIM * scale) - hessian[i][i] - hessian[j][j]) / 2;
        hessian[j][i] = hessian[i][j];
      }
    }
    return hessian;
  }

  private void turnToAxes(double[] gradient, double[][] hessian) {
    EigenDecomposition axes = new EigenDecomposition(new Array2DRowRealMatrix(hessian, false));
    double[][] turned = new double[size][size];
    tuned = true;
    for (int axis = 0; axis < size; axis++) {
      RealVector direction = axes.getEigenvector(axis);
      double slope = 0;
      for (int i = 0; i < size; i++) {
        addTo(turned[axis], steps[i], direction.getEntry(i));
        slope += direction.getEntry(i) * gradient[i];
      }
      double bend = axes.getRealEigenvalue(axis);
      double stretch =
          Math.min(Math.min(100, 1 / Math.sqrt(Math.abs(bend))), LONGEST / norm(turned[axis]));
      tuned &= stretch > 0.1 && stretch < 10;
      addTo(turned[axis], turned[axis], stretch - 1);
      slopes[axis] = slope * stretch;
      bends[axis] = bend * AIM * scale * stretch * stretch;
    }
    steps = turned;
  }

  private static void addTo(double[] sum, double[] vector, double multiple) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += multiple * vector[i];
    }
  }
}
