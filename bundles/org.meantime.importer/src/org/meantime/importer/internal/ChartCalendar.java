package org.meantime.importer.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The shipments and the columns of a Nevada chart on one count of periods.
 *
 * @param cycle after how many periods the names come round again, or 0
 * @param unit of a period, or empty
 */
record ChartCalendar(long[] shipments, long[] columns, int cycle, String unit) {
  private static final Map<Long, String> MONTHS_APART =
      Map.of(1L, "months", 3L, "quarters", 12L, "years");

  /**
   * The calendar of some periods, or none if those of the rows are not like those of the columns.
   */
  static Optional<ChartCalendar> of(List<ChartPeriod> shipments, List<ChartPeriod> columns) {
    List<ChartPeriod> all = Stream.concat(columns.stream(), shipments.stream()).toList();
    if (all.stream().allMatch(period -> period.kind() == ChartPeriod.Kind.DAY)) {
      return Optional.of(ofDays(shipments, columns));
    }
    List<ChartPeriod> named = all.stream().map(ChartPeriod::asMonth).toList();
    boolean numbered = named.stream().allMatch(period -> period.kind() == ChartPeriod.Kind.NUMBER);
    Set<String> units = named.stream()
        .map(ChartPeriod::unit)
        .filter(unit -> !numbered || !unit.isEmpty())
        .collect(Collectors.toSet());
    if (units.size() > 1
        || !numbered
            && named.stream().anyMatch(period -> period.kind() == ChartPeriod.Kind.NUMBER)) {
      return Optional.empty();
    }
    List<ChartPeriod> across = named.subList(0, columns.size());
    List<ChartPeriod> down = named.subList(columns.size(), named.size());
    int cycle = numbered
        ? Math.max(wrap(across), wrap(down))
        : named.stream().mapToInt(period -> period.kind().cycle()).max().orElse(0);
    return Optional.of(new ChartCalendar(
        unrolled(down, cycle),
        unrolled(across, cycle),
        cycle,
        units.stream().findAny().orElse("")));
  }

  /** Dates stand for the months, quarters, years or weeks that lie between the columns. */
  private static ChartCalendar ofDays(List<ChartPeriod> shipments, List<ChartPeriod> columns) {
    List<ChartPeriod> sorted =
        columns.stream().sorted(Comparator.comparingLong(ChartPeriod::index)).toList();
    long days = leastStep(sorted, ChartPeriod::index);
    ToLongFunction<ChartPeriod> count =
        days >= 28 ? period -> period.asMonth().index() : ChartPeriod::index;
    long step = Math.max(1, leastStep(sorted, count));
    long start = count.applyAsLong(sorted.get(0));
    Function<List<ChartPeriod>, long[]> indices = periods -> periods.stream()
        .mapToLong(period -> Math.floorDiv(count.applyAsLong(period) - start, step))
        .toArray();
    String unit = days >= 28
        ? MONTHS_APART.getOrDefault(step, "")
        : Map.of(1L, "days", 7L, "weeks").getOrDefault(step, "");
    return new ChartCalendar(indices.apply(shipments), indices.apply(columns), 0, unit);
  }

  private static long leastStep(List<ChartPeriod> sorted, ToLongFunction<ChartPeriod> count) {
    return IntStream.range(1, sorted.size())
        .mapToLong(i -> count.applyAsLong(sorted.get(i)) - count.applyAsLong(sorted.get(i - 1)))
        .min()
        .orElse(1);
  }

  /** The number of weeks or months after which a numbering starts again at 1, or 0. */
  private static int wrap(List<ChartPeriod> periods) {
    return IntStream.range(1, periods.size())
        .filter(i -> periods.get(i).index() == 1)
        .map(i -> (int) periods.get(i - 1).index())
        .filter(last -> last == 12 || last == 52 || last == 53)
        .findFirst()
        .orElse(0);
  }

  /** Names without a year run on into the next, or back into the last if the newest is first. */
  private static long[] unrolled(List<ChartPeriod> periods, int cycle) {
    long[] indices = periods.stream().mapToLong(ChartPeriod::index).toArray();
    boolean yearless = periods.stream()
        .anyMatch(period -> period.kind().cycle() > 0 || period.kind() == ChartPeriod.Kind.NUMBER);
    if (cycle == 0 || !yearless) {
      return indices;
    }
    long[] forwards = indices.clone();
    long[] backwards = indices.clone();
    int last = indices.length - 1;
    for (int i = 1; i <= last; i++) {
      forwards[i] = forwards[i - 1] + Math.floorMod(indices[i] - indices[i - 1], cycle);
      backwards[i] = backwards[i - 1] - Math.floorMod(indices[i - 1] - indices[i], cycle);
    }
    return forwards[last] - forwards[0] <= backwards[0] - backwards[last] ? forwards : backwards;
  }

  /**
   * Settles the year of names that have none. The first shipment is the last one that is possible
   * by the first column that holds anything.
   */
  ChartCalendar anchoredAt(long firstFilled) {
    if (cycle == 0) {
      return this;
    }
    long first = Arrays.stream(shipments).min().orElseThrow();
    long shift = cycle * Math.floorDiv(firstFilled - first, cycle);
    return new ChartCalendar(
        Arrays.stream(shipments).map(index -> index + shift).toArray(), columns, cycle, unit);
  }

  /** The labels of some periods, with the year added to any that comes round again. */
  List<String> distinct(List<String> labels, long[] indices) {
    long first = Arrays.stream(indices).min().orElse(0);
    return IntStream.range(0, labels.size())
        .mapToObj(i -> {
          long year = cycle == 0 ? 0 : (indices[i] - first) / cycle;
          return labels.get(i) + (year == 0 ? "" : " (year " + (year + 1) + ")");
        })
        .toList();
  }
}
