package org.meantime.estimators.internal;

import org.meantime.analysis.NoEstimateException;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.distributions.Family;

/** The cases in which no estimator has an answer, told apart so that each gets its own advice. */
public final class Existence {
  private Existence() {}

  public static void requireFailures(LifeData data) {
    requireFailures(data, Settings.PLAIN);
  }

  public static void requireFailures(LifeData data, Settings settings) {
    if (data.failed() == 0) {
      throw new NoEstimateException(
          "there are no failures; "
              + (settings.fixed().containsKey("shape")
                  ? "a held shape gives a lower bound on life only for the Weibull, by maximum likelihood without rounding"
                  : "hold the Weibull shape (--dist weibull --param shape=1) for a lower bound on life, or give it a range (fit --method bayes --prior shape=1,3)"));
    }
  }

  /** A family of positive times can explain neither a negative time nor a failure at 0. */
  public static void requireSupport(Family family, LifeData data, boolean zeroAllowed) {
    if (!family.isPositive()) {
      return;
    }
    if (hasNegativeTimes(data)) {
      throw new NoEstimateException(
          "it has no negative times; correct them, or use a model that has them, such as the normal");
    }
    if (data.firstFailure() == 0 && !zeroAllowed) {
      throw new NoEstimateException(
          "it cannot explain a failure at time zero; if times were rounded give --rounding, or else exclude those rows");
    }
  }

  public static boolean hasNegativeTimes(LifeData data) {
    for (int i = 0; i < data.intervals().size(); i++) {
      Observation interval = data.intervals().get(i);
      if (interval.isLeftCensored() ? interval.upper() < 0 : interval.lower() < 0) {
        return true;
      }
    }
    return data.failures().first() < 0 || data.suspensions().first() < 0;
  }

  /** Where one time agrees with every record, a model with no spread at all fits best. */
  public static void requireSpread(LifeData data) {
    if (data.lastSurvival() > data.firstFailure()) {
      return;
    }
    String cause;
    if (!data.intervals().isEmpty()) {
      cause = "one failure time would agree with every interval";
    } else if (data.suspensions().size() == 0) {
      cause = data.failed() == 1 ? "there is only one failure" : "all failure times are equal";
    } else {
      cause = (data.failed() == 1 ? "the only failure is" : "all failures are at")
          + " the largest time";
    }
    throw new NoEstimateException(
        cause
            + ", so the data says nothing of the spread; hold the shape or sigma with --param, or use the exponential");
  }

  /** Only the likelihood can allow for the units that right truncation kept out of the data. */
  public static void requireNoRightTruncation(LifeData data) {
    if (data.isRightTruncated()) {
      throw new NoEstimateException(
          "this method cannot allow for right truncation; use --method mle");
    }
  }

  public static void requireComplete(LifeData data) {
    if (!data.isComplete()) {
      throw new NoEstimateException(
          "this method needs complete data, without censoring or truncation; use --method mle");
    }
  }
}
