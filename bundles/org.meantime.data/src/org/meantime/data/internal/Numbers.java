package org.meantime.data.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as text and back, the same in every locale. */
public final class Numbers {
  public static final int TABLE_DIGITS = 5;

  private Numbers() {}

  /** A decimal number or "inf". Anything else, including Java's "1d" and hex forms, gives NaN. */
  public static double parse(String text) {
    String word = text.strip();
    if (word.length() > 2
        && word.charAt(word.length() - 1) > '9'
        && word.matches("(?i)[+-]?inf(inity)?")) {
      return word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    if (word.isEmpty()
        || !word.chars().allMatch(c -> c >= '0' && c <= '9' || "+-.eE".indexOf(c) >= 0)) {
      return Double.NaN;
    }
    try {
      return Double.parseDouble(word);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** Text that parses back to the same double. */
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

  /** Rounded to significant digits for reading. Digits before the point are never dropped. */
  public static String format(double value, int digits) {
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

  /** Four significant digits, for a sentence. */
  public static String brief(double value) {
    return format(value, 4);
  }

  /** A fraction as "12.5%". One that is not 1 is never rounded to "100%". */
  public static String percent(double fraction) {
    int digits = 3;
    while (digits < 15 && fraction < 1 && Numbers.parse(format(100 * fraction, digits)) >= 100) {
      digits++;
    }
    return format(100 * fraction, digits) + "%";
  }

  /** Orders numbers by value, ahead of other text. */
  public static int compareText(String a, String b) {
    int byValue = Double.compare(parse(a), parse(b));
    return byValue != 0 ? byValue : a.compareTo(b);
  }
}
