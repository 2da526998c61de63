package org.meantime.montecarlo;

import java.util.Arrays;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.data.InputException;

/** What a person does who writes a time x in steps of g. */
public enum Habit {
  /**
   * x stands for (x - g/2, x + g/2], and a time below g/2 is written in the finest step instead.
   */
  FINE_WHEN_SHORT("fine-when-short", "To the nearest, finer when short"),
  /** x stands for (x - g/2, x + g/2], and x = g for all that is below 3g/2. */
  NEAREST("nearest", "To the nearest, at least one step"),
  /** x stands for (x - g, x]. */
  UP("up", "Always up");

  /** {@code --habit}, to declare beside {@code --rounding}. */
  public static final Option OPTION = Option.of(
          Option.Kind.CHOICE,
          "habit",
          "Rounding habit",
          "How times were brought to the steps of --rounding.")
      .withChoices(Arrays.stream(values())
          .map(habit -> new Option.Choice(habit.id, habit.label))
          .toList())
      .withDefault(FINE_WHEN_SHORT.id)
      .asAdvanced();

  private final String id;
  private final String label;

  Habit(String id, String label) {
    this.id = id;
    this.label = label;
  }

  /**
   * The habit that the user chose.
   *
   * @param options those of an analysis that declares {@link #OPTION}
   * @return its value
   * @throws InputException if it was changed where nothing is rounded
   */
  public static Habit of(Options options) {
    String chosen = options.text(OPTION.name());
    Habit habit = Arrays.stream(values())
        .filter(each -> each.id.equals(chosen))
        .findFirst()
        .orElseThrow();
    if (habit != FINE_WHEN_SHORT && !options.has("rounding")) {
      throw new InputException("--habit needs --rounding, the steps to which times were rounded");
    }
    return habit;
  }

  /** {@return its name on the command line and in JSON} */
  public String id() {
    return id;
  }

  /** {@return its name in forms and tables} */
  public String label() {
    return label;
  }
}
