package org.meantime.workbench.internal.editors;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.meantime.analysis.internal.Account;
import org.meantime.analysis.internal.Provenance;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.Rows;
import org.meantime.data.Shape;
import org.meantime.data.Tally;
import org.meantime.data.internal.Texts;
import org.meantime.estimators.SampleMoments;
import org.meantime.project.internal.Data;

/**
 * What a dataset holds.
 *
 * @param line its counts, or what is wrong with it
 * @param heading of the statistics, or empty if there are none
 */
record Summary(
    String line, String heading, Map<String, Double> statistics, Optional<Sketch> sketch) {
  static Summary of(Data data, Dataset dataset) {
    Summary words = inWords(data, dataset);
    boolean drawable = !data.isLog() && data.faults(dataset).isEmpty();
    return new Summary(
        words.line,
        words.heading,
        words.statistics,
        drawable ? Sketch.of(dataset.included()) : Optional.empty());
  }

  private static Summary inWords(Data data, Dataset dataset) {
    String size = (data.followsLog() ? "It follows its log, where changes are made. " : "")
        + Formats.count(dataset.rows(), "row")
        + (dataset.exclusions().isEmpty() ? "" : ", " + dataset.exclusions().size() + " excluded")
        + ". ";
    if (dataset.rows() == 0) {
      return saying(size
          + (data.followsLog() ? "" : "Type into the row marked +, or paste from a spreadsheet."));
    }
    if (dataset.rows() == dataset.exclusions().size() || data.isLog()) {
      return saying(size + (data.isLog() ? "A maintenance log." : ""));
    }
    if (dataset.shape() == Shape.OTHER) {
      return saying(
          size
              + "A plain table. If a column holds lives or repair times, rename it to 'time' from the context menu.");
    }
    try {
      Account account = Account.of(dataset, Provenance.NONE);
      Rows.of(account.kept()).check();
      String counts = size + account.summary() + ".";
      return dataset.contents() == Contents.HISTORIES
          ? saying(counts)
          : ofTimes(counts, Rows.of(account.kept()).lifeData(), dataset);
    } catch (InputException e) {
      return saying(size + Texts.sentence(Texts.cause(e).replace(dataset.name() + ", ", "")));
    }
  }

  static Summary saying(String line) {
    return new Summary(line, "", Map.of(), Optional.empty());
  }

  private static Summary ofTimes(String counts, LifeData data, Dataset dataset) {
    Tally failures = data.failures();
    if (failures.total() < 2) {
      return saying(counts);
    }
    SampleMoments moments = SampleMoments.of(failures);
    Map<String, Double> statistics = new LinkedHashMap<>();
    statistics.put("Mean", moments.mean());
    statistics.put("Deviation", moments.deviation());
    statistics.put("Minimum", failures.first());
    statistics.put("Lower quartile", quantile(failures, 0.25));
    statistics.put("Median", quantile(failures, 0.5));
    statistics.put("Upper quartile", quantile(failures, 0.75));
    statistics.put("Maximum", failures.last());
    return new Summary(
        counts,
        Formats.label(
            data.isComplete() ? "Times" : "Exact " + dataset.contents().event() + "s alone",
            dataset.unit()),
        statistics,
        Optional.empty());
  }

  /**
   * Where a fraction falls between two times, the quantile is midway (Hyndman and Fan's second
   * definition).
   */
  private static double quantile(Tally times, double fraction) {
    double wanted = fraction * times.total();
    double below = 0;
    for (int i = 0; i < times.size() - 1; i++) {
      below += times.count(i);
      if (below >= wanted) {
        return below == wanted ? (times.time(i) + times.time(i + 1)) / 2 : times.time(i);
      }
    }
    return times.last();
  }
}
