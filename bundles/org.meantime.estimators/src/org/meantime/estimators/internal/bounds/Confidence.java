package org.meantime.estimators.internal.bounds;

import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.distributions.internal.Standard;

/** A confidence level, and which bounds are wanted: "two", "lower" or "upper". */
public record Confidence(double level, String sides) {
  public static final Option SIDES = Option.of(
          Option.Kind.CHOICE,
          "sides",
          "Sides",
          "Bounds on both sides, or only the lower or the upper one.")
      .withChoices("two", "Two-sided", "lower", "Lower bound", "upper", "Upper bound")
      .withDefault("two");

  public Confidence {
    if (!sides.equals("two") && level <= 0.5) {
      throw new InputException("--confidence must be above 0.5 for a one-sided bound");
    }
  }

  public static Confidence of(Options options) {
    return new Confidence(options.number("confidence"), options.text("sides"));
  }

  public static Confidence twoSided(double level) {
    return new Confidence(level, "two");
  }

  /** The probability beyond each bound. */
  public double tail() {
    return sides.equals("two") ? (1 - level) / 2 : 1 - level;
  }

  /** The normal deviate of each bound. */
  public double z() {
    return -Standard.NORMAL.quantile(tail());
  }

  /** The wanted ends of an interval. */
  public Interval keep(double low, double high) {
    return new Interval(
        sides.equals("upper") ? Double.NaN : low, sides.equals("lower") ? Double.NaN : high);
  }

  public String description() {
    return Formats.number(100 * level, 10) + "% " + (sides.equals("two") ? "two-sided" : sides);
  }
}
