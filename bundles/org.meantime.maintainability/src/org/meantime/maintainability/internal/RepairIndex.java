package org.meantime.maintainability.internal;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.distributions.Roots;
import org.meantime.distributions.Standard;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Fit;
import org.meantime.estimators.Interval;
import org.meantime.estimators.Quantity;

/** The figures by which maintainability is specified. */
enum RepairIndex {
  MTTR("MTTR", Double.NaN),
  MEDIAN("Median", 0.5),
  P90("90th percentile", 0.9),
  P95("95th percentile", 0.95);

  private static final double ROUNDING_ERROR = 1e-12;

  private static final double TINY = 1e-15;

  private final String label;
  private final double fraction;

  RepairIndex(String label, double fraction) {
    this.label = label;
    this.fraction = fraction;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  String label() {
    return label;
  }

  double of(Fit fit) {
    return fit.value(quantity());
  }

  Quantity quantity() {
    return this == MTTR ? Quantity.mean() : Quantity.percentile(fraction);
  }

  /**
   * The thesis's equation 25: the error of another fit's figure, as a percentage of the
   * lognormal's.
   */
  double errorPercent(Fit other, Fit lognormal) {
    double error = Math.abs(of(other) - of(lognormal)) / of(lognormal);
    return error < ROUNDING_ERROR ? 0 : 100 * error;
  }

  /**
   * Bounds for a lognormal sample, from sigma = s √(ν/χ²) and mu = mean + Z sigma/√n. For
   * percentiles these are the exact noncentral t bounds; for the mean, Krishnamoorthy and Mathew's
   * (2003).
   */
  Interval lognormalBounds(Fit fit, Confidence confidence, Family gamma) {
    DoubleUnaryOperator limit = lognormalLimit(fit, gamma);
    return new Interval(
        limit.applyAsDouble(confidence.tail()), limit.applyAsDouble(1 - confidence.tail()));
  }

  /** For a chance, the limit that the figure lies below. */
  DoubleUnaryOperator lognormalLimit(Fit fit, Family gamma) {
    double n = fit.data().units();
    double s = fit.values()[1];
    DoubleUnaryOperator offset =
        sigma -> this == MTTR ? sigma * sigma / 2 : Standard.NORMAL.quantile(fraction) * sigma;
    Distribution ratio = gamma.of((n - 1) / 2, 2 / (n - 1));
    DoubleUnaryOperator below = x -> ratio.expectation(u -> {
      double sigma = s / Math.sqrt(u);
      return Math.exp(
          Standard.NORMAL.logCdf(Math.sqrt(n) * (x - offset.applyAsDouble(sigma)) / sigma));
    });
    double centre = offset.applyAsDouble(s);
    // Each value costs a quadrature. As a normal score it is nearly straight, so few are needed.
    Map<Double, Double> scores = new ConcurrentHashMap<>();
    DoubleUnaryOperator score = x -> scores.computeIfAbsent(
        x,
        at ->
            Standard.NORMAL.quantile(Math.max(TINY, Math.min(1 - TINY, below.applyAsDouble(at)))));
    return chance -> {
      DoubleUnaryOperator excess = x -> score.applyAsDouble(x) - Standard.NORMAL.quantile(chance);
      double reach = 6 * s * (1 + s) / Math.sqrt(n);
      boolean near =
          excess.applyAsDouble(centre - reach) < 0 && excess.applyAsDouble(centre + reach) > 0;
      double root = near
          ? Roots.between(excess, centre - reach, centre + reach, 1e-10)
          : Roots.between(excess, -700, 700, 1e-10);
      return Math.exp(fit.values()[0] + root);
    };
  }
}
