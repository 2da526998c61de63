package org.meantime.importer.internal;

import java.util.stream.IntStream;

/**
 * A cell such as 120, -3.50 or 0,25 packed into a long, from which both its text and its value come
 * back exactly. From the highest bit down, the long holds the digits, a minus, whether the mark is
 * a comma, and one more than the number of decimal places.
 */
final class PlainNumber {
  /** The bits that are zero in no packed number. Longs in which they are may serve other ends. */
  static final int PLACES_BITS = 5;

  /** What {@link #pack} gives for any other cell. */
  static final long NONE = 0;

  /** The most characters that can be packed. */
  private static final int LONGEST = 25;

  private static final long PLACES = (1 << PLACES_BITS) - 1;
  private static final long COMMA = 1 << PLACES_BITS;
  private static final long MINUS = 2 * COMMA;
  private static final int DIGITS_SHIFT = PLACES_BITS + 2;

  /** Seventeen digits, as programs write a double in full. */
  private static final long DIGITS_LIMIT = 100_000_000_000_000_000L;

  /** More digits without a mark are a code, which a double would not keep. */
  private static final long WHOLE_LIMIT = 1_000_000_000_000_000L;

  /** The powers of ten that are exact in a double. */
  private static final double[] POWERS =
      IntStream.rangeClosed(0, 22).mapToDouble(n -> Math.pow(10, n)).toArray();

  private PlainNumber() {}

  static boolean isOne(long packed) {
    return (packed & PLACES) != 0;
  }

  static long pack(String cell) {
    return cell.length() > LONGEST ? NONE : pack(cell.toCharArray(), 0, cell.length());
  }

  /** Forms whose text would not come back, such as 007, .5 or +1, are not packed. */
  static long pack(char[] chars, int from, int to) {
    int first = from < to && chars[from] == '-' ? from + 1 : from;
    int mark = to;
    long digits = 0;
    for (int i = first; i < to; i++) {
      char c = chars[i];
      if (c >= '0' && c <= '9' && digits < DIGITS_LIMIT / 10) {
        digits = 10 * digits + c - '0';
      } else if ((c == '.' || c == ',') && mark == to && i + 1 < to) {
        mark = i;
      } else {
        return NONE;
      }
    }
    int places = Math.max(0, to - mark - 1);
    if (mark == first
        || mark > first + 1 && chars[first] == '0'
        || places >= POWERS.length
        || places == 0 && digits >= WHOLE_LIMIT) {
      return NONE;
    }
    return digits << DIGITS_SHIFT
        | (first - from) * MINUS
        | (places > 0 && chars[mark] == ',' ? COMMA : 0)
        | places + 1;
  }

  static String text(long packed) {
    char[] chars = new char[LONGEST];
    int at = chars.length;
    int places = places(packed);
    long digits = packed >>> DIGITS_SHIFT;
    for (int written = 0; digits > 0 || written <= places; written++, digits /= 10) {
      if (written == places && places > 0) {
        chars[--at] = (packed & COMMA) == 0 ? '.' : ',';
      }
      chars[--at] = (char) ('0' + digits % 10);
    }
    if ((packed & MINUS) != 0) {
      chars[--at] = '-';
    }
    return new String(chars, at, chars.length - at);
  }

  /** The nearest double. NaN if it is no packed number, or has the other decimal mark. */
  static double value(long packed, char decimal) {
    int places = places(packed);
    if (places < 0 || places > 0 && (packed & COMMA) != (decimal == ',' ? COMMA : 0)) {
      return Double.NaN;
    }
    long digits = packed >>> DIGITS_SHIFT;
    // While both operands are exact, the quotient is correctly rounded (Clinger, 1990).
    double size = digits < 1L << 53 ? digits / POWERS[places] : longQuotient(digits, places);
    return (packed & MINUS) == 0 ? size : -size;
  }

  /** Corrects the quotient by its exact remainder. Only a near tie needs longer arithmetic. */
  private static double longQuotient(long digits, int places) {
    double head = digits;
    double power = POWERS[places];
    double quotient = head / power;
    double rest = (Math.fma(-quotient, power, head) + (digits - (long) head)) / power;
    double below = quotient + rest * (1 - 1e-9);
    return below == quotient + rest * (1 + 1e-9)
        ? below
        : Double.parseDouble(digits + "e-" + places);
  }

  private static int places(long packed) {
    return (int) (packed & PLACES) - 1;
  }
}
