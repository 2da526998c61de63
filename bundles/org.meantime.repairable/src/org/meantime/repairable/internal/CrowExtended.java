package org.meantime.repairable.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Services;
import org.meantime.data.Tally;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.repairable.internal.FailureModes.Fix;
import org.meantime.repairable.internal.FailureModes.Mode;

/**
 * The Crow Extended model: the MTBF that a test demonstrated, that projected once its delayed fixes
 * are in, and the most that such fixes could give. Intensities are kept as failures in the length
 * of the test.
 */
final class CrowExtended {
  /**
   * An MTBF with its bounds.
   *
   * @param bounds at any confidence
   */
  record Estimate(double mtbf, Function<Confidence, Interval> bounds) {
    Interval at(Confidence confidence) {
      return bounds.apply(confidence);
    }
  }

  private final FailureModes data;
  private final List<Mode> delayed;
  private final double[] factors;
  private final double end;
  private final double failures;
  private final Optional<Tracking> tracking;
  private final double shape;
  private final double discoveryShape;
  private final double meanFactor;
  private final double removed;

  /** The factors are those of the BD modes, in their order. */
  CrowExtended(FailureModes data, double[] factors, Services services) {
    this.data = data;
    this.factors = factors;
    delayed = data.of(Fix.BD);
    History history = data.history();
    end = history.end();
    failures = history.failures().total();
    boolean growing = !data.of(Fix.BC).isEmpty();
    if (failures < (growing ? 2 : 1)) {
      throw new NoEstimateException("No estimate exists: there are too few failures");
    }
    tracking = growing ? Optional.of(Tracking.of(List.of(history), services)) : Optional.empty();
    shape = growing ? (failures - 1) / history.logSum() : 1;
    double logs =
        delayed.stream().mapToDouble(mode -> logAge(mode.failures().first())).sum();
    // One mode says nothing of a slowing, so new ones are then taken to come at the same rate.
    discoveryShape = delayed.size() > 1 && logs > 0 ? (delayed.size() - 1) / logs : 1;
    meanFactor = Arrays.stream(factors).average().orElse(0);
    removed = IntStream.range(0, factors.length)
        .mapToDouble(i -> factors[i] * delayed.get(i).failures().total())
        .sum();
    if (growing && removed >= current()) {
      throw new NoEstimateException(
          "No estimate exists: the delayed fixes would remove more than the whole failure rate at the end of the test. Modes of class BD cannot have grown rarer, so check whether some were fixed during it, and are of class BC");
    }
  }

  FailureModes data() {
    return data;
  }

  double end() {
    return end;
  }

  double factor(int delayedMode) {
    return factors[delayedMode];
  }

  double meanFactor() {
    return meanFactor;
  }

  /** The unbiased β of all failures, or 1 if nothing was fixed during the test. */
  double shape() {
    return shape;
  }

  /** The unbiased β of the first failures of BD modes. */
  double discoveryShape() {
    return discoveryShape;
  }

  /** The demonstrated intensity. */
  double current() {
    return failures * shape;
  }

  /** The rate at which new BD modes appear at the end. */
  double unseen() {
    return delayed.size() * discoveryShape;
  }

  /** The intensity once the delayed fixes are in. */
  double remaining() {
    return current() - removed + meanFactor * unseen();
  }

  /** The projected MTBF, were each fix less effective by an amount. */
  double projectedWithLess(double amount, Services services) {
    double[] less =
        Arrays.stream(factors).map(factor -> Math.max(0, factor - amount)).toArray();
    return end / new CrowExtended(data, less, services).remaining();
  }

  Estimate demonstrated() {
    return new Estimate(
        end / current(),
        confidence -> tracking.isPresent()
            ? tracking.get().mtbfBounds(end, confidence)
            : CrowBounds.constant(
                end, failures, !data.history().isFailureTerminated(), confidence));
  }

  /**
   * The power law of new modes overstates their rate once most have been found, and bounds that
   * rest on it alone then miss. So these also cover those of Good and Turing's estimate, which
   * holds for any rates: the modes not yet seen fail as often as modes were seen just once.
   */
  Estimate projected() {
    if (delayed.isEmpty()) {
      return demonstrated();
    }
    Estimate byLaw = estimate(
        remaining(),
        variance(mode -> meanFactor * influence(discoveryShape, mode.failures().first())));
    Estimate bySingles = estimate(
        current() - removed + meanFactor * seen(1),
        variance(mode -> mode.failures().total() == 1 ? meanFactor : 0)
            + 2 * meanFactor * meanFactor * seen(2));
    return new Estimate(byLaw.mtbf(), confidence -> {
      Interval first = byLaw.at(confidence);
      Interval second = bySingles.at(confidence);
      return second.isKnown()
          ? new Interval(Math.min(first.low(), second.low()), Math.max(first.high(), second.high()))
          : first;
    });
  }

  Estimate potential() {
    return delayed.isEmpty() ? demonstrated() : estimate(current() - removed, variance(mode -> 0));
  }

  /** How many BD modes failed this many times. */
  private long seen(int times) {
    return delayed.stream().filter(mode -> mode.failures().total() == times).count();
  }

  /**
   * An intensity is, to first order, a sum of a weight for each failure, so its variance is the sum
   * of their squares.
   *
   * @param ofFirst the further weight of a BD mode's first failure
   */
  private double variance(ToDoubleFunction<Mode> ofFirst) {
    double variance = 0;
    int place = 0;
    for (Mode mode : data.modes()) {
      boolean isDelayed = mode.fix() == Fix.BD;
      double factor = isDelayed ? factors[place++] : 0;
      Tally times = mode.failures();
      for (int i = 0; i < times.size(); i++) {
        double weight = (tracking.isPresent() ? influence(shape, times.time(i)) : 1) - factor;
        double further = isDelayed && i == 0 ? ofFirst.applyAsDouble(mode) : 0;
        variance += (times.count(i) - 1) * weight * weight + Math.pow(weight + further, 2);
      }
    }
    return variance;
  }

  /** Bounds an intensity as a multiple of a Poisson count, of the same mean and variance. */
  private Estimate estimate(double intensity, double variance) {
    double weight = variance / intensity;
    return new Estimate(
        end / intensity,
        confidence -> weight > 0 && Double.isFinite(weight)
            ? CrowBounds.constant(end / weight, intensity / weight, true, confidence)
            : Interval.UNKNOWN);
  }

  /** What one failure adds to the final intensity of a power law, n²/Σ ln(T/t). */
  private double influence(double beta, double time) {
    return 2 * beta - beta * beta * logAge(time);
  }

  private double logAge(double time) {
    return Math.log(end / time);
  }
}
