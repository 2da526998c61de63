package org.meantime.regression.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;

/**
 * Lives by condition: the records of each distinct setting lie together. Where settings are too
 * many to be worth sorting, each row is a condition of its own. The limits of a record mean what
 * those of an {@link Observation} do.
 */
final class Records implements Settings {
  /**
   * The limits of all records, as times or as their logarithms. Entries and truncations are empty
   * where no record has one.
   */
  record Limits(double[] lower, double[] upper, double[] entry, double[] truncation) {
    double entry(int record) {
      return entry.length == 0 ? Observation.FROM_NEW : entry[record];
    }

    double truncation(int record) {
      return truncation.length == 0 ? Double.POSITIVE_INFINITY : truncation[record];
    }

    private Limits logs() {
      double[] from = logs(lower);
      double[] to = new double[from.length];
      for (int i = 0; i < to.length; i++) {
        to[i] = upper[i] == lower[i] ? from[i] : log(upper[i]);
      }
      return new Limits(from, to, logs(entry), logs(truncation));
    }

    private static double[] logs(double[] times) {
      double[] logs = new double[times.length];
      for (int i = 0; i < logs.length; i++) {
        logs[i] = log(times[i]);
      }
      return logs;
    }

    private static double log(double time) {
      return Double.isInfinite(time) ? time : Math.log(time);
    }
  }

  /** For each stress, and perhaps then for the profile, its value in each condition. */
  private final double[][] settings;

  private final int[] firsts;
  private final Limits times;
  private final double[] counts;
  private final int[] rows;
  private final double units;
  private final double failures;
  private volatile @Nullable Limits logs;

  /**
   * @param firsts the first record of each condition, and then the number of records
   * @param counts empty if all are 1
   * @param rows of the dataset, or empty for simulated records
   */
  Records(double[][] settings, int[] firsts, Limits times, double[] counts, int[] rows) {
    this.settings = settings;
    this.firsts = firsts;
    this.times = times;
    this.counts = counts;
    this.rows = rows;
    double all = 0;
    double failed = 0;
    for (int record = 0; record < size(); record++) {
      all += count(record);
      failed += isFailure(record) ? count(record) : 0;
    }
    units = all;
    failures = failed;
  }

  /** Other lives under the same conditions. */
  Records with(List<List<Observation>> lives) {
    int[] starts = new int[lives.size() + 1];
    List<Observation> all = new ArrayList<>();
    for (int condition = 0; condition < lives.size(); condition++) {
      all.addAll(lives.get(condition));
      starts[condition + 1] = all.size();
    }
    Limits limits = new Limits(
        column(all, Observation::lower),
        column(all, Observation::upper),
        times.entry.length == 0 ? times.entry : column(all, Observation::entry),
        times.truncation.length == 0 ? times.truncation : column(all, Observation::truncation));
    return new Records(settings, starts, limits, column(all, Observation::count), new int[0]);
  }

  private static double[] column(List<Observation> all, ToDoubleFunction<Observation> part) {
    double[] values = new double[all.size()];
    Arrays.setAll(values, i -> part.applyAsDouble(all.get(i)));
    return values;
  }

  /** The same records with other counts, which may be fractions or 0. */
  Records weighted(IntToDoubleFunction count) {
    double[] weights = new double[size()];
    Arrays.setAll(weights, count);
    Records weighted = new Records(settings, firsts, times, weights, rows);
    weighted.logs = logs;
    return weighted;
  }

  @Override
  public int conditions() {
    return firsts.length - 1;
  }

  @Override
  public double[] setting(int condition, double[] into) {
    for (int i = 0; i < into.length; i++) {
      into[i] = settings[i][condition];
    }
    return into;
  }

  double[] setting(int condition) {
    return setting(condition, new double[settings.length]);
  }

  int size() {
    return times.lower.length;
  }

  /** The first record of a condition. Those of the next follow its last. */
  int first(int condition) {
    return firsts[condition];
  }

  IntStream of(int condition) {
    return IntStream.range(firsts[condition], firsts[condition + 1]);
  }

  Limits times() {
    return times;
  }

  Limits limits(boolean logarithms) {
    if (!logarithms) {
      return times;
    }
    Limits known = logs;
    if (known == null) {
      known = times.logs();
      logs = known;
    }
    return known;
  }

  double count(int record) {
    return counts.length == 0 ? 1 : counts[record];
  }

  int row(int record) {
    return rows[record];
  }

  boolean isFailure(int record) {
    return times.upper[record] != Double.POSITIVE_INFINITY;
  }

  /**
   * One time to stand for a record: its own, the middle of its interval, or the end of one from 0.
   */
  double time(int record) {
    double lower = times.lower[record];
    if (!isFailure(record)) {
      return lower;
    }
    return Double.isInfinite(lower)
        ? times.upper[record]
        : lower + (times.upper[record] - lower) / 2;
  }

  /** The last time that a record speaks of. */
  double end(int record) {
    return isFailure(record) ? times.upper[record] : times.lower[record];
  }

  double units() {
    return units;
  }

  double failures() {
    return failures;
  }

  /** The conditions under which some unit failed. */
  int[] failingConditions() {
    int[] failing = new int[conditions()];
    int found = 0;
    for (int condition = 0; condition < failing.length; condition++) {
      if (failures(condition) > 0) {
        failing[found++] = condition;
      }
    }
    return Arrays.copyOf(failing, found);
  }

  /** The last time that any record speaks of. */
  double longest() {
    double longest = Double.NEGATIVE_INFINITY;
    for (int record = 0; record < size(); record++) {
      longest = Math.max(longest, end(record));
    }
    return longest;
  }

  double units(int condition) {
    return of(condition).mapToDouble(this::count).sum();
  }

  double failures(int condition) {
    double sum = 0;
    for (int record = firsts[condition]; record < firsts[condition + 1]; record++) {
      sum += isFailure(record) ? count(record) : 0;
    }
    return sum;
  }

  /** Whether the failures of a condition are exact, and any survivors left at the last of them. */
  boolean endsAtFailure(int condition) {
    double last =
        of(condition).filter(this::isFailure).mapToDouble(this::end).max().orElse(Double.NaN);
    return of(condition)
        .allMatch(
            record -> times.lower[record] == (isFailure(record) ? times.upper[record] : last));
  }

  /** The lives of one condition. */
  LifeData lives(int condition) {
    return lives(times, of(condition), time -> time);
  }

  /** Some records as life data, with finite limits changed by an increasing function. */
  LifeData lives(Limits limits, IntStream chosen, DoubleUnaryOperator change) {
    DoubleUnaryOperator finite =
        time -> Double.isInfinite(time) ? time : change.applyAsDouble(time);
    LifeData.Builder lives = new LifeData.Builder();
    chosen
        .filter(record -> isFailure(record) || Double.isFinite(limits.lower[record]))
        .forEach(record -> lives.add(new Observation(
            finite.applyAsDouble(limits.lower[record]),
            finite.applyAsDouble(limits.upper[record]),
            count(record),
            finite.applyAsDouble(limits.entry(record)),
            finite.applyAsDouble(limits.truncation(record)))));
    return lives.build();
  }

  /** A change of the limits of records, which depends on their condition. */
  @FunctionalInterface
  interface Change {
    double of(int condition, double limit);
  }

  /** Changes all the finite limits. */
  Limits map(Limits limits, Change change) {
    return new Limits(
        map(limits.lower, change),
        map(limits.upper, change),
        map(limits.entry, change),
        map(limits.truncation, change));
  }

  private double[] map(double[] limits, Change change) {
    double[] changed = limits.clone();
    for (int condition = 0, record = 0; record < changed.length; record++) {
      while (record == firsts[condition + 1]) {
        condition++;
      }
      if (Double.isFinite(changed[record])) {
        changed[record] = change.of(condition, changed[record]);
      }
    }
    return changed;
  }
}
