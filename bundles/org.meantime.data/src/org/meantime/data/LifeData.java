package org.meantime.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/**
 * Lives or repair times in canonical form: sorted, with equal records merged into counts. Whatever
 * is computed from it therefore cannot depend on the order of rows.
 */
public final class LifeData {
  /** With fewer records for each run, condensing would save too little. */
  private static final int RECORDS_PER_RUN = 25;

  /** The share that counts as all units, since sums of weights are rounded. */
  private static final double ALL = 1 - 1e-13;

  private final Tally failures = new Tally();
  private final Tally suspensions = new Tally();
  private final Tally entries = new Tally();
  private final List<Observation> intervals = new ArrayList<>();
  private final List<Observation> intervalsView = Collections.unmodifiableList(intervals);
  private final List<Observation> truncated = new ArrayList<>();
  private final List<Observation> windows = new ArrayList<>();
  private final List<Observation> windowsView = Collections.unmodifiableList(windows);
  private final Map<Integer, LifeData> condensed = new ConcurrentHashMap<>();
  private double intervalUnits;
  private double firstFailure;
  private double lastSurvival;
  private double lastTime;
  private double horizon;

  private LifeData() {}

  /**
   * Reads the included rows of a dataset of times or intervals.
   *
   * @throws InputException if any is right truncated, which few methods can allow for
   */
  public static LifeData of(Dataset dataset) {
    LifeData data = Rows.of(dataset).lifeData();
    if (data.isRightTruncated()) {
      throw Rows.truncationRefusal(dataset, "This analysis");
    }
    return data;
  }

  /** Exact failure times, none censored. */
  public static LifeData complete(double... times) {
    Builder builder = new Builder();
    for (double time : times) {
      builder.failure(time, 1);
    }
    return builder.build();
  }

  /** Failures whose time is known exactly. */
  public Tally failures() {
    return failures;
  }

  /** Units that had not failed, by the age at which they were last seen. */
  public Tally suspensions() {
    return suspensions;
  }

  /** The ages at which left-truncated units came under observation. */
  public Tally entries() {
    return entries;
  }

  /** Left- and interval-censored failures. Their truncation is in {@link #entries()}. */
  public List<Observation> intervals() {
    return intervalsView;
  }

  /**
   * For right-truncated units, the ages between which they had to fail in order to be recorded:
   * each lower limit is an entry, and each upper limit a truncation.
   */
  public List<Observation> windows() {
    return windowsView;
  }

  /** Whether some units are in the data only because they failed by a certain age. */
  public boolean isRightTruncated() {
    return !windows.isEmpty();
  }

  /** The number of units, failed or not. */
  public double units() {
    return failed() + suspensions.total();
  }

  /** The number of failures, exact or not. */
  public double failed() {
    return failures.total() + intervalUnits;
  }

  /** The number of distinct records, which is what a pass over the data costs. */
  public int size() {
    return failures.size()
        + suspensions.size()
        + intervals.size()
        + entries.size()
        + windows.size();
  }

  /** Whether every unit was watched from new until an exactly known failure. */
  public boolean isComplete() {
    return suspensions.size() == 0
        && intervals.isEmpty()
        && entries.size() == 0
        && windows.isEmpty();
  }

  /** The earliest time by which some unit is known to have failed. */
  public double firstFailure() {
    return firstFailure;
  }

  /** The latest age that some unit is known to have reached. */
  public double lastSurvival() {
    return lastSurvival;
  }

  /** The largest finite time in any record. */
  public double lastTime() {
    return lastTime;
  }

  /** The age from which the data can say anything: the first entry, if every unit entered late. */
  public double origin() {
    return entries.total() < units() * ALL ? Observation.FROM_NEW : entries.first();
  }

  /** The age up to which the data can say anything: the last truncation, if every unit has one. */
  public double horizon() {
    return horizon;
  }

  /** All records, each with its own entry and truncation. */
  public List<Observation> observations() {
    List<Observation> all = new ArrayList<>(intervals);
    for (int i = 0; i < failures.size(); i++) {
      all.add(new Observation(
          failures.time(i), failures.time(i), failures.count(i), Observation.FROM_NEW));
    }
    for (int i = 0; i < suspensions.size(); i++) {
      all.add(new Observation(
          suspensions.time(i),
          Double.POSITIVE_INFINITY,
          suspensions.count(i),
          Observation.FROM_NEW));
    }
    for (Observation late : truncated) {
      all.add(late);
      all.add(new Observation(late.lower(), late.upper(), -late.count(), Observation.FROM_NEW));
    }
    merge(all);
    return all;
  }

  /** The same records on a time axis changed by an increasing function. */
  public LifeData map(DoubleUnaryOperator change) {
    DoubleUnaryOperator finite = t -> Double.isInfinite(t) ? t : change.applyAsDouble(t);
    UnaryOperator<Observation> moved = o -> new Observation(
        finite.applyAsDouble(o.lower()),
        finite.applyAsDouble(o.upper()),
        o.count(),
        finite.applyAsDouble(o.entry()),
        finite.applyAsDouble(o.truncation()));
    Builder builder = new Builder();
    LifeData mapped = builder.data;
    mapped.failures.addAll(failures, finite);
    mapped.suspensions.addAll(suspensions, finite);
    mapped.entries.addAll(entries, finite);
    intervals.forEach(o -> builder.add(moved.apply(o)));
    truncated.forEach(o -> mapped.truncated.add(moved.apply(o)));
    windows.forEach(o -> mapped.windows.add(moved.apply(o)));
    return builder.build();
  }

  /**
   * A few weighted records over which any smooth function has nearly the same sum as over these, at
   * a cost that does not grow with the rows. {@code Fit.condensed} gives one that was checked
   * against a likelihood.
   *
   * <p>It serves only for sums. Its counts are weights: they need not be whole, and those of
   * intervals and windows may be negative. Its {@link #observations} have no entry or truncation.
   *
   * @param runs about how many runs of four records each kind of time is brought to. At 64 a usual
   *     log-likelihood of a million rows is right to 0.0001
   * @return the stand-in, which is kept for the next call; or this data, if it is hardly larger
   * @throws IllegalArgumentException if there is no run
   */
  public LifeData condensed(int runs) {
    if (runs < 1) {
      throw new IllegalArgumentException("Cannot condense data to " + runs + " runs");
    }
    return size() <= RECORDS_PER_RUN * runs
        ? this
        : condensed.computeIfAbsent(runs, this::condense);
  }

  private LifeData condense(int runs) {
    LifeData nodes = new LifeData();
    GaussNodes.condense(failures, nodes.failures, firstFailure, runs);
    GaussNodes.condense(suspensions, nodes.suspensions, firstFailure, runs);
    GaussNodes.condense(entries, nodes.entries, firstFailure, runs);
    nodes.intervals.addAll(IntervalNodes.condense(intervals, firstFailure, runs));
    nodes.windows.addAll(IntervalNodes.condense(windows, firstFailure, runs));
    merge(nodes.intervals);
    merge(nodes.windows);
    nodes.intervalUnits = intervalUnits;
    nodes.firstFailure = firstFailure;
    nodes.lastSurvival = lastSurvival;
    nodes.lastTime = lastTime;
    nodes.horizon = horizon;
    return nodes.size() < 0.8 * size() ? nodes : this;
  }

  /** Every simulated trial comes here, so the loops make no iterator. */
  private void findEnds() {
    firstFailure = failures.first();
    lastSurvival = Math.max(failures.last(), suspensions.last());
    lastTime = lastSurvival;
    for (int i = 0; i < intervals.size(); i++) {
      firstFailure = Math.min(firstFailure, intervals.get(i).upper());
      lastSurvival = Math.max(lastSurvival, intervals.get(i).lower());
      lastTime = Math.max(lastTime, intervals.get(i).upper());
    }
    double limited = 0;
    double last = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < windows.size(); i++) {
      limited += windows.get(i).count();
      last = Math.max(last, windows.get(i).upper());
    }
    horizon = windows.isEmpty() || limited < units() * ALL ? Double.POSITIVE_INFINITY : last;
  }

  private static void merge(List<Observation> records) {
    if (records.isEmpty()) {
      return;
    }
    records.sort(Observation.ORDER);
    int last = 0;
    for (int i = 1; i < records.size(); i++) {
      Observation next = records.get(i);
      Observation kept = records.get(last);
      if (Observation.ORDER.compare(kept, next) == 0) {
        records.set(
            last,
            new Observation(
                kept.lower(),
                kept.upper(),
                kept.count() + next.count(),
                kept.entry(),
                kept.truncation()));
      } else {
        records.set(++last, next);
      }
    }
    records.subList(last + 1, records.size()).clear();
    records.removeIf(o -> o.count() == 0);
  }

  /** Collects records in any order. A simulation can reuse one builder for all its trials. */
  public static final class Builder {
    private LifeData data = new LifeData();

    /** Adds units that failed at an exactly known time. */
    public Builder failure(double time, double count) {
      if (count > 0) {
        data.failures.add(time, count);
      }
      return this;
    }

    /** Adds units that were still running at a time. */
    public Builder suspension(double time, double count) {
      if (count > 0) {
        data.suspensions.add(time, count);
      }
      return this;
    }

    /** Adds a record that is not right truncated, with the meanings of {@link Observation}. */
    public Builder add(double lower, double upper, double count, double entry) {
      return add(lower, upper, count, entry, Double.POSITIVE_INFINITY);
    }

    /** Adds any kind of record. */
    public Builder add(Observation o) {
      return add(o.lower(), o.upper(), o.count(), o.entry(), o.truncation());
    }

    /** Makes room for so many records, which saves copying them as they come. */
    void reserve(int failures, int suspensions) {
      data.failures.reserve(failures);
      data.suspensions.reserve(suspensions);
    }

    Builder add(double lower, double upper, double count, double entry, double truncation) {
      if (count == 0) {
        return this;
      }
      double from = Math.max(lower, entry);
      if (from == upper) {
        failure(upper, count);
      } else if (upper == Double.POSITIVE_INFINITY) {
        suspension(from, count);
      } else {
        data.intervals.add(new Observation(from, upper, count, Observation.FROM_NEW));
        data.intervalUnits += count;
      }
      if (entry != Observation.FROM_NEW) {
        data.entries.add(entry, count);
      }
      boolean limited = truncation != Double.POSITIVE_INFINITY;
      if (limited) {
        data.windows.add(new Observation(entry, truncation, count, Observation.FROM_NEW));
      }
      if (limited || entry != Observation.FROM_NEW) {
        data.truncated.add(new Observation(from, upper, count, entry, truncation));
      }
      return this;
    }

    /** The data so far, which then belongs to the caller. The builder starts afresh. */
    public LifeData build() {
      LifeData built = view();
      data = new LifeData();
      return built;
    }

    /** The data so far, without copying. It is valid until this builder is next used. */
    public LifeData view() {
      data.failures.finish();
      data.suspensions.finish();
      data.entries.finish();
      merge(data.intervals);
      merge(data.windows);
      data.findEnds();
      data.condensed.clear();
      return data;
    }

    /** Forgets all records and keeps the storage. */
    public Builder clear() {
      data.failures.clear();
      data.suspensions.clear();
      data.entries.clear();
      data.intervals.clear();
      data.truncated.clear();
      data.windows.clear();
      data.intervalUnits = 0;
      return this;
    }
  }
}
