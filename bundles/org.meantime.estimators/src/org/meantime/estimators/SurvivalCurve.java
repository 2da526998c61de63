package org.meantime.estimators;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.Tally;
import org.meantime.data.internal.RiskSets;
import org.meantime.data.internal.Sorted;
import org.meantime.estimators.internal.Existence;
import org.meantime.estimators.internal.Histograms;
import org.meantime.estimators.internal.nonparametric.ReversedTime;
import org.meantime.estimators.internal.nonparametric.Turnbull;

/** A step estimate of reliability, as the cumulative hazard after each step. */
public final class SurvivalCurve {
  private final String name;
  private final double[] starts;
  private final double[] times;
  private final double[] hazards;
  private final IntToDoubleFunction variances;

  private SurvivalCurve(
      String name,
      double[] starts,
      double[] times,
      double[] hazards,
      IntToDoubleFunction variances) {
    this.name = name;
    this.starts = starts;
    this.times = times;
    this.hazards = hazards;
    this.variances = variances;
  }

  /**
   * Kaplan and Meier's estimate, or Turnbull's where there are intervals.
   *
   * @param data of any censoring
   * @return the estimate
   * @throws NoEstimateException if the data is right truncated
   */
  public static SurvivalCurve of(LifeData data) {
    return data.intervals().isEmpty() ? kaplanMeier(data) : turnbull(data);
  }

  /**
   * The curve to draw beside a fit. It describes the units that fail after the data's origin, and
   * by its horizon.
   *
   * @param data of any censoring and truncation
   * @return the estimate, if there is one
   */
  public static Optional<SurvivalCurve> forFigures(LifeData data) {
    if (data.isRightTruncated()) {
      return ReversedTime.applies(data) ? Optional.of(lyndenBell(data)) : Optional.empty();
    }
    try {
      return Optional.of(of(data));
    } catch (NoEstimateException e) {
      return Optional.empty();
    }
  }

  /**
   * The product-limit estimate, with Greenwood's variance.
   *
   * @param data without intervals
   * @return the estimate
   * @throws InputException if there are intervals
   * @throws NoEstimateException if the data is right truncated
   */
  public static SurvivalCurve kaplanMeier(LifeData data) {
    return summed(
        "Kaplan-Meier",
        data,
        (failed, atRisk) -> -Math.log1p(-failed / atRisk),
        (failed, atRisk) -> failed / (atRisk * (atRisk - failed)));
  }

  /**
   * The sum of failures over units at risk, with Aalen's variance.
   *
   * @param data without intervals
   * @return the estimate
   * @throws InputException if there are intervals
   * @throws NoEstimateException if the data is right truncated
   */
  public static SurvivalCurve nelsonAalen(LifeData data) {
    return summed(
        "Nelson-Aalen",
        data,
        (failed, atRisk) -> failed / atRisk,
        (failed, atRisk) -> failed / (atRisk * atRisk));
  }

  /**
   * The maximum-likelihood estimate, with variances from the observed information.
   *
   * @param data of any censoring
   * @return the estimate
   * @throws NoEstimateException if the data is right truncated, or the search does not converge
   */
  public static SurvivalCurve turnbull(LifeData data) {
    Existence.requireNoRightTruncation(data);
    Turnbull estimate = new Turnbull(data);
    int[] used = IntStream.range(0, estimate.size())
        .filter(i -> estimate.cumulativeHazard(i) > (i == 0 ? 0 : estimate.cumulativeHazard(i - 1)))
        .toArray();
    IntToDoubleFunction variances = estimate.variances();
    Map<Integer, Double> known = Collections.synchronizedMap(new HashMap<>());
    return new SurvivalCurve(
        "Turnbull",
        Arrays.stream(used).mapToDouble(estimate::lower).toArray(),
        Arrays.stream(used).mapToDouble(estimate::upper).toArray(),
        Arrays.stream(used).mapToDouble(estimate::cumulativeHazard).toArray(),
        i -> known.computeIfAbsent(used[i], variances::applyAsDouble));
  }

  /**
   * Chooses the bars of a histogram, which split neither an interval between inspections nor a heap
   * of rounded times.
   *
   * @param data of any censoring
   * @return ascending edges that hold every failure; none if nothing failed
   */
  public static double[] histogramEdges(LifeData data) {
    return Histograms.edges(data);
  }

  /**
   * The name of its method.
   *
   * @return such as "Kaplan-Meier"
   */
  public String name() {
    return name;
  }

  /**
   * The number of steps.
   *
   * @return 0 where nothing failed
   */
  public int size() {
    return times.length;
  }

  /**
   * Where a step may begin.
   *
   * @param step from 0
   * @return the step's time, unless the data only places it in an interval
   */
  public double start(int step) {
    return starts[step];
  }

  /**
   * Where a step is complete.
   *
   * @param step from 0
   * @return its time
   */
  public double time(int step) {
    return times[step];
  }

  /**
   * Finds the step that holds at a time.
   *
   * @param time any time
   * @return the last step at or before it, or -1
   */
  public int stepAt(double time) {
    return Sorted.atMost(times, time) - 1;
  }

  /**
   * The cumulative hazard after a step.
   *
   * @param step from -1, which is before the first
   * @return -ln R
   */
  public double cumulativeHazard(int step) {
    return step < 0 ? 0 : hazards[step];
  }

  /**
   * The reliability after a step.
   *
   * @param step from -1, which is before the first
   * @return R
   */
  public double reliability(int step) {
    return Math.exp(-cumulativeHazard(step));
  }

  /**
   * Pointwise bounds on reliability, normal on ln(-ln R) so that they stay between 0 and 1.
   *
   * @param step from -1, which is before the first
   * @param confidence the level and sides
   * @return the bounds, which are unknown where R is 0 or 1
   */
  public Interval bounds(int step, Confidence confidence) {
    double hazard = cumulativeHazard(step);
    if (hazard == 0 || Double.isInfinite(hazard)) {
      return Interval.UNKNOWN;
    }
    double factor = Math.exp(confidence.z() * Math.sqrt(variances.applyAsDouble(step)) / hazard);
    return confidence.keep(Math.exp(-hazard * factor), Math.exp(-hazard / factor));
  }

  /** The product-limit estimate in reversed time, whose reliability is our fraction failed. */
  private static SurvivalCurve lyndenBell(LifeData data) {
    SurvivalCurve reversed = kaplanMeier(ReversedTime.of(data));
    int last = reversed.size() - 1;
    double[] times = new double[reversed.size()];
    double[] hazards = new double[times.length];
    for (int i = 0; i <= last; i++) {
      times[i] = data.failures().time(i);
      hazards[i] = -Math.log1p(-reversed.reliability(last - i - 1));
    }
    return new SurvivalCurve("Lynden-Bell", times, times, hazards, i -> Double.NaN);
  }

  private static SurvivalCurve summed(
      String name, LifeData data, DoubleBinaryOperator step, DoubleBinaryOperator variance) {
    Existence.requireNoRightTruncation(data);
    if (!data.intervals().isEmpty()) {
      throw new InputException(name + " needs exact times; use --method turnbull for intervals");
    }
    Tally failures = data.failures();
    double[] atRisk = RiskSets.of(data, new double[0]);
    double[] times = new double[failures.size()];
    double[] hazards = new double[times.length];
    double[] variances = new double[times.length];
    for (int i = 0; i < times.length; i++) {
      times[i] = failures.time(i);
      hazards[i] = (i == 0 ? 0 : hazards[i - 1]) + step.applyAsDouble(failures.count(i), atRisk[i]);
      variances[i] =
          (i == 0 ? 0 : variances[i - 1]) + variance.applyAsDouble(failures.count(i), atRisk[i]);
    }
    return new SurvivalCurve(name, times, times, hazards, i -> variances[i]);
  }
}
