package org.meantime.distributions;

import java.util.function.DoubleUnaryOperator;

/**
 * Probability paper: time since {@code origin} across, on a linear or log scale, and a function of
 * the fraction failed upwards.
 */
public record Paper(String name, boolean logTime, double origin, DoubleUnaryOperator height) {
  /** Weibull paper, on which families that have none in common are drawn too. */
  public static final Paper WEIBULL = new Paper("Weibull", true, 0, Standard.SEV::quantile);

  /** The place of a time across the paper. */
  public double x(double time) {
    return logTime ? Math.log(time - origin) : time - origin;
  }

  /** The height of a fraction failed. */
  public double y(double probability) {
    return height.applyAsDouble(probability);
  }
}
