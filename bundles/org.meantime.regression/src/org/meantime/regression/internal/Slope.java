package org.meantime.regression.internal;

import java.util.Arrays;
import java.util.List;

/**
 * A log-likelihood at one point, with its derivatives.
 *
 * @param value negative infinity or NaN where the data is impossible
 * @param information the second derivatives, with their sign changed
 */
record Slope(double value, double[] gradient, double[][] information) {
  static Slope impossible(int size) {
    return new Slope(Double.NEGATIVE_INFINITY, new double[size], new double[size][size]);
  }

  /** The same, from information of which only the lower triangle is filled in. */
  static Slope ofLower(double value, double[] gradient, double[][] information) {
    for (int i = 0; i < information.length; i++) {
      for (int j = 0; j < i; j++) {
        information[j][i] = information[i][j];
      }
    }
    return new Slope(value, gradient, information);
  }

  Slope plus(Slope other) {
    double[][] sum = new double[gradient.length][];
    Arrays.setAll(sum, i -> Summit.moved(information[i], other.information[i], 1));
    return new Slope(value + other.value, Summit.moved(gradient, other.gradient, 1), sum);
  }

  /** The sum of some slopes that each have a parameter of their own, and share their second. */
  static Slope sharingLast(List<Slope> parts) {
    int last = parts.size();
    double value = 0;
    double[] gradient = new double[last + 1];
    double[][] information = new double[last + 1][last + 1];
    for (int i = 0; i < last; i++) {
      Slope part = parts.get(i);
      value += part.value;
      gradient[i] = part.gradient[0];
      gradient[last] += part.gradient[1];
      information[i][i] = part.information[0][0];
      information[last][i] = part.information[1][0];
      information[last][last] += part.information[1][1];
    }
    return ofLower(value, gradient, information);
  }

  boolean isFinite() {
    double sum = value;
    for (int i = 0; i < gradient.length; i++) {
      sum += gradient[i] + information[i][i];
    }
    return Double.isFinite(sum);
  }

  /** The slope in the first parameters alone, with the others held. */
  Slope first(int size) {
    double[][] block = new double[size][];
    Arrays.setAll(block, i -> Arrays.copyOf(information[i], size));
    return new Slope(value, Arrays.copyOf(gradient, size), block);
  }

  /** The size of the information, against which small numbers are judged. */
  double magnitude() {
    double largest = 1;
    for (int i = 0; i < gradient.length; i++) {
      largest = Math.max(largest, Math.abs(information[i][i]));
    }
    return largest;
  }
}
