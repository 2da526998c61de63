package org.meantime.systems.internal.repair;

import java.util.Arrays;
import java.util.function.Supplier;
import org.meantime.analysis.Progress;
import org.meantime.montecarlo.Draws;
import org.meantime.montecarlo.Trials;

/** The means of some numbers over independent histories, with their Monte-Carlo errors. */
final class Sums {
  /** Runs one history and gives its numbers. The first is the one that ratios are taken with. */
  interface Trial {
    double[] run(Draws random, int number);
  }

  /** A simulated figure and its standard error, which is NaN where it is not known. */
  record Estimate(double value, double error) {
    Estimate times(double factor) {
      return new Estimate(value * factor, error * Math.abs(factor));
    }

    Estimate inverse() {
      return new Estimate(1 / value, error / (value * value));
    }

    Estimate complement() {
      return new Estimate(1 - value, error);
    }
  }

  private final double[] sums;
  private final double[] squares;
  private final double[] products;
  private final int[] divisors;
  private final double[] withDivisors;
  private long count;

  private Sums(int[] divisors) {
    this.divisors = divisors;
    int size = divisors.length;
    withDivisors = new double[size];
    sums = new double[size];
    squares = new double[size];
    products = new double[size];
  }

  static Sums of(Trials histories, int size, Supplier<Trial> trials, Progress progress) {
    return of(histories, new int[size], trials, progress);
  }

  /** The divisors give, for each number, the place of the one that its {@link #ratio} is over. */
  static Sums of(Trials histories, int[] divisors, Supplier<Trial> trials, Progress progress) {
    Sums total = new Sums(divisors);
    // A history is long, so each is a block of its own, and even a few keep all threads busy.
    histories
        .withCount(histories.count() * Trials.BLOCK)
        .run(
            () -> new Trials.Worker() {
              private final Trial trial = trials.get();
              private final Sums own = new Sums(divisors);

              @Override
              public void run(Draws random, long first, int ignored) {
                own.add(trial.run(random, (int) (first / Trials.BLOCK)));
              }

              @Override
              public void collect() {
                own.moveTo(total);
              }
            },
            progress);
    return total;
  }

  long count() {
    return count;
  }

  double total(int place) {
    return sums[place];
  }

  Estimate mean(int place) {
    return new Estimate(sums[place] / count, error(squares[place] - square(sums[place]) / count));
  }

  /** The ratio of a number's mean to that of the first. */
  Estimate share(int place) {
    return ratio(place, 0, products[place]);
  }

  /** The ratio of a number's mean to that of its divisor. */
  Estimate ratio(int place) {
    return ratio(place, divisors[place], withDivisors[place]);
  }

  private Estimate ratio(int place, int divisor, double product) {
    double ratio = sums[place] / sums[divisor];
    double scatter = squares[place] - 2 * ratio * product + square(ratio) * squares[divisor];
    return new Estimate(ratio, error(scatter) * count / sums[divisor]);
  }

  /** The mean of what the first number leaves of a whole, over the mean of another. */
  Estimate restPer(double whole, int place) {
    double ratio = (count * whole - sums[0]) / sums[place];
    double scatter = squares[0]
        + 2 * ratio * products[place]
        + square(ratio) * squares[place]
        - count * square(whole);
    return new Estimate(ratio, error(scatter) * count / sums[place]);
  }

  private double error(double scatter) {
    return count < 2 ? Double.NaN : Math.sqrt(Math.max(0, scatter) / count / (count - 1));
  }

  private static double square(double value) {
    return value * value;
  }

  private void add(double[] values) {
    count++;
    for (int i = 0; i < sums.length; i++) {
      sums[i] += values[i];
      squares[i] += values[i] * values[i];
      products[i] += values[i] * values[0];
      withDivisors[i] += values[i] * values[divisors[i]];
    }
  }

  private void moveTo(Sums total) {
    total.count += count;
    count = 0;
    for (int i = 0; i < sums.length; i++) {
      total.sums[i] += sums[i];
      total.squares[i] += squares[i];
      total.products[i] += products[i];
      total.withDivisors[i] += withDivisors[i];
    }
    Arrays.fill(sums, 0);
    Arrays.fill(squares, 0);
    Arrays.fill(products, 0);
    Arrays.fill(withDivisors, 0);
  }
}
