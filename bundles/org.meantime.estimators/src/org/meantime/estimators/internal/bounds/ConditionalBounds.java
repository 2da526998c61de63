package org.meantime.estimators.internal.bounds;

import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.meantime.analysis.NoEstimateException;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.estimators.internal.Fit;

/**
 * Percentiles of the {@link Conditional} distribution. Where the data chose between two families,
 * they are those of a weighted average of both, since the choice may have been wrong.
 */
final class ConditionalBounds extends Bounds {
  private final Fit fit;
  private final List<double[]> values;
  private final List<Distribution> rivals;
  private final Map<Family, Double> weights = new LinkedHashMap<>();

  ConditionalBounds(Fit fit, Confidence confidence) {
    super(Method.CONDITIONAL, confidence);
    if (confidence.tail() < Conditional.SMALLEST_TAIL) {
      throw new NoEstimateException("they do not resolve so high a confidence");
    }
    this.fit = fit;
    values = new Conditional(fit).values();
    rivals = List.of();
  }

  /** Some bounds, averaged with those of another family that has a weight below 1. */
  ConditionalBounds(ConditionalBounds own, Fit rival, double weight) {
    super(Method.CONDITIONAL, own.confidence());
    fit = own.fit;
    values = own.values;
    rivals =
        new Conditional(rival).values().stream().map(rival.family()::create).toList();
    weights.put(fit.family(), 1 - weight);
    weights.put(rival.family(), weight);
  }

  @Override
  public Map<Family, Double> weights() {
    return weights;
  }

  @Override
  double[] linkedLimits(ToDoubleFunction<double[]> linked) {
    return percentiles(sorted(values, linked), new double[0], 1);
  }

  @Override
  double[] limits(Quantity quantity) {
    if (rivals.isEmpty() || quantity.ofModel().isEmpty()) {
      return linkedLimits(quantity.linked());
    }
    return percentiles(
        sorted(values, quantity.linked()),
        sorted(rivals, quantity.ofModel().get()),
        weights.get(fit.family()));
  }

  private static <T> double[] sorted(List<T> points, ToDoubleFunction<T> linked) {
    return points.stream().mapToDouble(linked).sorted().toArray();
  }

  /** Passes through both ascending lists together, adding up the weights of their points. */
  private double[] percentiles(double[] own, double[] other, double ownWeight) {
    double[] levels = {confidence().tail(), 1 - confidence().tail()};
    double[] limits = Interval.UNKNOWN.toArray();
    if (Double.isNaN(own[own.length - 1])
        || other.length > 0 && Double.isNaN(other[other.length - 1])) {
      return limits;
    }
    int found = 0;
    int i = 0;
    int j = 0;
    while (found < levels.length) {
      boolean ownIsNext = j == other.length || i < own.length && own[i] <= other[j];
      double value = ownIsNext ? own[i++] : other[j++];
      double below = (ownWeight * i + (1 - ownWeight) * j) / own.length;
      while (found < levels.length && below >= levels[found]) {
        limits[found++] = value;
      }
    }
    return limits;
  }
}
