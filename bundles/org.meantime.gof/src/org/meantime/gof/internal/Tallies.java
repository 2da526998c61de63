package org.meantime.gof.internal;

/** How the statistics of simulated samples lay beside the observed ones. */
public final class Tallies {
  /** Statistics that differ by rounding error alone are ties. */
  private static final double TIE = 1e-9;

  private final double[] observed;
  private final long[] atLeast;
  private final long[] atMost;
  private final long[] trials;
  private long unfitted;

  Tallies(double[] observed) {
    this.observed = observed;
    atLeast = new long[observed.length];
    atMost = new long[observed.length];
    trials = new long[observed.length];
  }

  public long atLeast(int test) {
    return atLeast[test];
  }

  public long atMost(int test) {
    return atMost[test];
  }

  /** The samples that had a statistic. */
  public long trials(int test) {
    return trials[test];
  }

  /** The samples that had no estimate. */
  public long unfitted() {
    return unfitted;
  }

  Tallies emptyCopy() {
    return new Tallies(observed);
  }

  void add(int test, double statistic) {
    double margin = Double.isFinite(observed[test]) ? TIE * Math.abs(observed[test]) : 0;
    atLeast[test] += statistic >= observed[test] - margin ? 1 : 0;
    atMost[test] += statistic <= observed[test] + margin ? 1 : 0;
    trials[test] += Double.isNaN(statistic) ? 0 : 1;
  }

  void addUnfitted() {
    unfitted++;
  }

  void addTo(Tallies total) {
    total.unfitted += unfitted;
    for (int test = 0; test < observed.length; test++) {
      total.atLeast[test] += atLeast[test];
      total.atMost[test] += atMost[test];
      total.trials[test] += trials[test];
    }
  }
}
