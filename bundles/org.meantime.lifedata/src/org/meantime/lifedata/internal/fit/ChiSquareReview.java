package org.meantime.lifedata.internal.fit;

import java.util.List;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.estimators.Fit;
import org.meantime.gof.Battery;
import org.meantime.gof.GoodnessTest;
import org.meantime.gof.Outcome;

/** Adds the chi-square table of the chosen model to the fit analysis. */
record ChiSquareReview(GoodnessTest test, Options options) {
  private static final String TEST = "chi-square";

  static ChiSquareReview of(Request request) {
    return new ChiSquareReview(request.services().get(GoodnessTest.class, TEST), request.options());
  }

  static List<Option> options(Services services) {
    return services.get(GoodnessTest.class, TEST).options();
  }

  /** Adds to the result, and returns values for its JSON. */
  Values review(Fit fit, Result.Builder result) {

    boolean asked = options.has("edges") || options.has("cells");

    Battery battery = Battery.of(fit, List.of(test), options);
    if (battery.outcomes().isEmpty()) {
      if (asked || battery.hasFault(test)) {
        result.warning("There is no chi-square table: " + battery.inapplicable().get(test) + ".");
      }
      return new Values();
    }
    Outcome cells = battery.outcomes().get(0);
    Result.Builder details = new Result.Builder();
    Values values = new Values()
        .put("statistic", cells.statistic())
        .put("df", cells.degreesOfFreedom())
        .put("textbookPValue", cells.textbookPValue())
        .putAll(cells.explain(details));
    add(details.build(), asked, result);
    return new Values().put("chiSquare", values);
  }

  /** Doubts about a table that nobody asked for go below it, and not among the fit's warnings. */
  private static void add(Result details, boolean asked, Result.Builder result) {
    for (Table table : details.tables()) {
      String doubts = asked ? "" : String.join(" ", details.warnings());
      Table.Builder copy = table.toBuilder().note((table.note() + " " + doubts).strip());
      result.table(asked ? copy : copy.asDetail());
    }
    if (asked) {
      details.warnings().forEach(result::warning);
    }
  }
}
