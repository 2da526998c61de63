package org.meantime.importer.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.internal.CsvWriter;

/** The shipments of a Nevada chart with their counts, without its totals and remarks. */
final class ChartCounts {
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}([.,'’\\h]\\d{3})+");

  /** With fewer steps, every row often rises by chance. */
  private static final int FEWEST_RISES = 10;

  /**
   * One shipment.
   *
   * @param returns in each column of periods, with NaN for a blank
   */
  record Shipment(String label, int line, List<String> cells, double shipped, double[] returns) {
    double returned() {
      return Arrays.stream(returns).filter(count -> count > 0).sum();
    }
  }

  private final ChartGrid grid;
  private final Sheet sheet;
  private final boolean anyPlain;
  private final List<Shipment> shipments = new ArrayList<>();
  private final Map<String, IntStream.Builder> skipped = new LinkedHashMap<>();

  ChartCounts(ChartGrid grid, Sheet sheet) {
    this.grid = grid;
    this.sheet = sheet;
    anyPlain = grid.rows().stream()
        .anyMatch(row -> Arrays.stream(grid.periods()).anyMatch(i -> row.get(i).matches("\\d+")));
    boolean dated = grid.isMostly(grid.label(), ChartGrid::isPeriod);
    List<Integer> totals = new ArrayList<>();
    for (int row = 0; row < grid.rows().size(); row++) {
      Optional<String> kind = otherKind(row, dated, !totals.isEmpty());
      int line = grid.lines()[row];
      kind.ifPresent(
          name -> skipped.computeIfAbsent(name, key -> IntStream.builder()).add(line));
      if (kind.isEmpty()) {
        shipments.add(shipment(row));
      } else if (kind.get().equals("total")) {
        totals.add(row);
      }
    }
    if (shipments.isEmpty()) {
      throw new InputException(sheet.name() + " has no shipments");
    }
    checkTotals(totals);
    warnIfCumulative();
  }

  List<Shipment> shipments() {
    return shipments;
  }

  /** A phrase for each kind of row that is no shipment. */
  List<String> leftOut() {
    List<String> phrases = new ArrayList<>();
    skipped.forEach((kind, builder) -> {
      int[] lines = builder.build().toArray();
      phrases.add(Formats.count(lines.length, kind) + " (" + Body.lines(lines) + ")");
    });
    return phrases;
  }

  /** What a row is, if it is not a shipment. */
  private Optional<String> otherKind(int row, boolean dated, boolean belowTotal) {
    List<String> cells = grid.rows().get(row);
    String label = cells.get(grid.label());
    if (cells.equals(grid.header())) {
      return Optional.of("repeated header");
    }
    boolean counts = Cells.isNumber(cells.get(grid.shipped()))
        || Arrays.stream(grid.periods()).anyMatch(i -> Cells.isNumber(cells.get(i)));
    boolean period = ChartGrid.isPeriod(label);
    if (!counts && (!period || ChartGrid.isBlank(cells.get(grid.shipped())))) {
      return Optional.of(period ? "empty shipment" : "note");
    }
    boolean saysTotal = cells.subList(0, grid.periods()[0]).stream().anyMatch(ChartGrid::saysTotal);
    if (saysTotal || !period && (belowTotal && dated || sumsUp(cells))) {
      return Optional.of("total");
    }
    if (dated && !period || label.isEmpty()) {
      throw fault(
          row,
          Formats.quote(label) + " under " + Formats.quote(grid.header().get(grid.label()))
              + " is not a period of shipping. Write it like the others, or as Total if it sums them up");
    }
    return Optional.empty();
  }

  private boolean sumsUp(List<String> cells) {
    return shipments.size() > 1
        && IntStream.range(0, grid.periods().length)
            .allMatch(column -> sumOf(column) == orZero(parse(cells.get(grid.periods()[column]))))
        && shipments.stream().anyMatch(shipment -> shipment.returned() > 0);
  }

  private double sumOf(int column) {
    return shipments.stream()
        .mapToDouble(each -> orZero(each.returns()[column]))
        .sum();
  }

  private Shipment shipment(int row) {
    List<String> cells = grid.rows().get(row);
    double[] returns =
        Arrays.stream(grid.periods()).mapToDouble(i -> count(row, i)).toArray();
    double shipped = count(row, grid.shipped());
    Shipment shipment = new Shipment(
        CsvWriter.unguarded(cells.get(grid.label())),
        grid.lines()[row],
        cells,
        orZero(shipped),
        returns);
    if (shipment.returned() > shipment.shipped()) {
      throw fault(
          row,
          "the shipment of " + Formats.quote(shipment.label()) + " has "
              + Formats.count(shipment.returned(), "return") + ", but "
              + Formats.quote(grid.header().get(grid.shipped())) + " is "
              + (Double.isNaN(shipped) ? "blank" : "only " + Formats.exact(shipped)));
    }
    return shipment;
  }

  private double count(int row, int column) {
    String cell = grid.rows().get(row).get(column);
    double count = parse(cell);
    boolean whole = count >= 0 && count < 1e15 && count == Math.rint(count);
    if (!whole && !ChartGrid.isBlank(cell)) {
      throw fault(
          row,
          Formats.quote(grid.header().get(column)) + " must be a whole number of units, but is "
              + Formats.quote(cell));
    }
    return whole ? count : Double.NaN;
  }

  /** Units come whole, so beside plain numbers "1,200" and "1.200" can only be thousands. */
  private double parse(String cell) {
    if (anyPlain
        && (sheet.isTyped(cell) || cell.indexOf('.') < 0)
        && THOUSANDS.matcher(cell).matches()) {
      return Double.parseDouble(cell.replaceAll("\\D", ""));
    }
    double value = NumberStyle.POINT.parse(cell);
    return Double.isNaN(value) ? NumberStyle.COMMA.parse(cell) : value;
  }

  private void checkTotals(List<Integer> totals) {
    int[] columns = grid.others().filter(grid::isTotal).toArray();
    if (columns.length == 1) {
      shipments.stream()
          .filter(each -> differs(each.cells().get(columns[0]), each.returned()))
          .findFirst()
          .ifPresent(
              each -> warnOfTotal(each.label(), each.returned(), each.cells().get(columns[0])));
    }
    if (totals.size() == 1) {
      List<String> cells = grid.rows().get(totals.get(0));
      IntStream.range(0, grid.periods().length)
          .filter(i -> differs(cells.get(grid.periods()[i]), sumOf(i)))
          .findFirst()
          .ifPresent(i -> warnOfTotal(
              grid.header().get(grid.periods()[i]), sumOf(i), cells.get(grid.periods()[i])));
    }
  }

  private boolean differs(String total, double sum) {
    return Math.abs(parse(total) - sum) > 0;
  }

  private void warnOfTotal(String name, double sum, String total) {
    sheet.note("the returns of " + Formats.quote(name) + " add up to " + Formats.exact(sum)
        + ", but their total is given as " + Formats.quote(total) + ". The cells are used.");
  }

  private void warnIfCumulative() {
    int steps = 0;
    for (Shipment shipment : shipments) {
      double[] counts =
          Arrays.stream(shipment.returns()).filter(count -> count >= 0).toArray();
      for (int i = 1; i < counts.length; i++) {
        if (counts[i] < counts[i - 1]) {
          return;
        }
        steps += counts[i - 1] > 0 ? 1 : 0;
      }
    }
    if (steps >= FEWEST_RISES) {
      sheet.note(
          "no shipment's returns ever fall from one period to the next. They are read as those of each period, so if they are running totals, take their differences first.");
    }
  }

  private static double orZero(double count) {
    return Double.isNaN(count) ? 0 : count;
  }

  private InputException fault(int row, String cause) {
    return new InputException(sheet.name() + ", line " + grid.lines()[row] + ": " + cause);
  }
}
