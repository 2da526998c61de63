package org.meantime.repairable.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.meantime.data.Tally;
import org.meantime.distributions.Standard;

/** Tests of exact failure times that hold whatever the ages at which systems were observed. */
final class FleetTests {
  private static final int FEWEST_IN_A_CELL = 5;
  private static final int FEWEST_CELLS = 5;
  private static final int MOST_CELLS = 10;

  private FleetTests() {}

  /** The tests for a fleet with late entry or windows. */
  static GrowthTests forWindows(List<History> systems, PowerLawProcess process) {
    List<ProcessTest> tests = new ArrayList<>(List.of(ProcessTest.trendOf(process)));
    if (systems.stream().anyMatch(system -> system.free() > 0)) {
      tests.add(laplace(systems));
    }
    String note =
        "The unbiased β, and the tests of Cramér-von Mises and of one shape, need every system observed from new without a break.";
    int cells = (int) Math.min(MOST_CELLS, process.failures() / FEWEST_IN_A_CELL);
    if (cells >= FEWEST_CELLS) {
      tests.add(fit(systems, process, cells));
    } else {
      note += " The fit is not tested with fewer than " + FEWEST_CELLS * FEWEST_IN_A_CELL
          + " failures.";
    }
    return new GrowthTests(tests, process.beta() < 1, note);
  }

  /** The failures that a system should have had while it was observed. */
  static double expected(History system, PowerLawProcess process) {
    return system.windows().stream().mapToDouble(process::expectedIn).sum();
  }

  /** Without a trend, each system's free failures are uniform over its own windows. */
  static ProcessTest laplace(List<History> systems) {
    double excess = 0;
    double variance = 0;
    for (History system : systems) {
      if (system.free() > 0) {
        double exposure = system.exposure();
        double mean =
            system.windows().stream().mapToDouble(w -> w.length() * w.middle()).sum() / exposure;
        double spread = system.windows().stream()
            .mapToDouble(
                w -> w.length() * (Math.pow(w.middle() - mean, 2) + w.length() * w.length() / 12))
            .sum();
        double fixed = system.isFailureTerminated() ? system.end() : 0;
        excess += system.sum(time -> time) - fixed - system.free() * mean;
        variance += system.free() * spread / exposure;
      }
    }
    double deviate = excess / Math.sqrt(variance);
    return ProcessTest.exact(
        "laplace",
        "Trend (Laplace)",
        deviate,
        Double.NaN,
        2 * Math.exp(Standard.NORMAL.logSurvival(Math.abs(deviate))));
  }

  /**
   * Pearson's test of the systems' counts against those expected. A system that ends at a failure
   * does not have a Poisson count, and is left out.
   */
  static Optional<ProcessTest> commonRate(List<History> systems, PowerLawProcess process) {
    List<History> timed = systems.stream()
        .filter(system -> !system.isFailureTerminated() && expected(system, process) > 0)
        .toList();
    double[] counts =
        timed.stream().mapToDouble(system -> system.failures().total()).toArray();
    double n = Arrays.stream(counts).sum();
    double k = counts.length;
    if (k < 2 || n < FEWEST_IN_A_CELL) {
      return Optional.empty();
    }
    double[] shares =
        timed.stream().mapToDouble(system -> expected(system, process)).toArray();
    double total = Arrays.stream(shares).sum();
    double[] expected = Arrays.stream(shares).map(share -> n * share / total).toArray();
    double statistic = ProcessTest.pearson(counts, expected);
    return Optional.of(ProcessTest.exact(
        "commonRate",
        "One rate for all systems",
        statistic,
        k - 1,
        ProcessTest.sparsePValue(statistic, expected, k - 1)));
  }

  /** Pearson's test over stretches of age in which the fleet expects equally many failures. */
  private static ProcessTest fit(List<History> systems, PowerLawProcess process, int cells) {
    DoubleUnaryOperator expectedBy =
        Coverage.ofSystems(systems).accumulate(age -> process.value(process.expected(0, age)));
    double[] expected = new double[cells];
    Arrays.fill(expected, process.failures() / cells);
    double[] counts = new double[cells];
    for (History system : systems) {
      Tally failures = system.failures();
      for (int i = 0; i < failures.size(); i++) {
        int cell = (int) (expectedBy.applyAsDouble(failures.time(i)) / expected[0]);
        counts[Math.min(cells - 1, cell)] += failures.count(i);
      }
    }
    return ProcessTest.chiSquare(
        "chiSquare", "Fit (chi-square)", ProcessTest.pearson(counts, expected), cells - 2);
  }
}
