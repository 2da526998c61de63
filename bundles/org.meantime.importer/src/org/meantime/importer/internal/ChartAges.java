package org.meantime.importer.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.DoublePredicate;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.analysis.Options;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.Unit;

/**
 * The age, in whole periods, at which each cell of a Nevada chart stands. The columns are periods
 * of the calendar, or else the ages themselves.
 */
final class ChartAges {
  /** Blanks past the oldest filled age mark the end of a warranty, if others are this rare. */
  private static final double MOST_BLANK = 0.1;

  private static final int FEWEST_PAST_WARRANTY = 3;

  /**
   * When one shipment was watched.
   *
   * @param offset added to the index of a column, it gives the age
   * @param last its age at the end, which is negative for a shipment that is still to come
   * @param period names the period of the calendar in which it has an age
   */
  record Watch(String label, long offset, long last, LongFunction<String> period) {}

  private final Sheet sheet;
  private final List<ChartCounts.Shipment> shipments;
  private final List<String> labels;
  private final List<String> headings;
  private final List<Watch> watches = new ArrayList<>();
  private long[] columns;
  private String unit;

  ChartAges(ChartGrid grid, List<ChartCounts.Shipment> shipments, Sheet sheet, Options options) {
    this.sheet = sheet;
    this.shipments = shipments;
    labels = shipments.stream().map(ChartCounts.Shipment::label).toList();
    headings = Arrays.stream(grid.periods()).mapToObj(grid.header()::get).toList();
    Dates dates = Dates.of(List.of(headings, labels), sheet.name(), options);
    List<ChartPeriod> across = periods(headings, dates);
    List<ChartPeriod> down =
        labels.stream().allMatch(ChartGrid::isPeriod) ? periods(labels, dates) : List.of();
    columns = across.stream().mapToLong(ChartPeriod::index).toArray();
    unit = across.get(0).unit();
    Optional<ChartCalendar> calendar =
        down.isEmpty() ? Optional.empty() : ChartCalendar.of(down, across);
    boolean numbered = across.stream().allMatch(period -> period.kind() == ChartPeriod.Kind.NUMBER);
    if (numbered
        && columns[0] <= 1
        && columns[1] > columns[0]
        && calendar.filter(this::fitsCalendar).isEmpty()) {
      byAge(down);
    } else {
      byCalendar(calendar.orElseThrow(() -> fault(
          "its shipments, such as " + Formats.quote(labels.get(0)) + ", and its columns, such as "
              + Formats.quote(headings.get(0)) + ", are not periods of one kind")));
    }
    if (unit.isEmpty()) {
      unit = Stream.of(Heading.plain(grid.header().get(grid.label())).split(" "))
          .map(Unit::of)
          .filter(word -> word.symbol().length() > "min".length() && word.measures(Unit.of("days")))
          .map(Unit::symbol)
          .findFirst()
          .orElse("");
    }
  }

  /** One for each shipment. */
  List<Watch> watches() {
    return watches;
  }

  /** The index of each column of periods. */
  long[] columns() {
    return columns;
  }

  String unit() {
    return unit;
  }

  private List<ChartPeriod> periods(List<String> cells, Dates dates) {
    return cells.stream()
        .map(cell -> ChartPeriod.of(cell, dates)
            .orElseThrow(
                () -> fault(Formats.quote(cell) + " is not a date in the order of the others")))
        .toList();
  }

  /** Where both sides are numbered, the empty corner tells periods of the calendar from ages. */
  private boolean fitsCalendar(ChartCalendar calendar) {
    long[] shipped = calendar.shipments();
    long end = Arrays.stream(shipped).min().orElseThrow() + columns[columns.length - 1];
    boolean noneEarly = noCell((row, i) -> columns[i] < shipped[row], count -> count > 0);
    boolean noneLate = noCell((row, i) -> shipped[row] + columns[i] > end, count -> count > 0);
    if (!noneEarly || !noneLate) {
      return noneEarly;
    }
    boolean blankEarly = noCell((row, i) -> columns[i] < shipped[row], count -> count >= 0);
    boolean blankLate = noCell((row, i) -> shipped[row] + columns[i] > end, count -> count >= 0);
    if (blankEarly == blankLate) {
      throw fault(
          "its numbered columns could be periods of the calendar or ages. Write 0 in the cells that were watched, and leave the others blank");
    }
    return blankEarly;
  }

  private boolean noCell(BiPredicate<Integer, Integer> where, DoublePredicate holds) {
    return IntStream.range(0, shipments.size())
        .noneMatch(row -> IntStream.range(0, columns.length)
            .anyMatch(i -> holds.test(shipments.get(row).returns()[i]) && where.test(row, i)));
  }

  private void byCalendar(ChartCalendar found) {
    columns = found.columns();
    unit = found.unit();
    requireConsecutive();
    LongSummaryStatistics filled = IntStream.range(0, columns.length)
        .filter(i -> shipments.stream().anyMatch(each -> each.returns()[i] >= 0))
        .mapToLong(i -> columns[i])
        .summaryStatistics();
    LongSummaryStatistics all = Arrays.stream(columns).summaryStatistics();
    LongSummaryStatistics used = filled.getCount() > 0 ? filled : all;
    ChartCalendar calendar = found.anchoredAt(used.getMin());
    Map<Long, String> names = new HashMap<>();
    List<String> distinct = calendar.distinct(headings, columns);
    IntStream.range(0, columns.length).forEach(i -> names.put(columns[i], distinct.get(i)));
    long end = used.getMax();
    if (end < all.getMax()) {
      sheet.note("the columns after " + Formats.quote(names.get(end))
          + " are blank, and are taken as still to come. If nothing came back in them, write 0.");
    }
    long[] shipped = calendar.shipments();
    long warranty = warranty(shipped, end);
    List<String> own = calendar.distinct(labels, shipped);
    for (int row = 0; row < shipped.length; row++) {
      long start = shipped[row];
      watches.add(new Watch(
          own.get(row), -start, Math.min(warranty, end - start), age -> names.get(start + age)));
    }
  }

  /** The age past which returns are no longer written down, if the blanks show one. */
  private long warranty(long[] shipped, long end) {
    Map<Boolean, List<Long>> ages =
        new HashMap<>(Map.of(true, new ArrayList<>(), false, new ArrayList<>()));
    for (int row = 0; row < shipped.length; row++) {
      for (int i = 0; i < columns.length; i++) {
        if (columns[i] > shipped[row] && columns[i] <= end) {
          ages.get(shipments.get(row).returns()[i] >= 0).add(columns[i] - shipped[row]);
        }
      }
    }
    long oldest = ages.get(true).stream().max(Long::compare).orElse(0L);
    long past = ages.get(false).stream().filter(age -> age > oldest).count();
    long within = ages.get(false).size() - past;
    if (oldest == 0
        || past < FEWEST_PAST_WARRANTY
        || within > MOST_BLANK * ages.get(true).size()) {
      return Long.MAX_VALUE;
    }
    noteLimit(oldest);
    return oldest;
  }

  private void noteLimit(long age) {
    sheet.note("it has no cells past the age of " + Formats.amount(age, unit)
        + ", so older units count as last seen at that age. If that is the warranty, give a forecast --warranty "
        + age + ".");
  }

  private void byAge(List<ChartPeriod> down) {
    requireConsecutive();
    boolean blanks = !noCell((row, i) -> i == columns.length - 1, Double::isNaN);
    long[] reached = shipments.stream()
        .mapToLong(each -> IntStream.range(0, columns.length)
            .filter(i -> blanks || down.isEmpty() ? each.returns()[i] >= 0 : each.returns()[i] > 0)
            .mapToLong(i -> columns[i])
            .max()
            .orElse(down.isEmpty() ? 0 : Integer.MIN_VALUE))
        .toArray();
    sheet.note("its numbered columns are read as periods in service.");
    if (down.isEmpty()) {
      IntStream.range(0, reached.length)
          .forEach(row -> watches.add(
              new Watch(labels.get(row), 0, reached[row], age -> "period " + age + " in service")));
      return;
    }
    ChartCalendar calendar = ChartCalendar.of(down, down)
        .orElseThrow(() -> fault("its shipments are not periods of one kind"));
    long[] shipped = calendar.shipments();
    unit = unit.isEmpty() ? calendar.unit() : unit;
    if (!calendar.unit().isEmpty() && !unit.equals(calendar.unit())) {
      throw fault("its shipments are in " + calendar.unit() + ", but its columns in " + unit);
    }
    requireNoCalendar(shipped);
    long newest = Arrays.stream(shipped).max().orElseThrow();
    long first = Arrays.stream(shipped).min().orElseThrow();
    long end = IntStream.range(0, shipped.length)
        .filter(row -> reached[row] >= 0)
        .mapToLong(row -> shipped[row] + reached[row])
        .max()
        .orElse(newest);
    long oldest = columns[columns.length - 1];
    if (end - first > oldest) {
      noteLimit(oldest);
    }
    List<String> own = calendar.distinct(labels, shipped);
    String origin = own.get(Arrays.stream(shipped).boxed().toList().indexOf(first));
    for (int row = 0; row < shipped.length; row++) {
      long after = shipped[row] - first;
      watches.add(new Watch(
          own.get(row),
          0,
          Math.min(oldest, end - shipped[row]),
          age -> origin + " + " + (after + age)));
    }
  }

  /** Later shipments whose cells begin further right have columns of the calendar, in disguise. */
  private void requireNoCalendar(long[] shipped) {
    long first = Arrays.stream(shipped).min().orElseThrow();
    BiPredicate<Integer, Integer> early = (row, i) -> i < shipped[row] - first;
    BiPredicate<Integer, Integer> late = (row, i) -> i + shipped[row] - first >= columns.length;
    if (noCell(early, count -> count > 0) && !noCell(late, count -> count > 0)) {
      throw fault(
          "its numbered columns seem to be periods of the calendar. Head them like the shipments, as in "
              + Formats.quote(labels.get(0)));
    }
  }

  private void requireConsecutive() {
    long step = columns[1] > columns[0] ? 1 : -1;
    for (int i = 1; i < columns.length; i++) {
      if (columns[i] != columns[i - 1] + step) {
        throw fault("its columns must be periods that follow each other, but "
            + Formats.quote(headings.get(i)) + " comes after "
            + Formats.quote(headings.get(i - 1)));
      }
    }
  }

  private InputException fault(String cause) {
    return new InputException(sheet.name() + " looks like a Nevada chart, but " + cause
        + ". If it is another kind of table, give --holds table");
  }
}
