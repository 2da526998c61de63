package org.meantime.estimators.internal.mle;

import org.meantime.analysis.NoEstimateException;
import org.meantime.data.LifeData;
import org.meantime.data.Tally;
import org.meantime.estimators.internal.bounds.ExactBounds;

/**
 * Removes the bias of the maximum-likelihood Weibull shape. To first order, r failures make it too
 * large by a share k/r, where k depends on the censoring: 1.38 for a complete sample, and with
 * heavy censoring 1 if the test ends at a time, or 2 if it ends at a failure. Cox and Snell's
 * formula (1968) gives k from the spans over which the units were at risk.
 */
public final class ShapeBias {
  private static final int FEWEST = 3;

  private ShapeBias() {}

  /**
   * The corrected shape, and the likeliest scale for that shape.
   *
   * @param values the shape and scale at the likelihood's maximum
   * @param endedAtFailure whether the last failure ended the observation of the units still running
   */
  public static double[] corrected(double[] values, LifeData data, boolean endedAtFailure) {
    if (data.failed() < FEWEST
        || !data.intervals().isEmpty()
        || data.entries().size() > 0
        || data.isRightTruncated()) {
      throw new NoEstimateException("the bias correction needs at least " + FEWEST
          + " failures, and neither intervals nor truncation; drop --unbias");
    }
    double shape = values[0] * factor(values, data, endedAtFailure);
    double logScale = (ExactBounds.logTotalTime(data, shape) - Math.log(data.failed())) / shape;
    return new double[] {shape, Math.exp(logScale)};
  }

  /**
   * The estimate's mean is infinite up to some number of failures, and the factor falls to 0 there.
   * That makes it exact under heavy censoring: (r - 1)/r, or (r - 2)/r for an end at a failure.
   */
  private static double factor(double[] values, LifeData data, boolean endedAtFailure) {
    double failures = data.failed();
    if (data.isComplete()) {
      // Ross (1994).
      return (failures - 2) / (failures - 0.68);
    }
    double pole = endedAtFailure ? 2 : 1 + failures / data.units();
    double k = new Exposure(values, data).biasCoefficient(endedAtFailure);
    return (failures - pole) / (failures - pole + k);
  }

  /**
   * The units' time at risk, on the axis z = ln H, where H is the fitted cumulative hazard.
   * Weighted by dH it forms a distribution of z, whose deviation from its mean is called u.
   */
  private static final class Exposure {
    private final double shape;
    private final double logScale;
    private final LifeData data;
    private final double total;
    private final double mean;
    private final double variance;

    Exposure(double[] values, LifeData data) {
      shape = values[0];
      logScale = Math.log(values[1]);
      this.data = data;
      total = integral(1, 0, 0);
      mean = integral(1, 1, 0) / total;
      variance = integral(1, 2, mean) / total;
    }

    /** The k of the bias k/r. */
    double biasCoefficient(boolean endedAtFailure) {
      double thirdMoment = integral(1, 3, mean) / total;
      // A failure ends its unit's exposure, which ties the information to the score. Their
      // covariance is the integral of H u (1 + u (u - 1)/variance) dH.
      double covariance =
          integral(2, 1, mean) + (integral(2, 3, mean) - integral(2, 2, mean)) / variance;
      if (endedAtFailure) {
        // The last failure ends the survivors' exposure too.
        Tally suspensions = data.suspensions();
        double survivors = suspensions.count(suspensions.size() - 1);
        double z = z(suspensions.last());
        double u = z - mean;
        covariance += survivors * Math.exp(z) * u * (1 + u * (u - 1) / variance);
      }
      return (covariance / total - thirdMoment / (2 * variance)) / variance;
    }

    /** The integral of exp(rate z) (z - centre)^power dz up to each unit's last age, summed. */
    private double integral(int rate, int power, double centre) {
      return integral(data.failures(), rate, power, centre)
          + integral(data.suspensions(), rate, power, centre);
    }

    private double integral(Tally ages, int rate, int power, double centre) {
      double sum = 0;
      for (int i = 0; i < ages.size(); i++) {
        if (ages.time(i) > 0) {
          double z = z(ages.time(i));
          sum += ages.count(i) * Math.exp(rate * z) * byParts(z - centre, rate, power);
        }
      }
      return sum;
    }

    /** The polynomial in u that integration by parts leaves beside the exponential. */
    private static double byParts(double u, int rate, int power) {
      double polynomial = 1.0 / rate;
      double raised = 1;
      for (int j = 1; j <= power; j++) {
        raised *= u;
        polynomial = (raised - j * polynomial) / rate;
      }
      return polynomial;
    }

    private double z(double age) {
      return shape * (Math.log(age) - logScale);
    }
  }
}
