package org.meantime.repairable.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.meantime.analysis.Options;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.data.Dataset;
import org.meantime.data.LifeData;
import org.meantime.data.Tally;
import org.meantime.montecarlo.Trials;

/**
 * The cumulative test time of a growth programme. Several systems are taken to run side by side
 * from new, so that a failure at the age t comes when each has run for t, or to its end.
 */
final class TestClock {
  private static final int FIT_TRIALS = 999;
  private static final double FIT_LEVEL = 0.05;

  private final Fleet fleet;
  private final DoubleUnaryOperator clock;

  TestClock(Dataset rows, Options options, Result.Builder result) {
    fleet = Fleet.read(rows, options);
    fleet.requireAges();
    fleet.requireWhole("A growth programme counts all its test time");
    fleet.review("", result);
    int systems = fleet.systems().size();
    clock = systems == 1 ? age -> age : fleet.coverage().accumulate(age -> age);
    if (systems > 1) {
      result.warning(
          "The " + systems
              + " systems are taken to have run side by side, and all times are their total test time. If they did not, give each failure's total test time, as for one system.");
    } else if (!fleet.systems().get(0).hasEnd() && !options.has("end")) {
      result.warning(
          "The data has no end of test, so it is taken to end at its last failure. If it ran on, give --end.");
    }
  }

  Fleet fleet() {
    return fleet;
  }

  /** The total test time when systems had reached an age. */
  double at(double age) {
    return clock.applyAsDouble(age);
  }

  double end() {
    return at(fleet.coverage().end());
  }

  /**
   * Raises a caution if failures do not come as the MTBF assumes.
   *
   * @param growing whether that is a power law, and not a constant rate
   */
  static void checkFit(History history, boolean growing, Request request, Result.Builder result) {
    GrowthTests tests = new GrowthTests(
        new HistoryTests(List.of(history))
            .all(new Trials(request.seed(), FIT_TRIALS, 1), request.progress()),
        false,
        "");
    double p = growing ? tests.fitPValue() : tests.pValue("trend");
    if (p <= FIT_LEVEL) {
      result.caution(
          "poor-fit",
          growing
              ? "The power law fits the test poorly (" + GrowthTests.describe(p)
                  + "), so the MTBF may be outside its bounds. Look in the chart for a jump."
              : "The failure rate changed during the test (" + GrowthTests.describe(p)
                  + "), but with no mode of class BC it is taken as constant. A mode that was fixed before the end is of class BC.");
    }
  }

  /** All the failures, as those of one system. */
  History history() {
    LifeData.Builder all = new LifeData.Builder();
    for (History system : fleet.systems()) {
      Tally failures = system.failures();
      for (int i = 0; i < failures.size(); i++) {
        all.failure(Math.min(end(), at(failures.time(i))), failures.count(i));
      }
    }
    return new History("", all.build().failures(), end());
  }
}
