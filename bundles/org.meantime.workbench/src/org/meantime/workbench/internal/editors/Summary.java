package org.meantime.workbench.internal.editors;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.Shape;
import org.meantime.data.Tally;
import org.meantime.data.internal.LifeRows;
import org.meantime.data.internal.Numbers;
import org.meantime.data.internal.RowRules;
import org.meantime.data.internal.Texts;
import org.meantime.data.internal.Units;
import org.meantime.estimators.internal.mle.Sketches;
import org.meantime.estimators.internal.rank.SampleMoments;

/** A dataset's summary statistics, in a line. */
final class Summary {
  private Summary() {}

  static String of(Dataset dataset) {
    String size = Texts.count(dataset.rows(), "row")
        + (dataset.exclusions().isEmpty() ? "" : ", " + dataset.exclusions().size() + " excluded")
        + ". ";
    if (dataset.rows() == dataset.exclusions().size() || dataset.shape() == Shape.OTHER) {
      return size
          + (dataset.rows() == 0 ? "Type into the row marked +, or paste from a spreadsheet." : "");
    }
    try {
      return size
          + (dataset.shape() == Shape.HISTORIES
              ? ofHistories(dataset.included())
              : ofLives(LifeData.of(dataset), dataset.unit()));
    } catch (InputException e) {
      return size + Texts.sentence(Texts.cause(e).replace(dataset.name() + ", ", ""));
    }
  }

  private static String ofHistories(Dataset dataset) {
    RowRules.require(dataset);
    Column events = dataset.column(Dataset.EVENT);
    IntToDoubleFunction counts = LifeRows.numbers(dataset, Dataset.COUNT, 1);
    return Texts.count(
            IntStream.range(0, dataset.rows())
                .filter(row -> events.text(row).equals("F"))
                .mapToDouble(counts)
                .sum(),
            "failure")
        + " of " + Texts.count(dataset.groups(Dataset.SYSTEM).size(), "system") + ".";
  }

  private static String ofLives(LifeData data, String unit) {
    String counts = Texts.count(data.failed(), "failure") + " and "
        + Texts.count(data.suspensions().total(), "suspension") + ".";
    Tally failures = data.failures();
    if (failures.total() < 2) {
      return counts;
    }
    SampleMoments moments = SampleMoments.of(failures);
    double median = (Sketches.quantile(failures, 0.5)
            + Sketches.quantile(failures, 0.5 + 0.25 / failures.total()))
        / 2;
    return counts + Units.label(data.isComplete() ? " Times" : " Exact failure times alone", unit)
        + ": mean " + Numbers.brief(moments.mean()) + ", deviation "
        + Numbers.brief(moments.deviation()) + ", minimum " + Numbers.brief(failures.first())
        + ", median " + Numbers.brief(median) + ", maximum " + Numbers.brief(failures.last()) + ".";
  }
}
