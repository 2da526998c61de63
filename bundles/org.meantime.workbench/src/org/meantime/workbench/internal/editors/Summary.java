package org.meantime.workbench.internal.editors;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.Shape;
import org.meantime.data.Tally;
import org.meantime.data.internal.LifeRows;
import org.meantime.data.internal.RowRules;
import org.meantime.data.internal.Texts;
import org.meantime.data.internal.Units;
import org.meantime.estimators.internal.mle.Sketches;
import org.meantime.estimators.internal.rank.SampleMoments;

/**
 * What a dataset holds.
 *
 * @param line its counts, or what is wrong with it
 * @param heading of the statistics, or empty if there are none
 */
record Summary(String line, String heading, Map<String, Double> statistics) {
  static Summary of(Dataset dataset) {
    String size = Texts.count(dataset.rows(), "row")
        + (dataset.exclusions().isEmpty() ? "" : ", " + dataset.exclusions().size() + " excluded")
        + ". ";
    if (dataset.rows() == 0) {
      return saying(size + "Type into the row marked +, or paste from a spreadsheet.");
    }
    if (dataset.rows() == dataset.exclusions().size() || dataset.shape() == Shape.OTHER) {
      return saying(size
          + (dataset.shape() == Shape.OTHER
              ? "No column is named 'time'. If one holds times, rename it from the context menu."
              : ""));
    }
    try {
      return dataset.shape() == Shape.HISTORIES
          ? saying(size + ofHistories(dataset.included()))
          : ofLives(size, LifeData.of(dataset), dataset.unit());
    } catch (InputException e) {
      return saying(size + Texts.sentence(Texts.cause(e).replace(dataset.name() + ", ", "")));
    }
  }

  static Summary saying(String line) {
    return new Summary(line, "", Map.of());
  }

  private static String ofHistories(Dataset dataset) {
    RowRules.require(dataset);
    Column events = dataset.column(Dataset.EVENT);
    double failures = IntStream.range(0, dataset.rows())
        .filter(row -> events.text(row).equals("F"))
        .mapToDouble(LifeRows.numbers(dataset, Dataset.COUNT, 1))
        .sum();
    return Texts.count(failures, "failure") + " of "
        + Texts.count(dataset.groups(Dataset.SYSTEM).size(), "system") + ".";
  }

  private static Summary ofLives(String size, LifeData data, String unit) {
    String counts = size + Texts.count(data.failed(), "failure") + " and "
        + Texts.count(data.suspensions().total(), "suspension") + ".";
    Tally failures = data.failures();
    if (failures.total() < 2) {
      return saying(counts);
    }
    SampleMoments moments = SampleMoments.of(failures);
    // Where a fraction falls between two times, the quantile is midway (Hyndman and Fan's second
    // definition).
    DoubleUnaryOperator quantile = p ->
        (Sketches.quantile(failures, p) + Sketches.quantile(failures, p + 0.125 / failures.total()))
            / 2;
    Map<String, Double> statistics = new LinkedHashMap<>();
    statistics.put("Mean", moments.mean());
    statistics.put("Deviation", moments.deviation());
    statistics.put("Minimum", failures.first());
    statistics.put("Lower quartile", quantile.applyAsDouble(0.25));
    statistics.put("Median", quantile.applyAsDouble(0.5));
    statistics.put("Upper quartile", quantile.applyAsDouble(0.75));
    statistics.put("Maximum", failures.last());
    return new Summary(
        counts,
        Units.label(data.isComplete() ? "Times" : "Exact failures alone", unit),
        statistics);
  }
}
