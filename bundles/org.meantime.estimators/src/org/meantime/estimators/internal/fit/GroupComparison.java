package org.meantime.estimators.internal.fit;

import java.util.List;
import java.util.Optional;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.data.LifeData;
import org.meantime.distributions.internal.LocationScaleFamily;
import org.meantime.estimators.internal.Condensed;
import org.meantime.estimators.internal.Fit;
import org.meantime.estimators.internal.Model;
import org.meantime.estimators.internal.mle.MaximumLikelihood;
import org.meantime.montecarlo.Trials;

/** Says whether groups share one distribution, or at least one shape. */
final class GroupComparison {
  private static final double LEVEL = 0.05;
  private static final long FEWEST_TRIALS = 199;
  private static final long MOST_TRIALS = 9999;

  /** The records that a simulation draws and fits by default, for a location-scale family. */
  private static final double USUAL_RECORDS = 3e6;

  /**
   * How many times the work of such a fit it is to search, for a parameter in common or for any
   * other family.
   */
  private static final double SEARCH = 30;

  /** The fewest trials may take this many times the usual work. */
  private static final double PATIENCE = 5;

  /** With this many failures in every group the chi-square law holds. */
  private static final double MANY_FAILURES = 100;

  /** A p-value above this is not worth more than the fewest trials. */
  private static final double FAR_FROM_LEVEL = 0.2;

  private final Model model;
  private final List<LifeData> groups;
  private final LifeData whole;
  private final Request request;
  private final String noun;
  private final Table.Builder table;

  GroupComparison(Model chosen, List<LifeData> groups, LifeData whole, Request request) {
    model = new Model(
        chosen.family(),
        new MaximumLikelihood(),
        chosen.settings().withUnbiased(false),
        chosen.censoring());
    this.groups = groups;
    this.whole = whole;
    this.request = request;
    noun = request.options().has("group") ? "groups" : "datasets";
    table = Table.titled(
            "Comparison of " + noun,
            "Hypothesis",
            "Statistic",
            "df",
            "Textbook p",
            "p-value",
            "± MC error")
        .note(
            "Likelihood-ratio tests under " + model.family().label()
                + ", against separate maximum-likelihood fits. The textbook's chi-square law needs large samples, so a p-value with a Monte-Carlo error is simulated.");
  }

  void addTo(Result.Builder result) {
    try {
      if (model.free().length == 0 || groups.stream().anyMatch(group -> group.failed() == 0)) {
        throw new NoEstimateException("every group needs failures, and a parameter to estimate");
      }
      compare(result);
    } catch (NoEstimateException e) {
      result.warning("The " + noun + " cannot be compared by likelihood ratio: "
          + Wording.of(request).reword(e.reason()) + ".");
    }
  }

  private void compare(Result.Builder result) {
    List<Fit> separate = groups.stream().map(model::fit).toList();
    int others = groups.size() - 1;
    double work = model.family() instanceof LocationScaleFamily
            && model.settings().rounding().size() < 2
        ? 1
        : SEARCH;
    Values values = judge(
        "One distribution for all",
        GroupTest.ofOneDistribution(separate, whole),
        others * separate.get(0).estimated(),
        work);
    if (model.family() instanceof LocationScaleFamily family && model.free().length == 2) {
      int index = family.sigmaIndex();
      GroupTest test = GroupTest.ofCommon(index, separate);
      double common = test.shared().fits().get(0).values()[index];
      String hypothesis = "One " + family.parameters().get(index).name() + " for all ("
          + Formats.number(common) + ")";
      values.put(
          "commonShape", judge(hypothesis, test, others, work * SEARCH).put("value", common));
    }
    double p = values.number("pValue");
    double trials = values.number("trials");
    if (trials == 0 && !areLarge()) {
      result.warning("The p-value of the comparison is the textbook's, which is too low for small "
          + noun + ". Simulating it would take long: ask for that with --trials.");
    }
    boolean noneAsLarge = trials > 0 && p == 1 / (trials + 1);
    result.finding((p <= LEVEL ? "The " : "There is no clear evidence that the ") + noun + " differ"
        + " (likelihood-ratio test under " + model.family().label()
        + (noneAsLarge ? ", p ≤ " : ", p = ")
        + Formats.number(p, 2) + ").");
    result
        .table(table)
        .values()
        .put("comparison", values.put("distribution", model.family().id()));
  }

  private boolean areLarge() {
    return groups.stream().allMatch(group -> group.failed() >= MANY_FAILURES);
  }

  private Values judge(String hypothesis, GroupTest test, int df, double work) {
    double textbook = ChiSquaredDistribution.of(df).survivalProbability(test.statistic());
    Optional<GroupTest.Simulated> simulated = simulate(test, work);
    double p = simulated.map(GroupTest.Simulated::pValue).orElse(textbook);
    double error = simulated.map(GroupTest.Simulated::error).orElse(Double.NaN);
    table.row(hypothesis, test.statistic(), df, textbook, p, Table.blankIfNaN(error));
    return new Values()
        .put("statistic", test.statistic())
        .put("df", df)
        .put("textbookPValue", textbook)
        .put("pValue", p)
        .put("pValueError", error)
        .put("trials", simulated.map(GroupTest.Simulated::trials).orElse(0L));
  }

  /**
   * As many trials as were asked for, or as take a second or so. Large groups need none, and very
   * large data gets none unasked.
   */
  private Optional<GroupTest.Simulated> simulate(GroupTest test, double work) {
    if (areLarge()) {
      return Optional.empty();
    }
    double records = groups.stream()
        .mapToDouble(
            group -> Math.max(group.failed(), Condensed.suspensions(group).size()))
        .sum();
    long affordable = (long) (USUAL_RECORDS / work / records);
    if (affordable < FEWEST_TRIALS / PATIENCE && !request.options().has("trials")) {
      return Optional.empty();
    }
    Trials trials = Trials.of(request, Math.max(FEWEST_TRIALS, Math.min(MOST_TRIALS, affordable)));
    Progress progress = request.progress().step(2, 3);
    if (!request.options().has("trials") && trials.count() > FEWEST_TRIALS) {
      GroupTest.Simulated first = test.simulate(trials.withCount(FEWEST_TRIALS), Progress.NONE);
      if (first.pValue() > FAR_FROM_LEVEL) {
        return Optional.of(first);
      }
    }
    return Optional.of(test.simulate(trials, progress));
  }
}
