package org.meantime.regression.internal;

import java.util.Optional;
import java.util.function.Function;
import org.meantime.analysis.Progress;

/**
 * Where Newton's method ends on a log-likelihood with exact derivatives. It may be a plateau, along
 * which some parameter has no finite estimate.
 *
 * @param slope at a point within a millionth of a standard error or so
 * @param factor of the information there
 */
record Summit(double[] point, double height, Slope slope, Cholesky factor) {
  private static final int MOST_STEPS = 200;
  private static final int MOST_HALVINGS = 60;
  private static final double RIDGE = 1e-14;
  private static final double ROUNDING = 1e-10;
  private static final double TOLERANCE = 1e-12;

  /** Climbs from a start. Empty if the likelihood keeps rising, or the start is impossible. */
  static Optional<Summit> from(Function<double[], Slope> likelihood, double[] start) {
    double[] point = start;
    Slope slope = likelihood.apply(point);
    for (int steps = 0; steps < MOST_STEPS && slope.isFinite(); steps++) {
      Progress.checkCancelled();
      double size = slope.magnitude();
      double ridge = RIDGE * size;
      Optional<Cholesky> factor = Cholesky.of(slope.information(), ridge);
      while (factor.isEmpty() && Double.isFinite(ridge)) {
        ridge *= 10;
        factor = Cholesky.of(slope.information(), ridge);
      }
      if (factor.isEmpty()) {
        break;
      }
      double[] step = factor.get().solve(slope.gradient());
      double gain = Cholesky.dot(step, slope.gradient());
      if (gain < TOLERANCE * size) {
        return ridge > ROUNDING * size
            ? Optional.empty()
            : Optional.of(
                new Summit(moved(point, step, 1), slope.value() + gain / 2, slope, factor.get()));
      }
      double least = slope.value() - TOLERANCE * Math.abs(slope.value());
      double length = 2;
      int halvings = 0;
      do {
        length /= 2;
        slope = likelihood.apply(moved(point, step, length));
      } while (!(slope.isFinite() && slope.value() >= least) && ++halvings < MOST_HALVINGS);
      if (halvings == MOST_HALVINGS) {
        break;
      }
      point = moved(point, step, length);
    }
    return Optional.empty();
  }

  static double[] moved(double[] point, double[] step, double length) {
    double[] next = point.clone();
    for (int i = 0; i < step.length; i++) {
      next[i] += length * step[i];
    }
    return next;
  }
}
