package org.meantime.estimators.internal.rank;

import java.util.Arrays;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.meantime.analysis.NoEstimateException;
import org.meantime.data.LifeData;
import org.meantime.data.Tally;
import org.meantime.data.internal.RiskSets;
import org.meantime.estimators.PlottingPosition;
import org.meantime.estimators.SurvivalCurve;
import org.meantime.estimators.internal.nonparametric.ReversedTime;

/**
 * The points of a probability plot: each failure with its rank and plotting position. Suspensions
 * and late entries change the ranks by Johnson's method. One instance can be loaded many times.
 */
public final class RankedPoints {
  /** Tied failures this many ranks from both ends share a point for each such step of distance. */
  private static final double POOLING_DISTANCE = 1000;

  private static final int MOST_UNPOOLED = 5000;

  /** A run of different failures is this many times as far from the nearer end as it is long. */
  private static final double RUN_DISTANCE = 200;

  private final PlottingPosition rule;
  private double[] times = new double[0];
  private double[] ranks = new double[0];
  private double[] probabilities = new double[0];
  private double[] weights = new double[0];
  private double[] atRisk = new double[0];
  private double units;
  private int size;
  private int known;
  private boolean lastOmitted;
  private @Nullable RankedPoints pooled;

  public RankedPoints(PlottingPosition rule) {
    this.rule = rule;
  }

  public RankedPoints load(LifeData data) {
    return load(data, () -> SurvivalCurve.turnbull(data));
  }

  /** The same, where Turnbull's estimate of the data may be at hand. */
  public RankedPoints load(LifeData data, Supplier<SurvivalCurve> turnbull) {
    known = data.units() == units ? size : 0;
    units = data.units();
    size = 0;
    lastOmitted = false;
    pooled = null;
    if (data.isRightTruncated()) {
      loadRightTruncated(data);
    } else if (data.intervals().isEmpty()) {
      loadExact(data);
    } else {
      try {
        loadIntervals(turnbull.get());
      } catch (NoEstimateException e) {
        size = 0;
      }
    }
    return this;
  }

  public int size() {
    return size;
  }

  public double time(int index) {
    return times[index];
  }

  /** The adjusted rank, or NaN for interval data. */
  public double rank(int index) {
    return ranks[index];
  }

  public double probability(int index) {
    return probabilities[index];
  }

  /** The number of failures that the point stands for. */
  public double weight(int index) {
    return weights[index];
  }

  /** Whether a failure had the position 100%, which has no place on any paper. */
  public boolean isLastOmitted() {
    return lastOmitted;
  }

  /**
   * For a paper whose heights are costly: many points as a few thousand, each the mean of a run
   * that is short beside its distance from either end. Least squares on them is right to about a
   * millionth. Fewer points are left as they are.
   */
  public synchronized RankedPoints pooled() {
    if (size <= MOST_UNPOOLED) {
      return this;
    }
    RankedPoints known = pooled;
    if (known == null) {
      known = new RankedPoints(rule);
      known.units = units;
      for (int start = 0; start < size; ) {
        start = poolRun(start, known);
      }
      pooled = known;
    }
    return known;
  }

  /** Adds the mean of the run that begins at a point, and returns where the next begins. */
  private int poolRun(int start, RankedPoints out) {
    double lastTime = times[start] + (times[start] - times[0]) / RUN_DISTANCE;
    double lastProbability = probabilities[start]
        + Math.min(probabilities[start], 1 - probabilities[start]) / RUN_DISTANCE;
    double weight = 0;
    double time = 0;
    double probability = 0;
    int end = start;
    for (; end < size && times[end] <= lastTime && probabilities[end] <= lastProbability; end++) {
      weight += weights[end];
      time += weights[end] * (times[end] - times[start]);
      probability += weights[end] * probabilities[end];
    }
    out.add(times[start] + time / weight, Double.NaN, probability / weight, weight);
    return end;
  }

  /** Each failure takes an equal share of the ranks that are left among the units still at risk. */
  private void loadExact(LifeData data) {
    Tally failures = data.failures();
    atRisk = RiskSets.of(data, atRisk);
    if (times.length < failures.size()) {
      resize(failures.size());
    }
    int spare = rule == PlottingPosition.KAPLAN_MEIER ? 0 : 1;
    double rank = 0;
    for (int i = 0; i < failures.size(); i++) {
      double increment = (units + spare - rank) / (atRisk[i] + spare);
      double left = failures.count(i);
      while (left > 0) {
        double pooled = left == 1
            ? 1
            : Math.min(
                left,
                Math.max(
                    1, Math.floor(Math.min(rank, units - rank) / increment / POOLING_DISTANCE)));
        double middle = rank + increment * (pooled + 1) / 2;
        // Repeated samples mostly have the same ranks, and exact medians are costly.
        boolean same = size < known && ranks[size] == middle;
        add(
            failures.time(i),
            middle,
            same ? probabilities[size] : rule.probability(middle, units),
            pooled);
        rank += increment * pooled;
        left -= pooled;
      }
    }
  }

  /**
   * Ranks counted down from the longest life, among the units that fail by the data's horizon. With
   * censoring or late entry as well, there are no points.
   */
  private void loadRightTruncated(LifeData data) {
    if (!ReversedTime.applies(data)) {
      return;
    }
    RankedPoints reversed = new RankedPoints(PlottingPosition.MEAN).load(ReversedTime.of(data));
    for (int i = reversed.size - 1; i >= 0; i--) {
      double rank = units + 1 - reversed.ranks[i];
      add(-reversed.times[i], rank, rule.probability(rank, units), reversed.weights[i]);
    }
  }

  /**
   * Turnbull's estimate at the end of each of its intervals, halfway up the step for an exact
   * failure.
   */
  private void loadIntervals(SurvivalCurve curve) {
    for (int i = 0; i < curve.size(); i++) {
      double before = -Math.expm1(-curve.cumulativeHazard(i - 1));
      double after = -Math.expm1(-curve.cumulativeHazard(i));
      boolean exact = curve.start(i) == curve.time(i);
      add(curve.time(i), Double.NaN, exact ? (before + after) / 2 : after, 1);
    }
  }

  private void add(double time, double rank, double probability, double weight) {
    if (probability > 1 - 1e-3 / units) {
      lastOmitted = true;
      return;
    }
    if (size == times.length) {
      resize(Math.max(32, 2 * size));
    }
    times[size] = time;
    ranks[size] = rank;
    probabilities[size] = probability;
    weights[size++] = weight;
  }

  private void resize(int room) {
    times = Arrays.copyOf(times, room);
    ranks = Arrays.copyOf(ranks, room);
    probabilities = Arrays.copyOf(probabilities, room);
    weights = Arrays.copyOf(weights, room);
  }
}
