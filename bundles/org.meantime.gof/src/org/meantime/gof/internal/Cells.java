package org.meantime.gof.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.eclipse.jdt.annotation.Nullable;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.data.Tally;
import org.meantime.gof.FittedSample;
import org.meantime.gof.Statistic;

/** The observed and expected counts of a chi-square test. */
final class Cells implements Statistic {
  static final double ENOUGH = 5;

  private final BiConsumer<Sample, double[]> layout;
  private final double mergeBelow;
  private final double[] edges;
  private final double[] observed;
  private final double[] expected;
  private @Nullable Sample latest;
  private int size;

  /**
   * The layout writes the edges for a sample. Cells that expect fewer than {@code mergeBelow} are
   * merged.
   */
  Cells(int count, BiConsumer<Sample, double[]> layout, double mergeBelow) {
    this.layout = layout;
    this.mergeBelow = mergeBelow;
    edges = new double[count + 1];
    observed = new double[count];
    expected = new double[count];
  }

  int size() {
    return size;
  }

  @Override
  public double of(FittedSample fitted) {
    Sample sample = (Sample) fitted;
    latest = sample;
    layout.accept(sample, edges);
    count(sample);
    if (mergeBelow > 0) {
      merge();
    }
    double sum = 0;
    for (int cell = 0; cell < size; cell++) {
      sum += contribution(cell);
    }
    return sum;
  }

  @Override
  public double degreesOfFreedom() {
    return size - 1 - sample().estimated();
  }

  @Override
  public double textbookPValue(double statistic) {
    return degreesOfFreedom() < 1
        ? Double.NaN
        : ChiSquaredDistribution.of(degreesOfFreedom()).survivalProbability(statistic);
  }

  @Override
  public Values explain(Result.Builder result) {
    Sample sample = sample();
    Table.Builder table = Table.titled(
        "Chi-square table for " + sample.family().label(),
        "From",
        "To",
        "Observed",
        "Expected",
        "Contribution");
    List<Values> cells = new ArrayList<>();
    double statistic = 0;
    for (int i = 0; i < size; i++) {
      // Where a cell holds just what is expected, rounding leaves a contribution such as 6e-28.
      double shown = contribution(i) < 1e-18 ? 0 : contribution(i);
      table.row(edges[i], edges[i + 1], observed[i], expected[i], shown);
      cells.add(new Values()
          .put("lower", edges[i])
          .put("upper", edges[i + 1])
          .put("observed", observed[i])
          .put("expected", expected[i])
          .put("contribution", contribution(i)));
      statistic += contribution(i);
    }
    table
        .row("Sum", "", total(observed), total(expected), statistic)
        .note("χ² = " + Formats.number(statistic) + " with " + Formats.exact(degreesOfFreedom())
            + " degrees of freedom; textbook p-value "
            + Formats.number(textbookPValue(statistic), 3) + "."
            + (sample.data().suspensions().size() > 0
                ? " Censored times count in the last cell."
                : ""));
    warn(sample, result);
    result.table(table);
    return new Values().put("cells", cells);
  }

  private void warn(Sample sample, Result.Builder result) {
    LifeData data = sample.data();
    long sparse =
        Arrays.stream(expected, 0, size).filter(count -> count < ENOUGH - 1e-9).count();
    if (sparse > 0) {
      result.warning("Fewer than 5 are expected in " + Formats.count(sparse, "chi-square cell")
          + ", so the textbook p-value is rough. --merge joins them.");
    }
    if (total(expected) < data.units() * (1 - 1e-6)) {
      result.warning(
          "The chi-square edges leave out part of the distribution: the expected counts sum to "
              + Formats.number(total(expected), 6) + ", not " + Formats.exact(data.units())
              + ". End them with inf, and start them with "
              + (sample.family().isPositive() ? "0." : "-inf."));
    }
    if (total(observed) < data.units()) {
      result.warning(Formats.count(data.units() - total(observed), "time")
          + " outside the chi-square edges are not counted.");
    }
    if (data.suspensions().size() > 0
        && data.units()
                * (sample.recordedBelow(edges[size - 1])
                    - sample.recordedBelow(Math.nextUp(data.lastTime())))
            > 0.5) {
      result.warning(
          "Some chi-square cells lie beyond the end of the test, where nothing could be seen. End the cells at "
              + Formats.number(data.lastTime()) + " and inf.");
    }
  }

  private Sample sample() {
    return Objects.requireNonNull(latest);
  }

  private double total(double[] counts) {
    return Arrays.stream(counts, 0, size).sum();
  }

  private double contribution(int cell) {
    double gap = observed[cell] - expected[cell];
    return gap == 0 ? 0 : gap * gap / expected[cell];
  }

  private void count(Sample sample) {
    LifeData data = sample.data();
    Tally failures = data.failures();
    size = observed.length;
    int next = 0;
    double below = sample.recordedBelow(edges[0]);
    double movedBefore = sample.misplacedBelow(edges[0]);
    for (int cell = 0; cell < size; cell++) {
      double moved = sample.misplacedBelow(edges[cell + 1]);
      observed[cell] = moved - movedBefore;
      movedBefore = moved;
      for (; next < failures.size() && failures.time(next) < edges[cell + 1]; next++) {
        observed[cell] += failures.time(next) >= edges[0] ? failures.count(next) : 0;
      }
      double above = sample.recordedBelow(edges[cell + 1]);
      boolean farTail = below > 0.999 && !sample.isRounded();
      expected[cell] = data.units()
          * (farTail
              ? Math.exp(sample.distribution().logProbability(edges[cell], edges[cell + 1]))
              : above - below);
      below = above;
    }
    for (int i = 0; i < data.intervals().size(); i++) {
      Observation interval = data.intervals().get(i);
      observed[
              Math.min(
                  size - 1,
                  Math.abs(Arrays.binarySearch(edges, 1, size + 1, interval.upper()) + 1) - 1)] +=
          interval.count();
    }
    observed[size - 1] += data.suspensions().total();
  }

  /** Joins cells from the left. A sparse remainder joins the cell before it. */
  private void merge() {
    int kept = 0;
    for (int cell = 1; cell < size; cell++) {
      if (expected[kept] < mergeBelow - 1e-9) {
        observed[kept] += observed[cell];
        expected[kept] += expected[cell];
      } else {
        kept++;
        edges[kept] = edges[cell];
        observed[kept] = observed[cell];
        expected[kept] = expected[cell];
      }
    }
    if (kept > 0 && expected[kept] < mergeBelow - 1e-9) {
      observed[kept - 1] += observed[kept];
      expected[kept - 1] += expected[kept];
      kept--;
    }
    edges[kept + 1] = edges[size];
    size = kept + 1;
  }
}
