package org.meantime.plot;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meantime.data.internal.Sorted;

/** How an axis spaces its values: linearly, logarithmically, or as probability paper. */
public final class Scale {
  /** The kinds of spacing. */
  public enum Kind {
    LINEAR,
    LOG,
    PROBABILITY
  }

  public static final Scale LINEAR = new Scale(Kind.LINEAR, new double[0]);
  public static final Scale LOG = new Scale(Kind.LOG, new double[0]);

  private static final int CURVE_POINTS = 160;
  private static final int KNOTS = 201;
  private static final double LOGIT_STEP = 0.2;

  private final Kind kind;
  private final double[] knots;

  private Scale(Kind kind, double[] knots) {
    this.kind = kind;
    this.knots = knots;
  }

  /**
   * Probability paper for an increasing quantile function. It is kept as a table, so a stored
   * figure can be drawn without the bundle that made it.
   */
  public static Scale probability(DoubleUnaryOperator quantile) {
    double[] knots = new double[KNOTS];
    Arrays.setAll(knots, i -> quantile.applyAsDouble(probabilityAt(i)));
    // Where a quantile overflows or underflows, the paper goes on at its last spacing.
    for (int i = 2; i < KNOTS; i++) {
      knots[i] = Double.isFinite(knots[i]) ? knots[i] : 2 * knots[i - 1] - knots[i - 2];
    }
    for (int i = KNOTS - 3; i >= 0; i--) {
      knots[i] = Double.isFinite(knots[i]) ? knots[i] : 2 * knots[i + 1] - knots[i + 2];
    }
    return fromKnots(knots);
  }

  /** Probability paper from the table that {@link #knots()} gave. */
  public static Scale fromKnots(double[] knots) {
    if (knots.length != KNOTS || !Arrays.stream(knots).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("Probability paper needs " + KNOTS + " finite positions");
    }
    return new Scale(Kind.PROBABILITY, knots.clone());
  }

  public Kind kind() {
    return kind;
  }

  /** The positions of probability paper at equal steps of the logit. Empty for other scales. */
  public double[] knots() {
    return knots.clone();
  }

  /** Where a value lies along the axis. Not finite for a value that has no place on it. */
  public double position(double value) {
    if (kind != Kind.PROBABILITY) {
      return kind == Kind.LOG ? Math.log10(value) : value;
    }
    double index = Math.log(value / (1 - value)) / LOGIT_STEP + KNOTS / 2;
    int left = (int) Math.max(0, Math.min(KNOTS - 2, index));
    return knots[left] + (index - left) * (knots[left + 1] - knots[left]);
  }

  /** The inverse of {@link #position}. */
  public double value(double position) {
    if (kind != Kind.PROBABILITY) {
      return kind == Kind.LOG ? Math.pow(10, position) : position;
    }
    int left = Math.max(0, Math.min(KNOTS - 2, Sorted.atMost(knots, position) - 1));
    double width = Math.max(Double.MIN_NORMAL, knots[left + 1] - knots[left]);
    return probabilityAt(left + (position - knots[left]) / width);
  }

  /**
   * Where to evaluate a curve so that it looks smooth on this scale.
   *
   * @param from the first value
   * @param to the last value
   * @return values at equal distances along the axis
   */
  public double[] grid(double from, double to) {
    return grid(from, to, CURVE_POINTS);
  }

  /**
   * A chosen number of values, as for a curve that is costly to evaluate.
   *
   * @param from the first value
   * @param to the last value
   * @param points how many, from 1
   * @return values at equal distances along the axis
   */
  public double[] grid(double from, double to, int points) {
    DoubleUnaryOperator place = kind == Kind.LOG ? Math::log : this::position;
    DoubleUnaryOperator back = kind == Kind.LOG ? Math::exp : this::value;
    double first = place.applyAsDouble(from);
    double last = place.applyAsDouble(to);
    return IntStream.range(0, points)
        .mapToDouble(i -> i == points - 1 ? last : first + (last - first) * i / (points - 1))
        .map(back)
        .toArray();
  }

  /**
   * A step that reads well, as between ticks or for the width of bars.
   *
   * @param step a positive distance
   * @return the smallest of 1, 2, 5 and 10 times a power of ten that is no less
   */
  public static double roundStep(double step) {
    double power = Math.pow(10, Math.floor(Math.log10(step)));
    double leading = step / power;
    return power
        * DoubleStream.of(1, 2, 5)
            .filter(round -> leading <= round + 1e-4)
            .findFirst()
            .orElse(10);
  }

  private static double probabilityAt(double index) {
    return 1 / (1 + Math.exp((KNOTS / 2 - index) * LOGIT_STEP));
  }
}
