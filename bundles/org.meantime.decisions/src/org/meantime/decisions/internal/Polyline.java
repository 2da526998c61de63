package org.meantime.decisions.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A function of time from zero on, straight between its values at even steps. */
final class Polyline {
  private final double step;
  private final double[] values;
  private final double[] areas;

  Polyline(double step, double[] values) {
    this.step = step;
    this.values = values;
    areas = new double[values.length];
    for (int i = 1; i < values.length; i++) {
      areas[i] = areas[i - 1] + step * (values[i - 1] + values[i]) / 2;
    }
  }

  /** A function's values at the edges of some cells. */
  static double[] sample(DoubleUnaryOperator function, double step, int cells) {
    double[] values = new double[cells + 1];
    Arrays.setAll(values, i -> function.applyAsDouble(i * step));
    return values;
  }

  /**
   * The Stieltjes convolution at one edge.
   *
   * @param values of one function at the edges
   * @param averages of the other over each cell
   */
  static double convolution(double[] values, double[] averages, int edge) {
    double sum = 0;
    for (int cell = 0; cell < edge; cell++) {
      sum += (values[cell + 1] - values[cell]) * averages[edge - 1 - cell];
    }
    return sum;
  }

  /** The same at every edge. */
  static double[] convolution(double[] values, double[] averages) {
    double[] result = new double[values.length];
    Arrays.setAll(result, edge -> convolution(values, averages, edge));
    return result;
  }

  /** A function's average over each of some cells, from its integral. */
  static double[] averages(DoubleUnaryOperator integral, double step, int cells) {
    double[] areas = sample(integral, step, cells);
    double[] averages = new double[cells];
    Arrays.setAll(averages, i -> (areas[i + 1] - areas[i]) / step);
    return averages;
  }

  double at(double time) {
    int cell = cellOf(time);
    return values[cell] + (time / step - cell) * (values[cell + 1] - values[cell]);
  }

  /** The integral from zero. */
  double area(double time) {
    int cell = cellOf(time);
    return areas[cell] + (time - cell * step) * (values[cell] + at(time)) / 2;
  }

  private int cellOf(double time) {
    return (int) Math.max(0, Math.min(values.length - 2, time / step));
  }
}
