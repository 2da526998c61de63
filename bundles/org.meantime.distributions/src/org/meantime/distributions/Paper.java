package org.meantime.distributions;

import java.util.function.DoubleUnaryOperator;

/**
 * Probability paper: time since {@code origin} across, on a linear or log scale, and a function of
 * the fraction failed upwards.
 */
public record Paper(String name, boolean logTime, double origin, DoubleUnaryOperator height) {
  public double x(double time) {
    return logTime ? Math.log(time - origin) : time - origin;
  }

  public double y(double probability) {
    return height.applyAsDouble(probability);
  }
}
