package org.meantime.repairable.internal;

import java.util.Arrays;
import java.util.List;
import org.meantime.data.Tally;

/**
 * The times between the repairs of systems that were observed from new, as multiples of their mean,
 * so that no power of them depends on the unit of time.
 */
final class Gaps {
  /** The gaps of each system. The last runs from its last repair to its end, and may be 0. */
  private final double[][] systems;

  private final double unit;
  private final int failures;

  /** Failures of one system at one age are one repair. */
  Gaps(List<History> histories) {
    failures = histories.stream().mapToInt(history -> history.failures().size()).sum();
    unit = histories.stream().mapToDouble(History::end).sum() / Math.max(1, failures);
    systems = histories.stream().map(this::between).toArray(double[][]::new);
  }

  int systems() {
    return systems.length;
  }

  double[] of(int system) {
    return systems[system];
  }

  int failures() {
    return failures;
  }

  /** The time that is 1 here: the mean time between failures. */
  double unit() {
    return unit;
  }

  int mostOfOneSystem() {
    return Arrays.stream(systems).mapToInt(gaps -> gaps.length).max().orElseThrow();
  }

  /** The virtual age of each system after its last repair. */
  double[] lastAges(Kijima kind, double q) {
    double[] ages = new double[systems.length];
    for (int system = 0; system < ages.length; system++) {
      for (int i = 0; i < systems[system].length - 1; i++) {
        ages[system] = kind.after(ages[system], systems[system][i], q);
      }
    }
    return ages;
  }

  /** How long a system has run since its last repair. */
  double running(int system) {
    return systems[system][systems[system].length - 1];
  }

  private double[] between(History history) {
    Tally times = history.failures();
    double[] gaps = new double[times.size() + 1];
    double before = 0;
    for (int i = 0; i < gaps.length; i++) {
      double time = i < times.size() ? times.time(i) : history.end();
      gaps[i] = (time - before) / unit;
      before = time;
    }
    return gaps;
  }
}
