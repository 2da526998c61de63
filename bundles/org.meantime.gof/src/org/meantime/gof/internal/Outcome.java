package org.meantime.gof.internal;

import org.meantime.analysis.Values;
import org.meantime.gof.GoodnessTest;
import org.meantime.gof.Statistic;

/**
 * What one test made of one fit.
 *
 * @param trials the simulated samples that had both an estimate and a statistic
 */
public record Outcome(
    GoodnessTest test,
    Statistic observed,
    double statistic,
    long atLeast,
    long atMost,
    long trials) {
  /**
   * The observed sample counts as one more trial, so the p-value is never 0 and its size is right.
   */
  public double pValue() {
    return trials == 0 ? Double.NaN : Math.min(1, sides() * tail());
  }

  /** The Monte-Carlo standard error of the p-value. */
  public double error() {
    return sides() * Math.sqrt(tail() * (1 - tail()) / trials);
  }

  public double textbookPValue() {
    return observed.textbookPValue(statistic);
  }

  public boolean rejects(double level) {
    return pValue() <= level * (1 + 1e-12);
  }

  public Values values() {
    return new Values()
        .put("test", test.id())
        .put("statistic", statistic)
        .put("df", observed.degreesOfFreedom())
        .put("textbookPValue", textbookPValue())
        .put("pValue", pValue())
        .put("pValueError", error())
        .put("trials", trials);
  }

  private double tail() {
    long extreme = switch (test.tail()) {
      case UPPER -> atLeast;
      case LOWER -> atMost;
      case BOTH -> Math.min(atLeast, atMost);
    };
    return (extreme + 1.0) / (trials + 1);
  }

  private int sides() {
    return test.tail() == GoodnessTest.Tail.BOTH ? 2 : 1;
  }
}
