package org.meantime.ui.grid.internal;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.NumberColumn;
import org.meantime.data.internal.Edits;
import org.meantime.data.internal.RowRules;
import org.meantime.data.internal.Units;

/** Some rows of a dataset in some order, with bad cells and excluded rows marked. */
public final class DatasetContent implements GridContent {
  private final Dataset dataset;
  private final int[] order;
  private final Map<Integer, String> knownFaults;
  private final boolean spareRow;
  private final RowRules rules;

  /**
   * Shows the rows of the given indices.
   *
   * @param knownFaults causes, by row, that the rules for rows cannot see
   * @param spareRow whether to end with an empty row, for typing into
   */
  public DatasetContent(
      Dataset dataset, int[] order, Map<Integer, String> knownFaults, boolean spareRow) {
    this.dataset = dataset;
    this.order = order;
    this.knownFaults = knownFaults;
    this.spareRow = spareRow;
    rules = new RowRules(dataset);
  }

  /** The dataset's row at a row of the grid. Past the end, it is one that would be appended. */
  public int datasetRow(int row) {
    return row < order.length ? order[row] : dataset.rows() + row - order.length;
  }

  /** The rows of the grid whose dataset rows pass a test. */
  public int[] gridRows(IntPredicate test) {
    return IntStream.range(0, order.length).filter(row -> test.test(order[row])).toArray();
  }

  @Override
  public int rows() {
    return order.length + (spareRow ? 1 : 0);
  }

  @Override
  public int filledRows() {
    return order.length;
  }

  @Override
  public List<String> headings() {
    return dataset.columns().stream().map(c -> Units.heading(c, dataset)).toList();
  }

  @Override
  public String text(int row, int column) {
    return row < order.length ? dataset.columns().get(column).text(order[row]) : "";
  }

  @Override
  public boolean isNumeric(int column) {
    Column cells = dataset.columns().get(column);
    return cells instanceof NumberColumn || Edits.holdsNumbers(cells.name());
  }

  @Override
  public String rowLabel(int row) {
    return row < order.length ? Integer.toString(order[row] + 1) : "+";
  }

  @Override
  public Mark mark(int row, int column) {
    if (row < order.length && dataset.exclusions().containsKey(order[row])) {
      return Mark.EXCLUDED;
    }
    return tip(row, column).isEmpty() ? Mark.NONE : Mark.BAD;
  }

  @Override
  public String tip(int row, int column) {
    if (row >= order.length) {
      return "";
    }
    if (dataset.exclusions().containsKey(order[row])) {
      return "Excluded: " + dataset.exclusions().get(order[row]);
    }
    RowRules.Fault fault = rules.check(order[row]);
    if (fault == null) {
      return knownFaults.getOrDefault(order[row], "");
    }
    return fault.column().equals(dataset.columns().get(column).name())
        ? knownFaults.getOrDefault(order[row], fault.cause())
        : "";
  }
}
