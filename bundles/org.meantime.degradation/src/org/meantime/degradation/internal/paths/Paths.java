package org.meantime.degradation.internal.paths;

import org.meantime.degradation.internal.readings.Conditions;
import org.meantime.distributions.Standard;

/** One law of the paths of units, and the life that follows from it. */
public final class Paths implements Life {
  private final Study study;
  private final MixedModel.Solution solution;
  private final double level;
  private final double slope;
  private final double noise;
  private final Line inUse;

  /** The level and the slope are on the solution's common clock. */
  Paths(Study study, MixedModel.Solution solution, double level, double slope, double noise) {
    this.study = study;
    this.solution = solution;
    this.level = level;
    this.slope = slope;
    this.noise = noise;
    inUse = at(Conditions.USE);
  }

  @Override
  public double time(double fraction) {
    return study
        .path()
        .time(inUse.crossing(fraction == 0.5 ? 0 : Standard.NORMAL.quantile(fraction)));
  }

  @Override
  public double failed(double time) {
    return Math.exp(Standard.NORMAL.logCdf(inUse.deviate(study.path().x(time))));
  }

  @Override
  public double[] effects() {
    return solution.effects();
  }

  /**
   * The variance of a reading about its unit's path; in a destructive test, about the mean path.
   */
  public double noise() {
    return noise;
  }

  /** The paths at a level of stress. */
  public Line at(int stress) {
    double logSpeed = -study.conditions().logLife(stress, solution.effects());
    double stretch = study.path().stretch(logSpeed);
    double rate = stretch / solution.width();
    MixedModel.Variation variation = solution.variation();
    double slopeDeviation = rate * variation.slope();
    return new Line(
        (solution.middle() - study.path().shift(logSpeed)) / stretch,
        level,
        rate * slope,
        noise * (study.readings().destructive() ? 1 : variation.levelVariance()),
        noise * variation.shared() * slopeDeviation,
        noise * slopeDeviation * slopeDeviation);
  }

  /** The path of one unit, given its readings too. */
  Line given(Trace trace) {
    Line all = at(trace.specimen().level()).at(trace.centre());
    double levelWeight = trace.size() / noise;
    double slopeWeight = trace.spread() / noise;
    double ofAll = Math.max(
        0, all.levelVariance() * all.slopeVariance() - all.covariance() * all.covariance());
    double determinant = 1
        + levelWeight * all.levelVariance()
        + slopeWeight * all.slopeVariance()
        + levelWeight * slopeWeight * ofAll;
    double levelVariance = (all.levelVariance() + slopeWeight * ofAll) / determinant;
    double slopeVariance = (all.slopeVariance() + levelWeight * ofAll) / determinant;
    double covariance = all.covariance() / determinant;
    double levelPull = levelWeight * (trace.level() - all.level());
    double slopePull = slopeWeight * (trace.slope() - all.slope());
    return new Line(
        trace.centre(),
        all.level() + levelVariance * levelPull + covariance * slopePull,
        all.slope() + covariance * levelPull + slopeVariance * slopePull,
        levelVariance,
        covariance,
        slopeVariance);
  }
}
