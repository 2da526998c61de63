package org.meantime.montecarlo.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import org.meantime.data.InputException;
import org.meantime.distributions.Distribution;

/**
 * How times were rounded: each record used one of the steps, and a time x in steps of g stands for
 * (x - g/2, x + g/2]. Where no zero was recorded, x = g stands for all that is below 3g/2.
 */
public final class Rounding {
  public static final Rounding NONE =
      new Rounding(new double[0], new double[0], Double.POSITIVE_INFINITY);

  private static final int MOST_STEPS = 8;

  private final double[] steps;
  private final double[] shares;
  private final double least;
  private final double decimal;

  private Rounding(double[] steps, double[] shares, double least) {
    this.steps = steps;
    this.shares = shares;
    this.least = least;
    int places = Arrays.stream(steps)
        .mapToInt(step -> BigDecimal.valueOf(step).stripTrailingZeros().scale())
        .max()
        .orElse(0);
    decimal = Math.pow(10, Math.max(0, places));
  }

  /** Equally likely steps, for records whose smallest is the given one. */
  public static Rounding of(double[] steps, double smallestRecord) {
    double[] distinct = Arrays.stream(steps).sorted().distinct().toArray();
    if (distinct.length > MOST_STEPS) {
      throw new InputException("--rounding takes at most " + MOST_STEPS + " steps");
    }
    double[] shares = new double[distinct.length];
    Arrays.fill(shares, 1.0 / shares.length);
    return new Rounding(distinct, shares, smallestRecord);
  }

  public Rounding withShares(double[] newShares) {
    return new Rounding(steps, newShares.clone(), least);
  }

  public boolean isNone() {
    return steps.length == 0;
  }

  public int size() {
    return steps.length;
  }

  public double[] steps() {
    return steps.clone();
  }

  /** The probability that a record used each step. */
  public double[] shares() {
    return shares.clone();
  }

  public boolean divides(int step, double time) {
    double multiple = time / steps[step];
    return Math.abs(multiple - Math.rint(multiple)) < 1e-7 + 1e-14 * Math.abs(multiple);
  }

  /** The lower limit of what a record in some step stands for. */
  public double lower(int step, double time) {
    return multiple(step, time) <= firstMultiple()
        ? Double.NEGATIVE_INFINITY
        : time - steps[step] / 2;
  }

  public double upper(int step, double time) {
    return time + steps[step] / 2;
  }

  /** Rounds a true time as a recorder would, given a uniform draw to choose the step. */
  public double record(double time, double uniform) {
    int step = 0;
    for (double rest = uniform - shares[0];
        rest >= 0 && step < steps.length - 1;
        rest -= shares[step]) {
      step++;
    }
    // Whole numbers of the last decimal place, so that 5 × 0.1 and 1 × 0.5 are the same double.
    return Math.max(firstMultiple(), multiple(step, time))
        * Math.rint(steps[step] * decimal)
        / decimal;
  }

  /** The probability that a record is below a time, or at most that time. */
  public double recordedCdf(Distribution model, double time, boolean inclusive) {
    double probability = 0;
    for (int step = 0; step < steps.length; step++) {
      double last = divides(step, time)
          ? multiple(step, time) - (inclusive ? 0 : 1)
          : Math.floor(time / steps[step]);
      probability +=
          last < firstMultiple() ? 0 : shares[step] * model.cdf((last + 0.5) * steps[step]);
    }
    return Math.min(1, probability);
  }

  private double multiple(int step, double time) {
    return Math.rint(time / steps[step]);
  }

  private double firstMultiple() {
    return least > 0 ? 1 : least == 0 ? 0 : Double.NEGATIVE_INFINITY;
  }
}
