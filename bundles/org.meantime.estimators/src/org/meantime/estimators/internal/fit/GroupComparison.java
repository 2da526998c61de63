package org.meantime.estimators.internal.fit;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.LifeData;
import org.meantime.data.internal.Numbers;
import org.meantime.distributions.internal.LocationScaleFamily;
import org.meantime.distributions.internal.Roots;
import org.meantime.estimators.internal.Fit;
import org.meantime.estimators.internal.Model;
import org.meantime.estimators.internal.mle.MaximumLikelihood;

/** Likelihood-ratio tests of whether groups share one distribution, or at least one shape. */
final class GroupComparison {
  private static final double LEVEL = 0.05;

  private final Model model;
  private final List<LifeData> groups;
  private final LifeData whole;
  private final String noun;

  /** The noun, in the plural, is what the groups are called. */
  GroupComparison(Model chosen, List<LifeData> groups, LifeData whole, String noun) {
    this.noun = noun;
    model =
        Model.of(chosen.family(), new MaximumLikelihood(), chosen.settings().withUnbiased(false));
    this.groups = groups;
    this.whole = whole;
  }

  void addTo(Result.Builder result) {
    try {
      if (model.free().length == 0 || groups.stream().anyMatch(group -> group.failed() == 0)) {
        throw new NoEstimateException("every group needs failures, and a parameter to estimate");
      }
      compare(result);
    } catch (NoEstimateException e) {
      result.warning(
          "The " + noun + " cannot be compared by likelihood ratio: " + e.reason() + ".");
    }
  }

  private void compare(Result.Builder result) {
    List<Fit> separate = groups.stream().map(model::fit).toList();
    double apart = separate.stream().mapToDouble(Fit::logLikelihood).sum();
    Fit pooled = model.fit(whole);
    Table.Builder table = Table.titled(
            "Comparison of " + noun, "Hypothesis", "Statistic", "df", "p-value")
        .note(
            "Likelihood-ratio tests under " + model.family().label()
                + ", against separate maximum-likelihood fits. The chi-square law is rough with few failures.");
    Values values = test(
        "One distribution for all",
        apart - pooled.logLikelihood(),
        (groups.size() - 1) * pooled.estimated(),
        table);
    double p = values.number("pValue");
    if (model.family() instanceof LocationScaleFamily family && model.free().length == 2) {
      int index = family.sigmaIndex();
      String name = family.parameters().get(index).name();
      DoubleSummaryStatistics range =
          separate.stream().mapToDouble(fit -> Math.log(fit.values()[index])).summaryStatistics();
      DoubleUnaryOperator profile = log -> groups.stream()
          .mapToDouble(group -> model
              .with(model.settings().withFixed(Map.of(name, Math.exp(log))))
              .fit(group)
              .logLikelihood())
          .sum();
      double best = Roots.peak(profile, range.getMin() - 0.01, range.getMax() + 0.01);
      values.put(
          "commonShape",
          test(
                  "One " + name + " for all (" + Numbers.brief(Math.exp(best)) + ")",
                  apart - profile.applyAsDouble(best),
                  groups.size() - 1,
                  table)
              .put("value", Math.exp(best)));
    }
    result.finding((p < LEVEL ? "The " : "There is no evidence that the ") + noun + " differ"
        + " (likelihood-ratio test under " + model.family().label() + ", p = "
        + Numbers.format(p, 2) + ").");
    result
        .table(table)
        .values()
        .put("comparison", values.put("distribution", model.family().id()));
  }

  private static Values test(String hypothesis, double gain, int df, Table.Builder table) {
    double statistic = Math.max(0, 2 * gain);
    double p = ChiSquaredDistribution.of(df).survivalProbability(statistic);
    table.row(hypothesis, statistic, df, p);
    return new Values().put("statistic", statistic).put("df", df).put("pValue", p);
  }
}
