package org.meantime.distributions.internal;

import org.meantime.distributions.Distribution;

/** A distribution that is defined by the logs of its density and of both its tails. */
abstract class LogDistribution implements Distribution {
  @Override
  public abstract double logDensity(double time);

  @Override
  public abstract double logCdf(double time);

  @Override
  public abstract double logSurvival(double time);

  @Override
  public final double density(double time) {
    return Math.exp(logDensity(time));
  }

  @Override
  public final double cdf(double time) {
    return Math.exp(logCdf(time));
  }
}
