package org.meantime.degradation.internal;

import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.meantime.degradation.internal.paths.Line;
import org.meantime.degradation.internal.paths.Paths;
import org.meantime.degradation.internal.paths.Population;
import org.meantime.degradation.internal.paths.Trace;
import org.meantime.distributions.Standard;

/**
 * Whether the units have a longer tail of fast wear than the normal law of random effects allows,
 * by D'Agostino's test. That tail holds the early failures.
 *
 * @param size the skewness of the units' own lines, at the median life of each one's stress
 * @param pValue one-sided; 1 where the units are too few to tell
 */
record Skew(double size, double pValue) {
  /** Above that of the other checks, since pseudo times err on the safe side for normal rates. */
  private static final double LEVEL = 0.05;

  /** A smaller skewness moves a B10 life by under a twentieth of the spread, however sure. */
  private static final double SLIGHT = 0.3;

  private static final int FEWEST_UNITS = 8;

  static Skew of(Population fit) {
    Paths paths = fit.life();
    double[] deviates = fit.study().traces().stream()
        .filter(Trace::hasSlope)
        .mapToDouble(trace -> deviate(trace, paths))
        .filter(Double::isFinite)
        .toArray();
    if (deviates.length < FEWEST_UNITS) {
      return new Skew(0, 1);
    }
    double size = new DescriptiveStatistics(deviates).getSkewness();
    return new Skew(size, Math.exp(Standard.NORMAL.logSurvival(score(size, deviates.length))));
  }

  boolean isClear() {
    return pValue < LEVEL && size > SLIGHT;
  }

  /** How far a unit's own line is ahead of the mean path, where that meets the threshold. */
  private static double deviate(Trace trace, Paths paths) {
    Line all = paths.at(trace.specimen().level());
    Line own = trace.line(paths.noise());
    double x = all.crossing(0);
    return own.height(x) / Math.sqrt(all.variance(x) + own.variance(x));
  }

  /** The normal deviate of the adjusted skewness of n normal values. */
  private static double score(double skewness, double n) {
    double standardised = skewness / Math.sqrt(6 * n * (n - 1) / ((n - 2) * (n + 1) * (n + 3)));
    double kurtosis =
        3 * (n * n + 27 * n - 70) * (n + 1) * (n + 3) / ((n - 2) * (n + 5) * (n + 7) * (n + 9));
    double squaredW = Math.sqrt(2 * (kurtosis - 1)) - 1;
    double scaled = standardised * Math.sqrt((squaredW - 1) / 2);
    return Math.log(scaled + Math.hypot(scaled, 1)) / Math.sqrt(Math.log(squaredW) / 2);
  }
}
