package org.meantime.distributions.internal;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.LogGamma;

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

  public double mean() {
    return mean;
  }

  public double deviation() {
    return deviation;
  }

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

  /** The first derivative of the log density. */
  public double slope(double z) {
    return switch (this) {
      case SEV -> 1 - Math.exp(z);
      case LEV -> Math.exp(-z) - 1;
      case NORMAL -> -z;
      case LOGISTIC -> 2 / (1 + Math.exp(z)) - 1;
    };
  }

  /** The second derivative of the log density, from the first. */
  public double curvature(double slope) {
    return switch (this) {
      case SEV -> slope - 1;
      case LEV -> -slope - 1;
      case NORMAL -> -1;
      case LOGISTIC -> (slope * slope - 1) / 2;
    };
  }

  public double logSurvival(double z) {
    return switch (this) {
      case SEV -> -Math.exp(z);
      case LEV -> z > 40 ? -z : Tails.logComplement(-Math.exp(-z));
      case NORMAL -> normalLogSurvival(z);
      case LOGISTIC -> -Tails.logSum(0, z);
    };
  }

  public double logCdf(double z) {
    return (this == SEV ? LEV : this == LEV ? SEV : this).logSurvival(-z);
  }

  /** The z at which the cumulative hazard reaches a value. */
  public double at(double hazard) {
    return switch (this) {
      case SEV -> Math.log(hazard);
      case LEV -> hazard > 40 ? hazard : -Math.log(-Tails.logComplement(-hazard));
      case NORMAL -> normalAt(hazard);
      case LOGISTIC -> hazard + Tails.logComplement(-hazard);
    };
  }

  public double quantile(double probability) {
    return at(-Tails.log1p(-probability));
  }

  /** ln E exp(sZ) for s > 0, which gives the moments of the family on log times. */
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
