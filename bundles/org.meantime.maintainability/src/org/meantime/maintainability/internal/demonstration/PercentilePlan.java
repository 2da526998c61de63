package org.meantime.maintainability.internal.demonstration;

import java.util.List;
import java.util.Optional;
import org.meantime.distributions.Distribution;

/** Method 2: a test on a percentile of lognormal times. */
record PercentilePlan(Terms terms, double mmax) implements Plan {
  private static final int FEWEST = 2;

  @Override
  public List<Requirement> requirements() {
    return List.of(new Requirement(terms.fraction(), mmax));
  }

  @Override
  public int sampleSize(Audit audit) {
    double tolerable = terms.tolerable(mmax);
    if (Double.isNaN(tolerable) || !terms.options().has("variance")) {
      audit.broken(() -> "No sample size is planned, so the consumer's risk is not controlled. "
          + terms.missingForPlan("variance"));
      return FEWEST;
    }
    double size = (1 + terms.zp() * terms.zp() / 2)
        * terms.options().number("variance")
        * Math.pow((terms.za() + terms.zb()) / Math.log(tolerable / mmax), 2);
    return Math.max(
        FEWEST,
        Terms.whole(audit.step(
            "", "Tasks for the risks", "((2 + Zp²)/2) σ² ((Za + Zb)/ln(T1/T0))²", size)));
  }

  @Override
  public Decision decide(Tasks tasks, Audit audit) {
    double n = tasks.size();
    if (n < sampleSize(Audit.NONE)) {
      return Decision.CONTINUE;
    }
    double mean = audit.step("logMean", "Mean of logs Y", "Σ ln x/n", tasks.logMean());
    double s =
        audit.step("logDeviation", "Deviation of logs s", "divisor n - 1", tasks.logDeviation());
    double zp = audit.step("", "Zp", "for the percentile", terms.zp());
    double limit = audit.step(
        "limit",
        "Acceptance limit",
        "ln T0 + Za s √(1/n + Zp²/(2(n - 1)))",
        Math.log(mmax)
            + audit.step("", "Za", "for the producer's risk", terms.za())
                * s
                * Math.sqrt(1 / n + zp * zp / (2 * (n - 1))));
    return audit.atMost("logPercentile", "Log of the percentile", "Y + Zp s", mean + zp * s, limit);
  }

  @Override
  public Optional<Observed> observed(Tasks tasks) {
    double percentile = Math.exp(tasks.logMean() + terms.zp() * tasks.logDeviation());
    return Optional.of(new Observed("Mmax", percentile, mmax, terms.tolerable(mmax)));
  }

  @Override
  public double[] riskPoints(Distribution truth) {
    return new double[] {1, terms.tolerable(mmax) / mmax};
  }

  @Override
  public boolean assumesLognormal() {
    return true;
  }
}
