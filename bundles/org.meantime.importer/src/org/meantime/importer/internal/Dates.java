package org.meantime.importer.internal;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meantime.analysis.Options;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.internal.Numbers;

/** Reads dates, with an optional time of day, as days since 1970. */
public record Dates(boolean dayFirst) {
  /** For dates in which the order is in no doubt. */
  public static final Dates ISO = new Dates(true);

  private static final Pattern DATE = Pattern.compile(
      "(\\d{1,4}|\\p{Alpha}{3,9})[-/. ](\\d{1,2}|\\p{Alpha}{3,9}),?[-/. ](\\d{1,4})(?:[T ]+(\\d{1,2}):(\\d\\d)(?::(\\d\\d(?:\\.\\d+)?))? ?([AaPp][Mm])?(?:Z|([+-]\\d\\d):?(\\d\\d))?)?");
  private static final int CENTURY_PIVOT = 70;
  private static final long FAR_FUTURE = LocalDate.of(2099, 1, 1).toEpochDay();
  private static final long FAR_PAST = LocalDate.of(1901, 1, 2).toEpochDay();

  static boolean isDate(String cell) {
    return cell.length() >= 6
        && !(Double.isNaN(new Dates(true).day(cell)) && Double.isNaN(new Dates(false).day(cell)));
  }

  /**
   * The order that the dates themselves show. Where every one could be either, only the user can
   * say.
   */
  static Dates of(List<List<String>> columns, String name, Options options) {
    if (options.has("dates")) {
      return new Dates(options.text("dates").equals("dmy"));
    }
    String doubtful = "";
    for (String cell : (Iterable<String>)
        columns.stream().flatMap(List::stream).filter(cell -> !cell.isEmpty())::iterator) {
      double dayFirst = new Dates(true).day(cell);
      double monthFirst = new Dates(false).day(cell);
      if (Double.isNaN(dayFirst) != Double.isNaN(monthFirst)) {
        return new Dates(Double.isNaN(monthFirst));
      }
      doubtful = doubtful.isEmpty() && Math.abs(dayFirst - monthFirst) > 0 ? cell : doubtful;
    }
    if (!doubtful.isEmpty()) {
      throw new Question(
              "dates",
              Formats.quote(doubtful) + " could have the day or the month first. Which is it?",
              List.of(
                  Answer.of("Day first", "dates", "dmy"), Answer.of("Month first", "dates", "mdy")))
          .ask(name);
    }
    return new Dates(true);
  }

  /** Whether a cell stands for "not yet" among dates, as 9999-12-31 or "running" do. */
  static boolean isNever(String cell) {
    if (States.isRunning(cell)) {
      return true;
    }
    if (!cell.contains("99") && !cell.contains("00") && !cell.matches(".*\\b2[1-9]\\d\\d\\b.*")) {
      return false;
    }
    double day = Double.isNaN(ISO.day(cell)) ? new Dates(false).day(cell) : ISO.day(cell);
    return day >= FAR_FUTURE || day < FAR_PAST || cell.matches("[0\\W]{8,}");
  }

  /** Whether it is a date with its year first, as options must give one. */
  public static boolean isIso(String text) {
    return text.matches("\\d{4}-.*") && !Double.isNaN(ISO.day(text));
  }

  /** The day up to which running units have run, if the options give it. */
  public static Optional<String> asOf(Options options) {
    if (options.has("as-of") && !isIso(options.text("as-of"))) {
      throw new InputException("--as-of must be a date such as 2025-06-30, but is "
          + Formats.quote(options.text("as-of")));
    }
    return options.has("as-of") ? Optional.of(options.text("as-of")) : Optional.empty();
  }

  /** A spreadsheet's count of days as an ISO date, to the minute. Any other cell stays as it is. */
  static String ofSerial(String cell) {
    double days = Numbers.parse(cell.replace(',', '.'));
    return days > 0 && days < 1e7
        ? text(LocalDate.of(1899, 12, 30).atStartOfDay().plusMinutes(Math.round(days * 1440)))
        : cell;
  }

  /** An ISO date, with the time of day unless that is midnight. */
  public static String text(LocalDateTime moment) {
    return moment.toLocalDate()
        + (moment.toLocalTime().equals(LocalTime.MIDNIGHT) ? "" : " " + moment.toLocalTime());
  }

  /**
   * A cell as an ISO date, or blank where it stands for none. One that is no date stays as it is.
   */
  String iso(String cell) {
    if (Cells.isOpen(cell) || isNever(cell)) {
      return "";
    }
    return Double.isNaN(day(cell))
        ? cell
        : text(LocalDateTime.ofEpochSecond(Math.round(day(cell) * 86_400), 0, ZoneOffset.UTC));
  }

  /** The day, with the time as its fraction. NaN if the cell is not a date. */
  public double day(String cell) {
    Matcher parts = DATE.matcher(cell);
    if (!parts.matches()) {
      return Double.NaN;
    }
    try {
      return date(parts.group(1), parts.group(2), parts.group(3)).toEpochDay() + timeOfDay(parts);
    } catch (DateTimeException | NumberFormatException e) {
      return Double.NaN;
    }
  }

  private LocalDate date(String first, String second, String third) {
    if (first.matches("\\d{4}")) {
      return LocalDate.of(Integer.parseInt(first), month(second), Integer.parseInt(third));
    }
    if (third.length() % 2 != 0) {
      throw new DateTimeException(third);
    }
    int year = Integer.parseInt(third);
    year += third.length() > 2 ? 0 : year < CENTURY_PIVOT ? 2000 : 1900;
    boolean monthFirst =
        Character.isLetter(first.charAt(0)) || !dayFirst && !Character.isLetter(second.charAt(0));
    return LocalDate.of(
        year, month(monthFirst ? first : second), Integer.parseInt(monthFirst ? second : first));
  }

  private static int month(String word) {
    return Arrays.stream(Month.values())
        .filter(month -> month.name().startsWith(word.toUpperCase(Locale.ROOT)))
        .mapToInt(Month::getValue)
        .findFirst()
        .orElseGet(() -> Integer.parseInt(word));
  }

  private static double timeOfDay(Matcher parts) {
    if (parts.group(4) == null) {
      return 0;
    }
    int hour = Integer.parseInt(parts.group(4));
    if (parts.group(7) != null) {
      hour = hour % 12 + (parts.group(7).equalsIgnoreCase("pm") ? 12 : 0);
    }
    // An offset keeps a repair that spans the change to summer time at its true length.
    int offset = parts.group(8) == null
        ? 0
        : ZoneOffset.of(parts.group(8) + ":" + parts.group(9)).getTotalSeconds();
    return (-offset
            + LocalTime.of(hour, Integer.parseInt(parts.group(5))).toSecondOfDay()
            + (parts.group(6) == null ? 0 : Double.parseDouble(parts.group(6))))
        / 86_400;
  }
}
