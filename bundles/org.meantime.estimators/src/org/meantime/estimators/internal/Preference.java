package org.meantime.estimators.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.meantime.data.Contents;
import org.meantime.distributions.Family;
import org.meantime.distributions.internal.Exponential;
import org.meantime.distributions.internal.Lognormal;
import org.meantime.distributions.internal.Weibull;

/**
 * The rule that recommends a family. The smallest AICc among many is mostly luck on small data, so
 * the usual family is kept until another is far enough ahead of it.
 */
public final class Preference {
  /** The AICc points by which a family must lead to be told apart from another. */
  public static final double CLEAR_LEAD = 10;

  /** The lead that decides between the Weibull and the lognormal. */
  private static final double RIVALS_LEAD = 2;

  private Preference() {}

  /** Whether a family is the first choice: the lognormal for repair times, or else the Weibull. */
  public static boolean isUsual(Family family, Contents contents) {
    return contents == Contents.REPAIR_TIMES
        ? family instanceof Lognormal
        : family instanceof Weibull;
  }

  /**
   * The family to recommend.
   *
   * @param candidates for each family, its fits to the samples that are to share it. Not empty
   */
  public static Family among(Map<Family, List<Fit>> candidates, Contents contents) {
    Map<Family, Double> scores = scores(candidates);
    if (scores.keySet().stream().anyMatch(Weibull.class::isInstance)) {
      // The Weibull contains it, and a constant failure rate is for the user to assume.
      scores.keySet().removeIf(Exponential.class::isInstance);
    }
    Family best = lowest(scores, family -> true).orElseThrow();
    Family rival = lowest(
            scores, family -> family instanceof Weibull || family instanceof Lognormal)
        .or(() -> lowest(scores, ModelOptions::isSimple))
        .orElse(best);
    Family usual = lowest(scores, family -> isUsual(family, contents)).orElse(rival);
    Family choice = scores.get(usual) - scores.get(rival) > RIVALS_LEAD ? rival : usual;
    return scores.get(choice) - scores.get(best) >= CLEAR_LEAD ? best : choice;
  }

  /**
   * Each family's AICc in sum. Where a sample is too small for the AICc of two parameters, the
   * plain AIC stands in, and larger families are left out.
   */
  private static Map<Family, Double> scores(Map<Family, List<Fit>> candidates) {
    int fewest = candidates.values().stream()
        .mapToInt(fits -> fits.get(0).model().free().length)
        .min()
        .orElseThrow();
    Map<Family, List<Fit>> comparable = new LinkedHashMap<>(candidates);
    comparable
        .values()
        .removeIf(
            fits -> lacksAicc(fits) && fits.get(0).model().free().length > Math.max(2, fewest));
    boolean plain = comparable.values().stream().anyMatch(Preference::lacksAicc);
    Map<Family, Double> scores = new LinkedHashMap<>();
    comparable.forEach((family, fits) -> scores.put(
        family, fits.stream().mapToDouble(plain ? Fit::aic : Fit::aicc).sum()));
    return scores;
  }

  private static boolean lacksAicc(List<Fit> fits) {
    return fits.stream().anyMatch(fit -> Double.isNaN(fit.aicc()));
  }

  private static Optional<Family> lowest(Map<Family, Double> scores, Predicate<Family> among) {
    return scores.keySet().stream().filter(among).min(Comparator.comparingDouble(scores::get));
  }
}
