package org.meantime.distributions.internal;

import org.meantime.distributions.Standard;

/** A distribution whose time, or log time, is mu + sigma Z for a standard Z. */
public final class LocationScale extends LogDistribution {
  private final Standard standard;
  private final boolean logTime;
  private final double mu;
  private final double sigma;
  private final double logSigma;

  public LocationScale(Standard standard, boolean logTime, double mu, double sigma) {
    this.standard = standard;
    this.logTime = logTime;
    this.mu = mu;
    this.sigma = sigma;
    logSigma = Math.log(sigma);
  }

  @Override
  public double logDensity(double time) {
    if (logTime && time <= 0) {
      boolean exponential = standard == Standard.SEV && sigma == 1;
      return time == 0 && exponential ? -mu : Double.NEGATIVE_INFINITY;
    }
    double x = logTime ? Math.log(time) : time;
    return standard.logDensity((x - mu) / sigma) - logSigma - (logTime ? x : 0);
  }

  @Override
  public double logCdf(double time) {
    return standard.logCdf(z(time));
  }

  @Override
  public double logSurvival(double time) {
    return standard.logSurvival(z(time));
  }

  @Override
  public double timeAt(double cumulativeHazard) {
    double x = mu + sigma * standard.at(cumulativeHazard);
    return logTime ? Math.exp(x) : x;
  }

  @Override
  public double mean() {
    return logTime ? Math.exp(mu + standard.logMgf(sigma)) : mu + sigma * standard.mean();
  }

  @Override
  public double variance() {
    if (!logTime) {
      return Math.pow(sigma * standard.deviation(), 2);
    }
    double mean = mean();
    return Double.isInfinite(mean)
        ? mean
        : mean * mean * Math.expm1(standard.logMgf(2 * sigma) - 2 * standard.logMgf(sigma));
  }

  public boolean isWeibull() {
    return logTime && standard == Standard.SEV;
  }

  public double mu() {
    return mu;
  }

  public double sigma() {
    return sigma;
  }

  private double z(double time) {
    return ((logTime ? Math.log(Math.max(0, time)) : time) - mu) / sigma;
  }
}
