package org.meantime.maintainability.internal.demonstration;

import java.util.List;
import java.util.Optional;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.meantime.analysis.Options;
import org.meantime.analysis.Result;
import org.meantime.data.Formats;

/**
 * What a decision rests on. The rule's decision stands, since the contract names the rule, but
 * several rules widen their limit with the spread of the tasks, or count tasks without regard to
 * their length.
 */
record DecisionReview(Plan plan, Tasks tasks, Options options, String unit) {
  private static final String CODE = "outlier";
  private static final int MOST_NAMED = 3;
  private static final double SURPRISING = 0.01;

  /** A standard deviation this many times the planned one is not put down to chance. */
  private static final double INFLATED = 1.5;

  /** Adds the headline of an acceptance, and any doubt of it. */
  void accept(Result.Builder result) {
    Optional<Plan.Observed> excess =
        plan.observed(tasks).filter(figure -> figure.value() > figure.specified());
    Optional<String> doubt = boughtByOutliers().or(this::boughtBySpread);
    String headline = "Accept: the requirement is demonstrated.";
    if (excess.isPresent()) {
      Plan.Observed figure = excess.get();
      boolean intolerable = figure.value() > figure.tolerable();
      headline = "Accept by the method's rule, "
          + (intolerable || doubt.isPresent() ? "but do not rely on it: the" : "although the")
          + " observed " + figure.name() + " of " + amount(figure.value())
          + (intolerable
              ? " is beyond the tolerable " + amount(figure.tolerable())
              : " is above the specified " + amount(figure.specified()))
          + ".";
      if (intolerable && doubt.isEmpty()) {
        doubt = Optional.of("The times are too widely spread for this method to tell the specified "
            + figure.name() + " from the tolerable one with so few tasks.");
      }
    } else if (doubt.isPresent()) {
      headline = "Accept by the method's rule, but the decision rests on outlying tasks.";
    }
    result.finding(headline);
    doubt.ifPresent(sentence -> result.caution(CODE, sentence));
  }

  /** Adds the headline of a rejection, and says if outliers caused it. */
  void reject(Result.Builder result) {
    result.finding("Reject: the requirement is not demonstrated.");
    Outliers outliers = Outliers.of(tasks);
    if (outliers.exist() && accepts(tasks.withMomentsOf(outliers.rest()))) {
      result.caution(
          CODE,
          "The rejection rests on " + name(outliers)
              + ", far from the other times. Check the record: a task that was rightly timed must stay in.");
    }
  }

  private Optional<String> boughtByOutliers() {
    Outliers outliers = Outliers.of(tasks);
    Outliers widest = outliers.exist() ? outliers : Outliers.dominant(tasks);
    String advice = " Check the record, and agree with the customer how it counts.";
    if (widest.exist()
        && !accepts(tasks.withSpread(widest.rest().deviation(), widest.rest().logDeviation()))) {
      return Optional.of("The acceptance limit grows with the spread, which is inflated by "
          + name(widest)
          + ". With the spread of the other tasks, the method would reject, and the simulated risks do not allow for such times."
          + advice);
    }
    if (!outliers.exist()) {
      return Optional.empty();
    }
    if (!accepts(tasks.withMomentsOf(outliers.rest()))) {
      return Optional.of("The acceptance rests on " + name(outliers)
          + ", far from the other times, which by themselves would be rejected." + advice);
    }
    return plan.observed(tasks)
        .filter(figure -> figure.value() > figure.specified())
        .flatMap(figure -> plan.observed(outliers.rest()))
        .filter(without -> without.value() <= without.specified())
        .map(without -> "The " + without.name() + " is above the specified one because of "
            + name(outliers) + ", far from the other times, whose " + without.name() + " is "
            + amount(without.value()) + "." + advice);
  }

  private Optional<String> boughtBySpread() {
    if (options.has("variance")) {
      double planned = options.number("variance");
      double observed = tasks.logs().variance();
      int df = tasks.size() - 1;
      double deviation = plan.requirements().get(0).limit() * Math.sqrt(Math.expm1(planned));
      if (!accepts(tasks.withSpread(deviation, Math.sqrt(planned)))
          && observed > planned
          && ChiSquaredDistribution.of(df).survivalProbability(df * observed / planned)
              < SURPRISING) {
        return Optional.of(moreSpread("log variance", observed, planned));
      }
    } else if (options.has("deviation")) {
      double planned = options.number("deviation");
      if (tasks.deviation() > INFLATED * planned
          && !accepts(tasks.withSpread(planned, tasks.logDeviation()))) {
        return Optional.of(moreSpread("standard deviation", tasks.deviation(), planned));
      }
    }
    return Optional.empty();
  }

  private static String moreSpread(String measure, double observed, double planned) {
    return "The acceptance limit grows with the spread, and the " + measure + " is "
        + Formats.number(observed) + " where " + Formats.number(planned)
        + " was planned. With the planned spread, the method would reject. Plan again with the observed one, which needs more tasks.";
  }

  private boolean accepts(Tasks changed) {
    return plan.decide(changed, Audit.NONE) == Decision.ACCEPT;
  }

  private String name(Outliers outliers) {
    List<Integer> places = outliers.places();
    List<String> first = places.stream()
        .limit(MOST_NAMED)
        .map(task -> "task " + (task + 1) + " (" + amount(tasks.times()[task]) + ")")
        .toList();
    return places.size() > MOST_NAMED
        ? places.size() + " tasks, among them " + Formats.list(first)
        : Formats.list(first);
  }

  private String amount(double time) {
    return Formats.amount(time, unit);
  }
}
