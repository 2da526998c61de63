package org.meantime.systems.internal.mission;

import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;

/**
 * The integral over [0, 1] of one monotone function against the rise of another. It needs no
 * density, so it takes jumps and infinite densities, and cannot overlook a narrow peak.
 */
final class Stieltjes {
  private static final int STEPS = 8;
  private static final int MOST_CELLS = 200;

  private final DoubleUnaryOperator integrand;
  private final DoubleUnaryOperator measure;

  private record Cell(
      double from, double width, double[] heights, double[] masses, double value, double error)
      implements Comparable<Cell> {
    @Override
    public int compareTo(Cell other) {
      return Double.compare(other.error, error);
    }
  }

  Stieltjes(DoubleUnaryOperator integrand, DoubleUnaryOperator measure) {
    this.integrand = integrand;
    this.measure = measure;
  }

  /**
   * Halves the worst cell until the error is small.
   *
   * @param rest what will be added to the integral, against which its error is also judged
   */
  double integral(double tolerance, double rest) {
    Cell whole = cell(0, 1, new double[STEPS + 1], new double[STEPS + 1], 0);
    PriorityQueue<Cell> cells = new PriorityQueue<>();
    cells.add(whole);
    double value = whole.value();
    double error = whole.error();
    while (error > tolerance * (value + rest) && cells.size() < MOST_CELLS) {
      Cell worst = cells.remove();
      cells.add(half(worst, 0));
      cells.add(half(worst, 1));
      // Summed afresh, since the first guesses may be many orders above the answer.
      value = 0;
      error = 0;
      for (Cell cell : cells) {
        value += cell.value();
        error += cell.error();
      }
    }
    return value;
  }

  private Cell half(Cell cell, int side) {
    double[] heights = new double[STEPS + 1];
    double[] masses = new double[STEPS + 1];
    for (int i = 0; i <= STEPS; i += 2) {
      heights[i] = cell.heights()[(side * STEPS + i) / 2];
      masses[i] = cell.masses()[(side * STEPS + i) / 2];
    }
    return cell(cell.from() + side * cell.width() / 2, cell.width() / 2, heights, masses, 1);
  }

  /** Romberg's rule. The even points are already known if the first to find is 1. */
  private Cell cell(double from, double width, double[] heights, double[] masses, int first) {
    for (int i = first; i <= STEPS; i += first + 1) {
      heights[i] = integrand.applyAsDouble(from + width * i / STEPS);
      masses[i] = measure.applyAsDouble(from + width * i / STEPS);
    }
    double[] sums = new double[4];
    for (int level = 0, stride = STEPS; stride > 0; level++, stride /= 2) {
      for (int i = 0; i < STEPS; i += stride) {
        sums[level] += (heights[i] + heights[i + stride]) / 2 * (masses[i + stride] - masses[i]);
      }
    }
    for (int order = 1, power = 4; order < sums.length; order++, power *= 4) {
      for (int level = sums.length - 1; level >= order; level--) {
        sums[level] += (sums[level] - sums[level - 1]) / (power - 1);
      }
    }
    double mass = Math.max(0, masses[STEPS] - masses[0]);
    double least = mass * Math.min(heights[0], heights[STEPS]);
    double most = mass * Math.max(heights[0], heights[STEPS]);
    return new Cell(
        from,
        width,
        heights,
        masses,
        Math.max(least, Math.min(most, sums[3])),
        Math.min(most - least, Math.abs(sums[3] - sums[2])));
  }
}
