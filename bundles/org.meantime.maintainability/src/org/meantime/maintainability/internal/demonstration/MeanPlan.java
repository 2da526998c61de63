package org.meantime.maintainability.internal.demonstration;

import java.util.List;
import java.util.Optional;
import org.meantime.analysis.Options;
import org.meantime.distributions.Distribution;

/** Method 1: a test on the mean. */
record MeanPlan(Terms terms, double mean) implements Plan {
  static final int FEWEST = 30;

  @Override
  public List<Requirement> requirements() {
    return List.of(Requirement.mean(mean));
  }

  @Override
  public int sampleSize(Audit audit) {
    Options options = terms.options();
    double tolerable = terms.tolerable(mean);
    double size = 0;
    if (!Double.isNaN(tolerable) && options.has("variance")) {
      size = audit.step(
          "",
          "Tasks for the risks",
          "(Za μ0 + Zb μ1)² (exp(σ²) - 1)/(μ1 - μ0)²",
          Math.pow((terms.za() * mean + terms.zb() * tolerable) / (tolerable - mean), 2)
              * Math.expm1(options.number("variance")));
    } else if (!Double.isNaN(tolerable) && options.has("deviation")) {
      size = audit.step(
          "",
          "Tasks for the risks",
          "((Za + Zb) d/(μ1 - μ0))²",
          Math.pow(
              (terms.za() + terms.zb()) * options.number("deviation") / (tolerable - mean), 2));
    } else {
      audit.broken(() ->
          "The sample size is only the method's minimum, so the consumer's risk is not controlled. "
              + terms.missingForPlan("variance", "deviation"));
    }
    return Math.max(FEWEST, Terms.whole(size));
  }

  @Override
  public Decision decide(Tasks tasks, Audit audit) {
    if (tasks.size() < sampleSize(Audit.NONE)) {
      return Decision.CONTINUE;
    }
    double deviation =
        audit.step("deviation", "Standard deviation s", "divisor n - 1", tasks.deviation());
    double limit = audit.step(
        "limit",
        "Acceptance limit",
        "μ0 + Za s/√n",
        mean
            + audit.step("", "Za", "for the producer's risk", terms.za())
                * deviation
                / Math.sqrt(tasks.size()));
    return audit.atMost("mean", "Sample mean", "Σx/n", tasks.mean(), limit);
  }

  @Override
  public Optional<Observed> observed(Tasks tasks) {
    return Optional.of(new Observed("mean", tasks.mean(), mean, terms.tolerable(mean)));
  }

  @Override
  public double[] riskPoints(Distribution truth) {
    return new double[] {1, terms.tolerable(mean) / mean};
  }
}
