package org.meantime.importer.internal.workbook;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.meantime.data.Formats;
import org.meantime.importer.internal.Dates;

/** What a spreadsheet's number format says that a number is. Dates and durations count days. */
final class NumberFormats {
  private enum Kind {
    NUMBER,
    DATE,
    DURATION
  }

  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|general|am/pm|a/p");
  private static final Pattern ELAPSED = Pattern.compile("\\[(h+|m+|s+)]");
  private static final Pattern COLOUR_OR_LOCALE = Pattern.compile("\\[[^\\]]*]");
  private static final Pattern MINUTES =
      Pattern.compile("(?<=h)([^a-z]*)m{1,2}|m{1,2}(?=[^a-z]*s)");
  private static final Pattern CALENDAR = Pattern.compile("[my]|ddd");

  /** Days to the 1950s. A count above this under a format of days or clock times is a date. */
  private static final double FIRST_DATE = 20_000;

  private static final long MILLISECONDS_PER_DAY = 86_400_000;

  private final Map<String, Kind> kinds = new HashMap<>();
  private final LocalDateTime epoch;

  NumberFormats(boolean from1904) {
    epoch = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
  }

  /** The number as a plain decimal, an ISO date, or h:mm:ss. */
  String text(double number, int formatId, String format) {
    Kind kind =
        isLocalDate(formatId) ? Kind.DATE : kinds.computeIfAbsent(format, NumberFormats::kind);
    if (kind == Kind.NUMBER || !(Math.abs(number) < 1e7)) {
      return Formats.exact(number);
    }
    boolean date = kind == Kind.DATE || number > FIRST_DATE && !format.contains("[");
    return date
        ? Dates.text(epoch.plusSeconds(Math.round(number * 86_400)))
        : duration(Math.round(number * MILLISECONDS_PER_DAY));
  }

  /** Milliseconds as h:mm:ss. A negative one keeps its sign, and so is refused as a time. */
  static String duration(long milliseconds) {
    Duration length = Duration.ofMillis(Math.abs(milliseconds));
    return String.format(
            Locale.ROOT,
            "%s%d:%02d:%02d",
            milliseconds < 0 ? "-" : "",
            length.toHours(),
            length.toMinutesPart(),
            length.toSecondsPart())
        + (length.toMillisPart() == 0
            ? ""
            : String.format(Locale.ROOT, ".%03d", length.toMillisPart()));
  }

  /** The built-in date formats, some of which a file names only by number. */
  private static boolean isLocalDate(int id) {
    return id >= 14 && id <= 17
        || id == 22
        || id >= 27 && id <= 31
        || id == 36
        || id >= 50 && id <= 58;
  }

  private static Kind kind(String format) {
    String codes = LITERAL.matcher(format.toLowerCase(Locale.ROOT)).replaceAll(" ");
    if (ELAPSED.matcher(codes).find()) {
      return Kind.DURATION;
    }
    codes = COLOUR_OR_LOCALE.matcher(codes).replaceAll("");
    boolean clock = codes.contains("h") || codes.contains("s");
    if (CALENDAR.matcher(MINUTES.matcher(codes).replaceAll("")).find()
        || codes.contains("d") && !clock) {
      return Kind.DATE;
    }
    return clock && !codes.matches(".*[#?].*|[^a-z]*0.*") ? Kind.DURATION : Kind.NUMBER;
  }
}
