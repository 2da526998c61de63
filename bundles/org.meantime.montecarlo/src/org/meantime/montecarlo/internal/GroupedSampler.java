package org.meantime.montecarlo.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meantime.analysis.Progress;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.data.Tally;
import org.meantime.data.internal.Sorted;
import org.meantime.distributions.Distribution;
import org.meantime.montecarlo.Draws;
import org.meantime.montecarlo.Scheme;
import org.meantime.montecarlo.internal.Periods.Period;

/**
 * Draws samples of a large dataset's full size, as a life table: a binomial count of failures for
 * each of its {@link Periods}, and of suspensions at the data's own rate. Rounded failures are
 * shared out among the times that would be written for them.
 */
public final class GroupedSampler implements Scheme.Sampler {
  /** In a period with more cells of rounding, failures are drawn one by one. */
  private static final int MOST_CELLS = 500;

  private final LifeData data;
  private final Distribution model;
  private final Rounding rounding;
  private final List<Period> periods;

  /** By the index of a period, where times are rounded. */
  private final Map<Integer, RoundedPeriod> recorded = new HashMap<>();

  private final double[] starts;
  private final double[] failed;
  private final LifeData.Builder out = new LifeData.Builder();
  private double atRisk;

  /**
   * Units leave in the order in which they entered. These are left of the earliest, and its period.
   */
  private double leftOfCohort;

  private int cohort;
  private Draws splits = new Draws(0, 0);
  private int splitPeriod;
  private double splitShare;
  private double splitBelow;

  GroupedSampler(LifeData data, Rounding rounding, List<Period> periods, Distribution model) {
    this.rounding = rounding;
    this.data = data;
    this.model = model;
    this.periods = periods;
    starts = periods.stream().mapToDouble(Period::start).toArray();
    failed = new double[starts.length];
    for (int j = 0; j < starts.length && !rounding.isNone(); j++) {
      if (periods.get(j).isGrouped()
          && end(j) - starts[j] < MOST_CELLS * rounding.steps()[0]) {
        recorded.put(j, RoundedPeriod.of(starts[j], end(j), rounding, model));
      }
    }
  }

  /**
   * The data itself, grouped as the samples are. Nothing, in the rare case that moving an entry
   * leaves no unit for a failure.
   */
  public Optional<LifeData> observed() {
    begin();
    Tally failures = data.failures();
    int next = 0;
    for (int j = 0; j < starts.length; j++) {
      Period period = periods.get(j);
      atRisk += period.entering();
      if (period.suspended() > atRisk) {
        return Optional.empty();
      }
      leave(period.start(), Double.POSITIVE_INFINITY, period.suspended());
      for (; next < failures.size() && failures.time(next) <= end(j); next++) {
        if (failures.count(next) > atRisk) {
          return Optional.empty();
        }
        double time =
            period.isGrouped() && rounding.isNone() ? period.middle() : failures.time(next);
        leave(time, time, failures.count(next));
      }
    }
    return Optional.of(out.build());
  }

  @Override
  public LifeData draw(Draws draws) {
    Progress.checkCancelled();
    begin();
    splits = new Draws(draws.nextLong(), 0);
    splitPeriod = -1;
    for (int j = 0; j < starts.length; j++) {
      Period period = periods.get(j);
      atRisk += period.entering();
      leave(
          period.start(), Double.POSITIVE_INFINITY, Binomial.draw(atRisk, period.leaving(), draws));
      failed[j] = Binomial.draw(atRisk, period.chance(), draws);
      if (period.isGrouped() && rounding.isNone()) {
        leave(period.middle(), period.middle(), failed[j]);
      } else if (recorded.containsKey(j)) {
        failRounded(recorded.get(j), failed[j], draws);
      } else {
        failSingly(period, failed[j], draws);
      }
    }
    return out.view();
  }

  /**
   * How many more failures of the latest sample lie below a time than grouping put there. That is
   * drawn when it is asked for, so times must ascend.
   */
  public double misplacedBelow(double time) {
    int j = Sorted.below(starts, time) - 1;
    if (j < 0 || !periods.get(j).isGrouped() || !rounding.isNone()) {
      return 0;
    }
    Period period = periods.get(j);
    if (j != splitPeriod) {
      splitPeriod = j;
      splitShare = 0;
      splitBelow = 0;
    }
    double share =
        Math.min(1, -Math.expm1(period.hazard() + model.logSurvival(time)) / period.chance());
    if (share > splitShare) {
      splitBelow +=
          Binomial.draw(failed[j] - splitBelow, (share - splitShare) / (1 - splitShare), splits);
      splitShare = share;
    }
    return splitBelow - (period.middle() < time ? failed[j] : 0);
  }

  private double end(int period) {
    return period + 1 < starts.length ? starts[period + 1] : Double.POSITIVE_INFINITY;
  }

  private void begin() {
    out.clear();
    atRisk = data.units() - data.entries().total();
    leftOfCohort = atRisk;
    cohort = -1;
  }

  /** In ascending order, from uniform order statistics. A unit that never fails is suspended. */
  private void failSingly(Period period, double count, Draws draws) {
    double spacings = 0;
    for (double left = count; left > 0; left--) {
      spacings += draws.nextExponential() / left;
      double within =
          period.chance() == 1 ? spacings : -Math.log1p(period.chance() * Math.expm1(-spacings));
      double time = Math.max(Math.nextUp(period.start()), model.timeAt(period.hazard() + within));
      if (time == Double.POSITIVE_INFINITY) {
        leave(Math.max(period.start(), data.lastTime()), time, left);
        return;
      }
      double written = rounding.isNone() ? time : rounding.record(time, draws.nextDouble());
      leave(written, written, 1);
    }
  }

  private void failRounded(RoundedPeriod period, double count, Draws draws) {
    double left = count;
    for (int i = 0; left > 0; i++) {
      double here = Binomial.draw(left, period.chances()[i], draws);
      leave(period.times()[i], period.times()[i], here);
      left -= here;
    }
  }

  private void leave(double lower, double upper, double count) {
    atRisk -= count;
    for (double left = count; left > 0; ) {
      while (leftOfCohort == 0) {
        leftOfCohort = periods.get(++cohort).entering();
      }
      double taken = Math.min(left, leftOfCohort);
      out.add(lower, upper, taken, cohort < 0 ? Observation.FROM_NEW : starts[cohort]);
      leftOfCohort -= taken;
      left -= taken;
    }
  }
}
