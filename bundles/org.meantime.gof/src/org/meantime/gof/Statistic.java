package org.meantime.gof;

import org.meantime.analysis.Result;
import org.meantime.analysis.Values;

/** A test's statistic. Each thread has its own, so it may keep scratch space. */
@FunctionalInterface
public interface Statistic {
  /** The statistic, or NaN where this sample has none. */
  double of(FittedSample sample);

  /**
   * The p-value by the published table or limit law, for the latest sample. NaN if there is none.
   */
  default double textbookPValue(double statistic) {
    return Double.NaN;
  }

  /** The degrees of freedom of that law, for the latest sample. NaN if it has none. */
  default double degreesOfFreedom() {
    return Double.NaN;
  }

  /**
   * Adds tables and warnings about the latest sample to a result, and returns values for its JSON.
   */
  default Values explain(Result.Builder result) {
    return new Values();
  }
}
