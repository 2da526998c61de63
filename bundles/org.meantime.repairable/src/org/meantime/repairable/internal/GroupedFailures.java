package org.meantime.repairable.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Table;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.Rows;
import org.meantime.montecarlo.Draws;
import org.meantime.montecarlo.Measured;
import org.meantime.montecarlo.Trials;

/** The failures of one system or test, counted in intervals of its age. */
record GroupedFailures(List<Window> intervals, double[] counts) {
  static GroupedFailures read(Dataset dataset) {
    Rows.of(dataset).check();
    IntToDoubleFunction lower = Rows.of(dataset).numbers(Dataset.LOWER, 0);
    IntToDoubleFunction upper = Rows.of(dataset).numbers(Dataset.UPPER, Double.POSITIVE_INFINITY);
    IntToDoubleFunction count = Rows.of(dataset)::count;
    List<double[]> intervals = new ArrayList<>();
    for (int row : IntStream.range(0, dataset.rows())
        .boxed()
        .sorted(Comparator.comparingDouble(lower::applyAsDouble))
        .toList()) {
      double[] next = {lower.applyAsDouble(row), upper.applyAsDouble(row), count.applyAsDouble(row)
      };
      double[] last = intervals.isEmpty() ? new double[3] : intervals.get(intervals.size() - 1);
      if (next[0] == last[0] && next[1] == last[1] && next[1] > 0) {
        last[2] += next[2];
      } else if (next[0] < last[1] || next[1] <= next[0] || Double.isInfinite(next[1])) {
        throw new InputException(
            dataset.place(row)
                + ": intervals of a growth test must start at 0 or later, have a length and an end, and not overlap");
      } else {
        intervals.add(next);
      }
    }
    if (intervals.size() < 2) {
      throw new NoEstimateException("No estimate exists: one interval says nothing of a trend");
    }
    return new GroupedFailures(
        intervals.stream().map(each -> new Window(each[0], each[1])).toList(),
        intervals.stream().mapToDouble(each -> each[2]).toArray());
  }

  PowerLawProcess fit() {
    return PowerLawProcess.grouped(intervals, counts);
  }

  double[] expected(PowerLawProcess process) {
    return intervals.stream().mapToDouble(process::expectedIn).toArray();
  }

  /** Whether the intervals are few enough for a simulated test of fit. */
  boolean isSimulated() {
    return counts.length <= PowerLawProcess.MOST_SUMMED;
  }

  List<ProcessTest> tests(PowerLawProcess process, Trials trials, Progress progress) {
    ProcessTest trend = ProcessTest.trendOf(process);
    int df = counts.length - 2;
    if (df < 1) {
      return List.of(trend);
    }
    double[] expected = expected(process);
    double statistic = ProcessTest.pearson(counts, expected);
    Measured p = isSimulated()
        ? ProcessTest.simulate(
            statistic, () -> draws -> resample(expected, draws).chiSquare(), trials, progress)
        : new Measured(ProcessTest.sparsePValue(statistic, expected, df), Double.NaN);
    return List.of(
        trend,
        new ProcessTest(
            "chiSquare",
            "Fit (chi-square)",
            statistic,
            df,
            ChiSquaredDistribution.of(df).survivalProbability(statistic),
            p));
  }

  Table.Builder table(PowerLawProcess process) {
    double[] expected = expected(process);
    IntToDoubleFunction contribution = i -> Math.pow(counts[i] - expected[i], 2) / expected[i];
    Shortlist listed = Shortlist.of(counts.length, contribution);
    Table.Builder table = Table.titled(
            "Failures by interval", "From", "To", "Observed", "Expected", "Contribution")
        .note(listed.note("intervals", "that depart most from the model"));
    for (int i : listed.rows()) {
      Window interval = intervals.get(i);
      table.row(
          interval.start(), interval.end(), counts[i], expected[i], contribution.applyAsDouble(i));
    }
    return table;
  }

  private double chiSquare() {
    try {
      return ProcessTest.pearson(counts, expected(fit()));
    } catch (NoEstimateException e) {
      return Double.NaN;
    }
  }

  private GroupedFailures resample(double[] expected, Draws draws) {
    return new GroupedFailures(
        intervals, Arrays.stream(expected).map(draws::nextPoisson).toArray());
  }
}
