package org.meantime.importer.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.meantime.data.Formats;
import org.meantime.data.internal.Numbers;

/** A column of a file below its header, and what its contents look like. */
final class Field {
  private static final int SAMPLED = 1000;
  private static final int MOST_WORDS = 1000;
  private static final int MOST_SHOWN = 4;

  /** Counts nearly always include a small one. */
  private static final double SMALL_COUNT = 5;

  private static final double USUAL_COUNT = 100;

  private final int index;
  private final Heading heading;
  private final CellColumn cells;
  private @Nullable List<String> sample;
  private @Nullable Map<String, Integer> tally;
  private @Nullable Boolean numeric;
  private @Nullable Boolean dates;
  private double @Nullable [] numbers;

  Field(int index, Heading heading, List<String> cells) {
    this.index = index;
    this.heading = heading;
    this.cells = CellColumn.of(cells);
  }

  /** A column that the reader makes, under a heading with a unit. */
  static Field made(String name, String unit, List<String> cells) {
    return new Field(-1, new Heading(name, name, unit), cells);
  }

  int index() {
    return index;
  }

  Heading heading() {
    return heading;
  }

  String name() {
    return heading.text();
  }

  CellColumn cells() {
    return cells;
  }

  /** The same column with the cells of these rows. */
  Field select(int[] rows) {
    return new Field(index, heading, cells.select(rows));
  }

  /** How an option names it: by its heading, without the marks that separate an option's items. */
  String reference() {
    return Header.reference(name());
  }

  /** The value of {@code --column} that gives it a role. */
  String as(Meaning meaning) {
    return meaning.id() + "=" + reference();
  }

  /** Its heading and a few of its values, for a question. */
  String describe() {
    List<String> shown = tally().keySet().stream()
        .limit(MOST_SHOWN)
        .map(cell -> cell.isEmpty() ? "blank" : Formats.quote(cell).replaceAll("^'|'$", ""))
        .toList();
    return "The column " + Formats.quote(name()) + " (" + String.join(", ", shown)
        + (tally().size() > MOST_SHOWN ? ", …)" : ")");
  }

  /** Its first cells that hold something. */
  List<String> sample() {
    List<String> known = sample;
    if (known == null) {
      known = cells.stream().filter(cell -> !Cells.isOpen(cell)).limit(SAMPLED).toList();
      sample = known;
    }
    return known;
  }

  /**
   * How often each text occurs, blanks too, in order of appearance. It stops at 1,000 different
   * ones.
   */
  Map<String, Integer> tally() {
    Map<String, Integer> known = tally;
    if (known == null) {
      known = cells.tally(MOST_WORDS);
      tally = known;
    }
    return known;
  }

  /** Every different text, however many there are. */
  Set<String> distinct() {
    return tally().size() < MOST_WORDS ? tally().keySet() : new LinkedHashSet<>(cells);
  }

  /** Its different texts, without the blank. */
  List<String> words() {
    return tally().keySet().stream().filter(cell -> !cell.isEmpty()).toList();
  }

  boolean hasBlanks() {
    return tally().containsKey("") || tally().size() == MOST_WORDS && cells.contains("");
  }

  /** Whether some value stands in several rows. */
  boolean repeats() {
    return sample().stream().distinct().count() < sample().size();
  }

  /** Whether most of its cells are numbers or times. */
  boolean isNumeric() {
    Boolean known = numeric;
    if (known == null) {
      boolean ranges = heading.isOfTime() || heading.has(Hint.PERIOD);
      known = isMostly(cell -> Cells.isNumber(cell) || ranges && Span.isOne(cell, true));
      numeric = known;
    }
    return known;
  }

  boolean isDates() {
    Boolean known = dates;
    if (known == null) {
      known = isMostly(cell -> Dates.isDate(cell) || States.isRunning(cell))
              && sample().stream().anyMatch(Dates::isDate)
          || isSerialDates();
      dates = known;
    }
    return known;
  }

  /** Whether it holds dates as a spreadsheet counts them, from the 1950s to the 2060s. */
  boolean isSerialDates() {
    return heading.has(Hint.DATE)
        && !heading.isOfTime()
        && isNumeric()
        && Arrays.stream(numbers()).allMatch(day -> day > 20_000 && day < 60_000);
  }

  /** The sample's numbers, good enough to judge by before the decimal mark is known. */
  double[] numbers() {
    double[] known = numbers;
    if (known == null) {
      known = parseSample();
      numbers = known;
    }
    return known;
  }

  private double[] parseSample() {
    return sample().stream()
        .mapToDouble(Field::roughly)
        .filter(Double::isFinite)
        .toArray();
  }

  private static double roughly(String cell) {
    double plain = PlainNumber.value(PlainNumber.pack(cell), '.');
    return !Double.isNaN(plain)
        ? plain
        : Span.of(cell, NumberStyle.POINT)
            .or(() -> Span.of(cell, NumberStyle.COMMA))
            .map(Span::high)
            .orElseGet(() -> Numbers.parse(cell));
  }

  /** Whether it is numeric, and every number is whole and not negative. */
  boolean isWhole() {
    return isNumeric()
        && Arrays.stream(numbers()).allMatch(value -> value >= 0 && value == Math.rint(value));
  }

  /** Whether it numbers the rows, perhaps starting again for each of a few systems. */
  boolean isRowNumber() {
    double[] values = isWhole() ? numbers() : new double[0];
    long restarts =
        IntStream.range(1, values.length).filter(i -> values[i] == 1).count();
    return values.length >= (index == 0 ? 3 : 4)
        && 5 * restarts <= values.length - 2
        && IntStream.range(1, values.length)
            .allMatch(i -> values[i] == values[i - 1] + 1 || values[i] == 1 && values[0] == 1);
  }

  /** Whether it holds whole numbers that are small, and are not the few levels of a factor. */
  boolean mayBeCounts() {
    double[] values = isWhole() ? Arrays.stream(numbers()).sorted().toArray() : new double[0];
    return values.length > 0
        && (values[0] <= SMALL_COUNT || !isLevels() && values[values.length / 2] <= USUAL_COUNT);
  }

  /** Whether each of its values stands in two rows or more, on average. */
  boolean isLevels() {
    return 2 * words().size() <= sample().size();
  }

  /** Whether it holds years of the calendar, and not ages in years. */
  boolean isYears() {
    return heading.unit().equals("years")
        && isWhole()
        && Arrays.stream(numbers()).allMatch(year -> year >= 1900 && year <= 2100);
  }

  /**
   * Whether it names things: by its heading, or as long numbers close together, or with leading
   * zeros.
   */
  boolean isIdentifier() {
    if (heading.isOfIdentifier() || isRowNumber() || isYears()) {
      return true;
    }
    if (!isWhole() || repeats() || heading.isOfTime()) {
      return false;
    }
    DoubleSummaryStatistics range = Arrays.stream(numbers()).summaryStatistics();
    return heading.has(Hint.ASSET) && !heading.has(Hint.COUNT)
        || range.getCount() > 4 && range.getMin() == 1 && range.getMax() == range.getCount()
        || sample().stream().anyMatch(cell -> cell.matches("0\\d+"))
        || range.getCount() > 2 && range.getMin() >= 1000 && range.getMax() < 1.05 * range.getMin();
  }

  /** Whether its words are names in a series, such as A, B, C or Lot 1, Lot 2. */
  boolean isSeries() {
    List<String> words = words().stream().map(Heading::plain).toList();
    Set<String> stems =
        words.stream().map(word -> word.replaceAll("\\d+", "#")).collect(Collectors.toSet());
    boolean numbered = !isNumeric() && stems.stream().allMatch(stem -> stem.contains("#"));
    return numbered
        || words.stream()
            .anyMatch(
                word -> word.matches("(.* )?a") && words.contains(word.replaceAll("a$", "b")));
  }

  /** Whether it holds only 0 and 1, or yes and no. */
  boolean isFlags() {
    return !sample().isEmpty() && sample().stream().allMatch(States::isFlag);
  }

  /** Whether its cells are times of day. */
  boolean isClock() {
    return !sample().isEmpty()
        && sample().stream()
            .allMatch(cell -> Cells.hours(cell) < 24 || cell.matches("(?i)\\d\\d?:[\\d:]+ ?[ap]m"));
  }

  /**
   * Whether its last cells are blank, and only those, as in a list that is shorter than the next.
   */
  boolean endsEarly() {
    int first = cells.indexOf("");
    return first > 0 && cells.subList(first, cells.size()).stream().allMatch(String::isEmpty);
  }

  private boolean isMostly(Predicate<String> test) {
    List<String> first = sample().subList(0, Math.min(200, sample().size()));
    return 2 * first.stream().filter(test).count() > first.size();
  }
}
