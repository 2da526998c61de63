package org.meantime.lifedata.internal.fit;

import java.util.List;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.data.LifeData;
import org.meantime.distributions.Family;
import org.meantime.estimators.Comparison;
import org.meantime.estimators.Fitting;

/** Says whether groups share one distribution, or at least one shape. */
final class GroupComparison {
  private static final double LEVEL = 0.05;

  private final Fitting fitting;
  private final Family family;
  private final FitRequest request;
  private final String noun;

  GroupComparison(Fitting fitting, FitRequest request) {
    this.fitting = fitting;
    this.request = request;
    family = fitting.families().get(0);
    noun = request.has(FitRequest.Given.GROUPS) ? "groups" : "datasets";
  }

  void addTo(Result.Builder result, List<LifeData> groups, LifeData whole) {
    try {
      report(
          Comparison.of(
              fitting, groups, whole, request.trials(), request.progress().step(2, 3)),
          result);
    } catch (NoEstimateException e) {
      result.warning("The " + noun + " cannot be compared by likelihood ratio: "
          + request.words().reword(e.reason()) + ".");
    }
  }

  private void report(List<Comparison> tests, Result.Builder result) {
    Table.Builder table = Table.titled(
            "Comparison of " + noun,
            "Hypothesis",
            "Statistic",
            "df",
            "Textbook p",
            "p-value",
            "± MC error")
        .note(
            "Likelihood-ratio tests under " + family.label()
                + ", against separate maximum-likelihood fits. The textbook's chi-square law needs large samples, so a p-value with a Monte-Carlo error is simulated.");
    Comparison same = tests.get(0);
    Values values = add("One distribution for all", same, table);
    for (Comparison test : tests) {
      test.common().forEach((name, value) -> {
        String hypothesis = "One " + name + " for all (" + Formats.number(value) + ")";
        values.put("commonShape", add(hypothesis, test, table).put("value", value));
      });
    }
    if (same.isRough()) {
      result.warning("The p-value of the comparison is the textbook's, which is too low for small "
          + noun + ". Simulating it would take long: ask for that with --trials.");
    }
    result
        .finding(finding(same))
        .table(table)
        .values()
        .put("comparison", values.put("distribution", family.id()));
  }

  private String finding(Comparison test) {
    double p = test.pValue();
    boolean noneAsLarge = test.trials() > 0 && p == 1.0 / (test.trials() + 1);
    return (p <= LEVEL ? "The " : "There is no clear evidence that the ") + noun
        + " differ (likelihood-ratio test under " + family.label()
        + (noneAsLarge ? ", p ≤ " : ", p = ") + Formats.number(p, 2) + ").";
  }

  private static Values add(String hypothesis, Comparison test, Table.Builder table) {
    table.row(
        hypothesis,
        test.statistic(),
        test.df(),
        test.textbookPValue(),
        test.pValue(),
        Table.blankIfNaN(test.error()));
    return new Values()
        .put("statistic", test.statistic())
        .put("df", test.df())
        .put("textbookPValue", test.textbookPValue())
        .put("pValue", test.pValue())
        .put("pValueError", test.error())
        .put("trials", test.trials());
  }
}
