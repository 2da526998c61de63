package org.meantime.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.meantime.data.internal.Numbers;
import org.meantime.data.internal.Texts;

/**
 * Numbers, amounts and lists as findings and messages write them, the same in every locale. Tables
 * and a result's values take the numbers themselves.
 */
public final class Formats {
  private static final int SENTENCE_DIGITS = 4;
  private static final int LONGEST_QUOTE = 60;

  private Formats() {}

  /**
   * A number for a sentence.
   *
   * @param value any number
   * @return four significant digits, as {@link #number(double, int)} writes them
   */
  public static String number(double value) {
    return number(value, SENTENCE_DIGITS);
  }

  /**
   * A number rounded for reading. Digits before the point are never dropped.
   *
   * @param value any number
   * @param digits how many significant digits to keep, from 1
   * @return such as "12.5", "123457", "1.2e-7" or "∞", and "n/a" for NaN
   */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "n/a" : value > 0 ? "∞" : "-∞";
    }
    double size = Math.abs(value);
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    if (size == 0 || size >= 1e-4 && size < 1e9) {
      return size >= Math.pow(10, digits)
          ? Long.toString(Math.round(value))
          : rounded.toPlainString();
    }
    int exponent = rounded.precision() - rounded.scale() - 1;
    return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /**
   * A number in full, as for a value that the user gave.
   *
   * @param value any number
   * @return text that parses back to the same double, with "inf" for infinity
   */
  public static String exact(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "inf" : "-inf";
    }
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    String text = Double.toString(value);
    boolean readable = Math.abs(value) >= 1e-6 && Math.abs(value) < 1e15;
    return readable && text.indexOf('E') >= 0
        ? new BigDecimal(text).stripTrailingZeros().toPlainString()
        : text;
  }

  /**
   * A fraction as a percentage.
   *
   * @param fraction such as 0.125
   * @return such as "12.5%". A fraction below 1 is never rounded to "100%"
   */
  public static String percent(double fraction) {
    int digits = 3;
    while (digits < 15 && fraction < 1 && Numbers.parse(number(100 * fraction, digits)) >= 100) {
      digits++;
    }
    return number(100 * fraction, digits) + "%";
  }

  /**
   * The name of a percentile.
   *
   * @param percent such as 10
   * @param contents what the times are
   * @return "B10 life", or for repair times "10th percentile"
   */
  public static String percentile(double percent, Contents contents) {
    String number = exact(percent);
    if (contents != Contents.REPAIR_TIMES) {
      return "B" + number + " life";
    }
    boolean irregular = number.matches("[2-9]?[123]");
    String ending = irregular ? List.of("st", "nd", "rd").get((int) percent % 10 - 1) : "th";
    return number + ending + " percentile";
  }

  /**
   * A number with its unit.
   *
   * @param value any number
   * @param unit its unit, or empty where that is not known
   * @return such as "12.5 h"
   */
  public static String amount(double value, String unit) {
    return (number(value) + " " + unit).strip();
  }

  /**
   * The heading of a column or the label of an axis.
   *
   * @param quantity such as "Time"
   * @param unit its unit, or empty where that is not known
   * @return such as "Time (h)", or just "Time"
   */
  public static String label(String quantity, String unit) {
    return unit.isEmpty() ? quantity : quantity + " (" + unit + ")";
  }

  /**
   * A number of things.
   *
   * @param number how many
   * @param noun a singular whose plural adds an s
   * @return such as "1 failure" or "3 failures"
   */
  public static String count(double number, String noun) {
    return exact(number) + " " + noun + (number == 1 ? "" : "s");
  }

  /**
   * Items joined by "and".
   *
   * @param items any number of them
   * @return such as "a, b and c"
   */
  public static String list(List<String> items) {
    return list(items, "and");
  }

  /**
   * Items joined by another word.
   *
   * @param items any number of them
   * @param conjunction the word before the last
   * @return such as "a, b or c"
   */
  public static String list(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
  }

  /**
   * A user's text, made safe to show in a message.
   *
   * @param text any text, such as a cell
   * @return it in quotes, on one line and of bounded length
   */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
    return "'" + Texts.oneLine(shown) + "'";
  }

  /**
   * Words for the start of a sentence.
   *
   * @param text any text
   * @return it with a capital first
   */
  public static String capitalize(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
