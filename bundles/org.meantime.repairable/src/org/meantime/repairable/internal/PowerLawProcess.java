package org.meantime.repairable.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.distributions.internal.Roots;
import org.meantime.distributions.internal.Tails;
import org.meantime.estimators.internal.bounds.Confidence;
import org.meantime.estimators.internal.bounds.Interval;

/**
 * The maximum-likelihood fit of the intensity λβt^(β-1). Times are taken as fractions of the latest
 * end, where the log-likelihood is N ln θ + fit(β) - θ exposure(β), and θ = λ end^β.
 */
final class PowerLawProcess {
  private static final double FLATTEST = 1e-4;
  private static final double STEEPEST = 1e3;

  /** A quantity that is θ times a function of β, or the reciprocal of one. */
  @FunctionalInterface
  interface Measure {
    double of(double theta, double beta);
  }

  private final double failures;
  private final double end;
  private final DoubleUnaryOperator fit;
  private final DoubleUnaryOperator exposure;
  private final double beta;

  private PowerLawProcess(
      double failures,
      double end,
      DoubleUnaryOperator fit,
      DoubleUnaryOperator exposure,
      DoubleUnaryOperator score) {
    this.failures = failures;
    this.end = end;
    this.fit = fit;
    this.exposure = exposure;
    if (failures == 0) {
      throw new NoEstimateException("No estimate exists: there are no failures");
    }
    beta = score.applyAsDouble(FLATTEST) > 0 && score.applyAsDouble(STEEPEST) < 0
        ? Roots.positive(score, FLATTEST, STEEPEST)
        : Double.NaN;
    if (Double.isNaN(beta)) {
      throw new NoEstimateException(
          "No estimate exists: all failures are at the very start or the very end of observation, so the likelihood has no maximum");
    }
  }

  static PowerLawProcess of(List<History> systems) {
    double end = systems.stream().mapToDouble(History::end).max().orElseThrow();
    double n = systems.stream().mapToDouble(system -> system.failures().total()).sum();
    double logs = systems.stream()
        .mapToDouble(system -> system.sum(time -> Math.log(time / end)))
        .sum();
    double[] logEnds = systems.stream()
        .filter(system -> system.end() > 0)
        .mapToDouble(system -> Math.log(system.end() / end))
        .toArray();
    DoubleUnaryOperator exposure =
        b -> Arrays.stream(logEnds).map(log -> Math.exp(b * log)).sum();
    return new PowerLawProcess(
        n,
        end,
        b -> n * Math.log(b) + b * logs,
        exposure,
        b -> n / b
            + logs
            - n
                * Arrays.stream(logEnds).map(log -> log * Math.exp(b * log)).sum()
                / exposure.applyAsDouble(b));
  }

  /** Failures counted in intervals, which ascend and do not overlap. */
  static PowerLawProcess grouped(double[] lowers, double[] uppers, double[] counts) {
    double end = uppers[uppers.length - 1];
    double n = Arrays.stream(counts).sum();
    // For each interval: the log of its share u^β - l^β, and the derivative of that.
    ToDoubleBiFunction<Integer, Double> logShare = (i, b) ->
        b * Math.log(uppers[i] / end) + Tails.logComplement(b * Math.log(lowers[i] / uppers[i]));
    ToDoubleBiFunction<Integer, Double> slope = (i, b) -> Math.log(uppers[i] / end)
        + (lowers[i] == 0
            ? 0
            : Math.log(uppers[i] / lowers[i]) / Math.expm1(b * Math.log(uppers[i] / lowers[i])));
    ToDoubleFunction<IntToDoubleFunction> total =
        term -> IntStream.range(0, counts.length).mapToDouble(term).sum();
    DoubleUnaryOperator exposure =
        b -> total.applyAsDouble(i -> Math.exp(logShare.applyAsDouble(i, b)));
    return new PowerLawProcess(
        n,
        end,
        b -> total.applyAsDouble(i -> counts[i] * logShare.applyAsDouble(i, b)),
        exposure,
        b -> total.applyAsDouble(i ->
            (counts[i] - n * Math.exp(logShare.applyAsDouble(i, b)) / exposure.applyAsDouble(b))
                * slope.applyAsDouble(i, b)));
  }

  double failures() {
    return failures;
  }

  double end() {
    return end;
  }

  double beta() {
    return beta;
  }

  double value(Measure measure) {
    return measure.of(failures / exposure.applyAsDouble(beta), beta);
  }

  /** The expected failures of one system between two ages. */
  Measure expected(double from, double to) {
    return (theta, b) -> theta * (Math.pow(to / end, b) - Math.pow(from / end, b));
  }

  Measure instantaneousMtbf(double age) {
    return (theta, b) -> cumulativeMtbf(age).of(theta, b) / b;
  }

  Measure cumulativeMtbf(double age) {
    return (theta, b) -> age / (theta * Math.pow(age / end, b));
  }

  /** Twice the fall in the profile log-likelihood at a shape. */
  double deviance(double shape) {
    return Math.max(0, 2 * (profile(beta) - profile(shape)));
  }

  Interval shapeBounds(Confidence confidence) {
    DoubleUnaryOperator excess = shape -> deviance(shape) - confidence.z() * confidence.z();
    double low = Roots.positive(excess, FLATTEST, beta);
    double high = Roots.positive(excess, beta, STEEPEST);
    return new Interval(
        Double.isNaN(low) ? 0 : low, Double.isNaN(high) ? Double.POSITIVE_INFINITY : high);
  }

  /**
   * Likelihood-ratio bounds: the extremes of a measure along both halves of the likelihood's
   * contour.
   */
  Interval bounds(Measure measure, Confidence confidence) {
    Interval shapes = shapeBounds(confidence);
    if (shapes.low() == 0 || Double.isInfinite(shapes.high())) {
      return Interval.UNKNOWN;
    }
    DoubleSummaryStatistics extremes = new DoubleSummaryStatistics();
    for (double side : new double[] {1e-12, 1e3}) {
      DoubleUnaryOperator along = b -> {
        double room = Math.max(0, confidence.z() * confidence.z() - deviance(b)) / (2 * failures);
        double ratio = Roots.positive(u -> u - 1 - Math.log(u) - room, side, 1);
        return Math.log(measure.of(ratio * failures / exposure.applyAsDouble(b), b));
      };
      double sign = Math.signum(along.applyAsDouble(beta) - Math.log(value(measure)));
      extremes.accept(Math.exp(along.applyAsDouble(
          Roots.peak(b -> sign * along.applyAsDouble(b), shapes.low(), shapes.high()))));
    }
    return new Interval(extremes.getMin(), extremes.getMax());
  }

  private double profile(double shape) {
    return fit.applyAsDouble(shape) - failures * Math.log(exposure.applyAsDouble(shape));
  }
}
