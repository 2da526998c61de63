package org.meantime.systems.internal.repair;

import java.util.List;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.systems.internal.repair.Sums.Estimate;

/** How a simulated figure is written with its error. */
final class Simulated {
  static final String ERROR = "± MC error";

  private Simulated() {}

  /** The heading of an error, in a table that has several. */
  static String errorOf(String whose) {
    return whose + ", " + ERROR;
  }

  static List<Object> cells(Estimate estimate) {
    return List.of(Table.blankIfNaN(estimate.value()), Table.blankIfNaN(estimate.error()));
  }

  static void put(Values values, String key, Estimate estimate) {
    values.put(key, estimate.value()).put(key + "Error", estimate.error());
  }

  /** The error of a share, to follow it in a sentence. */
  static String points(Estimate share) {
    return share.error() > 0 ? " (± " + Formats.number(100 * share.error(), 2) + "%)" : "";
  }

  static String amount(Estimate estimate, String unit) {
    String error = estimate.error() > 0 ? " ± " + Formats.number(estimate.error(), 2) : "";
    return (Formats.number(estimate.value()) + error + " " + unit).strip();
  }
}
