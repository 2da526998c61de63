package org.meantime.importer.internal;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meantime.analysis.Options;
import org.meantime.data.InputException;
import org.meantime.data.internal.Texts;

/** Reads dates, with an optional time of day, as days since 1970. */
record Dates(boolean dayFirst) {
  private static final Pattern DATE = Pattern.compile(
      "(\\d{1,4}|\\p{Alpha}{3,9})[-/. ](\\d{1,2}|\\p{Alpha}{3,9}),?[-/. ](\\d{1,4})(?:[T ]+(\\d{1,2}):(\\d\\d)(?::(\\d\\d(?:\\.\\d+)?))? ?([AaPp][Mm])?Z?)?");
  private static final int CENTURY_PIVOT = 70;

  static boolean isDate(String cell) {
    return cell.length() >= 6
        && !(Double.isNaN(new Dates(true).day(cell)) && Double.isNaN(new Dates(false).day(cell)));
  }

  /**
   * The order that the dates themselves show. Where every one could be either, only the user can
   * say.
   */
  static Dates of(List<String> cells, String name, Options options) {
    if (options.has("dates")) {
      return new Dates(options.text("dates").equals("dmy"));
    }
    String doubtful = "";
    for (String cell : cells) {
      double dayFirst = new Dates(true).day(cell);
      double monthFirst = new Dates(false).day(cell);
      if (Double.isNaN(dayFirst) != Double.isNaN(monthFirst)) {
        return new Dates(Double.isNaN(monthFirst));
      }
      doubtful = doubtful.isEmpty() && Math.abs(dayFirst - monthFirst) > 0 ? cell : doubtful;
    }
    if (!doubtful.isEmpty()) {
      throw new InputException(name + ": " + Texts.quote(doubtful)
          + " could have the day or the month first. Give --dates dmy or --dates mdy");
    }
    return new Dates(true);
  }

  /** The day, with the time as its fraction. NaN if the cell is not a date. */
  double day(String cell) {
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
    return (LocalTime.of(hour, Integer.parseInt(parts.group(5))).toSecondOfDay()
            + (parts.group(6) == null ? 0 : Double.parseDouble(parts.group(6))))
        / 86_400;
  }
}
