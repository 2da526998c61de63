package org.meantime.planning.internal;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.distributions.Roots;

/**
 * What an MTBF test must tell apart, and the tests that do.
 *
 * @param required the MTBF that is accepted with at most the consumer's risk
 * @param desired the higher one that is rejected with at most the producer's risk
 */
record Risks(double required, double desired, double producer, double consumer) {
  static final int MOST_FAILURES = 10_000;

  /** A sequential test is designed only where the fixed one allows at most this many failures. */
  private static final int MOST_FOR_SEQUENTIAL = 1000;

  private static final double ROUNDING = 1e-6;

  /** A test is cut off by this many times the failures that reject in the fixed one. */
  private static final int LATEST_CUT = 3;

  Risks {
    if (desired <= required) {
      throw new InputException(
          "--desired must be above --mtbf: it is the MTBF that should pass, and --mtbf the one that should not");
    }
  }

  double producerOf(MtbfTest test) {
    return test.chances(desired, test.longest()).rejected();
  }

  double consumerOf(MtbfTest test) {
    return test.chanceOfAccepting(required);
  }

  /** The shortest fixed test that holds both risks. */
  MtbfTest fixed() {
    IntPredicate enough =
        allowed -> RegularizedGamma.P.value(allowed + 1.0, timeFor(allowed) / desired)
            <= producer * (1 + 1e-12);
    if (!enough.test(MOST_FAILURES)) {
      throw tooClose(MOST_FAILURES);
    }
    return fixed((int)
        TestPlan.firstWhole(allowed -> allowed >= MOST_FAILURES || enough.test((int) allowed)));
  }

  /** The fixed test that allows these failures, and holds the consumer's risk. */
  MtbfTest fixed(int allowed) {
    return MtbfTest.fixed(timeFor(allowed), allowed);
  }

  /** The most failures that a fixed test of this length can allow within the consumer's risk. */
  int allowedIn(double time) {
    double failing = TestPlan.firstWhole(allowed -> allowed > MOST_FAILURES
        || RegularizedGamma.Q.value(allowed + 1.0, time / required) > consumer * (1 + ROUNDING));
    if (failing == 0) {
      throw new NoEstimateException(
          "No test of that length holds the consumer's risk: even with no failure allowed, it needs a --time of "
              + Formats.number(timeFor(0), 5));
    }
    if (failing > MOST_FAILURES) {
      throw new InputException("A test of that --time would allow more than " + MOST_FAILURES
          + " failures, which is the limit");
    }
    return (int) failing - 1;
  }

  /**
   * Wald's test, cut off where its true risks come closest to these, or first hold. A later cut is
   * not always better, since uncut lines exceed the consumer's risk.
   */
  MtbfTest sequential() {
    int least = fixed().allowed();
    if (least > MOST_FOR_SEQUENTIAL) {
      throw tooClose(MOST_FOR_SEQUENTIAL);
    }
    MtbfTest best = sequential(least);
    int step = Math.max(1, least / 10);
    for (int allowed = least + step;
        worst(best) > 1 && allowed < LATEST_CUT * (least + 1);
        allowed += step) {
      Progress.checkCancelled();
      MtbfTest next = sequential(allowed);
      if (worst(next) >= worst(best)) {
        break;
      }
      best = next;
    }
    return best;
  }

  /**
   * Wald's test, cut off after these failures, and at the time that takes both risks equally far.
   */
  MtbfTest sequential(int allowed) {
    double latest = acceptLine(allowed);
    DoubleUnaryOperator balance = time -> {
      MtbfTest test = sequential(time, allowed);
      return producerOf(test) / producer - consumerOf(test) / consumer;
    };
    double time = Roots.between(
        balance, Math.max(rejectLine(allowed), 0) + 1e-3 * slope(), latest, 1e-6 * latest);
    return sequential(Double.isNaN(time) ? latest : time, allowed);
  }

  /** Wald's test, cut off at a time and after some failures. */
  MtbfTest sequential(double time, int allowed) {
    // A failure that the lower line would reject at any time of the test ends the list.
    int size = (int)
        IntStream.rangeClosed(0, allowed).filter(k -> rejectLine(k) < time).count();
    return new MtbfTest(
        IntStream.range(0, size).mapToDouble(k -> Math.min(time, acceptLine(k))).toArray(),
        IntStream.range(0, size).mapToDouble(k -> Math.max(0, rejectLine(k))).toArray());
  }

  /** The time between failures along Wald's lines, at which neither MTBF is favoured. */
  double slope() {
    return Math.log(desired / required) / drift();
  }

  private double acceptLine(int failures) {
    return failures * slope() + Math.log((1 - producer) / consumer) / drift();
  }

  private double rejectLine(int failures) {
    return failures * slope() - Math.log((1 - consumer) / producer) / drift();
  }

  /** How fast time without a failure raises the log of the likelihood ratio. */
  private double drift() {
    return 1 / required - 1 / desired;
  }

  private double worst(MtbfTest test) {
    return Math.max(producerOf(test) / producer, consumerOf(test) / consumer);
  }

  private double timeFor(int allowed) {
    return required
        * Roots.positive(
            mean -> RegularizedGamma.Q.value(allowed + 1.0, mean) - consumer,
            1e-3,
            1e3 + 2.0 * allowed);
  }

  private InputException tooClose(int most) {
    return new InputException(
        "--desired is so close to --mtbf that a fixed test would need more than " + most
            + " failures, which is the limit for this kind of test. Raise --desired, or the risks");
  }
}
