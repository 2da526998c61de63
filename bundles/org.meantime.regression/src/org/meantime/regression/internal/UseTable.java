package org.meantime.regression.internal;

import java.util.ArrayList;
import java.util.List;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;

/** Collects what is reported of life in use, for a parametric model and for Cox's alike. */
final class UseTable {
  private final Study study;
  private final String setting;
  private final Table.Builder table;
  private final List<Values> percentiles = new ArrayList<>();
  private final List<Values> reliabilities = new ArrayList<>();
  private final List<String> sentences = new ArrayList<>();

  UseTable(Study study, double[] use) {
    this.study = study;
    setting = study.stresses().describe(use);
    table =
        Table.titled("Life at " + setting, "Quantity", "Estimate", "Lower bound", "Upper bound");
  }

  void percentile(double percent, Figured time) {
    life(Questions.name(percent), time);
    percentiles.add(new Values()
        .put("percent", percent)
        .put("time", time.value())
        .put("bounds", time.bounds().toArray()));
  }

  void life(String name, Figured time) {
    table.row(time.row(Formats.label(name, study.data().unit())));
  }

  void reliability(double time, Figured reliability) {
    table.row(reliability.row(reliabilityName(study, time)));
    reliabilities.add(new Values()
        .put("time", time)
        .put("reliability", reliability.value())
        .put("reliabilityBounds", reliability.bounds().toArray()));
    if (!Double.isNaN(reliability.value())) {
      sentences.add(reliability.describe(Formats::percent, "", "") + " at "
          + Formats.amount(time, study.data().unit()));
    }
  }

  static String reliabilityName(Study study, double time) {
    return ("Reliability at " + Formats.exact(time) + " " + study.data().unit()).strip();
  }

  /** The start of the first finding, which the caller ends. */
  String headline(double percent, Figured time, String boundsWords) {
    return "At " + setting + " the " + Questions.name(percent) + " is "
        + time.describe(study.data().unit(), boundsWords);
  }

  void addTo(Result.Builder result, double[] use, String note) {
    if (!sentences.isEmpty()) {
      result.finding("The reliability in use is "
          + Formats.list(sentences.subList(0, Math.min(3, sentences.size()))) + ".");
    }
    result.table(table.note(note));
    result
        .values()
        .put("use", study.stresses().values(use))
        .put("percentiles", percentiles)
        .put("at", reliabilities);
  }
}
