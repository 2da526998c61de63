package org.meantime.montecarlo.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.data.Tally;
import org.meantime.distributions.Distribution;
import org.meantime.montecarlo.Habit;

/**
 * How times were rounded: for each record one of the steps was chosen, and then applied by a
 * {@link Habit}. With a single step, the records may instead be the midpoints of bins.
 */
public final class Rounding {
  public static final Rounding NONE = of(new double[0], Habit.NEAREST, Double.POSITIVE_INFINITY);

  private static final int MOST_STEPS = 8;

  private final double[] steps;
  private final double[] shares;
  private final Habit habit;
  private final double least;

  /** The first positive midpoint of a bin, or 0 where records are multiples of their step. */
  private final double offset;

  private final double decimal;

  private Rounding(double[] steps, double[] shares, Habit habit, double least, double offset) {
    this.steps = steps;
    this.shares = shares;
    this.habit = habit;
    this.least = least;
    this.offset = offset;
    int places = Arrays.stream(steps)
        .mapToInt(step -> BigDecimal.valueOf(step).stripTrailingZeros().scale())
        .max()
        .orElse(0);
    decimal = Math.pow(10, Math.max(0, places));
  }

  /** Equally likely steps, for records whose smallest is the given one. */
  public static Rounding of(double[] steps, Habit habit, double smallestRecord) {
    double[] distinct = Arrays.stream(steps).sorted().distinct().toArray();
    if (distinct.length > MOST_STEPS) {
      throw new InputException("--rounding takes at most " + MOST_STEPS + " steps");
    }
    if (habit == Habit.UP && smallestRecord == 0) {
      throw new InputException("--habit up cannot be right: no time is rounded up to 0");
    }
    double[] shares = new double[distinct.length];
    Arrays.fill(shares, 1.0 / shares.length);
    return new Rounding(distinct, shares, habit, smallestRecord, 0);
  }

  /** The rounding of some records, which are bin midpoints if all lie halfway between multiples. */
  public static Rounding of(double[] steps, Habit habit, Tally records) {
    Rounding plain = of(steps, habit, records.first());
    if (plain.size() != 1 || habit == Habit.UP || records.size() == 0) {
      return plain;
    }
    Rounding binned =
        new Rounding(plain.steps, plain.shares, habit, plain.least, plain.steps[0] / 2);
    return IntStream.range(0, records.size()).allMatch(i -> binned.divides(0, records.time(i)))
        ? binned
        : plain;
  }

  public Rounding withShares(double[] newShares) {
    return new Rounding(steps, newShares.clone(), habit, least, offset);
  }

  /** The same steps under each possible habit that reads the records differently. */
  public List<Rounding> underOtherHabits() {
    List<Rounding> others = new ArrayList<>();
    for (Habit other : Habit.values()) {
      boolean possible = other != Habit.UP || least != 0;
      if (possible
          && !agreesWith(other)
          && others.stream().noneMatch(known -> known.agreesWith(other))) {
        others.add(of(steps, other, least));
      }
    }
    return others;
  }

  public boolean isNone() {
    return steps.length == 0;
  }

  /** Whether the records are the midpoints of bins, for which the habit plays no part. */
  public boolean isBinned() {
    return offset > 0;
  }

  public Habit habit() {
    return habit;
  }

  public int size() {
    return steps.length;
  }

  public double[] steps() {
    return steps.clone();
  }

  /** The probability that each step is chosen. */
  public double[] shares() {
    return shares.clone();
  }

  /** Whether a time can be written in a step. */
  public boolean divides(int step, double time) {
    double multiple = (time - offset) / steps[step];
    return Math.abs(multiple - Math.rint(multiple)) < 1e-7 + 1e-14 * Math.abs(multiple);
  }

  /** The lower limit of the true times that give a record, once a step is chosen. */
  public double lower(int step, double time) {
    if (isShort(step, time)) {
      return lower(0, time);
    }
    boolean takesAllBelow = !yieldsToFinest(step) && multiple(step, time) <= firstMultiple();
    return takesAllBelow ? Double.NEGATIVE_INFINITY : edge(step, multiple(step, time) - 1);
  }

  /** Their upper limit. It is not above the lower one if the step never gives that record. */
  public double upper(int step, double time) {
    if (isShort(step, time)) {
      return Math.min(upper(0, time), steps[step] / 2);
    }
    return divides(step, time) ? edge(step, multiple(step, time)) : Double.NEGATIVE_INFINITY;
  }

  /** With a single step, each exact failure is simply an interval. Otherwise the data as it is. */
  public LifeData asIntervals(LifeData data) {
    if (steps.length != 1) {
      return data;
    }
    LifeData.Builder cells = new LifeData.Builder();
    for (Observation o : data.observations()) {
      double time = o.upper();
      cells.add(
          o.isExact() && divides(0, time)
              ? new Observation(
                  lower(0, time),
                  Math.min(upper(0, time), o.truncation()),
                  o.count(),
                  o.entry(),
                  o.truncation())
              : o);
    }
    return cells.build();
  }

  /**
   * How many of the last failure times lie past every suspension by their rounding alone. None, if
   * some unit is known to have outlasted the suspensions.
   */
  public int overhanging(LifeData data) {
    Tally failures = data.failures();
    double end = data.suspensions().last();
    int count = 0;
    for (int i = failures.size() - 1; i >= 0 && failures.time(i) > end; i--, count++) {
      if (!mayPrecede(failures.time(i), end)) {
        return 0;
      }
    }
    return count;
  }

  /**
   * The data from which to judge how units were censored. Failures that were rounded up go back to
   * the middles of their cells, and those that {@link #overhanging overhang} to just before the
   * end.
   */
  LifeData watched(LifeData data) {
    boolean overhang =
        overhanging(data) > 0 && data.lastTime() == data.failures().last();
    boolean late = habit == Habit.UP && !isNone() && data.suspensions().size() > 1;
    if (!overhang && !late) {
      return data;
    }
    double latest = overhang ? Math.nextDown(data.suspensions().last()) : Double.POSITIVE_INFINITY;
    LifeData.Builder moved = new LifeData.Builder();
    for (Observation o : data.observations()) {
      double time = Math.min(latest, late && o.isExact() ? middle(o.upper()) : o.upper());
      moved.add(
          o.isExact() && time > o.entry()
              ? new Observation(time, time, o.count(), o.entry(), o.truncation())
              : o);
    }
    return moved.build();
  }

  /** The mean of the true times that are rounded up to a record, if they lie evenly. */
  private double middle(double record) {
    double weight = 0;
    double early = 0;
    for (int step = 0; step < steps.length; step++) {
      double own = divides(step, record) ? shares[step] * steps[step] : 0;
      weight += own;
      early += own * steps[step] / 2;
    }
    return weight > 0 ? record - early / weight : record;
  }

  private boolean mayPrecede(double record, double time) {
    for (int step = 0; step < steps.length; step++) {
      if (lower(step, record) < Math.min(time, upper(step, record))) {
        return true;
      }
    }
    return false;
  }

  /** Rounds a true time as a recorder would, given a uniform draw to choose the step. */
  public double record(double time, double uniform) {
    int step = 0;
    for (double rest = uniform - shares[0];
        rest >= 0 && step < steps.length - 1;
        rest -= shares[step]) {
      step++;
    }
    return recordIn(step, time);
  }

  /** The same, once a step is chosen. */
  double recordIn(int chosen, double time) {
    int step = yieldsToFinest(chosen) && time <= steps[chosen] / 2 ? 0 : chosen;
    double multiple = Math.ceil((time - offset - reach(step)) / steps[step]);
    return written(step, Math.max(firstMultiple(), multiple) + offset / steps[step]);
  }

  /** The probability that a record is below a time, or at most that time. */
  public double recordedCdf(Distribution model, double time, boolean inclusive) {
    double probability = 0;
    for (int step = 0; step < steps.length; step++) {
      double longest = longestRecordedBy(step, time, inclusive);
      probability += Double.isInfinite(longest) ? 0 : shares[step] * model.cdf(longest);
    }
    return Math.min(1, probability);
  }

  /** The longest true time whose record is below a time, or at most that. */
  private double longestRecordedBy(int step, double time, boolean inclusive) {
    double last = divides(step, time)
        ? multiple(step, time) - (inclusive ? 0 : 1)
        : Math.floor((time - offset) / steps[step]);
    if (yieldsToFinest(step) && last < 1) {
      return Math.min(longestRecordedBy(0, time, inclusive), steps[step] / 2);
    }
    return last < firstMultiple() ? Double.NEGATIVE_INFINITY : edge(step, last);
  }

  /** Where the cell of a multiple ends. Neighbouring cells share it to the last bit. */
  private double edge(int step, double multiple) {
    return written(step, multiple + (offset + reach(step)) / steps[step]);
  }

  /** Counts in the last decimal place, so that 5 × 0.1 and 1 × 0.5 are the same double. */
  private double written(int step, double multiple) {
    return multiple * Math.rint(steps[step] * decimal) / decimal;
  }

  /** How far a true time can lie above its record. */
  private double reach(int step) {
    return habit == Habit.UP ? 0 : steps[step] / 2;
  }

  /** Whether a time that is too short for a step is written in the finest one. */
  private boolean yieldsToFinest(int step) {
    return habit == Habit.FINE_WHEN_SHORT && step > 0 && least >= 0;
  }

  /** Whether a record lies below a step that yields to the finest, and so came from that one. */
  private boolean isShort(int step, double time) {
    return yieldsToFinest(step) && time < steps[step] * (1 - 1e-7);
  }

  private boolean agreesWith(Habit other) {
    boolean nothingYields = steps.length == 1 || least < 0;
    return other == habit || nothingYields && other != Habit.UP && habit != Habit.UP;
  }

  private double multiple(int step, double time) {
    return Math.rint((time - offset) / steps[step]);
  }

  private double firstMultiple() {
    if (least < 0) {
      return Double.NEGATIVE_INFINITY;
    }
    return least == 0 || isBinned() ? 0 : 1;
  }
}
