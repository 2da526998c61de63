package org.meantime.decisions.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Result;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.NumberColumn;
import org.meantime.data.Rows;
import org.meantime.data.Shape;
import org.meantime.data.TextColumn;
import org.meantime.estimators.Fit;

/**
 * A Nevada chart, as the reader hands it over: a row for each cell of returns and one for the
 * survivors of each shipment, with ages in whole periods.
 *
 * @param dataset its rows, under the convention in force
 */
record Chart(Dataset dataset) {
  static final String SHIPMENT = "shipment";
  static final String RETURNED = "return period";

  static final Option RETURNS = Option.of(
          Option.Kind.CHOICE,
          "returns",
          "Returns of a Nevada chart",
          "Whether a return k periods after shipping failed between the ages k - 1 and k, or at exactly k.")
      .withChoices("interval", "Within the period", "period-end", "At the end of the period")
      .withHint("As the chart was read")
      .asAdvanced();

  /**
   * The returns of one shipment in one period.
   *
   * @param age at the end of the period
   * @param exposed the units that had not come back before it
   */
  record Cell(String shipment, String period, double age, double exposed, double returns) {}

  /** The chart that a dataset is, if it is one. */
  static Optional<Chart> of(Dataset dataset, Options options) {
    if (!dataset.has(SHIPMENT) || !dataset.has(RETURNED)) {
      if (options.has(RETURNS.name())) {
        throw new InputException("--returns is for a Nevada chart of shipments and returns, but "
            + dataset.name() + " is not one");
      }
      return Optional.empty();
    }
    Rows.of(dataset).check();
    Chart chart = new Chart(dataset);
    boolean other = options.has(RETURNS.name())
        && options.text(RETURNS.name()).equals("interval") != chart.isByInterval();
    return Optional.of(other ? chart.underOtherConvention() : chart);
  }

  private boolean isByInterval() {
    return dataset.shape() == Shape.INTERVALS;
  }

  /** The age at the end of a row's period, or that of its survivors. */
  private IntToDoubleFunction ages() {
    Rows rows = Rows.of(dataset);
    IntToDoubleFunction last = rows.numbers(isByInterval() ? Dataset.LOWER : Dataset.TIME, 0);
    IntToDoubleFunction upper = rows.numbers(Dataset.UPPER, 0);
    return row -> (isByInterval() && !rows.isSuspension(row) ? upper : last).applyAsDouble(row);
  }

  /** The length of a period, which is 1 unless the ages were converted to another unit. */
  double periodLength() {
    IntToDoubleFunction ages = ages();
    double[] sorted = DoubleStream.concat(
            DoubleStream.of(0), IntStream.range(0, dataset.rows()).mapToDouble(ages))
        .sorted()
        .toArray();
    return IntStream.range(1, sorted.length)
        .mapToDouble(i -> sorted[i] - sorted[i - 1])
        .filter(step -> step > 0)
        .min()
        .orElse(1);
  }

  private Chart underOtherConvention() {
    Rows rows = Rows.of(dataset);
    IntToDoubleFunction ages = ages();
    int size = dataset.rows();
    Set<String> times = Set.of(Dataset.TIME, Dataset.STATE, Dataset.LOWER, Dataset.UPPER);
    List<Column> columns = new ArrayList<>(dataset.columns().stream()
        .filter(column -> !times.contains(column.name()))
        .toList());
    if (isByInterval()) {
      columns.add(NumberColumn.of(Dataset.TIME, size, ages));
      columns.add(TextColumn.of(Dataset.STATE, size, row -> rows.isSuspension(row) ? "S" : "F"));
    } else {
      double length = periodLength();
      columns.add(NumberColumn.of(
          Dataset.LOWER,
          size,
          row -> ages.applyAsDouble(row) - (rows.isSuspension(row) ? 0 : length)));
      columns.add(NumberColumn.of(
          Dataset.UPPER,
          size,
          row -> rows.isSuspension(row) ? Double.NaN : ages.applyAsDouble(row)));
    }
    return new Chart(dataset.withColumns(columns));
  }

  /** The cells, shipment by shipment from the oldest. Rows of the same shipment are added up. */
  List<Cell> cells() {
    Rows rows = Rows.of(dataset);
    IntToDoubleFunction ages = ages();
    Column shipments = dataset.column(SHIPMENT);
    Column periods = dataset.column(RETURNED);
    Map<String, Double> shipped = new HashMap<>();
    Map<String, TreeMap<Double, Cell>> returned = new LinkedHashMap<>();
    for (int row = 0; row < dataset.rows(); row++) {
      String shipment = shipments.text(row);
      shipped.merge(shipment, rows.count(row), Double::sum);
      if (!rows.isSuspension(row)) {
        Cell cell =
            new Cell(shipment, periods.text(row), ages.applyAsDouble(row), 0, rows.count(row));
        returned
            .computeIfAbsent(shipment, key -> new TreeMap<>())
            .merge(
                cell.age(),
                cell,
                (a, b) -> new Cell(shipment, a.period(), a.age(), 0, a.returns() + b.returns()));
      }
    }
    List<TreeMap<Double, Cell>> oldestFirst = new ArrayList<>(returned.values());
    oldestFirst.sort(Comparator.comparingDouble(own -> -own.lastKey()));
    List<Cell> cells = new ArrayList<>();
    for (TreeMap<Double, Cell> own : oldestFirst) {
      double left = shipped.get(own.firstEntry().getValue().shipment());
      for (Cell cell : own.values()) {
        cells.add(new Cell(cell.shipment(), cell.period(), cell.age(), left, cell.returns()));
        left -= cell.returns();
      }
    }
    return cells;
  }

  /** The chance that a unit which is exposed in a cell comes back in it. */
  double chance(Cell cell, double periodLength, Lifetime life) {
    // A model of returns at the ends of periods spreads each over the half periods around it.
    double shift = isByInterval() ? 0 : periodLength / 2;
    double start = cell.age() < 1.5 * periodLength ? 0 : cell.age() - periodLength + shift;
    return life.failureAfter(start).applyAsDouble(cell.age() + shift - start);
  }

  /** Says which convention is in force, and what the other would give. */
  void explain(Life life, boolean fittedToIt, Outlook outlook, Result.Builder result) {
    result.values().put("returns", isByInterval() ? "interval" : "period-end");
    if (!fittedToIt) {
      return;
    }
    String other = life.fit().map(fit -> otherForecast(fit, outlook)).orElse("");
    result.finding("Each return is taken to have failed "
        + (isByInterval() ? "at some time within its period" : "at the very end of its period")
        + "." + other);
  }

  private String otherForecast(Fit fit, Outlook outlook) {
    try {
      Fit other = fit.fitting().fit(Rows.of(underOtherConvention().dataset).lifeData());
      return (isByInterval()
              ? " With --returns period-end, as some tools count, the forecast is "
              : " With --returns interval, which does not make the lives too long, the forecast is ")
          + Words.failures(outlook.expected(Lifetime.precise(other.distribution()))) + ".";
    } catch (NoEstimateException e) {
      return "";
    }
  }
}
