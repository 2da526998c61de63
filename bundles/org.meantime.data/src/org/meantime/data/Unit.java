package org.meantime.data;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.meantime.data.internal.Edits;
import org.meantime.data.internal.Units;

/**
 * A unit of time or usage. Known units of one kind, such as hours and days, convert to each other.
 * Any other word is a unit too, which converts only to itself. A month is a twelfth of a year of
 * 365.25 days.
 */
public final class Unit {
  private static final Map<String, Unit> SPELLED = new HashMap<>();
  private static final Pattern LAST_BRACKETS = Pattern.compile(".*[(\\[](.*)[)\\]]\\s*");
  private static final List<Unit> KNOWN = List.of(
      define("s", "time", 1, "sec secs second seconds sek sekunden secondes segundos secondi"),
      define("min", "time", 60, "mins minute minutes minuten minutos minuti"),
      define("h", "time", 3600, "hr hrs hour hours std stunde stunden heure heures horas ore"),
      define("days", "time", 86_400, "d day tage tagen jour jours día días dias giorno giorni"),
      define("weeks", "time", 604_800, "wk wks week wochen semaines semanas settimane"),
      define("months", "time", 2_629_800, "mo month monate monaten mois meses mesi"),
      define("years", "time", 31_557_600, "y yr yrs year jahre jahren ans années años anni"),
      define(
          "km",
          "distance",
          1000,
          "kilometre kilometres kilometer kilometers kilomètres kilómetros chilometri"),
      define("miles", "distance", 1609.344, "mi mile"),
      define("cycles", "cycles", 1, "cycle zyklen lastwechsel ciclos cicli"),
      define("rounds", "rounds", 1, "round"));

  private final String symbol;
  private final String kind;
  private final double size;

  private Unit(String symbol, String kind, double size) {
    this.symbol = symbol;
    this.kind = kind;
    this.size = size;
  }

  private static Unit define(String symbol, String kind, double size, String spellings) {
    Unit unit = new Unit(symbol, kind, size);
    Arrays.stream((symbol + " " + spellings).split(" ")).forEach(word -> SPELLED.put(word, unit));
    return unit;
  }

  /**
   * The unit that a word names.
   *
   * @param spelling such as "h", "Hours" or "Stunden", or empty for a unit that was not stated
   * @return the known unit, or else one that stays as it was written
   */
  public static Unit of(String spelling) {
    Unit known = SPELLED.get(spelling.strip().toLowerCase(Locale.ROOT));
    return known == null ? new Unit(spelling.strip(), "", 1) : known;
  }

  /**
   * The unit that a column's heading states.
   *
   * @param heading such as "Detect (min)"
   * @return the known unit that it ends with in brackets, if there is one
   */
  public static Optional<Unit> inHeading(String heading) {
    Matcher brackets = LAST_BRACKETS.matcher(heading);
    return brackets.matches()
        ? Optional.of(of(brackets.group(1))).filter(Unit::isKnown)
        : Optional.empty();
  }

  /**
   * The unit in which to compare some datasets.
   *
   * @param datasets any number of them
   * @return that of the first to state one, or else the unstated unit
   */
  public static Unit firstOf(List<Dataset> datasets) {
    return of(datasets.stream()
        .map(Dataset::unit)
        .filter(unit -> !unit.isEmpty())
        .findFirst()
        .orElse(""));
  }

  /** {@return the known units, those of one kind together} */
  public static List<Unit> known() {
    return KNOWN;
  }

  /** {@return the usual way to write it, such as "h", or empty if it was not stated} */
  public String symbol() {
    return symbol;
  }

  /** {@return whether it is one of the {@link #known} units} */
  public boolean isKnown() {
    return !kind.isEmpty();
  }

  /**
   * Whether two units measure the same kind of thing.
   *
   * @param other any unit
   * @return whether times convert between the two
   */
  public boolean measures(Unit other) {
    return equals(other) || isKnown() && kind.equals(other.kind);
  }

  /**
   * The conversion of times to this unit.
   *
   * @param other the unit that they are in
   * @return the function from a time in that unit to the same time in this one
   * @throws InputException if the two measure different things
   */
  public DoubleUnaryOperator from(Unit other) {
    if (equals(other)) {
      return time -> time;
    }
    if (!measures(other)) {
      throw new InputException("Times in " + other + " cannot be converted to " + this);
    }
    return time -> time * other.size / size;
  }

  /**
   * A dataset in this unit.
   *
   * @param dataset one in any unit
   * @return the same rows with all their times converted
   * @throws InputException if the units measure different things, or it has no times, or text among
   *     them
   */
  public Dataset convert(Dataset dataset) {
    if (equals(of(dataset.unit()))) {
      return dataset;
    }
    if (dataset.shape() == Shape.OTHER) {
      throw new InputException(dataset.name() + " has no time column to convert to " + symbol);
    }
    for (Column column : dataset.columns()) {
      if (Units.TIME_COLUMNS.contains(column.name())
          && !(Edits.narrowed(column) instanceof NumberColumn)) {
        throw new InputException(dataset.name() + ": correct the text in column '" + column.name()
            + "' before converting it");
      }
    }
    return Units.convertNumbers(dataset, symbol);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Unit unit && symbol.equals(unit.symbol);
  }

  @Override
  public int hashCode() {
    return symbol.hashCode();
  }

  /** {@return its symbol, or "an unstated unit"} */
  @Override
  public String toString() {
    return symbol.isEmpty() ? "an unstated unit" : symbol;
  }
}
