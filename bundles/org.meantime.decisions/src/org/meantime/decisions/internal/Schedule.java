package org.meantime.decisions.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.meantime.analysis.Options;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.plot.Scale;

/**
 * The periods of a forecast, and the new units that join at the start of each.
 *
 * @param ends of the periods; the last may be a short one
 * @param clock the unit of those times
 */
record Schedule(double[] ends, double[] deliveries, String clock) {
  private static final int MOST_PERIODS = 400;
  private static final int USUAL_PERIODS = 12;
  private static final int MOST_SINGLE_PERIODS = 36;

  /**
   * Reads the options.
   *
   * @param served how long the oldest unit has been in service, which sets the default horizon
   * @param stepped whether the time ahead comes in natural periods, as the months of a chart do
   */
  static Schedule of(Options options, double served, boolean stepped, String clock) {
    double ahead =
        options.has("ahead") ? options.number("ahead") : usualAhead(options, served, stepped);
    boolean single = stepped && ahead >= 1 && ahead <= MOST_SINGLE_PERIODS;
    if (options.has("deliveries") && !options.has("period") && !stepped) {
      throw new InputException("--deliveries needs --period, to say how often they come");
    }
    double period = options.number(
        "period", single || options.has("deliveries") ? 1 : Scale.roundStep(ahead / USUAL_PERIODS));
    double periods = Math.max(1, Math.ceil(ahead / period - 1e-9));
    if (periods > MOST_PERIODS) {
      throw new InputException("--ahead holds " + Formats.number(periods)
          + " periods, and the most is " + MOST_PERIODS + ". Give a longer --period");
    }
    double[] ends = new double[(int) periods];
    Arrays.setAll(ends, i -> i == ends.length - 1 ? ahead : (i + 1) * period);
    double[] given = options.numbers("deliveries");
    if (Arrays.stream(given).anyMatch(units -> units != Math.rint(units))) {
      throw new InputException("--deliveries must be whole numbers of units");
    }
    if (given.length > ends.length) {
      throw new InputException("--deliveries has " + given.length
          + " numbers, but --ahead holds only " + Formats.count(ends.length, "period"));
    }
    double[] deliveries = Arrays.copyOf(given, ends.length);
    if (given.length == 1) {
      Arrays.fill(deliveries, given[0]);
    }
    return new Schedule(ends, deliveries, clock);
  }

  private static double usualAhead(Options options, double served, boolean stepped) {
    if (options.has("period")) {
      int listed = options.numbers("deliveries").length;
      return options.number("period") * (listed > 1 ? listed : USUAL_PERIODS);
    }
    if (!(served > 0 && Double.isFinite(served))) {
      throw new InputException("--ahead is needed: how far to look ahead");
    }
    double round = Scale.roundStep(served / 5);
    return stepped ? Math.max(1, round) : round;
  }

  double ahead() {
    return ends[ends.length - 1];
  }

  double start(int period) {
    return period == 0 ? 0 : ends[period - 1];
  }

  double delivered() {
    return Arrays.stream(deliveries).sum();
  }

  List<Cohort> cohorts(double usage, Fleet.Limits limits) {
    return IntStream.range(0, ends.length)
        .filter(period -> deliveries[period] > 0)
        .mapToObj(
            period -> new Cohort(deliveries[period], 0, usage, start(period), limits.ageFor(usage)))
        .toList();
  }
}
