package org.meantime.decisions.internal;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.meantime.analysis.NoEstimateException;
import org.meantime.data.LifeData;
import org.meantime.data.Tally;
import org.meantime.distributions.Family;
import org.meantime.estimators.FittedModel;

/**
 * A record of failures at a constant rate, which may have none. Under Jeffreys's prior the rate
 * follows a gamma law whose shape is the failures and a half.
 *
 * @param exposure the time that all units have run
 */
record ConstantRate(double failures, double exposure) {
  private static final int DRAWS = 1000;

  /** The record of data whose times are exact, each raised to a power. */
  static ConstantRate of(LifeData data, double power, double scale) {
    ToDoubleFunction<Tally> sum = tally -> IntStream.range(0, tally.size())
        .mapToDouble(i -> tally.count(i) * Math.pow(tally.time(i) / scale, power))
        .sum();
    double total = sum.applyAsDouble(data.failures())
        + sum.applyAsDouble(data.suspensions())
        - sum.applyAsDouble(data.entries());
    if (!(total > 0)) {
      throw new NoEstimateException(
          "No unit has run for any time, so the record says nothing of the failure rate");
    }
    return new ConstantRate(data.failed(), total);
  }

  /** The usual estimate, or without failures the mean of the gamma law. */
  double rate() {
    return Math.max(0.5, failures) / exposure;
  }

  /** The predictive law of the failures in a further exposure. */
  Count failuresIn(double further) {
    return new Count.NegativeBinomial(failures + 0.5, exposure / (exposure + further));
  }

  /**
   * The record as a model.
   *
   * @param parameters those of the family's member that has a rate
   */
  FittedModel model(
      Family family, DoubleFunction<double[]> parameters, String unit, String origin) {
    GammaDistribution law = GammaDistribution.of(failures + 0.5, 1);
    List<double[]> draws = IntStream.range(0, DRAWS)
        .mapToObj(
            i -> parameters.apply(law.inverseCumulativeProbability((i + 0.5) / DRAWS) / exposure))
        .toList();
    return FittedModel.of(family, parameters.apply(rate()), draws, unit, origin);
  }
}
