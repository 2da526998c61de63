package org.meantime.importer.internal;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meantime.data.Unit;

/**
 * A column's heading, taken apart.
 *
 * @param words in {@link #plain} form, without the unit
 * @param unit as in "Time (h)", "life_hours" or "Miles"; empty if it states none
 */
record Heading(String text, String words, String unit) {
  private static final int LONGEST = 200;
  private static final Pattern BRACKETED =
      Pattern.compile("(.*?)\\s*[(\\[]([^()\\[\\]]*)[)\\]]\\s*");
  private static final Pattern LAST_WORD =
      Pattern.compile("(.{2,}?)(?:\\s+(?:in|en)\\s+|[\\s_,/.-]+)(\\p{L}+)");
  private static final Pattern CAMEL = Pattern.compile("(\\p{Ll})(\\p{Lu}\\p{Ll})");
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

  static Heading of(String text) {
    String spaced =
        CAMEL.matcher(text.substring(0, Math.min(LONGEST, text.length()))).replaceAll("$1 $2");
    Matcher bracketed = BRACKETED.matcher(spaced);
    if (bracketed.matches()) {
      String unit = bracketed.group(2);
      return new Heading(
          text,
          plain(bracketed.group(1)),
          unit.matches("(?i)h+:mm(:ss)?") ? "h" : Unit.of(unit).symbol());
    }
    String words = plain(spaced);
    Matcher last = LAST_WORD.matcher(spaced);
    if (last.matches() && Unit.of(last.group(2)).isKnown() && !words.matches(".*\\bf (or )?s")) {
      return new Heading(
          text,
          words.equals("operating hours") ? words : plain(last.group(1)),
          Unit.of(last.group(2)).symbol());
    }
    String first = words.split(" ")[0];
    String unit =
        first.length() > 1 && Unit.of(first).isKnown() ? Unit.of(first).symbol() : "";
    return new Heading(text, words, words.endsWith("stunden") ? "h" : unit);
  }

  /** Lower-case words without accents or punctuation, with one space between them. */
  static String plain(String text) {
    String shown = text.substring(0, Math.min(LONGEST, text.length())).replace("#", " no ");
    String bare =
        ACCENT.matcher(Normalizer.normalize(shown, Normalizer.Form.NFD)).replaceAll("");
    return BETWEEN_WORDS.matcher(bare.toLowerCase(Locale.ROOT)).replaceAll(" ").strip();
  }

  boolean has(Hint... any) {
    return Arrays.stream(any).anyMatch(hint -> hint.isAmong(words));
  }

  /** Whether it speaks of a time or an age, by its words or by its unit. */
  boolean isOfTime() {
    return has(Hint.TIME) || Unit.of(unit).isKnown();
  }

  /** Whether it names something that an engineer records beside the times. */
  boolean isOfCovariate() {
    boolean measured = text.contains("°")
        || text.contains("%")
        || !unit.isEmpty() && !isOfTime() && unit.matches("[^/=,]+|\\w+/\\w{2,}");
    return isOfRate()
        || has(Hint.COVARIATE, Hint.MONEY)
        || measured && !has(Hint.COUNT, Hint.STATE, Hint.FAILURE, Hint.SURVIVOR);
  }

  /** "Frequency (Hz)" counts no units. */
  boolean isOfRate() {
    return unit.matches("(?i).?hz|rpm|1/.+");
  }

  boolean isOfIdentifier() {
    return has(Hint.IDENTIFIER, Hint.SERIAL, Hint.ORDER) && !isOfTime() && !has(Hint.COUNT);
  }
}
