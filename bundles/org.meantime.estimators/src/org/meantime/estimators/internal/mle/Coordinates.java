package org.meantime.estimators.internal.mle;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.meantime.data.LifeData;
import org.meantime.distributions.Family;
import org.meantime.distributions.Parameter;

/**
 * Unbounded coordinates for a family's free parameters. A change of the unit of time only shifts
 * them, so a search in them cannot depend on it.
 */
public final class Coordinates {
  private final List<Parameter> parameters;
  private final double[] held;
  private final int[] free;
  private final double ceiling;
  private final double spread;

  /** Held values are NaN for the free parameters. */
  public Coordinates(Family family, double[] held, LifeData data) {
    parameters = family.parameters();
    this.held = held;
    free = IntStream.range(0, held.length).filter(i -> Double.isNaN(held[i])).toArray();
    ceiling = data.firstFailure();
    double range = data.lastTime() - ceiling;
    spread = range > 0 ? range : ceiling != 0 ? Math.abs(ceiling) : 1;
  }

  public int size() {
    return free.length;
  }

  /** The index, among all parameters, of a coordinate's parameter. */
  public int index(int coordinate) {
    return free[coordinate];
  }

  public Parameter parameter(int coordinate) {
    return parameters.get(free[coordinate]);
  }

  /** The first failure, which a threshold cannot pass. */
  public double ceiling() {
    return ceiling;
  }

  public double[] point(double[] values) {
    double[] point = new double[free.length];
    Arrays.setAll(point, i -> coordinate(i, values[free[i]]));
    return point;
  }

  public double[] values(double[] point) {
    double[] values = held.clone();
    for (int i = 0; i < free.length; i++) {
      values[free[i]] = value(i, point[i]);
    }
    return values;
  }

  /**
   * A function of the parameters as one of the coordinates, with negative infinity for "undefined".
   */
  public ToDoubleFunction<double[]> objective(ToDoubleFunction<double[]> ofValues) {
    return point -> {
      double[] values = values(point);
      for (int index : free) {
        if (!parameters.get(index).accepts(values[index])) {
          return Double.NEGATIVE_INFINITY;
        }
      }
      double value = ofValues.applyAsDouble(values);
      return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
    };
  }

  /** The rate of change of a function of the parameters with one coordinate. */
  public double slope(ToDoubleFunction<double[]> function, double[] point, int coordinate) {
    double[] ahead = point.clone();
    double[] behind = point.clone();
    ahead[coordinate] += 1e-5;
    behind[coordinate] -= 1e-5;
    double slope =
        (function.applyAsDouble(values(ahead)) - function.applyAsDouble(values(behind))) / 2e-5;
    // Mostly the function is the coordinate itself, or its negative, and the rest is rounding
    // error.
    return Math.abs(Math.abs(slope) - 1) < 1e-8 ? Math.signum(slope) : slope;
  }

  /** Words for the limit that a coordinate runs to. */
  String limit(int coordinate, boolean upwards) {
    Parameter parameter = parameter(coordinate);
    return parameter.name()
        + switch (parameter.kind()) {
          case SHAPE, SCALE -> upwards ? " grows without limit" : " falls to 0";
          case FRACTION -> upwards ? " rises to 1" : " falls to 0";
          case THRESHOLD -> upwards ? " falls without limit" : " rises to the first failure";
          default -> upwards ? " grows without limit" : " falls without limit";
        };
  }

  private double coordinate(int i, double value) {
    return switch (parameter(i).kind()) {
      case SHAPE, SCALE -> Math.log(value);
      case LOCATION -> FastMath.asinh((value - ceiling) / spread);
      case THRESHOLD -> Math.log((ceiling - value) / spread);
      case FRACTION -> Math.log(value / (1 - value));
      case LOG_LOCATION, REAL -> value;
    };
  }

  private double value(int i, double coordinate) {
    return switch (parameter(i).kind()) {
      case SHAPE, SCALE -> Math.exp(coordinate);
      case LOCATION -> ceiling + spread * Math.sinh(coordinate);
      case THRESHOLD -> ceiling - spread * Math.exp(coordinate);
      case FRACTION -> 1 / (1 + Math.exp(-coordinate));
      case LOG_LOCATION, REAL -> coordinate;
    };
  }
}
