package org.meantime.maintainability.internal.demonstration;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.meantime.analysis.Options;
import org.meantime.data.InputException;
import org.meantime.distributions.Distribution;

/** Method 10: counts of tasks above the median and the 95th percentile, for any distribution. */
final class DistributionFreePlan implements Plan {
  private static final int TASKS = 50;

  private final Terms terms;
  private final List<Requirement> requirements;
  private final Map<List<Double>, Integer> allowed = new ConcurrentHashMap<>();

  DistributionFreePlan(Terms terms) {
    this.terms = terms;
    Options options = terms.options();
    requirements = Stream.of(
            new Requirement(0.5, options.number("ert", Double.NaN)),
            new Requirement(0.95, options.number("mmax", Double.NaN)))
        .filter(each -> each.limit() > 0)
        .toList();
    if (requirements.isEmpty()) {
      throw new InputException("Method 10 needs --ert for the median, or --mmax");
    }
    if (terms.consumerRisk() != 0.25 && terms.consumerRisk() != 0.1
        || options.number("percentile") != 95) {
      throw new InputException(
          "Method 10 has plans for --risk 0.25 and 0.1 (75% and 90% confidence), and for --percentile 95 only");
    }
  }

  @Override
  public List<Requirement> requirements() {
    return requirements;
  }

  @Override
  public int sampleSize(Audit audit) {
    requirements.forEach(each -> audit.step(
        "", "Most tasks above " + name(each), "the method's table", allowed(each, TASKS)));
    return TASKS;
  }

  @Override
  public Decision decide(Tasks tasks, Audit audit) {
    if (tasks.size() > TASKS) {
      audit.broken(() -> "The method's table is for 50 tasks. For " + tasks.size()
          + ", the exact binomial numbers of the same confidence are used.");
    }
    return requirements.stream()
        .map(each -> CriticalTimePlan.onCount(
            each.fraction() == 0.5 ? "aboveMedian" : "aboveMmax",
            name(each),
            tasks,
            each.limit(),
            TASKS,
            allowed(each, tasks.size()),
            audit))
        .reduce(Decision.ACCEPT, Decision::and);
  }

  @Override
  public double[] riskPoints(Distribution truth) {
    return new double[] {
      terms.options().number("desired", Double.NaN) / requirements.get(0).limit(), 1
    };
  }

  private int allowed(Requirement requirement, int tasks) {
    if (tasks > TASKS) {
      return allowed.computeIfAbsent(
          List.of(requirement.fraction(), (double) tasks),
          key -> CriticalTimePlan.allowed(tasks, 1 - requirement.fraction(), terms.consumerRisk()));
    }
    boolean lenient = terms.consumerRisk() == 0.25;
    return requirement.fraction() == 0.5 ? lenient ? 22 : 20 : lenient ? 1 : 0;
  }

  private static String name(Requirement requirement) {
    return requirement.fraction() == 0.5 ? "the median" : "Mmax";
  }
}
