package org.meantime.maintainability.internal.demonstration;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.distributions.Distribution;

/** Method 3: a test on the share of tasks that exceed a critical time. */
final class CriticalTimePlan implements Plan {
  private static final int MOST_TASKS = 100_000;

  private final Terms terms;
  private final double p0;
  private final double p1;
  private final double a;
  private final double b;
  private final int size;

  CriticalTimePlan(Terms terms) {
    this.terms = terms;
    p0 = terms.options().number("p0");
    p1 = terms.options().number("p1");
    if (p1 <= p0) {
      throw new InputException("--p1 must be above --p0");
    }
    a = terms.za() * Math.sqrt(p0 * (1 - p0));
    b = terms.zb() * Math.sqrt(p1 * (1 - p1));
    size = isNormal() ? Terms.whole(Math.pow((a + b) / (p1 - p0), 2)) : smallestExactPlan();
  }

  /**
   * The most exceedances among n tasks with which a share p is accepted no more often than a risk.
   * -1 if even none is too many.
   */
  static int allowed(int n, double p, double risk) {
    BinomialDistribution law = BinomialDistribution.of(n, p);
    int count = law.inverseCumulativeProbability(risk);
    return law.cumulativeProbability(count) <= risk ? count : count - 1;
  }

  /**
   * Decides on a count among a planned number of tasks. Too many exceedances reject before all are
   * done.
   */
  static Decision onCount(
      String key, String what, Tasks tasks, double limit, int planned, int allowed, Audit audit) {
    Decision decision = audit.atMost(
        key,
        "Tasks above " + what,
        "count of x > " + Formats.exact(limit),
        tasks.exceedances(limit),
        allowed);
    return decision == Decision.ACCEPT && tasks.size() < planned ? Decision.CONTINUE : decision;
  }

  @Override
  public List<Requirement> requirements() {
    return List.of(new Requirement(1 - p0, terms.options().number("mmax", 1)));
  }

  @Override
  public int sampleSize(Audit audit) {
    if (isNormal()) {
      audit.step(
          "",
          "Tasks for the risks",
          "((A + B)/(p1 - p0))², with A = Za √(p0 q0) and B = Zb √(p1 q1)",
          Math.pow((a + b) / (p1 - p0), 2));
    }
    audit.step(
        "acceptanceNumber",
        "Acceptance number c",
        isNormal() ? "n (p0 B + p1 A)/(A + B), rounded down" : "the smallest exact binomial plan",
        acceptanceNumber(size));
    return size;
  }

  @Override
  public Decision decide(Tasks tasks, Audit audit) {
    if (tasks.size() > size) {
      audit.broken(() -> "There are more tasks than the " + size
          + " planned, so the acceptance number is that for " + tasks.size() + ".");
    }
    // Planning needs no critical time, and there the operating characteristic is in multiples of
    // it.
    double critical =
        audit == Audit.NONE ? requirements().get(0).limit() : terms.options().number("mmax");
    return onCount(
        "exceedances",
        "the critical time",
        tasks,
        critical,
        size,
        acceptanceNumber(Math.max(size, tasks.size())),
        audit);
  }

  @Override
  public double[] riskPoints(Distribution truth) {
    return new double[] {1, truth.quantile(1 - p0) / truth.quantile(1 - p1)};
  }

  @Override
  public void illustrate(Tasks tasks, Result.Builder result) {
    int n = Math.max(size, tasks.size());
    Table.Builder table = Table.titled(
            "Exact chance of acceptance", "Share above the critical time", "Chance")
        .note("Binomial, for any distribution of times.");
    DoubleStream.of(p0, (p0 + p1) / 2, p1)
        .forEach(p ->
            table.row(p, BinomialDistribution.of(n, p).cumulativeProbability(acceptanceNumber(n))));
    result.table(table);
  }

  private boolean isNormal() {
    return p0 > 0.2 && p0 < 0.8;
  }

  private int acceptanceNumber(int n) {
    return isNormal()
        ? (int) Math.floor(n * (p0 * b + p1 * a) / (a + b) + 1e-9)
        : allowed(n, p1, terms.consumerRisk());
  }

  private int smallestExactPlan() {
    return IntStream.rangeClosed(1, MOST_TASKS)
        .filter(n -> BinomialDistribution.of(n, p0).survivalProbability(acceptanceNumber(n))
            <= terms.producerRisk())
        .findFirst()
        .orElseThrow(() -> new InputException(
            "--p0 and --p1 are so close that more than " + MOST_TASKS + " tasks would be needed"));
  }
}
