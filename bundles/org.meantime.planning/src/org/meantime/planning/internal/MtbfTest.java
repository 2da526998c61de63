package org.meantime.planning.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * A test of a constant failure rate, as boundaries in total test time. A fixed test is one whose
 * boundaries do not slope. All its chances are exact: the law of the number of failures is carried
 * from each corner of the boundaries to the next.
 */
final class MtbfTest {
  private static final double NEGLIGIBLE = 1e-17;

  /**
   * Where tests stand at some time.
   *
   * @param running the chance of being undecided with each number of failures
   * @param failures the mean number so far, over all tests
   */
  record Chances(double accepted, double rejected, double[] running, double failures) {
    /** The chance of being undecided with some numbers of failures, both included. */
    double runningWith(int least, int most) {
      return Arrays.stream(
              running, Math.min(least, running.length), Math.min(most + 1, running.length))
          .sum();
    }
  }

  private final double[] accept;
  private final double[] reject;
  private final double[] corners;
  private final double[] logFactorials;

  /**
   * Boundaries that never fall as failures rise. One failure more than they list always rejects.
   *
   * @param accept for each number of failures, the time at which it accepts
   * @param reject for each, the time up to which that failure rejects, or 0; less than its accept
   */
  MtbfTest(double[] accept, double[] reject) {
    this.accept = accept.clone();
    this.reject = reject.clone();
    corners = DoubleStream.concat(Arrays.stream(accept), Arrays.stream(reject))
        .filter(time -> time > 0)
        .distinct()
        .sorted()
        .toArray();
    logFactorials = IntStream.rangeClosed(0, accept.length)
        .mapToDouble(k -> LogGamma.value(k + 1.0))
        .toArray();
  }

  static MtbfTest fixed(double time, int allowed) {
    double[] accept = new double[allowed + 1];
    Arrays.fill(accept, time);
    return new MtbfTest(accept, new double[allowed + 1]);
  }

  /** The most failures with which it can be passed. */
  int allowed() {
    return accept.length - 1;
  }

  double longest() {
    return accept[allowed()];
  }

  double acceptAt(int failures) {
    return accept[failures];
  }

  /** The time up to which this failure rejects, or 0. */
  double rejectBy(int failure) {
    return failure > allowed() ? longest() : reject[failure];
  }

  double chanceOfAccepting(double mtbf) {
    return chances(mtbf, longest()).accepted();
  }

  /** By Wald's identity, the mean length is the mean number of failures times the MTBF. */
  double expectedTime(double mtbf) {
    return mtbf * chances(mtbf, longest()).failures();
  }

  Chances chances(double mtbf, double until) {
    double[] running = new double[accept.length];
    double[] poisson = new double[accept.length];
    running[0] = 1;
    double accepted = 0;
    double rejected = 0;
    double failures = 0;
    double time = 0;
    // The test goes on with at least `fewest` failures, and with fewer than `rejecting`.
    int fewest = 0;
    int rejecting = 1;
    for (int corner = 0; corner < corners.length && time < until; corner++) {
      double next = Math.min(until, corners[corner]);
      int before = rejecting;
      while (rejecting < accept.length && reject[rejecting] < corners[corner]) {
        rejecting++;
      }
      int terms = fill(poisson, (next - time) / mtbf, rejecting - fewest);
      double lost = 0;
      for (int k = before - 1; k >= fewest; k--) {
        double mass = running[k];
        double kept = 0;
        running[k] = 0;
        for (int more = 0; more < Math.min(terms, rejecting - k); more++) {
          running[k + more] += mass * poisson[more];
          kept += poisson[more];
        }
        lost += mass * Math.max(0, 1 - kept);
      }
      rejected += lost;
      failures += lost * rejecting;
      time = next;
      for (; fewest < accept.length && accept[fewest] <= time; fewest++) {
        accepted += running[fewest];
        failures += running[fewest] * fewest;
        running[fewest] = 0;
      }
    }
    return new Chances(accepted, rejected, running, failures);
  }

  /** Puts in Poisson's chances of 0, 1 and so on, and says how many matter. */
  private int fill(double[] chances, double mean, int most) {
    double log = Math.log(mean);
    for (int count = 0; count < most; count++) {
      chances[count] = Math.exp((count == 0 ? 0 : count * log) - mean - logFactorials[count]);
      if (count > mean && chances[count] < NEGLIGIBLE) {
        return count;
      }
    }
    return most;
  }
}
