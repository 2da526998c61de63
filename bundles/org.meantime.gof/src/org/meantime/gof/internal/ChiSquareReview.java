package org.meantime.gof.internal;

import java.util.List;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.NamedService;
import org.meantime.estimators.internal.Fit;
import org.meantime.estimators.internal.FitReview;
import org.meantime.gof.Statistic;
import org.osgi.service.component.annotations.Component;

/** Adds the chi-square table of the chosen model to the fit analysis. */
@Component(service = FitReview.class)
public final class ChiSquareReview extends NamedService implements FitReview {
  private final ChiSquare test = new ChiSquare();

  public ChiSquareReview() {
    super("chi-square", "Chi-square table", 10);
  }

  @Override
  public List<Option> options() {
    return test.options();
  }

  @Override
  public Values review(Fit fit, Options options, Result.Builder result) {
    boolean asked = options.has("edges") || options.has("cells");
    try {
      Sample sample = new Sample(fit);
      Statistic cells = test.prepare(sample, options);
      double statistic = cells.of(sample);
      Result.Builder details = new Result.Builder();
      Values values = new Values()
          .put("statistic", statistic)
          .put("df", cells.degreesOfFreedom())
          .put("textbookPValue", cells.textbookPValue(statistic))
          .putAll(cells.explain(details));
      add(details.build(), asked, result);
      return new Values().put("chiSquare", values);
    } catch (NoEstimateException e) {
      if (asked) {
        result.warning("There is no chi-square table: " + e.reason() + ".");
      }
      return new Values();
    }
  }

  /** Doubts about a table that nobody asked for go below it, and not among the fit's warnings. */
  private static void add(Result details, boolean asked, Result.Builder result) {
    for (Table table : details.tables()) {
      String doubts = asked ? "" : String.join(" ", details.warnings());
      Table.Builder copy =
          Table.titled(table.title(), table.columns()).note((table.note() + " " + doubts).strip());
      table.rows().forEach(copy::row);
      result.table(copy);
    }
    if (asked) {
      details.warnings().forEach(result::warning);
    }
  }
}
