package org.meantime.regression.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The factor of a small symmetric matrix. Commons Math's throws where this one is empty, which a
 * search meets too often to afford.
 */
final class Cholesky {
  private final double[][] lower;

  private Cholesky(double[][] lower) {
    this.lower = lower;
  }

  /** The factor of a matrix with a ridge added to its diagonal, if that is positive definite. */
  static Optional<Cholesky> of(double[][] matrix, double ridge) {
    double[][] lower = new double[matrix.length][];
    for (int i = 0; i < matrix.length; i++) {
      lower[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        double rest = matrix[i][j];
        for (int k = 0; k < j; k++) {
          rest -= lower[i][k] * lower[j][k];
        }
        lower[i][j] = j < i ? rest / lower[j][j] : Math.sqrt(rest + ridge);
      }
      if (!(lower[i][i] > 0)) {
        return Optional.empty();
      }
    }
    return Optional.of(new Cholesky(lower));
  }

  static double dot(double[] shorter, double[] other) {
    double sum = 0;
    for (int i = 0; i < shorter.length; i++) {
      sum += shorter[i] * other[i];
    }
    return sum;
  }

  /** The inverse of the factor, times a vector. */
  double[] forward(double[] vector) {
    double[] result = Arrays.copyOf(vector, lower.length);
    for (int i = 0; i < lower.length; i++) {
      for (int k = 0; k < i; k++) {
        result[i] -= lower[i][k] * result[k];
      }
      result[i] /= lower[i][i];
    }
    return result;
  }

  /** The inverse of the matrix, times a vector. */
  double[] solve(double[] vector) {
    double[] result = forward(vector);
    for (int i = lower.length - 1; i >= 0; i--) {
      for (int k = i + 1; k < lower.length; k++) {
        result[i] -= lower[k][i] * result[k];
      }
      result[i] /= lower[i][i];
    }
    return result;
  }

  /** The quadratic form of the matrix's inverse. */
  double variance(double[] vector) {
    double[] half = forward(vector);
    return dot(half, half);
  }

  /** Half the logarithm of the matrix's determinant. */
  double logRoot() {
    return IntStream.range(0, lower.length)
        .mapToDouble(i -> Math.log(lower[i][i]))
        .sum();
  }
}
