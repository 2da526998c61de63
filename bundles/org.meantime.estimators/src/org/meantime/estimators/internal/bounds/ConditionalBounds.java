package org.meantime.estimators.internal.bounds;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.meantime.analysis.NoEstimateException;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.estimators.internal.ModelFit;

/**
 * Percentiles of the {@link Conditional} distribution. Where the data chose between two families,
 * they are those of a weighted average of both, since the choice may have been wrong.
 */
final class ConditionalBounds extends LinkedBounds {
  /** One for each of the weighted families, with the fit's own first. */
  private final Map<Family, Conditional> laws = new LinkedHashMap<>();

  private final List<double[]> values;
  private final List<Distribution> rivals;
  private final Map<Family, Double> weights = new LinkedHashMap<>();

  ConditionalBounds(ModelFit fit, Confidence confidence) {
    super(Method.CONDITIONAL, fit, confidence);
    if (confidence.tail() < Conditional.SMALLEST_TAIL) {
      throw new NoEstimateException("they do not resolve so high a confidence");
    }
    Conditional law = new Conditional(fit);
    laws.put(fit.family(), law);
    values = law.values(Conditional.POINTS);
    rivals = List.of();
  }

  /** Some bounds, averaged with those of another family that has a weight below 1. */
  ConditionalBounds(ConditionalBounds own, ModelFit rival, double weight) {
    super(Method.CONDITIONAL, own.fit(), own.confidence());
    Conditional law = new Conditional(rival);
    laws.putAll(own.laws);
    laws.put(rival.family(), law);
    values = own.values;
    rivals = law.values(Conditional.POINTS).stream().map(rival.family()::create).toList();
    weights.put(fit().family(), 1 - weight);
    weights.put(rival.family(), weight);
  }

  @Override
  public Map<Family, Double> weights() {
    return Collections.unmodifiableMap(weights);
  }

  @Override
  public List<Member> members() {
    List<Member> members = new ArrayList<>();
    laws.forEach((family, law) -> {
      int count = (int) Math.round(Member.DRAWS * weights.getOrDefault(family, 1.0));
      members.addAll(Member.all(family, law.values(count)));
    });
    return members;
  }

  @Override
  double[] limits(Linked quantity) {
    if (rivals.isEmpty() || quantity.ofModel().isEmpty()) {
      return percentiles(sorted(values, quantity.linked()), new double[0], 1);
    }
    return percentiles(
        sorted(values, quantity.linked()),
        sorted(rivals, quantity.ofModel().get()),
        weights.get(fit().family()));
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
