package org.meantime.regression.internal;

import org.meantime.distributions.Standard;

/**
 * What one record adds to a log-likelihood, as a function of its standardised time z and, for an
 * interval, of its width w. It is reused from record to record, on one thread.
 */
final class Kernel {
  /** Narrower intervals take the midpoint rule, since the difference of their ends would cancel. */
  private static final double NARROW = 1e-4;

  double value;
  double dz;
  double dzz;
  double dw;
  double dzw;
  double dww;
  private final Standard standard;

  Kernel(Standard standard) {
    this.standard = standard;
  }

  /** A failure at z. */
  void density(double z) {
    if (standard == Standard.SEV) {
      double hazard = Math.exp(z);
      value = z - hazard;
      dz = 1 - hazard;
      dzz = -hazard;
    } else {
      value = standard.logDensity(z);
      dz = standard.slope(z);
      dzz = standard.curvature(dz);
    }
  }

  /** A failure after z. */
  void above(double z) {
    value = standard.logSurvival(z);
    if (standard == Standard.SEV) {
      dz = value;
      dzz = value;
    } else {
      dz = -Math.exp(standard.logDensity(z) - value);
      dzz = bend(dz, z) - dz * dz;
    }
  }

  /** A failure by z. */
  void below(double z) {
    value = standard.logCdf(z);
    dz = Math.exp(standard.logDensity(z) - value);
    dzz = bend(dz, z) - dz * dz;
  }

  /** A failure between z and z + w. */
  void between(double z, double w) {
    if (w < NARROW) {
      density(z + w / 2);
      value += Math.log(w);
      dw = dz / 2 + 1 / w;
      dzw = dzz / 2;
      dww = dzz / 4 - 1 / (w * w);
      return;
    }
    double end = z + w;
    double outer = z > 0 ? standard.logSurvival(z) : standard.logCdf(end);
    double inner = z > 0 ? standard.logSurvival(end) : standard.logCdf(z);
    value = outer + Math.log(-Math.expm1(inner - outer));
    double atStart = Math.exp(standard.logDensity(z) - value);
    dw = Math.exp(standard.logDensity(end) - value);
    dz = dw - atStart;
    double bendAtEnd = bend(dw, end);
    dww = bendAtEnd - dw * dw;
    dzw = bendAtEnd - dw * dz;
    dzz = bendAtEnd - bend(atStart, z) - dz * dz;
  }

  /** The derivative of a multiple of the density, which is 0 where that has vanished. */
  private double bend(double density, double z) {
    return density == 0 ? 0 : density * standard.slope(z);
  }
}
