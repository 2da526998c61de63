package org.meantime.degradation.internal.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meantime.analysis.ModelSpec;
import org.meantime.distributions.Family;
import org.meantime.distributions.LocationScaleFamily;
import org.meantime.estimators.FittedModel;

/**
 * A life as a model that other analyses can take. That of random effects belongs to no family, so
 * it and each of its draws give way to the member of one that has the same B10 life and median.
 */
public final class HandedOn {
  private static final int DRAWS = 1000;
  private static final double[] MATCHED = {0.1, 0.5};
  private static final double[] COMPARED = {0.01, 0.3, 0.9};

  /**
   * A draw whose time is 0 or endless is taken this many times shorter or longer than the estimate.
   */
  private static final double AS_GOOD_AS_ENDLESS = 1e6;

  /** The largest log of a scale that is safe to store, and to convert to another unit. */
  private static final double LARGEST_LOG = 400;

  private HandedOn() {}

  /** The parameters of a location and a spread, kept within the range of numbers. */
  static double[] values(LocationScaleFamily family, double location, double spread) {
    double limit = family.isPositive() ? LARGEST_LOG : Double.MAX_VALUE;
    return family.values(Math.max(-limit, Math.min(limit, location)), spread);
  }

  /**
   * The closest member of some location-scale families. Nothing if the B10 life or the median is 0
   * or endless.
   */
  public static Optional<Life.OfFamily> closest(Life life, List<Family> families) {
    if (life instanceof Life.OfFamily member) {
      return Optional.of(member);
    }
    if (!(life.time(MATCHED[0]) > 0 && Double.isFinite(life.time(MATCHED[1])))) {
      return Optional.empty();
    }
    return families.stream()
        .map(family -> matched(life, life, family))
        .min(Comparator.comparingDouble(member -> Arrays.stream(COMPARED)
            .map(fraction -> Math.abs(Math.log(member.time(fraction) / life.time(fraction))))
            .filter(Double::isFinite)
            .sum()));
  }

  /** The model of a member, with draws from some lives. */
  public static ModelSpec model(
      Life.OfFamily estimate, List<Life> lives, String unit, String origin) {
    Map<Family, List<double[]>> draws = new LinkedHashMap<>();
    draws.put(estimate.family(), new ArrayList<>());
    int count = Math.min(DRAWS, lives.size());
    for (int i = 0; i < count; i++) {
      // Neighbours may be mirror images, so the places taken alternate between odd and even.
      Life life = lives.get((int) ((i + 0.25 * (i % 2)) * lives.size() / count));
      Life.OfFamily member =
          life instanceof Life.OfFamily own ? own : matched(life, estimate, estimate.family());
      draws.computeIfAbsent(member.family(), family -> new ArrayList<>()).add(member.values());
    }
    ModelSpec own = FittedModel.of(
            estimate.family(), estimate.values(), draws.remove(estimate.family()), unit, origin)
        .toSpec("");
    List<ModelSpec> rivals = draws.entrySet().stream()
        .map(rival -> FittedModel.of(
                rival.getKey(), rival.getValue().get(0), rival.getValue(), unit, origin)
            .toSpec(""))
        .toList();
    return new ModelSpec(
        "", own.family(), own.parameters(), own.unit(), origin, own.draws(), rivals);
  }

  private static Life.OfFamily matched(Life life, Life estimate, Family chosen) {
    LocationScaleFamily family = chosen.asLocationScale().orElseThrow();
    double[] places = Arrays.stream(MATCHED)
        .map(fraction -> {
          double usual = estimate.time(fraction);
          double time = Math.max(
              usual / AS_GOOD_AS_ENDLESS,
              Math.min(usual * AS_GOOD_AS_ENDLESS, life.time(fraction)));
          return family.isPositive() ? Math.log(time) : time;
        })
        .toArray();
    double low = family.standard().quantile(MATCHED[0]);
    double high = family.standard().quantile(MATCHED[1]);
    // Units that do not differ at all still need a spread.
    double least = 1e-6 * (family.isPositive() ? 1 : places[1]);
    double spread = Math.max(least, (places[1] - places[0]) / (high - low));
    return new Life.OfFamily(
        family, values(family, places[0] - spread * low, spread), life.effects());
  }
}
