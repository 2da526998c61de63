package org.meantime.data.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.NumberColumn;
import org.meantime.data.Shape;

/** Units of time and usage, and conversion between those of one kind. */
public final class Units {
  /** The columns of a clean dataset that are in its unit. */
  public static final List<String> TIME_COLUMNS =
      List.of(Dataset.TIME, Dataset.ENTRY, Dataset.LOWER, Dataset.UPPER, Dataset.TRUNCATION);

  private record Unit(String symbol, String kind, double size, String spellings) {}

  private static final List<Unit> KNOWN = List.of(
      new Unit("s", "time", 1, "sec secs second seconds"),
      new Unit("min", "time", 60, "mins minute minutes"),
      new Unit("h", "time", 3600, "hr hrs hour hours"),
      new Unit("days", "time", 86_400, "d day"),
      new Unit("weeks", "time", 604_800, "wk week"),
      new Unit("months", "time", 2_629_800, "mo month"),
      new Unit("years", "time", 31_557_600, "y yr yrs year"),
      new Unit("km", "distance", 1000, "kilometres kilometers"),
      new Unit("miles", "distance", 1609.344, "mi mile"),
      new Unit("cycles", "cycles", 1, "cycle"),
      new Unit("rounds", "rounds", 1, "round"));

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
    DoubleUnaryOperator converter = converter(dataset.unit(), unit);
    if (symbol(unit).equals(symbol(dataset.unit()))) {
      return dataset;
    }
    if (dataset.shape() == Shape.OTHER) {
      throw new InputException(dataset.name() + " has no time column to convert to " + unit);
    }
    Dataset converted = dataset.withUnit(symbol(unit));
    for (Column column : dataset.columns()) {
      if (TIME_COLUMNS.contains(column.name())) {
        if (!(Edits.narrowed(column) instanceof NumberColumn)) {
          throw new InputException(dataset.name() + ": correct the text in column '" + column.name()
              + "' before converting it");
        }
        converted = Edits.put(
            converted,
            NumberColumn.of(
                column.name(), column.size(), row -> converter.applyAsDouble(column.number(row))));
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
    String word = spelling.strip().toLowerCase(Locale.ROOT);
    return KNOWN.stream()
        .filter(
            u -> u.symbol().equals(word) || List.of(u.spellings().split(" ")).contains(word))
        .findFirst();
  }
}
