package org.meantime.estimators;

import java.util.Arrays;
import java.util.List;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.distributions.Standard;

/**
 * A confidence level, and which bounds are wanted.
 *
 * @param level between 0 and 1, and above 0.5 for one side
 * @param sides "two", "lower" or "upper"
 */
public record Confidence(double level, String sides) {
  /** The option {@code sides}, to declare beside {@link Option#confidence}. */
  public static final Option SIDES = Option.of(
          Option.Kind.CHOICE,
          "sides",
          "Sides",
          "Bounds on both sides, or only the lower or the upper one.")
      .withChoices("two", "Two-sided", "lower", "Lower bound", "upper", "Upper bound")
      .withDefault("two");

  /**
   * Checks the level and the sides.
   *
   * @throws InputException if either is out of range
   */
  public Confidence {
    if (!(level > 0 && level < 1) || !List.of("two", "lower", "upper").contains(sides)) {
      throw new InputException(
          "A confidence needs a level between 0 and 1, and the sides two, lower or upper");
    }
    if (!sides.equals("two") && level <= 0.5) {
      throw new InputException("--confidence must be above 0.5 for a one-sided bound");
    }
  }

  /**
   * Reads what the user chose.
   *
   * @param options among them {@link Option#confidence} and {@link #SIDES}
   * @return the chosen confidence
   */
  public static Confidence of(Options options) {
    return new Confidence(options.number("confidence"), options.text("sides"));
  }

  /**
   * Bounds on both sides.
   *
   * @param level between 0 and 1
   * @return that confidence
   */
  public static Confidence twoSided(double level) {
    return new Confidence(level, "two");
  }

  /**
   * The risk of each bound.
   *
   * @return the probability beyond it
   */
  public double tail() {
    return sides.equals("two") ? (1 - level) / 2 : 1 - level;
  }

  /**
   * The normal deviate of each bound.
   *
   * @return such as 1.645 for 90% on two sides
   */
  public double z() {
    return -Standard.NORMAL.quantile(tail());
  }

  /**
   * Drops the end that is not wanted.
   *
   * @param low the lower bound
   * @param high the upper bound
   * @return the interval, with NaN for an unwanted end
   */
  public Interval keep(double low, double high) {
    return new Interval(
        sides.equals("upper") ? Double.NaN : low, sides.equals("lower") ? Double.NaN : high);
  }

  /**
   * Words for a sentence.
   *
   * @return such as "90% two-sided"
   */
  public String description() {
    return Formats.number(100 * level, 10) + "% " + (sides.equals("two") ? "two-sided" : sides);
  }

  /**
   * Bounds from the values that something takes over equally plausible draws.
   *
   * @param values in any order
   * @return the wanted percentiles; {@link Interval#UNKNOWN} if a value is NaN, or they are too few
   *     for the level
   */
  public Interval percentiles(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    int rank = (int) Math.round(tail() * (sorted.length + 1));
    if (rank < 1 || rank > sorted.length || Double.isNaN(sorted[sorted.length - 1])) {
      return Interval.UNKNOWN;
    }
    return keep(sorted[rank - 1], sorted[sorted.length - rank]);
  }
}
