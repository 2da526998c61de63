package org.meantime.estimators.internal;

import java.util.Map;
import java.util.stream.IntStream;
import org.meantime.distributions.Family;
import org.meantime.estimators.FitSettings;
import org.meantime.estimators.PlottingPosition;
import org.meantime.montecarlo.internal.Rounding;

/**
 * The settings that our own estimators know.
 *
 * @param unbiased whether to correct the small-sample bias of the Weibull shape
 * @param hint parameters near which the estimate is expected, or empty
 */
public record Settings(
    Map<String, Double> fixed,
    PlottingPosition ranks,
    Rounding rounding,
    boolean unbiased,
    double[] hint)
    implements FitSettings {
  public static final Settings PLAIN =
      new Settings(Map.of(), PlottingPosition.BENARD, Rounding.NONE, false, new double[0]);

  public static Settings of(FitSettings settings) {
    return settings instanceof Settings own
        ? own
        : PLAIN.withFixed(settings.fixed()).withRanks(settings.ranks());
  }

  public Settings withFixed(Map<String, Double> held) {
    return new Settings(held, ranks, rounding, unbiased, hint);
  }

  public Settings withRanks(PlottingPosition rule) {
    return new Settings(fixed, rule, rounding, unbiased, hint);
  }

  public Settings withRounding(Rounding steps) {
    return new Settings(fixed, ranks, steps, unbiased, hint);
  }

  public Settings withUnbiased(boolean corrected) {
    return new Settings(fixed, ranks, rounding, corrected, hint);
  }

  public Settings withHint(double[] values) {
    return new Settings(fixed, ranks, rounding, unbiased, values.clone());
  }

  /** The held value of each of a family's parameters, with NaN for those that are free. */
  public double[] held(Family family) {
    return family.parameters().stream()
        .mapToDouble(p -> fixed.getOrDefault(p.name(), Double.NaN))
        .toArray();
  }

  /** The indices of a family's parameters that are estimated. */
  public int[] free(Family family) {
    double[] held = held(family);
    return IntStream.range(0, held.length).filter(i -> Double.isNaN(held[i])).toArray();
  }
}
