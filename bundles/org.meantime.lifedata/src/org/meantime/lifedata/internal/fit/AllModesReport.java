package org.meantime.lifedata.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.data.LifeData;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.lifedata.internal.Wording;

/** The findings, table and values of all failure modes together. */
record AllModesReport(AllModes system, LifeData whole, Questions questions, Wording words) {
  private static final int MOST_ANSWERS = 2;

  void addTo(Result.Builder result) {
    Confidence confidence = questions.confidence();
    Table.Builder table = Table.titled(
            "All modes together",
            "Quantity",
            "Estimate",
            "Lower bound",
            "Upper bound",
            "Beyond the data")
        .note(
            "The product of the modes' reliabilities, which assumes that they are independent. The "
                + confidence.description() + " bounds combine those of the modes.");
    double tenth = system.percentile(0.1);
    result.finding(
        "With all modes together the " + words.percentile(10) + " is " + words.amount(tenth)
            + ending(wanted(system.percentileBounds(0.1)), Formats::number, words.unit(), tenth));
    List<Values> points = new ArrayList<>();
    for (double time : questions.times()) {
      String name = words.reliability() + " at " + words.amount(time);
      double reliability = system.reliability(time);
      Interval bounds = wanted(system.reliabilityBounds(time));
      table.row(row(name, reliability, bounds, time));
      if (points.size() < MOST_ANSWERS) {
        result.finding(name + ", with all modes together, is " + Formats.percent(reliability)
            + ending(bounds, Formats::percent, "", time));
      }
      points.add(new Values()
          .put("time", time)
          .put("reliability", reliability)
          .put("reliabilityBounds", bounds.toArray())
          .put("extrapolated", isBeyond(time)));
    }
    List<Values> percentiles = new ArrayList<>();
    for (double percent : questions.percents()) {
      double time = system.percentile(percent / 100);
      Interval bounds = wanted(system.percentileBounds(percent / 100));
      table.row(row(words.label(words.percentile(percent)), time, bounds, time));
      percentiles.add(new Values()
          .put("percent", percent)
          .put("time", time)
          .put("bounds", bounds.toArray())
          .put("extrapolated", isBeyond(time)));
    }
    result.table(table).values().put("system", points).put("systemPercentiles", percentiles);
  }

  private Interval wanted(Interval both) {
    return questions.confidence().keep(both.low(), both.high());
  }

  private boolean isBeyond(double time) {
    boolean tooRare =
        time < whole.firstFailure() && whole.units() * (1 - system.reliability(time)) < 1 - 1e-9;
    return tooRare || time < whole.origin() || time > whole.lastTime();
  }

  private String ending(Interval bounds, DoubleFunction<String> number, String unit, double time) {
    return (bounds.isKnown()
            ? " (" + questions.confidence().description() + " bounds: "
                + bounds.describe(number, unit) + ")"
            : "")
        + (isBeyond(time) ? ", which is beyond the data." : ".");
  }

  private List<Object> row(String name, double value, Interval bounds, double time) {
    List<Object> row = new ArrayList<>(List.of(name));
    row.addAll(bounds.cells(value));
    row.add(isBeyond(time) ? "yes" : "");
    return row;
  }
}
