package org.meantime.degradation.internal.paths;

/**
 * A straight line whose level and slope are jointly normal: the paths of many units, or what is
 * known of the path of one. The threshold is at height 0, and is reached from below.
 *
 * @param centre the x at which it has its level
 */
public record Line(
    double centre,
    double level,
    double slope,
    double levelVariance,
    double covariance,
    double slopeVariance) {
  public double height(double x) {
    return level + slope * (x - centre);
  }

  public double variance(double x) {
    double along = x - centre;
    return Math.max(0, levelVariance + along * (2 * covariance + along * slopeVariance));
  }

  /** The normal deviate of the share of lines that are past the threshold at x. */
  public double deviate(double x) {
    return height(x) / Math.sqrt(variance(x));
  }

  /** Of the level and the slope. */
  public double correlation() {
    return covariance / Math.sqrt(levelVariance * slopeVariance);
  }

  /** The same lines, described at another centre. */
  public Line at(double x) {
    return new Line(
        x, height(x), slope, variance(x), covariance + (x - centre) * slopeVariance, slopeVariance);
  }

  /** Where the {@link #deviate} rises through z. Infinite if it stays on one side. */
  public double crossing(double z) {
    if (z == 0 || levelVariance + slopeVariance == 0) {
      return slope > 0 ? centre - level / slope : stayingOnOneSide(level < 0);
    }
    // height² = z² variance is a quadratic in the distance from the centre.
    double square = slope * slope - z * z * slopeVariance;
    double halfLinear = level * slope - z * z * covariance;
    double constant = level * level - z * z * levelVariance;
    double spread = slope * slope * levelVariance
        - 2 * level * slope * covariance
        + level * level * slopeVariance;
    double determinant = levelVariance * slopeVariance - covariance * covariance;
    double root = Math.abs(z) * Math.sqrt(spread - z * z * determinant);
    double far = -(halfLinear + Math.copySign(root, halfLinear));
    for (double along : new double[] {far / square, constant / far}) {
      double height = level + slope * along;
      double rise =
          slope * variance(centre + along) - height * (covariance + along * slopeVariance);
      if (Double.isFinite(along) && height * z >= 0 && rise > 0) {
        return centre + along;
      }
    }
    return stayingOnOneSide(level < z * Math.sqrt(levelVariance));
  }

  private static double stayingOnOneSide(boolean below) {
    return below ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
  }
}
