package org.meantime.decisions.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.meantime.distributions.Distribution;

/**
 * The life of a part that is fitted in working order, with the integrals that decisions need. Any
 * share that the distribution puts below zero is left out. It is for one thread.
 */
final class Lifetime {
  /** The cumulative hazards between which the integrals are tabulated. */
  private static final double FIRST_HAZARD = 1e-10;

  private static final double LAST_HAZARD = 25;
  private static final double SHORTEST = 1e-290;
  private static final double LONGEST = 1e290;
  private static final double[] GAUSS_PLACES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
  private static final double[] GAUSS_WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

  private final Distribution law;
  private final boolean precise;
  private final double logAtZero;
  private double mean = Double.NaN;
  private Optional<Boolean> memoryless = Optional.empty();
  private double[] ages = new double[0];
  private double[] working = new double[0];
  private double[] failed = new double[0];

  private Lifetime(Distribution law, boolean precise) {
    this.law = law;
    this.precise = precise;
    logAtZero = law.logSurvival(0);
  }

  /** For an estimate, whose figures are printed. */
  static Lifetime precise(Distribution law) {
    return new Lifetime(law, true);
  }

  /** For one of many draws, where three digits are enough. */
  static Lifetime rough(Distribution law) {
    return new Lifetime(law, false);
  }

  /** The cells of a grid: so many for a draw, and four times that for an estimate. */
  int cells(int rough) {
    return precise ? 4 * rough : rough;
  }

  double cumulativeHazard(double age) {
    return age <= 0 ? 0 : Math.max(0, logAtZero - law.logSurvival(age));
  }

  double hazard(double age) {
    return law.hazard(age);
  }

  double cdf(double age) {
    return -Math.expm1(-cumulativeHazard(age));
  }

  double survival(double age) {
    return Math.exp(-cumulativeHazard(age));
  }

  /** The chance that a unit of some age fails within a further time. */
  DoubleUnaryOperator failureAfter(double age) {
    double sofar = law.logSurvival(age);
    if (sofar == Double.NEGATIVE_INFINITY) {
      return further -> further > 0 ? 1 : 0;
    }
    return further ->
        further > 0 ? Math.max(0, -Math.expm1(law.logSurvival(age + further) - sofar)) : 0;
  }

  /** The age of a cumulative hazard, or where only a share ever fails, of nearly the greatest. */
  double ageAt(double cumulativeHazard) {
    double age = law.timeAt(cumulativeHazard - logAtZero);
    if (!(age < LONGEST)) {
      double reached = Math.min(cumulativeHazard, cumulativeHazard(LONGEST));
      age = law.timeAt((1 - 1e-8) * reached - logAtZero);
    }
    return age < LONGEST ? Math.max(SHORTEST, age) : LONGEST;
  }

  double mean() {
    if (Double.isNaN(mean)) {
      mean = logAtZero == 0 || Double.isInfinite(law.mean()) ? law.mean() : uptime(LONGEST);
    }
    return mean;
  }

  double variance() {
    if (logAtZero == 0) {
      return law.variance();
    }
    return law.expectation(age -> age > 0 ? age * age : 0) / Math.exp(logAtZero) - mean() * mean();
  }

  /** Whether the failure rate is constant, so that ages do not matter and counts are Poisson. */
  boolean isMemoryless() {
    if (memoryless.isEmpty()) {
      memoryless = Optional.of(DoubleStream.of(0.01, 1, 10)
          .allMatch(lives -> Math.abs(cumulativeHazard(lives * mean()) / lives - 1) < 1e-10));
    }
    return memoryless.get();
  }

  /** The integral of R: how long a unit works, on average, up to an age. */
  double uptime(double age) {
    tabulate();
    double last = ages[ages.length - 1];
    if (age > last && survival(last) < 1e-9) {
      return working[ages.length - 1];
    }
    int node = nodeBefore(age);
    return working[node] + integral(this::survival, ages[node], age);
  }

  /** The integral of F, which keeps its digits where it is a tiny part of the age. */
  double downtime(double age) {
    tabulate();
    int node = nodeBefore(age);
    return failed[node] + integral(this::cdf, ages[node], age);
  }

  private int nodeBefore(double age) {
    int found = Arrays.binarySearch(ages, age);
    return Math.max(0, found >= 0 ? found : -found - 2);
  }

  private void tabulate() {
    if (ages.length > 0) {
      return;
    }
    // Most of the cells go where most of the failures are.
    int cells = cells(32);
    double early = ageAt(0.01);
    ages = DoubleStream.concat(
            DoubleStream.of(0),
            DoubleStream.concat(
                Arrays.stream(logGrid(ageAt(FIRST_HAZARD), early, cells / 2)),
                Arrays.stream(logGrid(early, ageAt(LAST_HAZARD), cells)).skip(1)))
        .toArray();
    working = new double[ages.length];
    failed = new double[ages.length];
    for (int i = 1; i < ages.length; i++) {
      double down = integral(this::cdf, ages[i - 1], ages[i]);
      failed[i] = failed[i - 1] + down;
      working[i] = working[i - 1] + (ages[i] - ages[i - 1] - down);
    }
  }

  /** The edges of cells that are even on a log scale. */
  static double[] logGrid(double from, double to, int cells) {
    double start = Math.log(from);
    double step = Math.max(0, Math.log(to) - start) / cells;
    double[] grid = new double[cells + 1];
    Arrays.setAll(grid, i -> Math.exp(start + i * step));
    return grid;
  }

  private static double integral(DoubleUnaryOperator function, double from, double to) {
    double sum = 0;
    for (int i = 0; i < GAUSS_PLACES.length; i++) {
      sum += GAUSS_WEIGHTS[i] * function.applyAsDouble(from + GAUSS_PLACES[i] * (to - from));
    }
    return sum * (to - from);
  }
}
