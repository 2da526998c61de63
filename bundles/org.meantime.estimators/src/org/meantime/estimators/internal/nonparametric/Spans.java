package org.meantime.estimators.internal.nonparametric;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Runs of consecutive steps, each from one index up to but without another. Sums over all of them
 * take one pass, as differences of running sums. Those carry their rounding error beside them, so
 * that a step of a few units keeps its precision behind steps of billions.
 */
record Spans(int steps, int[] from, int[] to) {
  int size() {
    return from.length;
  }

  /** For each span, the sum over its steps. */
  double[] gather(double[] perStep) {
    double[] before = new double[steps + 1];
    double[] errors = new double[steps + 1];
    for (int j = 0; j < steps; j++) {
      before[j + 1] = before[j];
      errors[j + 1] = errors[j];
      add(before, errors, j + 1, perStep[j]);
    }
    double[] sums = new double[size()];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = (before[to[i]] - before[from[i]]) + (errors[to[i]] - errors[from[i]]);
    }
    return sums;
  }

  /** For each step, the sum over the spans that hold it. */
  double[] spread(double[] perSpan) {
    double[] sums = new double[steps + 1];
    double[] errors = new double[steps + 1];
    for (int i = 0; i < perSpan.length; i++) {
      add(sums, errors, from[i], perSpan[i]);
      add(sums, errors, to[i], -perSpan[i]);
    }
    double[] totals = new double[steps];
    for (int j = 0; j < steps; j++) {
      totals[j] = sums[j] + errors[j];
      errors[j + 1] += errors[j];
      add(sums, errors, j + 1, sums[j]);
    }
    return totals;
  }

  /** The same spans over only some of the steps, given in ascending order. */
  Spans over(int[] kept) {
    int[] keptBefore = new int[steps + 1];
    Arrays.stream(kept).forEach(j -> keptBefore[j + 1] = 1);
    for (int j = 0; j < steps; j++) {
      keptBefore[j + 1] += keptBefore[j];
    }
    return new Spans(
        kept.length,
        Arrays.stream(from).map(j -> keptBefore[j]).toArray(),
        Arrays.stream(to).map(j -> keptBefore[j]).toArray());
  }

  /** The number of steps in the longest span that does not begin with the first step. */
  int longestInner() {
    return IntStream.range(0, size())
        .filter(i -> from[i] > 0)
        .map(i -> to[i] - from[i])
        .max()
        .orElse(0);
  }

  /** Knuth's two-sum. */
  private static void add(double[] sums, double[] errors, int index, double term) {
    double sum = sums[index] + term;
    double taken = sum - sums[index];
    errors[index] += (sums[index] - (sum - taken)) + (term - taken);
    sums[index] = sum;
  }
}
