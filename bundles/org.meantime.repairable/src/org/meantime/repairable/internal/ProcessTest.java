package org.meantime.repairable.internal;

import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Values;
import org.meantime.montecarlo.Draws;
import org.meantime.montecarlo.Measured;
import org.meantime.montecarlo.Trials;

/** The outcome of one test of a process. Values that it does not have are NaN. */
record ProcessTest(
    String key, String label, double statistic, double df, double textbookPValue, Measured pValue) {
  /** A test whose law is exact, or nearly. */
  static ProcessTest exact(String key, String label, double statistic, double df, double p) {
    return new ProcessTest(key, label, statistic, df, p, new Measured(p, Double.NaN));
  }

  /** A test that rejects in the upper tail of chi-square. */
  static ProcessTest chiSquare(String key, String label, double statistic, double df) {
    return exact(
        key, label, statistic, df, ChiSquaredDistribution.of(df).survivalProbability(statistic));
  }

  /** The likelihood-ratio test of β = 1. */
  static ProcessTest trendOf(PowerLawProcess process) {
    return chiSquare("trend", "Trend (likelihood ratio)", process.deviance(1), 1);
  }

  static double pearson(double[] counts, double[] expected) {
    return IntStream.range(0, counts.length)
        .mapToDouble(i -> Math.pow(counts[i] - expected[i], 2) / expected[i])
        .sum();
  }

  /**
   * The p-value of Pearson's statistic where many cells expect few failures: chi-square is scaled
   * to the statistic's exact variance (Haldane, 1937).
   */
  static double sparsePValue(double statistic, double[] expected, double df) {
    double k = expected.length;
    double variance = 2 * df
        + Arrays.stream(expected).map(each -> 1 / each).sum()
        - (k * k + 2 * k - 2) / Arrays.stream(expected).sum();
    double scale = variance / (2 * df);
    return ChiSquaredDistribution.of(df / scale).survivalProbability(statistic / scale);
  }

  /**
   * The share of simulated statistics at least as large as the observed one, which counts as one of
   * them.
   */
  static Measured simulate(
      double observed,
      Supplier<ToDoubleFunction<Draws>> statistics,
      Trials trials,
      Progress progress) {
    LongAdder larger = new LongAdder();
    LongAdder usable = new LongAdder();
    trials.run(
        () -> {
          ToDoubleFunction<Draws> statistic = statistics.get();
          return (draws, first, count) -> {
            for (int i = 0; i < count; i++) {
              Progress.checkCancelled();
              double value = statistic.applyAsDouble(draws);
              larger.add(value >= observed * (1 - 1e-9) ? 1 : 0);
              usable.add(Double.isNaN(value) ? 0 : 1);
            }
          };
        },
        progress);
    return Measured.share(larger.sum() + 1, usable.sum() + 1);
  }

  Values values() {
    return new Values()
        .put("statistic", statistic)
        .put("df", df)
        .put("textbookPValue", textbookPValue)
        .put("pValue", pValue.value())
        .put("pValueError", pValue.error());
  }
}
