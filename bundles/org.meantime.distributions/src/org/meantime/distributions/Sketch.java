package org.meantime.distributions;

import java.util.function.DoubleUnaryOperator;

/**
 * A rough picture of some data, from which a family guesses its parameters.
 *
 * @param failureQuantile quantiles of the failure times alone
 */
public record Sketch(
    double mean,
    double deviation,
    double weibullShape,
    double weibullScale,
    double failedFraction,
    DoubleUnaryOperator failureQuantile) {
  /** The mean of the log times, by the rough Weibull. */
  public double logMean() {
    return Math.log(weibullScale) + Standard.SEV.mean() / weibullShape;
  }

  /** The standard deviation of the log times, by the rough Weibull. */
  public double logDeviation() {
    return Standard.SEV.deviation() / weibullShape;
  }
}
