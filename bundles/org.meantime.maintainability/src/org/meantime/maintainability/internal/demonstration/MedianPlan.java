package org.meantime.maintainability.internal.demonstration;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.statistics.distribution.TDistribution;
import org.meantime.data.Formats;
import org.meantime.distributions.Distribution;

/** Method 4: a test on the median of lognormal times, the equipment repair time. */
record MedianPlan(double ert) implements Plan {
  private static final int TASKS = 20;

  /** Student's t at 5% with 19 degrees of freedom, over √19. */
  private static final double FACTOR = 0.397;

  private static final double SPECIFIED_OVER_TOLERABLE = 0.37;

  @Override
  public List<Requirement> requirements() {
    return List.of(new Requirement(0.5, ert));
  }

  @Override
  public int sampleSize(Audit audit) {
    audit.step("ertMax", "Most tolerable median", "ERT/0.37", ert / SPECIFIED_OVER_TOLERABLE);
    return TASKS;
  }

  @Override
  public Decision decide(Tasks tasks, Audit audit) {
    int n = tasks.size();
    if (n < TASKS) {
      return Decision.CONTINUE;
    }
    double factor = n == TASKS ? FACTOR : Factors.of(n);
    double s = audit.step(
        "logDeviation",
        "Deviation of logs S",
        "base 10, divisor n",
        tasks.logDeviation() * Math.sqrt((n - 1.0) / n) / Math.log(10));
    double mean = tasks.logMean() / Math.log(10);
    if (n > TASKS) {
      audit.broken(
          () -> "The method's factor 0.397 is for 20 tasks. For " + n + " the same 5% risk gives "
              + Formats.number(factor, 3) + ", which is used. With 0.397 the decision would be to "
              + Decision.of(mean <= Math.log10(ert) + FACTOR * s).word() + ".");
    }
    double limit = audit.step(
        "limit",
        "Acceptance limit",
        n == TASKS ? "log ERT + 0.397 S" : "log ERT + S t/√(n - 1)",
        Math.log10(ert) + factor * s);
    return audit.atMost("logMean", "Mean of logs", "Σ log x/n", mean, limit);
  }

  @Override
  public Optional<Observed> observed(Tasks tasks) {
    return Optional.of(
        new Observed("median", Math.exp(tasks.logMean()), ert, ert / SPECIFIED_OVER_TOLERABLE));
  }

  @Override
  public double[] riskPoints(Distribution truth) {
    return new double[] {1, 1 / SPECIFIED_OVER_TOLERABLE};
  }

  @Override
  public boolean hasOwnRisks() {
    return true;
  }

  @Override
  public boolean assumesLognormal() {
    return true;
  }

  /** The factor for other sample sizes, which a simulation asks for again and again. */
  private static final class Factors {
    private static final Map<Integer, Double> KNOWN = new ConcurrentHashMap<>();

    static double of(int size) {
      return KNOWN.computeIfAbsent(
          size, n -> TDistribution.of(n - 1).inverseSurvivalProbability(0.05) / Math.sqrt(n - 1));
    }
  }
}
