package org.meantime.estimators.internal.mle;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.meantime.analysis.NoEstimateException;
import org.meantime.data.LifeData;
import org.meantime.distributions.Family;
import org.meantime.distributions.Roots;
import org.meantime.estimators.internal.Settings;
import org.meantime.montecarlo.internal.Rounding;
import org.meantime.plot.Scale;

/**
 * The likelihood of a location, with the other parameters at their best. For the Weibull, gamma and
 * lognormal it is unbounded at the first failure, so the estimate is its highest interior peak.
 */
public final class ThresholdProfile {
  private static final double NEAREST = -16;
  private static final double FARTHEST = 7;
  private static final int POINTS = 47;

  private final Family family;
  private final Settings settings;
  private final LifeData data;
  private final FamilyLikelihood likelihood;
  private double[] latest = new double[0];

  ThresholdProfile(Family family, Settings settings, LifeData data) {
    this.family = family;
    this.settings = settings.withHint(new double[0]);
    this.data = data;
    likelihood = FamilyLikelihood.of(family, data, settings.rounding());
  }

  /** The location at the highest interior peak of some measure of fit. */
  public static double bestLocation(
      LifeData data, DoubleUnaryOperator measure, String measureName, boolean shapeHeld) {
    double first = data.firstFailure();
    double range = data.lastTime() > first ? data.lastTime() - first : Math.abs(first);
    DoubleUnaryOperator location = logGap -> first - range * Math.exp(logGap);
    double[] gaps = Scale.LINEAR.grid(NEAREST, FARTHEST, POINTS);
    double[] heights = Arrays.stream(gaps).map(location.andThen(measure)).toArray();
    int best = -1;
    for (int i = 1; i < POINTS - 1; i++) {
      double margin = 1e-10 * Math.abs(heights[i]);
      boolean peak = heights[i] > heights[i - 1] + margin
          && heights[i] > heights[i + 1] + margin
          && Double.isFinite(heights[i - 1] + heights[i + 1]);
      best = peak && (best < 0 || heights[i] > heights[best]) ? i : best;
    }
    if (best < 0) {
      // Where the other parameters have no estimate, there is no height to compare.
      double[] known = Arrays.stream(heights).filter(Double::isFinite).toArray();
      boolean risesToFirst = known.length > 0 && known[0] > known[known.length - 1];
      throw new NoEstimateException(
          "the " + measureName + " has no interior maximum: it keeps rising as the location "
              + (risesToFirst ? "approaches the first failure" : "falls without limit")
              + "; drop the location, or hold it" + (shapeHeld ? "" : " or the shape")
              + " with --param");
    }
    return location.applyAsDouble(
        Roots.peak(location.andThen(measure), gaps[best - 1], gaps[best + 1]));
  }

  double[] peak() {
    double held = settings.fixed().getOrDefault("location", Double.NaN);
    boolean shapeHeld =
        settings.fixed().containsKey("shape") || settings.fixed().containsKey("sigma");
    return at(
        Double.isNaN(held) ? bestLocation(data, this::height, "likelihood", shapeHeld) : held);
  }

  /** The two-parameter exponential, whose likelihood rises right up to the first exact failure. */
  double[] exponentialPeak() {
    if (data.intervals().isEmpty() && settings.rounding().isNone()) {
      return at(data.firstFailure());
    }
    double first = data.firstFailure();
    double near = Roots.peak(
        this::height, first - 3 * Math.max(data.lastTime() - first, Math.abs(first)), first);
    return at(height(first) >= height(near) ? first : near);
  }

  private double height(double location) {
    try {
      return likelihood.at(at(location));
    } catch (NoEstimateException e) {
      return Double.NEGATIVE_INFINITY;
    }
  }

  private double[] at(double location) {
    if (location > data.firstFailure() && settings.rounding().isNone()) {
      throw new NoEstimateException(
          "the location is after the first failure; hold it at an earlier time");
    }
    Family base = family.withoutThreshold().orElseThrow();
    LifeData shifted = data.map(t -> t - location);
    if (location == data.firstFailure() && settings.rounding().isNone() && !base.isExponential()) {
      throw new NoEstimateException(
          "the location is at the first failure; hold it at an earlier time");
    }
    latest = MaximumLikelihood.solver(base, settings.withRounding(Rounding.NONE).withHint(latest))
        .fit(shifted)
        .clone();
    double[] values = Arrays.copyOf(latest, latest.length + 1);
    values[latest.length] = location;
    if (settings.rounding().isNone() || !base.isExponential()) {
      return values;
    }
    Map<String, Double> held = new HashMap<>(settings.fixed());
    held.put("location", location);
    return new SearchFitter(family, settings.withFixed(held).withHint(values)).fit(data);
  }
}
