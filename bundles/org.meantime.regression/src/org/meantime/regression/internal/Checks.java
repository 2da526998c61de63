package org.meantime.regression.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.montecarlo.Trials;

/**
 * The tests that a regression makes of itself.
 *
 * @param trials how many simulated samples are behind the p-values, or 0
 */
record Checks(Check lackOfFit, Check spreads, Check residuals, int trials) {
  private static final int MOST_SIMULATED_FAILURES = 300;
  private static final int USUAL_TRIALS = 2000;

  /** Where a first block of trials puts every p-value above this, no more are needed. */
  private static final double CLEARLY_FINE = 0.12;

  /** One test. Its p-value is NaN where the data does not allow it. */
  record Check(Ratio ratio, double p, double level) {
    boolean exists() {
      return !Double.isNaN(p);
    }

    boolean fails() {
      return p < level;
    }

    Values values() {
      return new Values()
          .put("statistic", ratio.statistic())
          .put("df", ratio.degrees())
          .put("textbookPValue", ratio.textbook())
          .put("pValue", p);
    }

    void addTo(Table.Builder table, String name) {
      if (exists()) {
        table.row(
            name,
            ratio.statistic(),
            ratio.degrees(),
            ratio.textbook(),
            p,
            fails() ? "fails" : "passes");
      }
    }

    static Table.Builder table() {
      return Table.titled(
          "Checks of the model", "Check", "χ²", "df", "Textbook p", "p-value", "Verdict");
    }
  }

  /** @param trials whose count is 0 unless the user set it */
  static Checks of(Regression fit, Residuals residuals, Trials trials, Progress progress) {
    List<Ratio> ratios = ratios(fit, residuals);
    double[] own = ratios.stream().mapToDouble(Ratio::corrected).toArray();
    boolean simulated = fit.study().isGrouped()
        && fit.records().failures() <= MOST_SIMULATED_FAILURES
        && fit.records().size() <= 10 * MOST_SIMULATED_FAILURES
        && ratios.stream().anyMatch(Ratio::exists);
    if (!simulated) {
      return of(fit.records(), ratios, own, 0);
    }
    List<double[]> others = simulate(
        fit,
        trials.withCount(trials.count() > 0 ? trials.count() : Trials.BLOCK),
        progress.step(0, 8));
    if (trials.count() == 0
        && Arrays.stream(pValues(own, others)).anyMatch(p -> p < CLEARLY_FINE)) {
      int more = fit.records().failures() > 100 || fit.study().isProfiled()
          ? USUAL_TRIALS / 2
          : USUAL_TRIALS;
      others = simulate(fit, trials.withCount(more), progress);
    }
    return of(fit.records(), ratios, pValues(own, others), others.size());
  }

  /**
   * Very many failures show departures that are too small to matter, and so must show them clearly.
   */
  static double level(Records records) {
    return records.failures() > 2000 ? 0.001 : 0.05;
  }

  private static Checks of(Records records, List<Ratio> ratios, double[] p, int trials) {
    double level = level(records);
    return new Checks(
        new Check(ratios.get(0), p[0], level),
        new Check(ratios.get(1), p[1], level),
        new Check(ratios.get(2), p[2], Math.min(0.01, level)),
        trials);
  }

  private static List<Ratio> ratios(Regression fit, Residuals residuals) {
    Departures departures = new Departures(fit);
    Stream<Supplier<Ratio>> tests =
        Stream.of(departures::lackOfFit, departures::spreads, residuals::test);
    return (fit.study().isLarge() ? tests.parallel() : tests).map(Supplier::get).toList();
  }

  private static List<double[]> simulate(Regression fit, Trials trials, Progress progress) {
    return Resampling.run(
        fit,
        trials,
        progress,
        refit -> ratios(refit, Residuals.of(refit)).stream()
            .mapToDouble(Ratio::corrected)
            .toArray());
  }

  /**
   * Samples differ in their degrees of freedom, so they are ranked by their approximate p-values.
   */
  private static double[] pValues(double[] own, List<double[]> others) {
    double[] p = new double[own.length];
    Arrays.setAll(p, test -> {
      long tested = others.stream().filter(other -> !Double.isNaN(other[test])).count();
      long worse = others.stream().filter(other -> other[test] <= own[test]).count();
      return Double.isNaN(own[test]) || tested < 100 ? own[test] : (worse + 1.0) / (tested + 1);
    });
    return p;
  }
}
