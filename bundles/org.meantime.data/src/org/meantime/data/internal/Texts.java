package org.meantime.data.internal;

import java.util.List;

/** Small pieces of English for messages and findings. */
public final class Texts {
  private static final int LONGEST_QUOTE = 60;

  private Texts() {}

  /** A user's text in quotes, on one line and of bounded length. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
    return "'" + oneLine(shown) + "'";
  }

  /** The text with line breaks and other control characters turned into spaces. */
  public static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ");
  }

  /** "1 failure", "3 failures". */
  public static String count(double number, String noun) {
    return Numbers.exact(number) + " " + noun + (number == 1 ? "" : "s");
  }

  /** "a, b and c". */
  public static String list(List<String> items) {
    return list(items, "and");
  }

  public static String list(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
  }

  public static String capitalize(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** The text as a sentence: a capital first and a full stop last. */
  public static String sentence(String text) {
    return capitalize(text) + (text.endsWith(".") ? "" : ".");
  }

  /** What an exception says, or its kind where it says nothing. */
  public static String cause(Throwable error) {
    String message = error.getMessage();
    return message == null ? error.getClass().getSimpleName() : message;
  }
}
