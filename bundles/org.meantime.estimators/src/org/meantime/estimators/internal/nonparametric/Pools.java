package org.meantime.estimators.internal.nonparametric;

/**
 * Pools adjacent violators: the rising levels from 0 that are nearest, by weighted least squares,
 * to some wanted ones. Levels are held as differences, which keeps a small step precise at a high
 * level.
 */
final class Pools {
  /** For each pool, its first level. Pool 0 is held at 0, and may be empty. */
  private final int[] first;

  private final double[] weights;

  /** The present distance from the first level of the pool before. */
  private final double[] gaps;

  /** The wanted distance of the whole pool from where its first level is now. */
  private final double[] shifts;

  private int top;
  private int levels;

  /** The present distance of the last level from the first of its pool. */
  private double within;

  Pools(int size) {
    first = new int[size + 1];
    weights = new double[size + 1];
    gaps = new double[size + 1];
    shifts = new double[size + 1];
  }

  /** Adds a level that is now a step above the last, and wants to move by slope/weight. */
  void add(double step, double slope, double weight) {
    top++;
    first[top] = levels++;
    weights[top] = weight;
    gaps[top] = within + step;
    shifts[top] = slope / weight;
    within = 0;
    while (top > 0 && rise(top) <= 0) {
      if (top > 1) {
        double pooled = weights[top - 1] + weights[top];
        shifts[top - 1] =
            (weights[top - 1] * shifts[top - 1] + weights[top] * (gaps[top] + shifts[top]))
                / pooled;
        weights[top - 1] = pooled;
      }
      within += gaps[top--];
    }
  }

  /** The step up to each pooled level. */
  double[] steps() {
    double[] steps = new double[levels];
    for (int pool = 1; pool <= top; pool++) {
      steps[first[pool]] = rise(pool);
    }
    return steps;
  }

  private double rise(int pool) {
    return gaps[pool] + (shifts[pool] - shifts[pool - 1]);
  }
}
