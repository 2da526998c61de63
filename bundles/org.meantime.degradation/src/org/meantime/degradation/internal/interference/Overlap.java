package org.meantime.degradation.internal.interference;

import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.meantime.analysis.NoEstimateException;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Standard;

/**
 * The chance that one quantity exceeds another, as the mean of one's tail over the other. The
 * integral runs over a normal score and in logarithms, so it keeps its digits in the far tails.
 *
 * @param chance 0 below {@link #SMALLEST}
 * @param where the value about which it most often happens
 */
record Overlap(double chance, double where) {
  static final double SMALLEST = 1e-300;

  /** The normal score beyond which lies less than the smallest chance. */
  private static final int FARTHEST = 38;

  private static final int MOST_SPLITS = 20_000;

  /** Five even points of the integrand, with Boole's rule and its distance from Simpson's. */
  private record Panel(double from, double width, double[] heights) {
    double area() {
      return width
          * (7 * (heights[0] + heights[4]) + 32 * (heights[1] + heights[3]) + 12 * heights[2])
          / 90;
    }

    double error() {
      return width
          * Math.abs(heights[0] - 4 * heights[1] + 6 * heights[2] - 4 * heights[3] + heights[4])
          / 12;
    }

    static Panel of(
        DoubleUnaryOperator function,
        double from,
        double width,
        double first,
        double middle,
        double last) {
      return new Panel(from, width, new double[] {
        first,
        function.applyAsDouble(from + width / 4),
        middle,
        function.applyAsDouble(from + 3 * width / 4),
        last
      });
    }
  }

  /**
   * Integrates.
   *
   * @param logTail the log of the chance at each value of the other quantity, which is monotone
   * @param tolerance the relative error to allow
   */
  static Overlap of(Distribution over, DoubleUnaryOperator logTail, double tolerance) {
    DoubleUnaryOperator value = z -> Math.max(
        -Double.MAX_VALUE,
        Math.min(Double.MAX_VALUE, over.timeAt(-Standard.NORMAL.logSurvival(z))));
    DoubleUnaryOperator tail = z -> {
      double log = logTail.applyAsDouble(value.applyAsDouble(z));
      if (Double.isNaN(log)) {
        throw new NoEstimateException(
            "One of the two distributions cannot be evaluated in its far tail");
      }
      return log;
    };
    // The tail is monotone, so its ends bound it in each unit step. Steps are taken outwards, until
    // even a tail of 1 could add nothing.
    NavigableMap<Integer, Double> ends = new TreeMap<>(Map.of(0, tail.applyAsDouble(0)));
    double least = Math.log(SMALLEST);
    for (int z = 1;
        z <= FARTHEST && Standard.NORMAL.logSurvival(z - 1) > least + Math.log(tolerance);
        z++) {
      ends.put(z, tail.applyAsDouble(z));
      ends.put(-z, tail.applyAsDouble(-z));
      least = Math.max(least, Math.max(ends.get(z), ends.get(-z)) + Standard.NORMAL.logSurvival(z));
    }
    double scale = least;
    DoubleUnaryOperator integrand =
        z -> Math.exp(tail.applyAsDouble(z) + Standard.NORMAL.logDensity(z) - scale);
    PriorityQueue<Panel> panels =
        new PriorityQueue<>(Comparator.comparingDouble(Panel::error).reversed());
    for (int z = ends.firstKey(); z < ends.lastKey(); z++) {
      double most =
          Math.max(ends.get(z), ends.get(z + 1)) + Standard.NORMAL.logDensity(z < 0 ? z + 1 : z);
      if (most > least + Math.log(tolerance / FARTHEST)) {
        double first = Math.exp(ends.get(z) + Standard.NORMAL.logDensity(z) - scale);
        double last = Math.exp(ends.get(z + 1) + Standard.NORMAL.logDensity(z + 1) - scale);
        panels.add(Panel.of(integrand, z, 1, first, integrand.applyAsDouble(z + 0.5), last));
      }
    }
    refine(panels, integrand, tolerance);
    double chance =
        Math.exp(scale + Math.log(panels.stream().mapToDouble(Panel::area).sum()));
    double score = panels.stream()
        .max(Comparator.comparingDouble(panel -> panel.heights[2]))
        .map(panel -> panel.from + panel.width / 2)
        .orElse(Double.NaN);
    return chance < SMALLEST
        ? new Overlap(0, Double.NaN)
        : new Overlap(Math.min(1, chance), value.applyAsDouble(score));
  }

  private static void refine(
      PriorityQueue<Panel> panels, DoubleUnaryOperator integrand, double tolerance) {
    double area = panels.stream().mapToDouble(Panel::area).sum();
    double error = panels.stream().mapToDouble(Panel::error).sum();
    for (int splits = 0; error > tolerance * Math.max(1, area); splits++) {
      if (splits == MOST_SPLITS) {
        // The tail itself is then noisy in its last digits, as a distribution's may be.
        if (error > 1e-4 * Math.max(1, area)) {
          throw new NoEstimateException(
              "The distributions are too rough in their tails to be integrated");
        }
        return;
      }
      Panel worst = panels.remove();
      double[] known = worst.heights;
      double half = worst.width / 2;
      Panel left = Panel.of(integrand, worst.from, half, known[0], known[1], known[2]);
      Panel right = Panel.of(integrand, worst.from + half, half, known[2], known[3], known[4]);
      area += left.area() + right.area() - worst.area();
      error += left.error() + right.error() - worst.error();
      panels.add(left);
      panels.add(right);
    }
  }
}
