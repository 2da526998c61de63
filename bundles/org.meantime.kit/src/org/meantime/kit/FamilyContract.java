package org.meantime.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meantime.data.InputException;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;

/**
 * The properties that every family must have. Ours are tested with it, and it needs no test
 * framework: assert that {@link #violations} is empty for some typical parameters.
 */
public final class FamilyContract {
  private static final double[] FRACTIONS = {1e-6, 1e-3, 0.05, 0.3, 0.5, 0.8, 0.99, 1 - 1e-6};
  private static final double[] FAR_HAZARDS = {1e-200, 1e-30, 50, 600};
  private static final int STRIPS = 2000;
  private static final int DRAWS = 4000;

  private final Distribution member;
  private final double reach;
  private final List<String> violations = new ArrayList<>();

  private FamilyContract(Distribution member) {
    this.member = member;
    reach = member.cdf(1e300);
  }

  /** What is wrong with a member: its inverse, integral, gradient, moments, sampling and limits. */
  public static List<String> violations(Family family, double... values) {
    FamilyContract contract = new FamilyContract(family.of(values));
    contract.checkInverse();
    contract.checkIntegral();
    contract.checkGradient();
    contract.checkMoments();
    contract.checkSampling();
    contract.checkLimits(family, values);
    return contract.violations;
  }

  /**
   * What is wrong in the far tails. A family that gives only its density and CDF cannot pass this,
   * and need not, unless it is to fit data with extreme suspensions.
   */
  public static List<String> tailViolations(Family family, double... values) {
    FamilyContract contract = new FamilyContract(family.of(values));
    Distribution member = contract.member;
    for (double hazard : FAR_HAZARDS) {
      double time = member.timeAt(hazard);
      // Near a threshold or zero, doubles may be too coarse to name the time.
      boolean nameable = Double.isFinite(time)
          && Math.abs(member.logCdf(Math.nextUp(time)) - member.logCdf(Math.nextDown(time))) < 1e-8;
      if (nameable) {
        contract.expect(
            "-ln R at the time for a cumulative hazard of " + hazard,
            hazard,
            -member.logSurvival(time),
            1e-6);
        contract.expect(
            "ln F there", Math.log(-Math.expm1(-hazard)) - 1e-9, member.logCdf(time) - 1e-9, 1e-6);
      }
    }
    return contract.violations;
  }

  private void checkInverse() {
    for (double fraction : FRACTIONS) {
      double time = time(fraction);
      expect("the CDF at the quantile " + fraction, fraction * reach, member.cdf(time), 1e-7);
      expect("F + R there", 1, member.cdf(time) + member.survival(time), 1e-12);
      expect(
          "the density from its log there",
          member.density(time),
          Math.exp(member.logDensity(time)),
          1e-10);
    }
  }

  private void checkIntegral() {
    for (int i = 2; i < FRACTIONS.length - 2; i++) {
      double from = time(FRACTIONS[i]);
      double to = time(FRACTIONS[i + 1]);
      expect(
          "the integral of the density from " + from + " to " + to,
          reach * (FRACTIONS[i + 1] - FRACTIONS[i]),
          simpson(member::density, from, to),
          1e-5);
      expect(
          "the probability of that interval",
          reach * (FRACTIONS[i + 1] - FRACTIONS[i]),
          Math.exp(member.logProbability(from, to)),
          1e-7);
    }
  }

  private void checkGradient() {
    for (int i = 1; i < FRACTIONS.length - 1; i++) {
      double time = time(FRACTIONS[i]);
      double step = (time(FRACTIONS[i] * (1 + 1e-5)) - time);
      expect(
          "the slope of -ln R at " + time + ", which is the hazard,",
          member.hazard(time),
          (member.logSurvival(time - step) - member.logSurvival(time + step)) / (2 * step),
          1e-4);
    }
  }

  /** Integrates the quantile function over the logit, which no family's own formulas share. */
  private void checkMoments() {
    if (reach < 1 || !Double.isFinite(member.variance())) {
      return;
    }
    DoubleUnaryOperator weight = logit -> 0.25 / Math.pow(Math.cosh(logit / 2), 2);
    DoubleUnaryOperator quantile = logit -> member.timeAt(Math.log1p(Math.exp(logit)));
    double mean = member.mean();
    double deviation = Math.sqrt(member.variance());
    expect(
        "the mean, plus a deviation,",
        simpson(x -> weight.applyAsDouble(x) * quantile.applyAsDouble(x), -30, 30) + deviation,
        mean + deviation,
        1e-5);
    expect(
        "the variance",
        simpson(
            x -> weight.applyAsDouble(x) * Math.pow(quantile.applyAsDouble(x) - mean, 2), -30, 30),
        member.variance(),
        1e-3);
  }

  private void checkSampling() {
    SplittableRandom random = new SplittableRandom(1);
    double[] draws =
        DoubleStream.generate(() -> member.sample(random)).limit(DRAWS).toArray();
    for (double fraction : FRACTIONS) {
      double time = time(fraction);
      double share = Arrays.stream(draws).filter(draw -> draw <= time).count() / (double) DRAWS;
      if (Math.abs(share - fraction * reach) > 2 / Math.sqrt(DRAWS)) {
        violations.add(
            "a share of " + share + " of its samples lie below the quantile " + fraction);
      }
    }
  }

  private void checkLimits(Family family, double[] values) {
    for (double time : new double[] {-1e300, -1, 0, 1e-300, 1e300}) {
      double cdf = member.cdf(time);
      if (!(cdf >= 0 && cdf <= 1 && member.density(time) >= 0)
          || family.isPositive() && time <= 0 && cdf > 0) {
        violations.add(
            "at " + time + " the CDF is " + cdf + " and the density " + member.density(time));
      }
    }
    double[] undefined = values.clone();
    undefined[0] = Double.NaN;
    try {
      violations.add(
          "a parameter of NaN gives " + family.of(undefined) + ", not an InputException");
    } catch (InputException expected) {
      return;
    }
  }

  /** The quantile among those units that ever fail. */
  private double time(double fraction) {
    return member.quantile(fraction * reach);
  }

  private void expect(String what, double expected, double found, double tolerance) {
    if (!(Math.abs(found - expected) <= tolerance * Math.abs(expected))) {
      violations.add(what + " is " + found + ", not " + expected);
    }
  }

  private static double simpson(DoubleUnaryOperator function, double from, double to) {
    double step = (to - from) / STRIPS;
    return step
        / 3
        * IntStream.rangeClosed(0, STRIPS)
            .mapToDouble(i ->
                (i % STRIPS == 0 ? 1 : 2 + i % 2 * 2) * function.applyAsDouble(from + i * step))
            .sum();
  }
}
