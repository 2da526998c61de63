package org.meantime.data.internal;

/** Numbers from text, the same in every locale. */
public final class Numbers {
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

  /** Orders numbers by value, ahead of other text. */
  public static int compareText(String a, String b) {
    int byValue = Double.compare(parse(a), parse(b));
    return byValue != 0 ? byValue : a.compareTo(b);
  }
}
