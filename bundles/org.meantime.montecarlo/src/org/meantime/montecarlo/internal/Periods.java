package org.meantime.montecarlo.internal;

import java.util.ArrayList;
import java.util.List;
import org.meantime.data.LifeData;
import org.meantime.data.Tally;
import org.meantime.data.internal.Sorted;
import org.meantime.distributions.Distribution;

/**
 * Cuts the ages of a large sample into periods so short that only the number of failures in each
 * matters. Their count grows as the root of the failures. Suspensions and entries move to the
 * nearer end of their period.
 */
final class Periods {
  /** A period's failures are about this share of the standard error of the count so far. */
  private static final double FINENESS = 0.3;

  /** Where a period expects no more failures than this, each keeps its own time. */
  private static final double FEW = 4;

  /** A period ends once suspensions and entries have changed the units at risk by this share. */
  private static final double TURNOVER = 0.02;

  /**
   * One period, and what happens at its start.
   *
   * @param entering the units that come under observation at the start
   * @param suspended the units that the data then suspends
   * @param leaving their share of those at risk
   * @param hazard the model's cumulative hazard at the start
   * @param chance the model's chance that a unit at risk fails in the period
   * @param middle the time that stands for its failures, or NaN if they keep their own
   */
  record Period(
      double start,
      double entering,
      double suspended,
      double leaving,
      double hazard,
      double chance,
      double middle) {
    boolean isGrouped() {
      return !Double.isNaN(middle);
    }
  }

  private final LifeData data;
  private final Distribution model;
  private final Reader failures;
  private final Reader suspensions;
  private final Reader entries;
  private final List<Period> periods = new ArrayList<>();
  private double start = Double.NEGATIVE_INFINITY;
  private double hazard;

  /** The units at risk in the data. */
  private double atRisk;

  /** The model sets the periods, so that they follow no accident of the data's own failures. */
  private double expectedAtRisk;

  private double expectedFailures;
  private double hazardVariance;

  private Periods(LifeData data, Distribution model) {
    this.data = data;
    this.model = model;
    failures = new Reader(data.failures());
    suspensions = new Reader(data.suspensions());
    entries = new Reader(data.entries());
    atRisk = data.units() - data.entries().total();
    expectedAtRisk = atRisk;
  }

  /** The periods in order. The last has no end. */
  static List<Period> of(LifeData data, Distribution model) {
    Periods cut = new Periods(data, model);
    while (cut.start < Double.POSITIVE_INFINITY) {
      cut.addPeriod();
    }
    return cut.periods;
  }

  private void addPeriod() {
    double entering = entries.takeTo(start);
    double suspended = suspensions.takeTo(start);
    double share = suspended / Math.max(1, atRisk + entering);
    double staying = (expectedAtRisk + entering) * (1 - share);
    double group = groupSize(staying);
    double end =
        Math.min(endAfter(Math.max(FEW, group), staying), turnover(atRisk + entering - suspended));
    double endHazard = Double.isFinite(end) ? Math.max(hazard, -model.logSurvival(end)) : end;
    double halfway = Double.isFinite(start + end) ? start + (end - start) / 2 : start;
    entering += entries.takeTo(halfway);
    suspended += suspensions.takeTo(halfway);
    double leaving = suspended / Math.max(1, atRisk + entering);
    expectedAtRisk = (expectedAtRisk + entering) * (1 - leaving);
    double chance = endHazard > hazard ? -Math.expm1(hazard - endHazard) : 0;
    double expected = expectedAtRisk * chance;
    boolean grouped = group > FEW && expected > FEW && Double.isFinite(endHazard);
    double middle = grouped ? model.timeAt((hazard + endHazard) / 2) : Double.NaN;
    periods.add(new Period(
        start,
        entering,
        suspended,
        leaving,
        hazard,
        chance,
        middle > start && middle <= end ? middle : Double.NaN));
    atRisk += entering - suspended - failures.takeTo(end);
    expectedFailures += expected;
    hazardVariance += chance / Math.max(1, expectedAtRisk);
    expectedAtRisk -= expected;
    start = end;
    hazard = endHazard;
  }

  private double groupSize(double units) {
    double ofCurve = units * Math.sqrt(hazardVariance);
    return FINENESS * Math.min(ofCurve, Math.sqrt(Math.min(expectedFailures, data.failed() / 4)));
  }

  /** When the model expects some more of the units to have failed. */
  private double endAfter(double failed, double units) {
    double end = units > failed ? model.timeAt(hazard + failed / units) : Double.NaN;
    return end > start ? end : Double.POSITIVE_INFINITY;
  }

  /** The first suspension or entry ends the first period, so that none moves to an infinite age. */
  private double turnover(double units) {
    double allowed = periods.isEmpty() ? 0 : TURNOVER * units;
    return Math.min(suspensions.timeBeyond(allowed), entries.timeBeyond(allowed));
  }

  /** Walks through a tally in order. */
  private static final class Reader {
    private final Tally tally;
    private final double[] upTo;
    private int next;

    Reader(Tally tally) {
      this.tally = tally;
      upTo = new double[tally.size() + 1];
      for (int i = 0; i < tally.size(); i++) {
        upTo[i + 1] = upTo[i] + tally.count(i);
      }
    }

    /** The units up to a time that were not yet taken. */
    double takeTo(double time) {
      double before = upTo[next];
      while (next < tally.size() && tally.time(next) <= time) {
        next++;
      }
      return upTo[next] - before;
    }

    /**
     * The time at which more than some units will have passed; or else the last, if any is left.
     */
    double timeBeyond(double units) {
      return next == tally.size()
          ? Double.POSITIVE_INFINITY
          : tally.time(Math.min(tally.size(), Sorted.atMost(upTo, upTo[next] + units)) - 1);
    }
  }
}
