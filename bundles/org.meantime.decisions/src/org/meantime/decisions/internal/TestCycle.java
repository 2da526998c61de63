package org.meantime.decisions.internal;

/**
 * A unit whose failure stays hidden until a test finds it, from one renewal to the next. Each
 * figure is an average, in time that leaves out the tests and the repairs themselves.
 *
 * @param hidden the time for which it lies failed
 */
record TestCycle(double working, double hidden, double tests, double failures) {
  /** Past so many tests, the sum over them is close to an integral. */
  private static final int SUMMED = 24;

  /**
   * The cycle under tests at an interval.
   *
   * @param renews whether a test leaves a working unit as good as new, and not as old as it was
   */
  static TestCycle of(Lifetime life, double interval, boolean renews) {
    if (renews || life.isMemoryless()) {
      return new TestCycle(life.uptime(interval), life.downtime(interval), 1, life.cdf(interval));
    }
    double found = 0;
    int tests = 1;
    double failed = life.cdf(interval);
    while (tests < SUMMED && failed < 1 - 1e-12) {
      found += failed;
      failed = life.cdf(++tests * interval);
    }
    double end = tests * interval;
    // The rest is by Euler and Maclaurin: a later failure waits about half an interval.
    double density = failed < 1 ? life.hazard(end) * (1 - failed) : 0;
    double later = interval * ((1 - failed) / 2 + interval * density / 12);
    double hidden = Math.max(0, life.downtime(end) - interval * found) + later;
    return new TestCycle(life.mean(), hidden, (life.mean() + hidden) / interval, 1);
  }

  /** The downtime for each unit of working time, where a test and a repair take some. */
  double downtime(Policy.Prices durations) {
    return (hidden + durations.planned() * tests + durations.failure() * failures) / working;
  }

  /** The cost for each unit of time, where lying failed has a price for each unit of time too. */
  double cost(Policy.Prices costs, double whileFailed) {
    return (costs.planned() * tests + costs.failure() * failures + whileFailed * hidden)
        / (working + hidden);
  }
}
