package org.meantime.gof;

import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;

/** What one test made of one fit. It is immutable. */
public final class Outcome {
  private final GoodnessTest test;
  private final Statistic observed;
  private final double statistic;
  private final long atLeast;
  private final long atMost;
  private final long trials;

  Outcome(
      GoodnessTest test,
      Statistic observed,
      double statistic,
      long atLeast,
      long atMost,
      long trials) {
    this.test = test;
    this.observed = observed;
    this.statistic = statistic;
    this.atLeast = atLeast;
    this.atMost = atMost;
    this.trials = trials;
  }

  /**
   * Which test it is.
   *
   * @return the test
   */
  public GoodnessTest test() {
    return test;
  }

  /**
   * The statistic of the observed sample.
   *
   * @return never NaN
   */
  public double statistic() {
    return statistic;
  }

  /**
   * How many simulated samples had both an estimate and a statistic.
   *
   * @return 0 before any simulation
   */
  public long trials() {
    return trials;
  }

  /**
   * The degrees of freedom of the textbook's law.
   *
   * @return NaN if it has none
   */
  public double degreesOfFreedom() {
    return observed.degreesOfFreedom();
  }

  /**
   * Adds the test's own tables and warnings, such as its cells.
   *
   * @param result gets them
   * @return further values for JSON
   */
  public Values explain(Result.Builder result) {
    return observed.explain(result);
  }

  /**
   * Words for a sentence.
   *
   * @return such as "Anderson-Darling, p = 0.005"
   */
  public String describe() {
    return test.label() + ", p = " + Formats.number(pValue(), 2);
  }

  long atLeast() {
    return atLeast;
  }

  Outcome withoutTrials() {
    return new Outcome(test, observed, statistic, 0, 0, 0);
  }

  /** With more trials, of which so many had a statistic at least, and at most, the observed one. */
  Outcome plus(long above, long below, long more) {
    return new Outcome(test, observed, statistic, atLeast + above, atMost + below, trials + more);
  }

  /**
   * The simulated p-value. The observed sample counts as one more trial, so it is never 0 and its
   * size is right.
   *
   * @return NaN without trials
   */
  public double pValue() {
    return trials == 0 ? Double.NaN : Math.min(1, sides() * tail());
  }

  /**
   * How far the p-value may be off.
   *
   * @return its Monte-Carlo standard error
   */
  public double error() {
    return sides() * Math.sqrt(tail() * (1 - tail()) / trials);
  }

  /**
   * The p-value by the published table or limit law, which may ignore estimation and censoring.
   *
   * @return NaN if there is none
   */
  public double textbookPValue() {
    return observed.textbookPValue(statistic);
  }

  /**
   * The verdict, by the simulated p-value.
   *
   * @param level of significance
   * @return false without trials
   */
  public boolean rejects(double level) {
    return pValue() <= level * (1 + 1e-12);
  }

  /**
   * The form for JSON.
   *
   * @return a new object
   */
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
