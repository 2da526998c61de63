package org.meantime.repairable.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.DividedDifferenceInterpolator;

/** A quick stand-in for a smooth function that costs a pass over many rows. */
final class Interpolant {
  private static final int NODES = 14;
  private static final double TOLERANCE = 1e-12;

  private Interpolant() {}

  /**
   * A polynomial through Chebyshev's nodes near a point, and the function itself further out, or
   * wherever the polynomial fails its check.
   */
  static DoubleUnaryOperator around(double middle, double reach, DoubleUnaryOperator function) {
    double[] nodes = IntStream.range(0, NODES)
        .mapToDouble(i -> -Math.cos(Math.PI * (i + 0.5) / NODES))
        .toArray();
    DoubleUnaryOperator scaled = u -> function.applyAsDouble(middle + reach * u);
    UnivariateFunction polynomial = new DividedDifferenceInterpolator()
        .interpolate(nodes, Arrays.stream(nodes).map(scaled).toArray());
    boolean accurate = DoubleStream.of(-1, 0, 1).allMatch(u -> {
      double exact = scaled.applyAsDouble(u);
      return Math.abs(polynomial.value(u) - exact) <= TOLERANCE * (1 + Math.abs(exact));
    });
    return x -> accurate && Math.abs(x - middle) <= reach
        ? polynomial.value((x - middle) / reach)
        : function.applyAsDouble(x);
  }
}
