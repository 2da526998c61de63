package org.meantime.data.internal;

import org.meantime.data.Formats;

/** Small pieces of English for messages and findings. */
public final class Texts {
  private Texts() {}

  /** The text with line breaks and other control characters turned into spaces. */
  public static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ");
  }

  /** The text as a sentence: a capital first and a full stop last. */
  public static String sentence(String text) {
    return Formats.capitalize(text) + (text.endsWith(".") ? "" : ".");
  }

  /** What an exception says, or its kind where it says nothing. */
  public static String cause(Throwable error) {
    String message = error.getMessage();
    return message == null ? error.getClass().getSimpleName() : message;
  }

  /** Spaces as wide as some digits and a point, in a font of any kind. */
  public static String blank(String digits) {
    return digits.replace('0', '\u2007').replace('.', '\u2008');
  }
}
