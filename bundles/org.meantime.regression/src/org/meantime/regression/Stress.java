package org.meantime.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.TextColumn;

/**
 * A stress or factor, as {@code --stress COLUMN=RELATION} declares it, with the level that
 * {@code --use COLUMN=VALUE} gives it. The location of life is a coefficient times
 * {@link #transform}, plus {@link #offset}.
 */
public final class Stress {
  /** The reciprocal of Boltzmann's constant. */
  private static final double KELVIN_PER_EV = 11604.518;

  private final String column;
  private final Relation relation;
  private final Degrees degrees;
  private final String use;

  private Stress(String column, Relation relation, String degrees, String use) {
    this.column = column;
    this.relation = relation;
    this.degrees = relation.isThermal() ? Degrees.of(column, degrees) : Degrees.KELVIN;
    this.use = use;
    if (!use.isEmpty() && relation != Relation.FACTOR) {
      level(use, "--use");
    }
  }

  /** {@return the options stress, use and degrees, for an analysis to declare} */
  public static List<Option> options() {
    return List.of(
        Option.of(
                Option.Kind.PAIRS,
                "stress",
                "Stresses",
                "COLUMN=RELATION, once for each stress. The relation is arrhenius or eyring for a temperature; power, linear or reciprocal; or factor for a column such as the supplier.")
            .withHint("celsius=arrhenius; volts=power"),
        Option.of(
                Option.Kind.PAIRS,
                "use",
                "Conditions of use",
                "COLUMN=VALUE, once for each stress, in the column's own unit.")
            .withHint("celsius=40; volts=12"),
        Option.of(
                Option.Kind.CHOICE,
                "degrees",
                "Temperatures in",
                "The scale of temperatures whose heading does not state it.")
            .withChoices("celsius", "Celsius", "fahrenheit", "Fahrenheit", "kelvin", "Kelvin")
            .withHint("As the heading says"));
  }

  /**
   * The stresses that a user declared.
   *
   * @param options values of the {@link #options}
   * @return them in the order given, perhaps none. All have a level of use, or none has.
   * @throws InputException if a relation is unknown, the scale of a temperature is not stated, or
   *     the levels of use are bad or do not match the stresses
   */
  public static List<Stress> of(Options options) {
    Map<String, String> uses = options.pairs("use");
    String degrees = options.has("degrees") ? options.text("degrees") : "";
    List<Stress> stresses = new ArrayList<>();
    options.pairs("stress").forEach((column, relation) -> {
      if (stresses.stream().anyMatch(other -> other.column.equalsIgnoreCase(column))) {
        throw new InputException("--stress names " + Formats.quote(column) + " twice");
      }
      List<String> levels = uses.keySet().stream()
          .filter(column::equalsIgnoreCase)
          .map(key -> uses.getOrDefault(key, ""))
          .toList();
      if (levels.size() > 1) {
        throw new InputException("--use names " + Formats.quote(column) + " twice");
      }
      stresses.add(new Stress(column, Relation.of(relation), degrees, String.join("", levels)));
    });
    for (String column : uses.keySet()) {
      if (stresses.stream().noneMatch(stress -> stress.column.equalsIgnoreCase(column))) {
        throw new InputException(
            "--use names " + Formats.quote(column) + ", which is not one of the --stress columns");
      }
    }
    for (Stress stress : stresses) {
      if (!uses.isEmpty() && stress.use.isEmpty()) {
        throw new InputException(
            "--use needs a value for " + Formats.quote(stress.column) + " too");
      }
    }
    if (!degrees.isEmpty() && stresses.stream().noneMatch(each -> each.relation.isThermal())) {
      throw new InputException("--degrees plays a part only with the relation arrhenius or eyring");
    }
    return List.copyOf(stresses);
  }

  /** {@return the name of its column, as the user wrote it} */
  public String column() {
    return column;
  }

  /** {@return how life depends on it} */
  public Relation relation() {
    return relation;
  }

  /** {@return its level in use as the user wrote it, if one was given} */
  public Optional<String> use() {
    return use.isEmpty() ? Optional.empty() : Optional.of(use);
  }

  /**
   * Its level in use as a number. A factor has none.
   *
   * @return the level, in the unit of its column
   * @throws InputException that asks for it, if none was given
   */
  public double useLevel() {
    if (use.isEmpty()) {
      throw new InputException("Give the conditions of use, as in --use " + column + "=VALUE");
    }
    return level(use, "--use");
  }

  /**
   * The stress in each row. For a factor, read the column's text instead.
   *
   * @param dataset one that has its column
   * @return the levels, in the unit of the column
   * @throws InputException that names the first row whose level is blank, or impossible
   */
  public double[] levels(Dataset dataset) {
    Column cells = dataset.column(column);
    double[] levels = new double[cells.size()];
    for (int row = 0; row < levels.length; row++) {
      levels[row] = cells.number(row);
      if (!allows(levels[row])) {
        throw refusal(cells.text(row), levels[row], dataset.place(row));
      }
    }
    return levels;
  }

  /**
   * Whether its relation is defined at a level.
   *
   * @param level in the unit of its column
   * @return false for such as a power of a negative stress, or a temperature below absolute zero
   */
  public boolean allows(double level) {
    return Double.isFinite(level)
        && switch (relation) {
          case ARRHENIUS, EYRING -> degrees.toKelvin(level) > 0;
          case POWER, RECIPROCAL -> level > 0;
          case LINEAR, FACTOR -> true;
        };
  }

  /**
   * A level on the scale on which the relation is a straight line.
   *
   * @param level one that it {@link #allows}
   * @return 11604.518/kelvin, ln x, x or 1/x
   */
  public double transform(double level) {
    return switch (relation) {
      case ARRHENIUS, EYRING -> KELVIN_PER_EV / degrees.toKelvin(level);
      case POWER -> Math.log(level);
      case RECIPROCAL -> 1 / level;
      case LINEAR, FACTOR -> level;
    };
  }

  /**
   * The inverse of {@link #transform}.
   *
   * @param transformed a point on the straight scale
   * @return the level, in the unit of its column
   */
  public double levelAt(double transformed) {
    return switch (relation) {
      case ARRHENIUS, EYRING -> degrees.fromKelvin(KELVIN_PER_EV / transformed);
      case POWER -> Math.exp(transformed);
      case RECIPROCAL -> 1 / transformed;
      case LINEAR, FACTOR -> transformed;
    };
  }

  /**
   * The part of ln life that needs no coefficient. For the logarithm of a rate, change its sign.
   *
   * @param level one that it {@link #allows}
   * @return -ln kelvin for Eyring's relation, and else 0
   */
  public double offset(double level) {
    return relation == Relation.EYRING ? -Math.log(degrees.toKelvin(level)) : 0;
  }

  /**
   * A temperature on the absolute scale.
   *
   * @param level in the unit of its column
   * @return it in kelvin, or unchanged unless the relation {@link Relation#isThermal}
   */
  public double kelvin(double level) {
    return degrees.toKelvin(level);
  }

  /**
   * A level in a sentence or a legend.
   *
   * @param level in the unit of its column
   * @return such as "85 °C" or "volts 35"
   */
  public String describe(double level) {
    String number = Formats.number(level, 5);
    return relation.isThermal() ? number + " " + degrees.symbol() : column + " " + number;
  }

  /** {@return the label of an axis of its levels, such as "Temperature (°C)" or "volts"} */
  public String label() {
    return relation.isThermal() ? Formats.label("Temperature", degrees.symbol()) : column;
  }

  private double level(String text, String place) {
    double level = TextColumn.of(column, text).number(0);
    if (!allows(level)) {
      throw refusal(text, level, place);
    }
    return level;
  }

  private InputException refusal(String text, double level, String place) {
    String subject = place + ": " + Formats.quote(column);
    if (text.isEmpty()) {
      return new InputException(subject + " is blank. Fill it in, or exclude the row");
    }
    String wanted = "a number, unless its relation is factor";
    if (Double.isFinite(level)) {
      wanted = relation.isThermal()
          ? "above absolute zero"
          : "above 0 for the " + relation.label() + " relation";
    }
    return new InputException(subject + " must be " + wanted + ", but is " + Formats.quote(text));
  }
}
