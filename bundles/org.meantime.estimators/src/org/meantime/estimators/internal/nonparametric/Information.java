package org.meantime.estimators.internal.nonparametric;

import java.util.Arrays;
import org.meantime.analysis.Progress;

/**
 * The observed information of some steps of a cumulative hazard, to solve equations with. Between
 * the levels that the steps lead to, each span ties only its two ends together, so there the matrix
 * is a band. Where all of that is too wide to factor, a narrower one guides conjugate gradients.
 */
final class Information {
  /** About the most multiplications to spend on factoring. */
  private static final double BUDGET = 3e7;

  /** The most by which the longest span may exceed a band that is still worth factoring. */
  private static final int WORTH_A_BAND = 4;

  private final Spans spans;
  private final double[] weights;
  private final double[] ridge;
  private final int size;

  /** Whether the band is all of the matrix. */
  private final boolean whole;

  /** The tie of each level, from the one after the first step, to each of the next few. */
  private final double[][] ties;

  private final double[] pivots;

  /**
   * Factors the information.
   *
   * @param weights the second derivative, negated, of each span's term of the likelihood
   * @param ridge a little more for each step, so that one which the data leaves open has some
   */
  Information(Spans spans, double[] weights, double[] ridge) {
    this.spans = spans;
    this.weights = weights;
    this.ridge = ridge;
    size = spans.steps();
    int longest = spans.longestInner();
    int affordable = (int) Math.max(1, Math.min(longest, Math.sqrt(BUDGET / size)));
    whole = longest <= affordable;
    // A band that holds few of the spans costs more than it helps.
    int width = whole || WORTH_A_BAND * affordable > longest ? affordable : 1;
    ties = new double[size][width];
    pivots = new double[size];
    double[] beyondBand = new double[spans.size()];
    for (int i = 0; i < spans.size(); i++) {
      int length = spans.to()[i] - spans.from()[i];
      if (spans.from()[i] == 0 || length <= width) {
        tie(spans.from()[i], spans.to()[i], weights[i]);
      } else {
        // As if all its steps moved alike, which in the smooth directions they do.
        beyondBand[i] = weights[i] * length;
      }
    }
    double[] shared = spans.spread(beyondBand);
    for (int j = 0; j < size; j++) {
      tie(j, j + 1, ridge[j] + Math.max(0, shared[j]));
    }
    factor();
  }

  /** The x for which information × x is a target, to a relative tolerance. */
  double[] solve(double[] target, double tolerance, int mostIterations) {
    if (whole) {
      return solveBand(target);
    }
    double[] x = new double[size];
    double[] residual = target.clone();
    double[] direction = solveBand(residual);
    double norm = dot(residual, direction);
    double enough = tolerance * tolerance * norm;
    for (int iteration = 0; iteration < mostIterations && norm > enough; iteration++) {
      Progress.checkCancelled();
      double[] product = times(direction);
      double length = norm / dot(direction, product);
      if (!(length > 0 && Double.isFinite(length))) {
        break;
      }
      for (int j = 0; j < size; j++) {
        x[j] += length * direction[j];
        residual[j] -= length * product[j];
      }
      double[] guide = solveBand(residual);
      double next = dot(residual, guide);
      for (int j = 0; j < size; j++) {
        direction[j] = guide[j] + next / norm * direction[j];
      }
      norm = next;
    }
    return x;
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }

  /** The level before the first step is fixed. */
  private void tie(int from, int to, double weight) {
    if (from == to) {
      return;
    }
    if (from == 0) {
      pivots[to - 1] += weight;
    } else {
      ties[from - 1][to - from - 1] += weight;
    }
  }

  /** Gaussian elimination without a subtraction (Grassmann, Taksar and Heyman, 1985). */
  private void factor() {
    for (int j = 0; j < size; j++) {
      double[] row = ties[j];
      double fixed = pivots[j];
      pivots[j] += Arrays.stream(row).sum();
      for (int a = 0; a < row.length; a++) {
        if (row[a] > 0) {
          double share = row[a] / pivots[j];
          pivots[j + 1 + a] += share * fixed;
          double[] later = ties[j + 1 + a];
          for (int b = a + 1; b < row.length; b++) {
            later[b - a - 1] += share * row[b];
          }
        }
      }
    }
  }

  private double[] solveBand(double[] target) {
    double[] levels = new double[size];
    Arrays.setAll(levels, j -> target[j] - (j + 1 < size ? target[j + 1] : 0));
    for (int j = 0; j < size; j++) {
      double share = levels[j] / pivots[j];
      for (int a = 0; a < ties[j].length && j + 1 + a < size; a++) {
        levels[j + 1 + a] += ties[j][a] * share;
      }
    }
    for (int j = size - 1; j >= 0; j--) {
      for (int a = 0; a < ties[j].length && j + 1 + a < size; a++) {
        levels[j] += ties[j][a] * levels[j + 1 + a];
      }
      levels[j] /= pivots[j];
    }
    for (int j = size - 1; j > 0; j--) {
      levels[j] -= levels[j - 1];
    }
    return levels;
  }

  private double[] times(double[] vector) {
    double[] sums = spans.gather(vector);
    Arrays.setAll(sums, i -> sums[i] * weights[i]);
    double[] product = spans.spread(sums);
    Arrays.setAll(product, j -> product[j] + ridge[j] * vector[j]);
    return product;
  }
}
