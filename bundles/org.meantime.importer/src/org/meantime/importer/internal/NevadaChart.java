package org.meantime.importer.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.data.Column;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.NumberColumn;
import org.meantime.data.TextColumn;
import org.meantime.data.Unit;
import org.meantime.data.internal.CsvWriter;
import org.meantime.data.internal.Edits;
import org.meantime.data.internal.RowRules;
import org.meantime.data.internal.Texts;

/**
 * Reads a Nevada chart of shipments and returns as lives. Each cell becomes a row, and so do the
 * survivors of each shipment, whose period of return is blank.
 */
public final class NevadaChart {
  public static final String SHIPMENT = "shipment";
  public static final String RETURNED = "return period";

  static final Option RETURNS = Option.of(
          Option.Kind.CHOICE,
          "returns",
          "Returns of a Nevada chart",
          "Whether a return k periods after shipping failed between the ages k - 1 and k, or at exactly k.")
      .withHint("Within the period")
      .withChoices("interval", "Within the period", "period-end", "At the end of the period");

  /** A row of the dataset. The entry is the age up to which its shipment was not watched. */
  private record Row(
      ChartCounts.Shipment source,
      String shipment,
      String period,
      long age,
      long entry,
      double count) {
    boolean isSurvivors() {
      return period.isEmpty();
    }
  }

  private final ChartGrid grid;
  private final Sheet sheet;
  private final Options options;
  private final List<Row> rows = new ArrayList<>();
  private final List<String> leftOut;
  private final String unit;

  private NevadaChart(ChartGrid grid, Sheet sheet, Options options) {
    this.grid = grid;
    this.sheet = sheet;
    this.options = options;
    ChartCounts counts = new ChartCounts(grid, sheet);
    ChartAges ages = new ChartAges(grid, counts.shipments(), sheet, options);
    leftOut = counts.leftOut();
    unit = ages.unit();
    addRows(counts.shipments(), ages);
  }

  /**
   * The reading of a sheet that is a chart, unless the user or the analysis wants something else.
   */
  static Optional<Reading> read(
      Sheet sheet, Options options, Map<String, String> given, Purpose purpose) {
    Holds wanted = Holds.stated(options)
        .or(() -> purpose.input().map(input -> Holds.of(input.contents())))
        .orElse(Holds.LIVES);
    boolean open = wanted == Holds.LIVES && !options.has("column") && !options.has("stack");
    Optional<ChartGrid> grid = open ? ChartGrid.find(sheet, options) : Optional.empty();
    if (grid.isEmpty() && options.has(RETURNS.name())) {
      sheet.note("it is not a Nevada chart, so --returns plays no part in reading it.");
    }
    return grid.map(found -> new NevadaChart(found, sheet, options).reading(given));
  }

  /** Whether a dataset was read from a chart. */
  public static boolean isOne(Dataset dataset) {
    return dataset.has(SHIPMENT) && dataset.has(RETURNED) && dataset.contents() == Contents.LIVES;
  }

  private void addRows(List<ChartCounts.Shipment> shipments, ChartAges ages) {
    long[] columns = ages.columns();
    boolean samePeriod = false;
    for (int row = 0; row < shipments.size(); row++) {
      samePeriod |= hasReturnsAtOnce(shipments.get(row), ages.watches().get(row), columns);
    }
    if (samePeriod) {
      sheet.note(
          "some units came back in the period of their shipping, so that counts as the first period of service of all.");
    }
    int shift = samePeriod ? 1 : 0;
    List<Integer> inOrder = IntStream.range(0, columns.length)
        .boxed()
        .sorted(Comparator.comparingLong(i -> columns[i]))
        .toList();
    List<String> coming = new ArrayList<>();
    for (int row = 0; row < shipments.size(); row++) {
      ChartCounts.Shipment shipment = shipments.get(row);
      ChartAges.Watch watch = ages.watches().get(row);
      if (watch.last() < 0) {
        coming.add(watch.label());
        continue;
      }
      long unwatched = columns[inOrder.get(0)] + watch.offset() - 1;
      long entry = unwatched > 0 ? Math.min(unwatched, watch.last()) + shift : 0;
      for (int i : inOrder) {
        long age = columns[i] + watch.offset();
        double count = shipment.returns()[i] > 0 ? shipment.returns()[i] : 0;
        if (age + shift > 0 && age <= watch.last()) {
          rows.add(new Row(
              shipment, watch.label(), watch.period().apply(age), age + shift, entry, count));
        }
      }
      double survivors = shipment.shipped() - shipment.returned();
      rows.add(new Row(shipment, watch.label(), "", watch.last() + shift, entry, survivors));
    }
    noteGaps(coming);
  }

  /** Whether a shipment has returns in its own period. Any before that are a fault. */
  private boolean hasReturnsAtOnce(
      ChartCounts.Shipment shipment, ChartAges.Watch watch, long[] columns) {
    boolean atOnce = false;
    for (int i = 0; i < columns.length; i++) {
      long age = columns[i] + watch.offset();
      if (shipment.returns()[i] > 0 && age < 0) {
        throw new InputException(sheet.name() + ", line " + shipment.line() + ": the shipment of "
            + Formats.quote(shipment.label()) + " has returns in "
            + Formats.quote(grid.header().get(grid.periods()[i])) + ", before it was shipped");
      }
      atOnce |= shipment.returns()[i] > 0 && age == 0;
    }
    return atOnce;
  }

  private void noteGaps(List<String> coming) {
    if (rows.isEmpty()) {
      throw new InputException(
          sheet.name() + " has no shipment by the last of its periods of returns");
    }
    if (!coming.isEmpty()) {
      leftOut.add(Formats.count(coming.size(), "shipment") + " after the last period of returns");
      sheet.note("shipments such as " + Formats.quote(coming.get(0))
          + " are still to come, and are left out. Give them to a forecast as --deliveries.");
    }
    rows.stream()
        .filter(row -> row.entry() > 0)
        .findFirst()
        .ifPresent(row ->
            sheet.note("the chart begins after the first periods of service of shipments such as "
                + Formats.quote(row.shipment())
                + ". All their units are taken to have been working then."));
  }

  private Reading reading(Map<String, String> given) {
    boolean atEnd =
        options.has(RETURNS.name()) && options.text(RETURNS.name()).equals("period-end");
    List<Column> columns =
        new ArrayList<>(List.of(text(SHIPMENT, Row::shipment), text(RETURNED, Row::period)));
    if (atEnd) {
      columns.add(numbers(Dataset.TIME, Row::age));
      columns.add(text(Dataset.STATE, row -> row.isSurvivors() ? "S" : "F"));
    } else {
      columns.add(numbers(Dataset.LOWER, row -> row.age() - (row.isSurvivors() ? 0 : 1)));
      columns.add(numbers(Dataset.UPPER, row -> row.isSurvivors() ? Double.NaN : row.age()));
    }
    columns.add(numbers(Dataset.COUNT, Row::count));
    if (rows.stream().anyMatch(row -> row.entry() > 0)) {
      columns.add(numbers(Dataset.ENTRY, Row::entry));
    }
    addOtherColumns(columns);
    int[] lines = rows.stream().mapToInt(row -> row.source().line()).toArray();
    Dataset dataset =
        Dataset.of(sheet.name(), unit, columns).withPlaces(row -> "line " + lines[row]);
    if (options.has("unit")) {
      Unit wanted = Unit.of(options.text("unit"));
      dataset = unit.isEmpty() ? dataset.withUnit(wanted.symbol()) : wanted.convert(dataset);
    }
    if (grid.titles() > 0) {
      leftOut.add(Formats.count(grid.titles(), "row") + " above the chart");
    }
    if (!options.has(RETURNS.name())) {
      sheet.note(
          "it is read as a Nevada chart, with the units shipped under "
              + Formats.quote(grid.header().get(grid.shipped()))
              + ", and each return as a failure at some time within its period. --returns states that, or another way.");
    }
    dataset = Understanding.withHiddenRows(dataset, lines, sheet, options);
    return new Reading(
        dataset,
        RowRules.faults(dataset),
        sheet.notes(),
        leftOut,
        Map.of(),
        Optional.empty(),
        given);
  }

  /** Labels such as a plant or a model go with each row, for --where and --group. */
  private void addOtherColumns(List<Column> columns) {
    List<String> unused = new ArrayList<>();
    for (int index :
        grid.others().filter(i -> i != grid.label() && i != grid.shipped()).toArray()) {
      String name = Texts.oneLine(grid.header().get(index));
      boolean numeric = grid.isMostly(index, cell -> Cells.isNumber(cell.replace("%", "")));
      boolean taken = Edits.hasRole(name.toLowerCase(Locale.ROOT))
          || columns.stream().anyMatch(column -> column.name().equalsIgnoreCase(name));
      if (!numeric && !name.isEmpty() && !taken) {
        columns.add(text(name, row -> CsvWriter.unguarded(row.source().cells().get(index))));
      } else if (numeric && grid.mayBeReturns(index) && !grid.isIgnored(index, options)) {
        throw new InputException(sheet.name() + " looks like a Nevada chart, but the heading "
            + Formats.quote(name) + " of column " + (index + 1)
            + " names no period. Write it like the others, or give --ignore " + (index + 1)
            + " if it holds no returns");
      } else if (grid.rows().stream().anyMatch(row -> !row.get(index).isEmpty())) {
        unused.add(name.isEmpty() ? Integer.toString(index + 1) : Formats.quote(name));
      }
    }
    if (!unused.isEmpty()) {
      leftOut.add((unused.size() == 1 ? "the column " : "the columns ") + Formats.list(unused));
    }
  }

  private Column text(String name, Function<Row, String> cell) {
    return TextColumn.of(name, rows.size(), row -> cell.apply(rows.get(row)));
  }

  private Column numbers(String name, ToDoubleFunction<Row> cell) {
    return NumberColumn.of(name, rows.size(), row -> cell.applyAsDouble(rows.get(row)));
  }
}
