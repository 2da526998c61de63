package org.meantime.importer.internal;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.meantime.data.Unit;

/**
 * A period of the calendar, as the headings and the row labels of a Nevada chart name it.
 *
 * @param index counts periods of its kind, so that the next one has the next number
 * @param unit of ages that are counted in such periods, or empty
 */
record ChartPeriod(Kind kind, long index, String unit) {
  /** The ways of naming a period. */
  enum Kind {
    DAY(0),
    WEEK(0),
    MONTH(0),
    QUARTER(0),
    YEAR(0),
    MONTH_OF_ANY_YEAR(12),
    QUARTER_OF_ANY_YEAR(4),
    NUMBER(0);

    private final int cycle;

    Kind(int cycle) {
      this.cycle = cycle;
    }

    /** After how many periods its names come round again, or 0. */
    int cycle() {
      return cycle;
    }
  }

  private static final int LONGEST = 40;
  private static final int CENTURY_PIVOT = 70;
  private static final String YEAR = "(?<year>(?:19|20)\\d\\d)";
  private static final String ANY_YEAR = "(?:fy ?)?(?<year>(?:19|20)?\\d\\d)";
  private static final String WEEK = "(?:w|wk|week|cw|kw) ?(?<part>[0-5]?\\d)";
  private static final String MONTH = "(?<part>0?[1-9]|1[0-2])";
  private static final String NAME = "(?<part>[a-z]{3,10})";
  private static final List<Pattern> NUMBERED_MONTHS =
      patterns(YEAR + " ?m? ?" + MONTH, MONTH + " " + YEAR);
  private static final List<Pattern> NAMED_MONTHS =
      patterns(NAME + " ?" + ANY_YEAR, ANY_YEAR + " ?" + NAME);
  private static final List<Pattern> QUARTERS = patterns(
      "q(?<part>[1-4]) ?" + ANY_YEAR,
      ANY_YEAR + " ?q(?<part>[1-4])",
      "(?<part>[1-4])q ?" + ANY_YEAR);
  private static final List<Pattern> WEEKS = patterns(YEAR + " ?" + WEEK, WEEK + " " + YEAR);
  private static final Pattern NUMBERED =
      Pattern.compile("([a-z]*) ?(\\d{1,4})(?: 0+)?(?: ?([a-z]+))?");
  private static final Map<String, String> SHORT_UNITS = Map.of(
      "m", "months", "mis", "months", "w", "weeks", "cw", "weeks", "kw", "weeks", "monat", "months",
      "period", "", "p", "", "", "");

  /** Written out, since loading the data of five locales would slow every start. */
  private static final List<String> MONTHS = List.of(
      " january januar janner janvier enero gennaio",
      " february februar fevrier febrero febbraio",
      " march marz maerz mrz mars marzo",
      " april avril abril aprile",
      " may mai mayo maggio",
      " june juni juin junio giugno",
      " july juli juillet julio luglio",
      " august aout agosto",
      " september septembre septiembre settembre",
      " october oktober octobre octubre ottobre",
      " november novembre noviembre",
      " december dezember decembre diciembre dicembre");

  private static List<Pattern> patterns(String... forms) {
    return Arrays.stream(forms).map(Pattern::compile).toList();
  }

  /** The period that a cell names, if any. */
  static Optional<ChartPeriod> of(String cell, Dates dates) {
    if (cell.isEmpty() || cell.length() > LONGEST) {
      return Optional.empty();
    }
    boolean serial = cell.matches("[2-5]\\d{4}([.,]0+)?");
    double day = serial ? Dates.ISO.day(Dates.ofSerial(cell)) : dates.day(cell);
    if (!Double.isNaN(day)) {
      return Optional.of(new ChartPeriod(Kind.DAY, (long) Math.floor(day), "days"));
    }
    String words = Heading.plain(cell);
    if (words.matches("(fy ?)?(19|20)\\d\\d")) {
      return Optional.of(new ChartPeriod(Kind.YEAR, year(words.replaceAll("\\D", "")), "years"));
    }
    if (words.matches("q[1-4]")) {
      return Optional.of(
          new ChartPeriod(Kind.QUARTER_OF_ANY_YEAR, words.charAt(1) - '1', "quarters"));
    }
    if (month(words) > 0) {
      return Optional.of(new ChartPeriod(Kind.MONTH_OF_ANY_YEAR, month(words) - 1, "months"));
    }
    return withYear(words).or(() -> cell.startsWith("-") ? Optional.empty() : numbered(words));
  }

  private static Optional<ChartPeriod> withYear(String words) {
    return match(NUMBERED_MONTHS, words)
        .map(parts -> inYear(Kind.MONTH, 12, parts, Integer.parseInt(parts.group("part"))))
        .or(() -> match(NAMED_MONTHS, words)
            .filter(parts -> month(parts.group("part")) > 0)
            .map(parts -> inYear(Kind.MONTH, 12, parts, month(parts.group("part")))))
        .or(() -> match(QUARTERS, words)
            .map(parts -> inYear(Kind.QUARTER, 4, parts, Integer.parseInt(parts.group("part")))))
        .or(() -> match(WEEKS, words).map(ChartPeriod::week));
  }

  private static ChartPeriod inYear(Kind kind, int inYear, Matcher parts, int part) {
    long index = (long) inYear * year(parts.group("year")) + part - 1;
    return new ChartPeriod(kind, index, kind == Kind.MONTH ? "months" : "quarters");
  }

  /** The first week of a year is the one that holds the 4th of January. */
  private static ChartPeriod week(Matcher parts) {
    long monday =
        LocalDate.of(year(parts.group("year")), 1, 4).with(DayOfWeek.MONDAY).toEpochDay();
    return new ChartPeriod(
        Kind.WEEK, Math.floorDiv(monday, 7) + Integer.parseInt(parts.group("part")), "weeks");
  }

  private static Optional<ChartPeriod> numbered(String words) {
    Matcher parts = NUMBERED.matcher(words);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String word = parts.group(1) + Objects.toString(parts.group(3), "");
    boolean known = SHORT_UNITS.containsKey(word) || Unit.of(word).measures(Unit.of("days"));
    return known
        ? Optional.of(new ChartPeriod(
            Kind.NUMBER,
            Long.parseLong(parts.group(2)),
            SHORT_UNITS.getOrDefault(word, Unit.of(word).symbol())))
        : Optional.empty();
  }

  private static Optional<Matcher> match(List<Pattern> forms, String words) {
    return forms.stream()
        .map(form -> form.matcher(words))
        .filter(Matcher::matches)
        .findFirst();
  }

  private static int year(String digits) {
    int year = Integer.parseInt(digits);
    return year + (digits.length() > 2 ? 0 : year < CENTURY_PIVOT ? 2000 : 1900);
  }

  /** The month, from 1, whose name alone begins with a word in one of five languages; or else 0. */
  private static int month(String word) {
    int[] found = word.length() < 3 || !word.chars().allMatch(Character::isLetter)
        ? new int[0]
        : IntStream.range(0, 12)
            .filter(month -> MONTHS.get(month).contains(" " + word))
            .toArray();
    return found.length == 1 ? found[0] + 1 : 0;
  }

  /** The month that holds a day. Any other period stays as it is. */
  ChartPeriod asMonth() {
    if (kind != Kind.DAY) {
      return this;
    }
    LocalDate date = LocalDate.ofEpochDay(index);
    return new ChartPeriod(Kind.MONTH, 12L * date.getYear() + date.getMonthValue() - 1, "months");
  }
}
