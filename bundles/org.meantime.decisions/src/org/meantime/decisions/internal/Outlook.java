package org.meantime.decisions.internal;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.meantime.analysis.Progress;

/**
 * The failures of some cohorts in each of the periods ahead, under one distribution of lives.
 *
 * @param ends of the periods, ascending
 * @param replaced whether a new unit takes the place of each that fails
 */
record Outlook(List<Cohort> cohorts, double[] ends, boolean replaced) {
  /**
   * The moments of the failures.
   *
   * @param each within each period
   * @param sofar from now to the end of each period
   */
  record Windows(List<Moments> each, List<Moments> sofar) {
    Moments total() {
      return sofar.get(sofar.size() - 1);
    }
  }

  double ahead() {
    return ends[ends.length - 1];
  }

  /** The same, as one period. */
  Outlook whole() {
    return new Outlook(cohorts, new double[] {ahead()}, replaced);
  }

  /** The most use that any unit has ahead of it. */
  double longestUse() {
    return cohorts.stream().mapToDouble(cohort -> cohort.useBy(ahead())).max().orElse(0);
  }

  double expected(Lifetime life) {
    return whole().under(life).total().mean();
  }

  /** The share of the first failures that fall past an age. */
  double shareBeyond(double age, Lifetime life) {
    List<Cohort> younger = cohorts.stream().map(cohort -> cohort.limitedTo(age)).toList();
    return 1
        - new Outlook(younger, ends, false).expected(life)
            / new Outlook(cohorts, ends, false).expected(life);
  }

  Windows under(Lifetime life) {
    Windows windows = new Windows(blank(), blank());
    Function<Cohort, Position> positions = positions(life);
    for (Cohort cohort : cohorts) {
      Progress.checkCancelled();
      if (cohort.useBy(ahead()) > 0) {
        add(cohort, positions.apply(cohort), windows);
      }
    }
    return windows;
  }

  /** A quick figure that rises and falls with the failures, by which to put draws in order. */
  double severity(Lifetime life) {
    double sum = 0;
    for (Cohort cohort : cohorts) {
      double use = cohort.useBy(ahead());
      if (cohort.age() == Cohort.SETTLED) {
        sum += cohort.units() * use / life.mean();
      } else {
        double first = cohort.firstFailure(life).applyAsDouble(use);
        sum += cohort.units() * (replaced ? Math.max(first, use / life.mean() - 0.4) : first);
      }
    }
    return sum;
  }

  private void add(Cohort cohort, Position position, Windows windows) {
    double start = 0;
    double before = 0;
    for (int period = 0; period < ends.length; period++) {
      double use = cohort.useBy(ends[period]);
      if (use == 0) {
        continue;
      }
      double sofar = use == start ? before : Math.max(before, position.expected(use));
      windows.sofar().get(period).add(cohort.units(), sofar, position.variance(0, use, sofar));
      if (use > start) {
        double within = sofar - before;
        double variance = position.variance(start, use, within);
        windows.each().get(period).add(cohort.units(), within, variance);
      }
      start = use;
      before = sofar;
    }
  }

  private Function<Cohort, Position> positions(Lifetime life) {
    double longest = longestUse();
    if (!replaced || longest == 0) {
      return cohort -> cohort.firstFailure(life)::applyAsDouble;
    }
    if (life.isMemoryless()) {
      return cohort -> Position.poisson(life.mean());
    }
    Renewals renewals = new Renewals(life, longest);
    // Every delivery follows the same course, only later.
    Position delivered = renewals.position(life::cdf, longest);
    return cohort -> cohort.joins() > 0
        ? delivered
        : renewals.position(cohort.firstFailure(life), cohort.useBy(ahead()));
  }

  private List<Moments> blank() {
    return Stream.generate(Moments::new).limit(ends.length).toList();
  }
}
