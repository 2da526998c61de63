package org.meantime.data.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.NumberColumn;
import org.meantime.data.Shape;
import org.meantime.data.TextColumn;

/** Units of time and usage, and conversion between those of one kind. */
public final class Units {
  /** The columns of a clean dataset that are in its unit. */
  public static final List<String> TIME_COLUMNS =
      List.of(Dataset.TIME, Dataset.ENTRY, Dataset.LOWER, Dataset.UPPER, Dataset.TRUNCATION);

  private record Unit(String symbol, String kind, double size, String spellings) {}

  private static final List<Unit> KNOWN = List.of(
      new Unit("s", "time", 1, "sec secs second seconds sek sekunden secondes segundos secondi"),
      new Unit("min", "time", 60, "mins minute minutes minuten minutos minuti"),
      new Unit("h", "time", 3600, "hr hrs hour hours std stunde stunden heure heures horas ore"),
      new Unit("days", "time", 86_400, "d day tage tagen jour jours día días dias giorno giorni"),
      new Unit("weeks", "time", 604_800, "wk wks week wochen semaines semanas settimane"),
      new Unit("months", "time", 2_629_800, "mo month monate monaten mois meses mesi"),
      new Unit("years", "time", 31_557_600, "y yr yrs year jahre jahren ans années años anni"),
      new Unit(
          "km",
          "distance",
          1000,
          "kilometre kilometres kilometer kilometers kilomètres kilómetros chilometri"),
      new Unit("miles", "distance", 1609.344, "mi mile"),
      new Unit("cycles", "cycles", 1, "cycle zyklen lastwechsel ciclos cicli"),
      new Unit("rounds", "rounds", 1, "round"));

  private static final Map<String, Unit> SPELLED = new HashMap<>();

  static {
    KNOWN.forEach(unit -> Arrays.stream((unit.symbol() + " " + unit.spellings()).split(" "))
        .forEach(word -> SPELLED.put(word, unit)));
  }

  private Units() {}

  public static List<String> symbols() {
    return KNOWN.stream().map(Unit::symbol).toList();
  }

  public static boolean isKnown(String spelling) {
    return find(spelling).isPresent();
  }

  /** The usual symbol of a unit. One that we do not know stays as it was written. */
  public static String symbol(String spelling) {
    return find(spelling).map(Unit::symbol).orElse(spelling.strip());
  }

  /**
   * The unit that a heading ends with in brackets, as in "Detect (min)". Empty if there is none
   * that we know.
   */
  public static String ofHeading(String heading) {
    return find(heading.replaceFirst("^.*[(\\[](.*)[)\\]]\\s*$|.*", "$1"))
        .map(Unit::symbol)
        .orElse("");
  }

  public static boolean areConvertible(String from, String to) {
    return symbol(from).equals(symbol(to))
        || find(from).isPresent() && find(from).map(Unit::kind).equals(find(to).map(Unit::kind));
  }

  /** A time in one unit, in another. A month is a twelfth of a year of 365.25 days. */
  public static DoubleUnaryOperator converter(String from, String to) {
    if (symbol(from).equals(symbol(to))) {
      return t -> t;
    }
    if (!areConvertible(from, to)) {
      throw new InputException(
          "Times in " + describe(from) + " cannot be converted to " + describe(to));
    }
    double multiplier = find(from).orElseThrow().size();
    double divisor = find(to).orElseThrow().size();
    return t -> t * multiplier / divisor;
  }

  /** The dataset with its times converted. */
  public static Dataset convert(Dataset dataset, String unit) {
    if (symbol(unit).equals(symbol(dataset.unit()))) {
      return dataset;
    }
    if (dataset.shape() == Shape.OTHER) {
      throw new InputException(dataset.name() + " has no time column to convert to " + unit);
    }
    for (Column column : dataset.columns()) {
      if (TIME_COLUMNS.contains(column.name())
          && !(Edits.narrowed(column) instanceof NumberColumn)) {
        throw new InputException(dataset.name() + ": correct the text in column '" + column.name()
            + "' before converting it");
      }
    }
    return convertNumbers(dataset, unit);
  }

  /** The same, leaving cells that are not numbers as they are. */
  public static Dataset convertNumbers(Dataset dataset, String unit) {
    DoubleUnaryOperator converter = converter(dataset.unit(), unit);
    Dataset converted = dataset.withUnit(symbol(unit));
    for (Column old : dataset.columns()) {
      if (TIME_COLUMNS.contains(old.name())) {
        Column numbers = NumberColumn.of(
            old.name(), old.size(), row -> converter.applyAsDouble(old.number(row)));
        converted = Edits.put(
            converted,
            old instanceof NumberColumn
                ? numbers
                : Edits.narrowed(TextColumn.of(
                    old.name(),
                    old.size(),
                    row -> (Double.isNaN(old.number(row)) ? old : numbers).text(row))));
      }
    }
    return converted;
  }

  /** The unit of the first dataset that states one, or empty. */
  public static String first(List<Dataset> datasets) {
    return datasets.stream()
        .map(Dataset::unit)
        .filter(unit -> !unit.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** A column's name, with the dataset's unit if the column is in it. */
  public static String heading(Column column, Dataset dataset) {
    return TIME_COLUMNS.contains(column.name())
        ? label(column.name(), dataset.unit())
        : column.name();
  }

  /** "Time (h)", or just "Time" where the unit is not known. */
  public static String label(String quantity, String unit) {
    return unit.isEmpty() ? quantity : quantity + " (" + unit + ")";
  }

  /** "12.5 h", for a sentence. */
  public static String amount(double value, String unit) {
    return (Numbers.brief(value) + " " + unit).strip();
  }

  private static String describe(String unit) {
    return unit.isEmpty() ? "an unstated unit" : unit;
  }

  private static Optional<Unit> find(String spelling) {
    return Optional.ofNullable(SPELLED.get(spelling.strip().toLowerCase(Locale.ROOT)));
  }
}
