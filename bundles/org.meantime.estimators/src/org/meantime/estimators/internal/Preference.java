package org.meantime.estimators.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.meantime.data.Contents;
import org.meantime.distributions.Family;
import org.meantime.estimators.Fit;
import org.meantime.estimators.Fitting;
import org.meantime.estimators.Ranking;

/**
 * The rule that recommends a family. The smallest AICc among many is mostly luck on small data, so
 * the usual family is kept until another is far enough ahead of it.
 */
final class Preference {
  /** The lead that decides between the Weibull and the lognormal. */
  private static final double RIVALS_LEAD = 2;

  private static final String WEIBULL = "weibull";
  private static final String LOGNORMAL = "lognormal";

  private Preference() {}

  /** Whether a family is the first choice: the lognormal for repair times, or else the Weibull. */
  static boolean isUsual(Family family, Contents contents) {
    return family.id().equals(contents == Contents.REPAIR_TIMES ? LOGNORMAL : WEIBULL);
  }

  /**
   * The Weibull contains the exponential, and beside it a constant rate is for the user to assume.
   */
  static boolean isAssumption(Family family, List<Family> fitted) {
    return family.isExponential() && fitted.stream().anyMatch(Family::isWeibull);
  }

  /**
   * The family to recommend.
   *
   * @param candidates for each family, its fits to the samples that are to share it. Not empty
   */
  static Family among(Map<Family, List<Fit>> candidates, Contents contents) {
    Map<Family, Double> scores = scores(candidates);
    List<Family> families = List.copyOf(scores.keySet());
    scores.keySet().removeIf(family -> isAssumption(family, families));
    Family best = lowest(scores, family -> true).orElseThrow();
    Family rival = lowest(scores, Preference::isRival)
        .or(() -> lowest(scores, Fitting.SIMPLE))
        .orElse(best);
    Family usual = lowest(scores, family -> isUsual(family, contents)).orElse(rival);
    Family choice = scores.get(usual) - scores.get(rival) > RIVALS_LEAD ? rival : usual;
    return scores.get(choice) - scores.get(best) >= Ranking.CLEAR_LEAD ? best : choice;
  }

  /** The lognormal's fit if this one is the Weibull's, and the other way round. */
  static Optional<Fit> rival(Fit fit, RankedFits ranking) {
    return ranking.fits().stream()
        .filter(other -> other != fit
            && isRival(fit.family())
            && isRival(other.family())
            && other.isComparable())
        .findFirst();
  }

  /**
   * The Akaike weight of one rival against the other, with the usual family's head start. They
   * weigh the same just where the recommendation changes.
   */
  static double weight(Fit rival, Fit other, Contents contents) {
    double headStart = isUsual(rival.family(), contents) ? RIVALS_LEAD : -RIVALS_LEAD;
    return 1 / (1 + Math.exp((rival.aic() - other.aic() - headStart) / 2));
  }

  private static boolean isRival(Family family) {
    return family.id().equals(WEIBULL) || family.id().equals(LOGNORMAL);
  }

  /**
   * Each family's AICc in sum. Where a sample is too small for the AICc of two parameters, the
   * plain AIC stands in, and larger families are left out.
   */
  private static Map<Family, Double> scores(Map<Family, List<Fit>> candidates) {
    int fewest = candidates.values().stream()
        .mapToInt(fits -> fits.get(0).freeParameters())
        .min()
        .orElseThrow();
    Map<Family, List<Fit>> comparable = new LinkedHashMap<>(candidates);
    comparable
        .values()
        .removeIf(fits -> lacksAicc(fits) && fits.get(0).freeParameters() > Math.max(2, fewest));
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
