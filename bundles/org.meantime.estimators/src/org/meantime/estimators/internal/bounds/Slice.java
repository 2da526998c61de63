package org.meantime.estimators.internal.bounds;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.meantime.data.internal.Sorted;

/**
 * A density of one variable with one peak, known by its logarithm at even steps and taken as
 * exponential between them.
 */
final class Slice {
  /** The walk ends where the log density has fallen this far below its top. */
  private static final double DEPTH = 9;

  /** An end that the range of numbers forces on the walk must be at least this far down. */
  private static final double LEAST_DEPTH = 4;

  private static final int MOST_STEPS = 150;
  private static final int MOST_ATTEMPTS = 8;
  private static final double STEPS_PER_DEVIATION = 2.5;

  private final double first;
  private final double step;
  private final double[] logs;
  private final double top;
  private final double[] masses;

  private Slice(double first, double step, double[] logs) {
    this.first = first;
    this.step = step;
    this.logs = logs;
    top = Arrays.stream(logs).max().orElse(Double.NEGATIVE_INFINITY);
    masses = new double[Math.max(1, logs.length)];
    for (int i = 1; i < logs.length; i++) {
      double rise = Math.abs(logs[i] - logs[i - 1]);
      double shape = rise == 0 ? 1 : -Math.expm1(-rise) / rise;
      masses[i] = masses[i - 1] + Math.exp(Math.max(logs[i], logs[i - 1]) - top) * shape;
    }
  }

  /** Walks outwards from a start, first upwards, as far as the density matters. */
  static Slice walk(DoubleUnaryOperator logDensity, double start, double step) {
    Deque<Double> logs = new ArrayDeque<>();
    double top = Double.NEGATIVE_INFINITY;
    int lowest = 0;
    for (int direction : new int[] {1, -1}) {
      for (int i = direction > 0 ? 0 : -1; Math.abs(i) < MOST_STEPS; i += direction) {
        double log = logDensity.applyAsDouble(start + i * step);
        if (!Double.isFinite(log)) {
          break;
        }
        if (direction > 0) {
          logs.addLast(log);
        } else {
          logs.addFirst(log);
          lowest = i;
        }
        top = Math.max(top, log);
        if (log < top - DEPTH) {
          break;
        }
      }
    }
    return new Slice(
        start + lowest * step,
        step,
        logs.stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** The same from guesses of the centre and deviation, walked again until its steps suit it. */
  static Optional<Slice> around(DoubleUnaryOperator logDensity, double centre, double deviation) {
    Slice slice = walk(logDensity, centre, deviation / STEPS_PER_DEVIATION);
    for (int i = 0; i < MOST_ATTEMPTS && slice.logs.length > 1; i++) {
      double better = slice.deviation() / STEPS_PER_DEVIATION;
      if (slice.isClosed() && slice.step < 1.5 * better) {
        return Optional.of(slice);
      }
      slice = walk(logDensity, slice.quantile(0.5), better);
    }
    return Optional.empty();
  }

  /** The same density, walked again in steps that are so many times finer. */
  Slice refined(DoubleUnaryOperator logDensity, int times) {
    Slice finer = times == 1 ? this : walk(logDensity, quantile(0.5), step / times);
    return finer.isClosed() ? finer : this;
  }

  /** Whether the density falls away at both ends, so that it has a finite mass. */
  boolean isClosed() {
    return logs.length > 2 && Math.max(logs[0], logs[logs.length - 1]) < top - LEAST_DEPTH;
  }

  /** The logarithm of its integral. */
  double logMass() {
    return top + Math.log(step * masses[masses.length - 1]);
  }

  /** The standard deviation of the normal density that has the same middle two thirds. */
  double deviation() {
    return (quantile(0.8413) - quantile(0.1587)) / 2;
  }

  double quantile(double probability) {
    double mass = probability * masses[masses.length - 1];
    int cell = Math.max(0, Sorted.below(masses, mass) - 1);
    double share = (mass - masses[cell]) / (masses[cell + 1] - masses[cell]);
    double rise = Math.max(-500, Math.min(500, logs[cell + 1] - logs[cell]));
    double within = rise == 0 ? share : Math.log1p(share * Math.expm1(rise)) / rise;
    return first + step * (cell + within);
  }
}
