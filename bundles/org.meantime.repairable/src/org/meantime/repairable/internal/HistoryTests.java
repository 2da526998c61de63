package org.meantime.repairable.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.meantime.analysis.Progress;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.montecarlo.Draws;
import org.meantime.montecarlo.Trials;

/**
 * Tests of systems that were observed from new, with exact failure times. They are conditional on
 * each system's end, given which (t/end)^β is uniform for each of its free failures, whatever its
 * λ.
 */
final class HistoryTests {
  /** The law of the statistic of fit changes by less than a simulation's error past this size. */
  static final int LARGEST_SIMULATED = 500;

  private static final double MOST_FOR_FIT_TEST = 2e6;

  private final List<History> systems;
  private final double free;
  private final double logSum;

  HistoryTests(List<History> systems) {
    this.systems = systems;
    free = systems.stream().mapToDouble(History::free).sum();
    logSum = systems.stream().mapToDouble(History::logSum).sum();
  }

  /** (M - 1)/S, which for one system is (n - 1)/n or (n - 2)/n times the likelihood's β. */
  double unbiasedShape() {
    return free < 2 || logSum == 0 ? Double.NaN : (free - 1) / logSum;
  }

  /** 2βS is chi-square with 2M degrees of freedom. */
  Interval shapeBounds(Confidence confidence) {
    GammaDistribution law = GammaDistribution.of(free, 1 / logSum);
    return new Interval(
        law.inverseCumulativeProbability(confidence.tail()),
        law.inverseSurvivalProbability(confidence.tail()));
  }

  /** Whether the failures come earlier than a constant rate would have them. */
  boolean isImproving() {
    return logSum > free;
  }

  List<ProcessTest> all(Trials trials, Progress progress) {
    if (free == 0) {
      return List.of();
    }
    ChiSquaredDistribution law = ChiSquaredDistribution.of(2 * free);
    List<ProcessTest> tests = new ArrayList<>(List.of(
        ProcessTest.exact(
            "trend",
            "Trend (chi-square)",
            2 * logSum,
            2 * free,
            2
                * Math.min(
                    law.cumulativeProbability(2 * logSum), law.survivalProbability(2 * logSum))),
        FleetTests.laplace(systems)));
    if (!Double.isNaN(unbiasedShape()) && free <= MOST_FOR_FIT_TEST) {
      tests.add(cramerVonMises(trials, progress));
    }
    commonShape().ifPresent(tests::add);
    return tests;
  }

  /** The statistic for the descending logs of end/t, with the unbiased shape. */
  static double cramerVonMises(double[] logs) {
    int count = logs.length;
    double total = 0;
    for (double log : logs) {
      total += log;
    }
    double sum = 1.0 / (12.0 * count);
    for (int i = 0; i < count; i++) {
      double gap = Math.exp(-(count - 1) / total * logs[i]) - (i + 0.5) / count;
      sum += gap * gap;
    }
    return sum;
  }

  /** That statistic for a true power law, whose logs are exponential order statistics. */
  static ToDoubleFunction<Draws> simulatedCramerVonMises(int count) {
    double[] logs = new double[count];
    return draws -> {
      for (int i = count - 1; i >= 0; i--) {
        logs[i] = (i == count - 1 ? 0 : logs[i + 1]) + draws.nextExponential() / (i + 1);
      }
      return cramerVonMises(logs);
    };
  }

  private ProcessTest cramerVonMises(Trials trials, Progress progress) {
    // The failure that ends a system's observation has the last log, 0, which is left out.
    double[] logs = systems.stream()
        .flatMapToDouble(system -> IntStream.range(0, system.failures().size())
            .boxed()
            .flatMapToDouble(i -> DoubleStream.generate(
                    () -> Math.log(system.failures().time(i) / system.end()))
                .limit((long) system.failures().count(i)))
            .limit((long) system.free()))
        .sorted()
        .map(log -> -log)
        .toArray();
    double observed = cramerVonMises(logs);
    return new ProcessTest(
        "cramerVonMises",
        "Fit (Cramér-von Mises)",
        observed,
        Double.NaN,
        Double.NaN,
        ProcessTest.simulate(
            observed,
            () -> simulatedCramerVonMises(Math.min(logs.length, LARGEST_SIMULATED)),
            trials,
            progress));
  }

  /** Crow's likelihood-ratio test of one β for all systems, with Bartlett's correction. */
  private Optional<ProcessTest> commonShape() {
    List<History> telling =
        systems.stream().filter(system -> system.logSum() > 0).toList();
    if (telling.size() < 2) {
      return Optional.empty();
    }
    double total = telling.stream().mapToDouble(History::free).sum();
    double ratio = telling.stream()
            .mapToDouble(s -> s.free() * Math.log(s.free() / s.logSum()))
            .sum()
        - total * Math.log(total / logSum);
    int df = telling.size() - 1;
    double statistic = Math.max(0, 2 * ratio)
        / (1 + (telling.stream().mapToDouble(s -> 1 / s.free()).sum() - 1 / total) / (6 * df));
    return Optional.of(
        ProcessTest.chiSquare("commonShape", "One shape for all systems", statistic, df));
  }
}
