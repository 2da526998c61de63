package org.meantime.maintainability.internal.demonstration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.data.Formats;

/**
 * The audit that a customer reads: a table of steps, with their values also in the result's JSON.
 */
final class Worksheet implements Audit {
  private final Result.Builder result;
  private final Table.Builder table;
  private final List<String> comparisons = new ArrayList<>();

  Worksheet(String title, Result.Builder result) {
    this.result = result;
    table = Table.titled(title, "Quantity", "How", "Value", "Limit", "Met");
  }

  @Override
  public double step(String key, String quantity, String formula, double value) {
    add(key, quantity, formula, value, "", "");
    return value;
  }

  @Override
  public void broken(Supplier<String> assumption) {
    result.warning(assumption.get());
  }

  @Override
  public Decision atMost(String key, String quantity, String formula, double value, double limit) {
    add(key, quantity, formula, value, limit, value <= limit ? "yes" : "no");
    comparisons.add(
        quantity + " is " + Formats.number(value, 5) + (value <= limit ? ", within " : ", above ")
            + "the limit of " + Formats.number(limit, 5) + ".");
    return Decision.of(value <= limit);
  }

  Table.Builder table() {
    return table;
  }

  /** A sentence for each comparison that was made. */
  List<String> comparisons() {
    return comparisons;
  }

  private void add(
      String key, String quantity, String formula, double value, Object limit, String met) {
    table.row(quantity, formula, value, limit, met);
    if (!key.isEmpty()) {
      result.values().put(key, value);
    }
  }
}
