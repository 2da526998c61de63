package org.meantime.importer.internal;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a single cell looks like. */
public final class Cells {
  private static final Pattern NUMBER =
      Pattern.compile("[+\\-−]?[.,]?\\d[\\d.,'’\\h]*+([eE][+-]?\\d+)?\\h?\\+?");
  private static final Pattern DURATION =
      Pattern.compile("(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d+)?))?");
  private static final Set<String> OPEN = Set.of(
      "",
      "*",
      ".",
      "-",
      "na",
      "n/a",
      "–",
      "—",
      "#n/a",
      "null",
      "nan",
      "inf",
      "+inf",
      "infinity",
      "∞");

  private Cells() {}

  /** Whether it is data and not a heading: a number, a duration or a date. */
  public static boolean isValue(String cell) {
    return isNumber(cell.strip()) || Dates.isDate(cell.strip());
  }

  static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches() && !Dates.isDate(cell)
        || isDuration(cell)
        || hasDigit(cell) && Span.isOne(cell, false);
  }

  static boolean isDuration(String cell) {
    return cell.indexOf(':') > 0 && DURATION.matcher(cell).matches();
  }

  /** An h:mm or h:mm:ss duration in hours. NaN for anything else. */
  static double hours(String cell) {
    Matcher parts = DURATION.matcher(cell);
    if (!parts.matches()) {
      return Double.NaN;
    }
    double seconds =
        parts.group(3) == null ? 0 : Double.parseDouble(parts.group(3).replace(',', '.'));
    return (3600 * Double.parseDouble(parts.group(1))
            + 60 * Double.parseDouble(parts.group(2))
            + seconds)
        / 3600;
  }

  /** Whether it stands for the open end of an interval, as other programs write that. */
  static boolean isOpen(String cell) {
    return cell.isEmpty()
        || !Character.isDigit(cell.charAt(0)) && OPEN.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Whether it is a time marked as a suspension, such as "250+" or "&gt;250". */
  static boolean isMarked(String cell) {
    return cell.length() > 1
        && (cell.indexOf('+', 1) > 0 && !cell.matches(".*[eE]\\+\\d+")
            || cell.charAt(0) == '>'
            || cell.charAt(0) == '≥');
  }

  /** Whether it is digits that a number would not keep: with a leading zero, or too many. */
  static boolean isCode(String cell) {
    return cell.length() > 1
        && (cell.charAt(0) == '0' || cell.length() > 15)
        && cell.chars().allMatch(Character::isDigit);
  }

  private static boolean hasDigit(String cell) {
    return cell.chars().limit(4).anyMatch(Character::isDigit);
  }
}
