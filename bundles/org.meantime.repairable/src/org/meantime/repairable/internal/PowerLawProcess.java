package org.meantime.repairable.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.distributions.Roots;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;

/**
 * The maximum-likelihood fit of the intensity λβt^(β-1). Times are taken as fractions of the latest
 * end, where the log-likelihood is N ln θ + fit(β) - θ exposure(β), and θ = λ end^β.
 */
final class PowerLawProcess {
  private static final double FLATTEST = 1e-4;
  private static final double STEEPEST = 1e3;

  /** Past this many windows, the sums that bounds need are interpolated near the peak. */
  static final int MOST_SUMMED = 200;

  /** How near that is, in standard errors of β. */
  private static final double NEAR = 8;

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
  private final double theta;
  private final double peak;
  private final Map<Confidence, Interval> knownShapes = new HashMap<>();

  private PowerLawProcess(
      double failures, Shares shares, DoubleUnaryOperator wholeFit, DoubleUnaryOperator score) {
    this.failures = failures;
    end = shares.end;
    if (failures == 0) {
      throw new NoEstimateException("No estimate exists: there are no failures");
    }
    beta = score.applyAsDouble(FLATTEST) > 0 && score.applyAsDouble(STEEPEST) < 0
        ? Roots.positive(score, FLATTEST, STEEPEST)
        : Double.NaN;
    if (Double.isNaN(beta)) {
      throw new NoEstimateException("No estimate exists: the failures crowd so closely to the "
          + (score.applyAsDouble(FLATTEST) > 0 ? "end" : "start")
          + " of observation that no power law describes them");
    }
    if (shares.logEnds.length > MOST_SUMMED) {
      double step = 1e-4 * beta;
      double error = Math.sqrt(step / Math.abs(score.applyAsDouble(beta + step)));
      double reach = Math.min(beta / 3, NEAR * error);
      DoubleUnaryOperator log = Interpolant.around(beta, reach, b -> Math.log(shares.total(b)));
      fit = Interpolant.around(beta, reach, wholeFit);
      exposure = b -> Math.exp(log.applyAsDouble(b));
    } else {
      fit = wholeFit;
      exposure = shares::total;
    }
    theta = failures / exposure.applyAsDouble(beta);
    peak = profile(beta);
  }

  static PowerLawProcess of(List<History> systems) {
    List<Window> windows = systems.stream()
        .flatMap(system -> system.windows().stream())
        .filter(window -> window.length() > 0)
        .toList();
    Shares shares = new Shares(windows);
    double end = shares.end;
    double n = systems.stream().mapToDouble(system -> system.failures().total()).sum();
    double logs = systems.stream()
        .mapToDouble(system -> system.sum(time -> Math.log(time / end)))
        .sum();
    return new PowerLawProcess(
        n, shares, b -> n * Math.log(b) + b * logs, b -> n / b + logs - n * shares.meanSlope(b));
  }

  /** Failures counted in intervals, which ascend and do not overlap. */
  static PowerLawProcess grouped(List<Window> intervals, double[] counts) {
    Shares shares = new Shares(intervals);
    double n = Arrays.stream(counts).sum();
    ToDoubleFunction<IntToDoubleFunction> overFailures = term -> IntStream.range(0, counts.length)
        .mapToDouble(i -> counts[i] * term.applyAsDouble(i))
        .sum();
    return new PowerLawProcess(
        n,
        shares,
        b -> overFailures.applyAsDouble(i -> shares.log(i, b)),
        b -> overFailures.applyAsDouble(i -> shares.slope(i, b)) - n * shares.meanSlope(b));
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
    return measure.of(theta, beta);
  }

  /** The expected failures of one system between two ages. */
  Measure expected(double from, double to) {
    return (scale, b) -> scale * (Math.pow(to / end, b) - Math.pow(from / end, b));
  }

  /** The estimate of those in a window. */
  double expectedIn(Window window) {
    return value(expected(window.start(), window.end()));
  }

  Measure instantaneousMtbf(double age) {
    return (scale, b) -> cumulativeMtbf(age).of(scale, b) / b;
  }

  Measure cumulativeMtbf(double age) {
    return (scale, b) -> age / (scale * Math.pow(age / end, b));
  }

  /** Twice the fall in the profile log-likelihood at a shape. */
  double deviance(double shape) {
    return Math.max(0, 2 * (peak - profile(shape)));
  }

  Interval shapeBounds(Confidence confidence) {
    return knownShapes.computeIfAbsent(confidence, this::searchShapes);
  }

  private Interval searchShapes(Confidence confidence) {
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
    if (Double.isInfinite(shapes.high())) {
      return Interval.UNKNOWN;
    }
    double flattest = Math.max(FLATTEST, shapes.low());
    DoubleSummaryStatistics extremes = new DoubleSummaryStatistics();
    for (double side : new double[] {1e-12, 1e3}) {
      DoubleUnaryOperator along = b -> {
        double room = Math.max(0, confidence.z() * confidence.z() - deviance(b)) / (2 * failures);
        double ratio = Roots.positive(u -> u - 1 - Math.log(u) - room, side, 1);
        return Math.log(measure.of(ratio * failures / exposure.applyAsDouble(b), b));
      };
      double sign = Math.signum(along.applyAsDouble(beta) - Math.log(value(measure)));
      extremes.accept(Math.exp(along.applyAsDouble(
          Roots.peak(b -> sign * along.applyAsDouble(b), flattest, shapes.high()))));
      if (shapes.low() == 0) {
        // As β goes to 0, a measure either settles, or halves or doubles each time that β halves.
        double drift = along.applyAsDouble(FLATTEST) - along.applyAsDouble(2 * FLATTEST);
        if (Math.abs(drift) > Math.log(2) / 2) {
          extremes.accept(drift < 0 ? 0 : Double.POSITIVE_INFINITY);
        }
      }
    }
    return new Interval(extremes.getMin(), extremes.getMax());
  }

  private double profile(double shape) {
    return fit.applyAsDouble(shape) - failures * Math.log(exposure.applyAsDouble(shape));
  }

  /** The failures that windows expect for θ = 1: u^β - l^β, in fractions of the latest end. */
  private static final class Shares {
    private final double end;
    private final double[] logEnds;

    /** ln(u/l), which is infinite for a window from new. */
    private final double[] logSpans;

    Shares(List<Window> windows) {
      double latest = windows.stream().mapToDouble(Window::end).max().orElseThrow();
      end = latest;
      logEnds = windows.stream().mapToDouble(w -> Math.log(w.end() / latest)).toArray();
      logSpans =
          windows.stream().mapToDouble(w -> Math.log1p(w.length() / w.start())).toArray();
    }

    double log(int window, double b) {
      return b * logEnds[window] + Math.log(seen(window, b));
    }

    /** The derivative of that log by β. */
    double slope(int window, double b) {
      double span = logSpans[window];
      return logEnds[window] + (Double.isInfinite(span) ? 0 : span / Math.expm1(b * span));
    }

    double total(double b) {
      double sum = 0;
      for (int window = 0; window < logEnds.length; window++) {
        sum += share(window, b);
      }
      return sum;
    }

    /** The derivative of the total's log by β. */
    double meanSlope(double b) {
      double sum = 0;
      double weighted = 0;
      for (int window = 0; window < logEnds.length; window++) {
        double share = share(window, b);
        sum += share;
        weighted += share * slope(window, b);
      }
      return weighted / sum;
    }

    private double share(int window, double b) {
      return Math.exp(b * logEnds[window]) * seen(window, b);
    }

    /** The part of the failures expected by a window's end that falls inside it. */
    private double seen(int window, double b) {
      double exponent = -b * logSpans[window];
      // The JDK's expm1 is slow, so it is kept for where the difference would cancel.
      return exponent > -0.01 ? -Math.expm1(exponent) : 1 - Math.exp(exponent);
    }
  }
}
