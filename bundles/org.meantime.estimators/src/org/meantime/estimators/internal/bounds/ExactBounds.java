package org.meantime.estimators.internal.bounds;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.meantime.analysis.NoEstimateException;
import org.meantime.data.LifeData;
import org.meantime.data.Tally;
import org.meantime.distributions.internal.LocationScaleFamily;
import org.meantime.distributions.internal.Standard;
import org.meantime.estimators.internal.Fit;
import org.meantime.estimators.internal.Model;

/**
 * Chi-square bounds for the exponential, and for a Weibull of known shape, whose times to that
 * power are exponential. With total time T and r failures, the mean is within 2T/χ²(2r); a test
 * that ended at a time and not at a failure has 2r + 2 degrees of freedom for the lower bound.
 */
public final class ExactBounds extends Bounds {
  private final double[] shortest;
  private final double[] longest;

  ExactBounds(Fit fit, Confidence confidence) {
    super(Method.EXACT, confidence);
    LifeData data = fit.data();
    if (!applies(fit.model(), data)) {
      throw new NoEstimateException(
          "they are for the exponential, or a Weibull with its shape held, and exact times without right truncation");
    }
    LocationScaleFamily family = (LocationScaleFamily) fit.family();
    double sigma = family.sigma(fit.values());
    double logTotal = logTotalTime(data, 1 / sigma);
    double failures = data.failed();
    boolean endedAtFailure = failures > 0 && fit.endsAtFailure();
    // With no failures there is no upper bound, so all the risk goes to the lower one.
    double tail = failures == 0 ? 1 - confidence.level() : confidence.tail();
    double most = GammaDistribution.of(endedAtFailure ? failures : failures + 1, 1)
        .inverseSurvivalProbability(tail);
    shortest = family.values(sigma * (logTotal - Math.log(most)), sigma);
    longest = failures == 0
        ? new double[0]
        : family.values(
            sigma
                * (logTotal
                    - Math.log(
                        GammaDistribution.of(failures, 1).inverseCumulativeProbability(tail))),
            sigma);
  }

  public static boolean applies(Model model, LifeData data) {
    return model.family() instanceof LocationScaleFamily family
        && family.standard() == Standard.SEV
        && family.isPositive()
        && Arrays.equals(model.free(), new int[] {family.muIndex()})
        && data.intervals().isEmpty()
        && !data.isRightTruncated()
        && model.settings().rounding().isNone();
  }

  /** ln of the sum of t^shape over all units, from each one's entry. */
  public static double logTotalTime(LifeData data, double shape) {
    double last = data.lastTime();
    ToDoubleFunction<Tally> sum = tally -> IntStream.range(0, tally.size())
        .mapToDouble(i -> tally.count(i) * Math.pow(tally.time(i) / last, shape))
        .sum();
    return shape * Math.log(last)
        + Math.log(sum.applyAsDouble(data.failures())
            + sum.applyAsDouble(data.suspensions())
            - sum.applyAsDouble(data.entries()));
  }

  @Override
  double[] linkedLimits(ToDoubleFunction<double[]> linked) {
    double atShortest = linked.applyAsDouble(shortest);
    double atLongest;
    if (longest.length > 0) {
      atLongest = linked.applyAsDouble(longest);
    } else {
      double[] longer = shortest.clone();
      longer[longer.length - 1] *= 2;
      double change = linked.applyAsDouble(longer) - atShortest;
      atLongest = change == 0 ? atShortest : change * Double.POSITIVE_INFINITY;
    }
    return new double[] {Math.min(atShortest, atLongest), Math.max(atShortest, atLongest)};
  }
}
