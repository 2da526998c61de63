package org.meantime.repairable.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meantime.data.Tally;
import org.meantime.repairable.internal.CrowExtended.Estimate;

/**
 * What a growth test has shown so far, in total test time.
 *
 * @param now the MTBF at its end
 * @param beta the shape of its power law
 * @param steps its cumulative failures
 * @param counted whether failures are known only by the intervals that end at those steps
 */
record Tracked(double end, Estimate now, double beta, GrowthFit.Steps steps, boolean counted) {
  private static final int MOST_STRETCHES = 8;
  private static final int FAILURES_IN_A_STRETCH = 6;

  static Tracked of(CrowExtended model) {
    return new Tracked(
        model.end(), model.demonstrated(), model.shape(), stepsOf(model.data().history()), false);
  }

  static Tracked of(Tracking tracking, GrowthFit.Steps steps, boolean counted) {
    double end = tracking.process().end();
    return new Tracked(
        end,
        new Estimate(tracking.mtbf(end), confidence -> tracking.mtbfBounds(end, confidence)),
        tracking.process().beta(),
        steps,
        counted);
  }

  static GrowthFit.Steps stepsOf(History history) {
    Tally failures = history.failures();
    double[] ages = new double[failures.size()];
    double[] totals = new double[ages.length];
    failures.copyTo(ages, false);
    for (int i = 0; i < ages.length; i++) {
      totals[i] = failures.count(i) + (i == 0 ? 0 : totals[i - 1]);
    }
    return new GrowthFit.Steps(ages, totals);
  }

  /** The instantaneous MTBF by the power law. */
  double mtbf(double time) {
    return now.mtbf() * Math.pow(time / end, 1 - beta);
  }

  /** The failures in a stretch of the test. NaN if it cuts through a counted interval. */
  double failures(Window stretch) {
    return upTo(stretch.end()) - upTo(stretch.start());
  }

  /**
   * Stretches of the test so far: its phases if they are given, or else even ones with several
   * failures each.
   */
  List<Window> stretches(double[] phaseEnds) {
    double[] ages = steps.ages();
    double failures = steps.failures()[ages.length - 1];
    int count = (int) Math.max(1, Math.min(MOST_STRETCHES, failures / FAILURES_IN_A_STRETCH));
    DoubleStream cuts = phaseEnds.length > 0
        ? Arrays.stream(phaseEnds)
        : IntStream.range(1, count)
            .mapToDouble(i -> end * i / count)
            .map(time -> counted ? ages[Ages.before(ages, time)] : time);
    double[] ends = DoubleStream.concat(cuts.filter(time -> time < end), DoubleStream.of(end))
        .distinct()
        .toArray();
    return IntStream.range(0, ends.length)
        .mapToObj(i -> new Window(i == 0 ? 0 : ends[i - 1], ends[i]))
        .toList();
  }

  private double upTo(double time) {
    int step = Ages.upTo(steps.ages(), time) - 1;
    if (counted && time > 0 && (step < 0 || steps.ages()[step] != time)) {
      return Double.NaN;
    }
    return step < 0 ? 0 : steps.failures()[step];
  }
}
