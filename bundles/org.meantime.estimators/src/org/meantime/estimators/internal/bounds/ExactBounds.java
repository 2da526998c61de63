package org.meantime.estimators.internal.bounds;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.meantime.analysis.NoEstimateException;
import org.meantime.data.LifeData;
import org.meantime.data.Tally;
import org.meantime.distributions.LocationScaleFamily;
import org.meantime.distributions.Standard;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.internal.Model;
import org.meantime.estimators.internal.ModelFit;

/**
 * Chi-square bounds for the exponential, and for a Weibull of known shape, whose times to that
 * power are exponential. With total time T and r failures, the mean is within 2T/χ²(2r); a test
 * that ended at a time and not at a failure has 2r + 2 degrees of freedom for the lower bound.
 */
public final class ExactBounds extends LinkedBounds {
  /** The failures to expect where the data allows that there are none at all. */
  private static final double NEXT_TO_NONE = 1e-9;

  private final LocationScaleFamily family;
  private final double sigma;
  private final double logTotal;
  private final double failures;

  /** The shape of the gamma law that gives the lower bound on life. */
  private final double shapeForShortest;

  private final double[] shortest;
  private final double[] longest;

  ExactBounds(ModelFit fit, Confidence confidence) {
    super(Method.EXACT, fit, confidence);
    LifeData data = fit.data();
    if (!applies(fit.model(), data)) {
      throw new NoEstimateException(
          "they are for the exponential, or a Weibull with its shape held, and exact times without right truncation");
    }
    family = fit.family().asLocationScale().orElseThrow();
    sigma = family.sigma(fit.values());
    logTotal = logTotalTime(data, 1 / sigma);
    failures = data.failed();
    shapeForShortest = failures > 0 && fit.endsAtFailure() ? failures : failures + 1;
    // With no failures there is no upper bound, so all the risk goes to the lower one.
    double tail = failures == 0 ? 1 - confidence.level() : confidence.tail();
    shortest = shorter(tail);
    longest = failures == 0 ? new double[0] : longer(tail);
  }

  /** Half of them follow the law of the lower bound, and half that of the upper. */
  @Override
  public List<Member> members() {
    List<double[]> values = new ArrayList<>();
    for (int i = 0; i < Member.DRAWS / 2; i++) {
      double tail = (i + 0.5) / Member.DRAWS;
      values.add(shorter(tail));
      values.add(failures == 0 ? expecting(NEXT_TO_NONE) : longer(tail));
    }
    return Member.all(family, values);
  }

  private double[] shorter(double tail) {
    return expecting(GammaDistribution.of(shapeForShortest, 1).inverseSurvivalProbability(tail));
  }

  private double[] longer(double tail) {
    return expecting(GammaDistribution.of(failures, 1).inverseCumulativeProbability(tail));
  }

  /** The parameters under which the total time would bring so many failures. */
  private double[] expecting(double expected) {
    return family.values(sigma * (logTotal - Math.log(expected)), sigma);
  }

  public static boolean applies(Model model, LifeData data) {
    return model
            .family()
            .asLocationScale()
            .filter(family -> family.standard() == Standard.SEV && family.isPositive())
            .filter(family -> Arrays.equals(model.free(), new int[] {family.muIndex()}))
            .isPresent()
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
  double[] limits(Linked quantity) {
    ToDoubleFunction<double[]> linked = quantity.linked();
    double atShortest = linked.applyAsDouble(shortest);
    double atLongest;
    if (longest.length > 0) {
      atLongest = linked.applyAsDouble(longest);
    } else {
      double[] longer = family.values(family.mu(shortest) + 1, sigma);
      double change = linked.applyAsDouble(longer) - atShortest;
      atLongest = change == 0 ? atShortest : change * Double.POSITIVE_INFINITY;
    }
    return new double[] {Math.min(atShortest, atLongest), Math.max(atShortest, atLongest)};
  }
}
