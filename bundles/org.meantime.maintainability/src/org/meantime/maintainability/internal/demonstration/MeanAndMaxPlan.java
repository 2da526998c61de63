package org.meantime.maintainability.internal.demonstration;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.meantime.analysis.Options;
import org.meantime.data.InputException;
import org.meantime.distributions.Distribution;

/** Method 9: upper confidence bounds on the means, and the lognormal Mmax. */
record MeanAndMaxPlan(Terms terms, Optional<Tasks> preventive) implements Plan {
  MeanAndMaxPlan {
    Options options = terms.options();
    if (!options.has("mean") && !options.has("mmax") && !options.has("combined-mean")) {
      throw new InputException("Method 9 needs --mean, --mmax or --combined-mean");
    }
    if (preventive.isPresent()
        != (options.has("preventive-mean") || options.has("combined-mean"))) {
      throw new InputException(
          "--preventive is needed together with --preventive-mean or --combined-mean");
    }
  }

  @Override
  public List<Requirement> requirements() {
    Options options = terms.options();
    List<Requirement> given = Stream.of(
            Requirement.mean(options.number("mean", Double.NaN)),
            new Requirement(terms.fraction(), options.number("mmax", Double.NaN)))
        .filter(each -> each.limit() > 0)
        .toList();
    if (!given.isEmpty()) {
      return given;
    }
    // What the overall mean leaves for the corrective tasks.
    double share = options.number("preventive-share");
    return List.of(Requirement.mean(Math.max(
        1e-9 * options.number("combined-mean"),
        (options.number("combined-mean") - share * preventive.orElseThrow().mean())
            / (1 - share))));
  }

  @Override
  public int sampleSize(Audit audit) {
    return MeanPlan.FEWEST;
  }

  @Override
  public Decision decide(Tasks tasks, Audit audit) {
    Options options = terms.options();
    double zb = audit.step("", "Zb", "for the consumer's risk", terms.zb());
    double mean = audit.step("mean", "Sample mean", "Σx/n", tasks.mean());
    double error =
        audit.step("deviation", "Standard deviation s", "divisor n - 1", tasks.deviation())
            / Math.sqrt(tasks.size());
    Decision decision = judge(
        "meanUpperBound",
        "Upper bound on the mean",
        "mean + Zb s/√n",
        mean + zb * error,
        "mean",
        audit);
    double percentile = audit.step("logMean", "Mean of logs Y", "Σ ln x/n", tasks.logMean())
        + audit.step("", "Zp", "for the percentile", terms.zp())
            * audit.step(
                "logDeviation", "Deviation of logs s", "divisor n - 1", tasks.logDeviation());
    decision =
        decision.and(judge("mmax", "Mmax", "exp(Y + Zp s)", Math.exp(percentile), "mmax", audit));
    if (preventive.isPresent()) {
      Tasks other = preventive.get();
      double otherError = other.deviation() / Math.sqrt(other.size());
      audit.step("preventiveMean", "Mean of preventive tasks", "of " + other.size(), other.mean());
      decision = decision.and(judge(
          "preventiveUpperBound",
          "Upper bound on that mean",
          "mean + Zb s/√n",
          other.mean() + zb * otherError,
          "preventive-mean",
          audit));
      if (options.has("combined-mean")) {
        double share = options.number("preventive-share");
        double combined = audit.step(
            "combinedMean",
            "Overall mean",
            "weighted by frequency",
            (1 - share) * mean + share * other.mean());
        decision = decision.and(judge(
            "combinedUpperBound",
            "Upper bound on that mean",
            "mean + Zb √(Σ f² s²/n)",
            combined + zb * Math.hypot((1 - share) * error, share * otherError),
            "combined-mean",
            audit));
      }
      if (other.size() < MeanPlan.FEWEST) {
        audit.broken(() ->
            "Method 9 needs at least 30 preventive tasks, and there are " + other.size() + ".");
        return Decision.CONTINUE;
      }
    }
    return tasks.size() < MeanPlan.FEWEST ? Decision.CONTINUE : decision;
  }

  @Override
  public double[] riskPoints(Distribution truth) {
    return new double[] {
      terms.options().number("desired", Double.NaN) / requirements().get(0).limit(), 1
    };
  }

  @Override
  public boolean assumesLognormal() {
    return terms.options().has("mmax");
  }

  /** A figure that has no requirement is shown, and decides nothing. */
  private Decision judge(
      String key, String quantity, String formula, double value, String option, Audit audit) {
    if (terms.options().has(option)) {
      return audit.atMost(key, quantity, formula, value, terms.options().number(option));
    }
    audit.step(key, quantity, formula, value);
    return Decision.ACCEPT;
  }
}
