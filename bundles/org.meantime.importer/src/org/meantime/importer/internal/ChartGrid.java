package org.meantime.importer.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.analysis.Options;
import org.meantime.data.Formats;
import org.meantime.data.internal.Limits;
import org.meantime.data.internal.Numbers;

/**
 * The cells of a Nevada chart: a row for each shipment, and a column for each period of returns. A
 * chart that is kept the other way round is turned first.
 *
 * @param rows those below the header, as wide as it is
 * @param lines the line of each, or of the header if the chart was turned
 * @param label the index of the column that names each shipment
 * @param shipped that of the column which counts its units
 * @param periods those of the columns of returns
 */
record ChartGrid(
    List<String> header,
    List<List<String>> rows,
    int[] lines,
    int label,
    int shipped,
    int[] periods,
    int titles) {
  /** A file that is larger than this is no chart, and is not searched. */
  private static final int MOST_SHIPMENTS = 5000;

  private static final int SEARCHED = 20;
  private static final Pattern SHIPPED = Pattern.compile(
      ".*\\b(ship\\w*|sales|sold|deliver\\w*|produc(ed|tion)|built|installed|dispatched|population|volume|\\w*geliefert|\\w*liefermenge|verkauft|absatz|vendus|ventes|livres|expedies|ventas|vendid\\w+|enviad\\w+|vendut\\w+|spedit\\w+)\\b.*");
  private static final Pattern COUNTED =
      Pattern.compile(".*\\b(units|qty|quantity|count|n|no|number|size|menge|stuck|anzahl)\\b.*");
  private static final Pattern TOTAL =
      Pattern.compile("(.* )?(totals?|totale|totaux|sum|summe|gesamt\\w*|somme|suma)( .*)?");
  private static final Pattern OF_RETURNS = Pattern.compile(
      ".*\\b(return\\w*|fail\\w*|claims?|remain\\w*|surviv\\w*|rate|cost|price)\\b.*");

  /** The chart that a sheet holds, if it holds one. */
  static Optional<ChartGrid> find(Sheet sheet, Options options) {
    if (sheet.size() > MOST_SHIPMENTS || sheet.size() < 2 || sheet.width() < 3) {
      return Optional.empty();
    }
    Optional<ChartGrid> upright = IntStream.range(0, Math.min(SEARCHED, sheet.size() - 1))
        .filter(
            row -> !options.has("header-line") || sheet.line(row) == options.integer("header-line"))
        .mapToObj(row -> at(sheet, row, false, options))
        .flatMap(Optional::stream)
        .findFirst();
    return upright.or(() -> IntStream.range(0, Math.min(SEARCHED, sheet.size() - 2))
        .filter(row -> sheet.size() <= Limits.COLUMNS && isPeriod(sheet.cell(row, 1)))
        .limit(1)
        .mapToObj(row -> at(sheet, row, true, options))
        .flatMap(Optional::stream)
        .findFirst());
  }

  private static Optional<ChartGrid> at(Sheet sheet, int top, boolean turned, Options options) {
    int width = turned ? sheet.size() - top : sheet.width();
    IntFunction<List<String>> cells = row -> IntStream.range(0, width)
        .mapToObj(i -> turned ? sheet.cell(top + i, row) : sheet.cell(top + row, i))
        .toList();
    List<String> header = cells.apply(0);
    // The first cell heads the shipments, and a row of data has no words to head the counts.
    if (header.stream().skip(1).allMatch(cell -> cell.isEmpty() || Cells.isValue(cell))
        || header.stream().noneMatch(ChartGrid::isPeriod)
        || Cells.isValue(header.get(0))) {
      return Optional.empty();
    }
    int[] periods =
        IntStream.range(1, width).filter(i -> isPeriod(header.get(i))).toArray();
    if (periods.length < 2) {
      return Optional.empty();
    }
    int height = (turned ? sheet.width() : sheet.size() - top) - 1;
    List<List<String>> rows = IntStream.rangeClosed(1, height).mapToObj(cells).toList();
    int[] lines = IntStream.rangeClosed(1, height)
        .map(row -> sheet.line(turned ? top : top + row))
        .toArray();
    return new ChartGrid(header, rows, lines, 0, 0, periods, top).withRoles(sheet.name(), options);
  }

  /** Finds the labels and the counts, or that this is some other table. */
  private Optional<ChartGrid> withRoles(String file, Options options) {
    int labels = IntStream.range(0, periods[0])
        .filter(i -> isMostly(i, cell -> isPeriod(cell) && !Cells.isNumber(cell)))
        .findFirst()
        .orElse(0);
    List<Integer> counts = others()
        .filter(
            i -> i != labels && isMostly(i, Cells::isNumber) && !header.get(i).contains("%"))
        .filter(i -> !isIgnored(i, options))
        .filter(i -> isHeaded(i, SHIPPED)
            || !isHeaded(i, OF_RETURNS) && (i < periods[0] || !isHeaded(i, TOTAL)))
        .boxed()
        .toList();
    List<Integer> named = counts.stream().filter(i -> isHeaded(i, SHIPPED)).toList();
    List<Integer> counted = counts.stream().filter(i -> isHeaded(i, COUNTED)).toList();
    boolean dated = isMostly(labels, ChartGrid::isPeriod);
    boolean ofCalendar =
        !kindOf(header.get(periods[0])).equals(Optional.of(ChartPeriod.Kind.NUMBER));
    boolean proven = named.isEmpty() ? dated && hasBlankCorner() : dated || !ofCalendar;
    boolean likely = dated && ofCalendar && !counted.isEmpty();
    if (counts.isEmpty() || !proven && !likely) {
      return Optional.empty();
    }
    List<Integer> candidates = !named.isEmpty() ? named : counted.isEmpty() ? counts : counted;
    if (candidates.size() > 1) {
      throw whichIsShipped(candidates.stream().map(header::get).toList()).ask(file);
    }
    return Optional.of(
        new ChartGrid(header, rows, lines, labels, candidates.get(0), periods, titles));
  }

  private static Question whichIsShipped(List<String> headings) {
    return new Question(
        "shipped",
        "It looks like a Nevada chart, in which "
            + Formats.list(headings.stream().map(Formats::quote).toList())
            + " could each count the units that went into service. Which is it?",
        headings.stream()
            .map(chosen -> Answer.of(
                Formats.quote(chosen),
                "ignore",
                headings.stream()
                    .filter(other -> !other.equals(chosen))
                    .map(Header::reference)
                    .collect(Collectors.joining(","))))
            .toList());
  }

  /** Whether the columns of periods fill up, or thin out, from one end to the other. */
  private boolean hasBlankCorner() {
    long[] filled = Arrays.stream(periods)
        .mapToLong(i -> rows.stream().filter(row -> !isBlank(row.get(i))).count())
        .filter(count -> count > 0)
        .toArray();
    return filled.length > 1
        && 2 * Math.abs(filled[0] - filled[filled.length - 1])
            >= Math.min(filled.length, rows.size() - 1);
  }

  /** The columns that are not of periods. */
  IntStream others() {
    return IntStream.range(0, header.size()).filter(i -> Arrays.binarySearch(periods, i) < 0);
  }

  /** Whether a column sums up the returns of each shipment. */
  boolean isTotal(int column) {
    return column != shipped && isHeaded(column, TOTAL) && isMostly(column, Cells::isNumber);
  }

  /** Whether a column of numbers stands among the periods, and does not say what else it is. */
  boolean mayBeReturns(int column) {
    boolean among = column > Math.min(shipped, periods[0])
        && column >= periods[0] - 1
        && column <= periods[periods.length - 1] + 1;
    boolean whole = isMostly(column, cell -> cell.matches("\\d+"));
    boolean sums = rows.stream()
        .allMatch(row -> row.get(column).isEmpty()
            || Numbers.parse(row.get(column))
                == Arrays.stream(periods)
                    .mapToDouble(i -> Numbers.parse(row.get(i)))
                    .filter(count -> count > 0)
                    .sum());
    return among
        && whole
        && !sums
        && Stream.of(TOTAL, OF_RETURNS, SHIPPED).noneMatch(words -> isHeaded(column, words));
  }

  boolean isIgnored(int column, Options options) {
    return options.list("ignore").stream()
        .map(Header::reference)
        .anyMatch(name -> name.equalsIgnoreCase(Header.reference(header.get(column)))
            || name.equals(Integer.toString(column + 1)));
  }

  boolean isMostly(int column, Predicate<String> test) {
    List<String> filled = rows.stream()
        .map(row -> row.get(column))
        .filter(cell -> !isBlank(cell) && !saysTotal(cell))
        .limit(200)
        .toList();
    return 2 * filled.stream().filter(test).count() > filled.size();
  }

  private boolean isHeaded(int column, Pattern words) {
    return words.matcher(Heading.plain(header.get(column))).matches();
  }

  static boolean saysTotal(String cell) {
    return TOTAL.matcher(Heading.plain(cell)).matches();
  }

  static boolean isBlank(String cell) {
    return Cells.isOpen(cell) && !cell.matches("(?i).?inf.*|∞") || cell.equalsIgnoreCase("x");
  }

  static boolean isPeriod(String cell) {
    return Dates.isDate(cell) || kindOf(cell).isPresent();
  }

  private static Optional<ChartPeriod.Kind> kindOf(String cell) {
    return ChartPeriod.of(cell, Dates.ISO).map(ChartPeriod::kind);
  }
}
