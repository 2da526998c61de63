package org.meantime.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.meantime.data.Formats;
import org.meantime.data.InputException;

/** A scale of temperature. It is never guessed from the numbers, since a wrong one fits as well. */
enum Degrees {
  CELSIUS("°C", "c", "celsius|centigrade|℃"),
  FAHRENHEIT("°F", "f", "fahrenheit|℉"),
  KELVIN("K", "k", "kelvin");

  private static final double FREEZING = 273.15;
  private static final Pattern CAMEL = Pattern.compile("(\\p{Ll})(\\p{Lu})");

  private final String symbol;
  private final Pattern spelled;
  private final Pattern lastLetter;

  Degrees(String symbol, String letter, String names) {
    this.symbol = symbol;
    String afterDegrees = "(°|º|(?<!\\p{L})(deg|degs|degrees?|grad))[ ._]?" + letter + "(?!\\p{L})";
    spelled = Pattern.compile(names + "|" + afterDegrees);
    lastLetter = Pattern.compile("(^|[^\\p{L}]|temp|temperature)" + letter + "[)\\] ]*$");
  }

  /**
   * The scale of a column.
   *
   * @param given the id of the scale that the user gave, or empty
   */
  static Degrees of(String heading, String given) {
    String words = CAMEL.matcher(heading).replaceAll("$1 $2").toLowerCase(Locale.ROOT);
    List<Degrees> named = Arrays.stream(values())
        .filter(scale -> scale.spelled.matcher(words).find())
        .toList();
    if (!given.isEmpty()) {
      Degrees chosen = valueOf(given.toUpperCase(Locale.ROOT));
      if (!named.isEmpty() && !named.contains(chosen)) {
        throw new InputException("The heading " + Formats.quote(heading) + " says "
            + named.get(0).symbol + ", but --degrees says " + given);
      }
      return chosen;
    }
    // "Tc" and "T_c" are as often the temperature of a case, so a letter needs more beside it.
    Optional<Degrees> lettered = Arrays.stream(values())
        .filter(scale -> scale.lastLetter.matcher(words).find() && !words.matches("t[ _.]?."))
        .findFirst();
    return (named.isEmpty() ? lettered : Optional.of(named.get(0)).filter(one -> named.size() == 1))
        .orElseThrow(() -> new InputException("The heading " + Formats.quote(heading)
            + " does not say which scale its temperatures are on, and a wrong one would fit as well."
            + " Give --degrees celsius, fahrenheit or kelvin"));
  }

  String symbol() {
    return symbol;
  }

  double toKelvin(double value) {
    return switch (this) {
      case CELSIUS -> value + FREEZING;
      case FAHRENHEIT -> (value - 32) / 1.8 + FREEZING;
      case KELVIN -> value;
    };
  }

  double fromKelvin(double kelvin) {
    return switch (this) {
      case CELSIUS -> kelvin - FREEZING;
      case FAHRENHEIT -> (kelvin - FREEZING) * 1.8 + 32;
      case KELVIN -> kelvin;
    };
  }
}
