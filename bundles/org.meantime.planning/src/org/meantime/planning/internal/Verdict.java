package org.meantime.planning.internal;

import java.util.function.DoubleUnaryOperator;
import org.meantime.data.Tally;
import org.meantime.distributions.Roots;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;

/**
 * Where a test stands: at the first boundary that it met, or at its latest time.
 *
 * @param failures those up to then
 */
record Verdict(Decision decision, double time, int failures) {
  /** What the boundaries say. */
  enum Decision {
    ACCEPT,
    REJECT,
    CONTINUE
  }

  /** A failure at the very time of acceptance counts against the test. */
  static Verdict of(MtbfTest test, TestLog log) {
    Tally times = log.failures();
    int failures = 0;
    for (int i = 0; i < times.size() && times.time(i) <= test.acceptAt(failures); i++) {
      for (int tied = 0; tied < times.count(i); tied++) {
        double limit = test.rejectBy(++failures);
        if (limit > 0 && times.time(i) <= limit) {
          return new Verdict(Decision.REJECT, times.time(i), failures);
        }
      }
    }
    return log.elapsed() >= test.acceptAt(failures)
        ? new Verdict(Decision.ACCEPT, test.acceptAt(failures), failures)
        : new Verdict(Decision.CONTINUE, log.elapsed(), failures);
  }

  /**
   * Exact bounds on the MTBF that allow for the boundaries. An outcome is better than another if it
   * accepts sooner, rejects later, or has fewer failures at the same time. For a fixed test these
   * are the chi-square bounds.
   */
  Interval bounds(MtbfTest test, Confidence confidence) {
    double guess = time / Math.max(1, failures);
    DoubleUnaryOperator noWorse =
        mtbf -> atMost(test, mtbf, decision == Decision.REJECT ? failures - 1 : failures);
    DoubleUnaryOperator better = mtbf -> atMost(test, mtbf, failures - 1);
    double low = Roots.positive(
        mtbf -> noWorse.applyAsDouble(mtbf) - confidence.tail(), 1e-3 * guess, 1e9 * guess);
    double high = failures == 0
        ? Double.POSITIVE_INFINITY
        : Roots.positive(
            mtbf -> 1 - better.applyAsDouble(mtbf) - confidence.tail(), 1e-3 * guess, 1e9 * guess);
    return new Interval(low, high);
  }

  /** The chance of having accepted before this time, or of getting here with so few failures. */
  private double atMost(MtbfTest test, double mtbf, int most) {
    MtbfTest.Chances chances = test.chances(mtbf, Math.nextDown(time));
    return chances.accepted() + chances.runningWith(0, most);
  }
}
