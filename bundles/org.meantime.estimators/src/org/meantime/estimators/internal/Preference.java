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
   * The Weibull contains the exponential, and beside it a constant rate is for the user to assume.
   */
  static boolean isAssumption(Family family, List<Family> fitted) {
    return family instanceof Exponential && fitted.stream().anyMatch(Weibull.class::isInstance);
  }

  /**
   * The family to recommend.
   *
   * @param candidates for each family, its fits to the samples that are to share it. Not empty
   */
  public static Family among(Map<Family, List<Fit>> candidates, Contents contents) {
    Map<Family, Double> scores = scores(candidates);
    List<Family> families = List.copyOf(scores.keySet());
    scores.keySet().removeIf(family -> isAssumption(family, families));
    Family best = lowest(scores, family -> true).orElseThrow();
    Family rival = lowest(scores, Preference::isRival)
        .or(() -> lowest(scores, ModelOptions::isSimple))
        .orElse(best);
    Family usual = lowest(scores, family -> isUsual(family, contents)).orElse(rival);
    Family choice = scores.get(usual) - scores.get(rival) > RIVALS_LEAD ? rival : usual;
    return scores.get(choice) - scores.get(best) >= CLEAR_LEAD ? best : choice;
  }

  /** The lognormal's fit if this one is the Weibull's, and the other way round. */
  public static Optional<Fit> rival(Fit fit, Ranking ranking) {
    return ranking.fits().stream()
        .filter(other -> other != fit
            && isRival(fit.family())
            && isRival(other.family())
            && Ranking.isEligible(other))
        .findFirst();
  }

  /**
   * The Akaike weight of one rival against the other, with the usual family's head start. They
   * weigh the same just where the recommendation changes.
   */
  public static double weight(Fit rival, Fit other, Contents contents) {
    double headStart = isUsual(rival.family(), contents) ? RIVALS_LEAD : -RIVALS_LEAD;
    return 1 / (1 + Math.exp((rival.aic() - other.aic() - headStart) / 2));
  }

  private static boolean isRival(Family family) {
    return family instanceof Weibull || family instanceof Lognormal;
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
