package org.meantime.distributions;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.LogGamma;
import org.meantime.distributions.internal.Tails;

/** The distributions with location 0 and scale 1, from which the location-scale families come. */
public enum Standard {
  /** Smallest extreme value: the log of a Weibull. */
  SEV(-0.5772156649015329, Math.PI / Math.sqrt(6)),
  /** Largest extreme value, the mirror image of {@link #SEV}. */
  LEV(0.5772156649015329, Math.PI / Math.sqrt(6)),
  NORMAL(0, 1),
  LOGISTIC(0, Math.PI / Math.sqrt(3));

  private final double mean;
  private final double deviation;

  Standard(double mean, double deviation) {
    this.mean = mean;
    this.deviation = deviation;
  }

  /**
   * The mean of Z.
   *
   * @return 0 for the symmetric ones
   */
  public double mean() {
    return mean;
  }

  /**
   * The spread of Z.
   *
   * @return its standard deviation
   */
  public double deviation() {
    return deviation;
  }

  /**
   * The log of the density.
   *
   * @param z any number
   * @return negative infinity at an infinite z
   */
  public double logDensity(double z) {
    if (Double.isInfinite(z)) {
      return Double.NEGATIVE_INFINITY;
    }
    return switch (this) {
      case SEV -> z - Math.exp(z);
      case LEV -> -z - Math.exp(-z);
      case NORMAL -> -0.5 * z * z - Tails.LOG_ROOT_TWO_PI;
      case LOGISTIC -> -Math.abs(z) - 2 * Tails.log1p(Math.exp(-Math.abs(z)));
    };
  }

  /**
   * The first derivative of the log density.
   *
   * @param z any finite number
   * @return the derivative there
   */
  public double slope(double z) {
    return switch (this) {
      case SEV -> 1 - Math.exp(z);
      case LEV -> Math.exp(-z) - 1;
      case NORMAL -> -z;
      case LOGISTIC -> 2 / (1 + Math.exp(z)) - 1;
    };
  }

  /**
   * The second derivative of the log density.
   *
   * @param slope the first derivative at the same z
   * @return the second, which is never positive
   */
  public double curvature(double slope) {
    return switch (this) {
      case SEV -> slope - 1;
      case LEV -> -slope - 1;
      case NORMAL -> -1;
      case LOGISTIC -> (slope * slope - 1) / 2;
    };
  }

  /**
   * The upper tail, accurate however far out.
   *
   * @param z any number
   * @return ln P(Z above z)
   */
  public double logSurvival(double z) {
    return switch (this) {
      case SEV -> -Math.exp(z);
      case LEV -> z > 40 ? -z : Tails.logComplement(-Math.exp(-z));
      case NORMAL -> normalLogSurvival(z);
      case LOGISTIC -> -Tails.logSum(0, z);
    };
  }

  /**
   * The lower tail, accurate however far out.
   *
   * @param z any number
   * @return ln P(Z up to z)
   */
  public double logCdf(double z) {
    return (this == SEV ? LEV : this == LEV ? SEV : this).logSurvival(-z);
  }

  /**
   * The inverse of the upper tail.
   *
   * @param hazard a cumulative hazard, from 0
   * @return the z at which it is reached
   */
  public double at(double hazard) {
    return switch (this) {
      case SEV -> Math.log(hazard);
      case LEV -> hazard > 40 ? hazard : -Math.log(-Tails.logComplement(-hazard));
      case NORMAL -> normalAt(hazard);
      case LOGISTIC -> hazard + Tails.logComplement(-hazard);
    };
  }

  /**
   * The inverse of the CDF.
   *
   * @param probability from 0 to 1
   * @return the z below which that share lies
   */
  public double quantile(double probability) {
    return at(-Tails.log1p(-probability));
  }

  /**
   * The log of the moment generating function, which gives the moments of a family on log times.
   *
   * @param s positive
   * @return ln E exp(sZ), or infinity
   */
  public double logMgf(double s) {
    return switch (this) {
      case SEV -> LogGamma.value(1 + s);
      case LEV -> s < 1 ? LogGamma.value(1 - s) : Double.POSITIVE_INFINITY;
      case NORMAL -> s * s / 2;
      case LOGISTIC ->
        s < 1 ? Math.log(Math.PI * s / Math.sin(Math.PI * s)) : Double.POSITIVE_INFINITY;
    };
  }

  private static double normalLogSurvival(double z) {
    double x = z * Tails.ROOT_HALF;
    if (z < 0) {
      return Tails.log1p(-0.5 * Erfc.value(-x));
    }
    return Math.log(0.5 * Erfcx.value(x)) - x * x;
  }

  private static double normalAt(double hazard) {
    if (hazard < -Tails.LOG_HALF) {
      return -InverseErfc.value(2 * Tails.complement(-hazard)) / Tails.ROOT_HALF;
    }
    if (hazard < 600 || Double.isInfinite(hazard)) {
      return InverseErfc.value(2 * Math.exp(-hazard)) / Tails.ROOT_HALF;
    }
    double z = Math.sqrt(2 * hazard);
    for (int i = 0; i < 6; i++) {
      z += (hazard + normalLogSurvival(z)) / (z + 1 / z);
    }
    return z;
  }
}
