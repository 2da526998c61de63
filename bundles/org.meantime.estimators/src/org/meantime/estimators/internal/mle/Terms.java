package org.meantime.estimators.internal.mle;

import java.util.function.DoubleUnaryOperator;
import org.meantime.analysis.Progress;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.data.Tally;
import org.meantime.distributions.Distribution;

/** The terms of a log-likelihood, for any distribution. */
final class Terms {
  /**
   * Long sums are taken in parts of this length, which keeps them smooth enough to differentiate.
   */
  private static final int PART = 512;

  private Terms() {}

  static double exact(Distribution model, LifeData data) {
    return sum(data.failures(), model::logDensity);
  }

  /** Suspensions and intervals, less the log of each truncated unit's chance of being seen. */
  static double censored(Distribution model, LifeData data) {
    double sum =
        sum(data.suspensions(), model::logSurvival) - sum(data.entries(), model::logSurvival);
    for (Observation interval : data.intervals()) {
      sum += interval.count() * model.logProbability(interval.lower(), interval.upper());
    }
    for (Observation window : data.windows()) {
      // The survival to its entry is counted above.
      double entered = window.isLeftCensored() ? 0 : model.logSurvival(window.lower());
      sum -= window.count() * (model.logProbability(window.lower(), window.upper()) - entered);
    }
    return sum;
  }

  private static double sum(Tally tally, DoubleUnaryOperator term) {
    double total = 0;
    for (int start = 0; start < tally.size(); start += PART) {
      Progress.checkCancelled();
      double part = 0;
      for (int i = start, end = Math.min(tally.size(), start + PART); i < end; i++) {
        part += tally.count(i) * term.applyAsDouble(tally.time(i));
      }
      total += part;
    }
    return total;
  }
}
