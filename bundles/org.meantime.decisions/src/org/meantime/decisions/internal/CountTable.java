package org.meantime.decisions.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A count whose chances are listed, from the least value that matters to the greatest. */
final class CountTable implements Count {
  static final CountTable NONE = new CountTable(0, new double[] {1});

  private static final double NEGLIGIBLE = 1e-14;

  /** A binomial of more trials than this is a Poisson. */
  private static final double MOST_TRIALS = 1e12;

  private final double first;
  private final double[] chances;

  private CountTable(double first, double[] chances) {
    this.first = first;
    this.chances = chances;
  }

  /** From weights in proportion to the chances of a first value and of those that follow it. */
  static CountTable of(double first, double[] weights) {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    int from = 0;
    int to = weights.length;
    while (from < to - 1 && weights[from] < NEGLIGIBLE * total) {
      from++;
    }
    while (to > from + 1 && weights[to - 1] < NEGLIGIBLE * total) {
      to--;
    }
    double[] chances = Arrays.copyOfRange(weights, from, to);
    for (int i = 0; i < chances.length; i++) {
      chances[i] /= total;
    }
    return new CountTable(first + from, chances);
  }

  /** See {@link Count#withMoments}. */
  static CountTable withMoments(double mean, double variance) {
    if (mean < NEGLIGIBLE) {
      return NONE;
    }
    double squares = Math.min(mean - variance, mean * mean);
    if (squares * MOST_TRIALS < mean * mean) {
      double dispersion = Math.max(1, variance / mean);
      return byRatios(mean, mean / dispersion, 1 - 1 / dispersion);
    }
    // Trials come in whole numbers, so one more with a chance of its own makes both moments fit.
    double trials = Math.max(1, Math.floor(mean * mean / squares + 1e-9));
    double root = Math.sqrt(Math.max(0, (trials + 1) * squares - mean * mean) / trials);
    double chance = Math.min(1, Math.min(mean / trials, (mean + root) / (trials + 1)));
    double rest = Math.max(0, Math.min(1, mean - trials * chance));
    return binomial(trials, chance).plus(of(0, new double[] {1 - rest, rest}));
  }

  private static CountTable binomial(double trials, double chance) {
    if (chance == 1) {
      return new CountTable(trials, new double[] {1});
    }
    double odds = chance / (1 - chance);
    return byRatios(trials * chance, trials * odds, -odds);
  }

  /** The law in which p(k + 1)/p(k) = (start + slope k)/(k + 1), built outwards from its mean. */
  private static CountTable byRatios(double mean, double start, double slope) {
    DoubleUnaryOperator ratio = k -> (start + slope * k) / (k + 1);
    double first = Math.floor(mean);
    double weight = 1;
    while (first > 0 && weight > NEGLIGIBLE) {
      first--;
      weight /= ratio.applyAsDouble(first);
    }
    double[] weights = new double[16];
    int size = 0;
    for (double k = first; k <= mean || weight > NEGLIGIBLE; k++) {
      weights = size < weights.length ? weights : Arrays.copyOf(weights, 2 * size);
      weights[size++] = weight;
      weight *= ratio.applyAsDouble(k);
    }
    return of(first, weights);
  }

  /** The sum of two independent counts. */
  CountTable plus(CountTable other) {
    double[] sums = new double[chances.length + other.chances.length - 1];
    for (int j = 0; j < other.chances.length; j++) {
      for (int i = 0; i < chances.length; i++) {
        sums[i + j] += chances[i] * other.chances[j];
      }
    }
    return of(first + other.first, sums);
  }

  /** The sum of some independent counts of this law. */
  CountTable times(long copies) {
    if (copies <= 1) {
      return copies == 1 ? this : NONE;
    }
    CountTable half = times(copies / 2);
    return copies % 2 == 0 ? half.plus(half) : half.plus(half).plus(this);
  }

  /** The second or third moment about the mean, both of which add up over independent counts. */
  double centralMoment(int order) {
    double centre = mean() - first;
    double sum = 0;
    for (int i = 0; i < chances.length; i++) {
      sum += chances[i] * Math.pow(i - centre, order);
    }
    return sum;
  }

  @Override
  public double atMost(double failures) {
    if (failures - first >= chances.length - 1) {
      return 1;
    }
    double sum = 0;
    for (int i = 0; first + i <= failures; i++) {
      sum += chances[i];
    }
    return sum;
  }

  @Override
  public double beyond(double failures) {
    double sum = 0;
    for (int i = chances.length - 1; i >= 0 && first + i > failures; i--) {
      sum += chances[i] * (first + i - failures);
    }
    return sum;
  }
}
