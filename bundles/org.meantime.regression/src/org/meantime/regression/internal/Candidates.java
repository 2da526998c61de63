package org.meantime.regression.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Services;
import org.meantime.data.InputException;
import org.meantime.distributions.Family;
import org.meantime.distributions.LocationScaleFamily;

/**
 * The families that were fitted to a study, and the choice among them.
 *
 * @param fits the chosen one first, and then the others by AICc
 * @param isOpen whether the choice was left to the data, so that bounds must allow for it
 */
record Candidates(List<Regression> fits, boolean isOpen, List<String> warnings) {
  private static final List<String> USUAL = List.of("weibull", "lognormal");
  private static final double LOGNORMAL_LEAD = 2;
  static final double DECISIVE_LEAD = 10;
  private static final double LEAST_WEIGHT = 0.02;

  /** @param named the ids that the user gave, perhaps none */
  static Candidates of(Study study, List<String> named, Services services) {
    Function<String, LocationScaleFamily> family =
        id -> services.get(Family.class, id).asLocationScale().orElseThrow();
    List<String> wanted =
        named.isEmpty() ? usual(study) : named.stream().distinct().toList();
    wanted.forEach(id -> checkHeld(study, family.apply(id)));
    List<Regression> fits = new ArrayList<>();
    List<NoEstimateException> failures = new ArrayList<>();
    for (String id : wanted) {
      try {
        fits.add(Regression.of(study, family.apply(id)));
      } catch (NoEstimateException e) {
        failures.add(e);
      }
    }
    if (fits.isEmpty()) {
      throw failures.get(0);
    }
    Regression chosen = fits.stream()
        .min(Comparator.comparingDouble(fit -> fit.aicc() + handicap(fit, fits)))
        .orElseThrow();
    if (wanted.size() == 1 && chosen.family().isPositive() && !study.isLarge()) {
      // Only to say how much the answer owes to the family. A held shape means nothing to another.
      for (String id : Double.isNaN(study.held().sigma()) ? USUAL : List.<String>of()) {
        try {
          if (!id.equals(wanted.get(0))) {
            fits.add(Regression.of(study, family.apply(id)));
          }
        } catch (NoEstimateException e) {
          break;
        }
      }
    }
    fits.sort(
        Comparator.comparingDouble(fit -> fit == chosen ? Double.NEGATIVE_INFINITY : fit.aicc()));
    return new Candidates(
        List.copyOf(fits),
        wanted.size() > 1,
        failures.stream().map(e -> e.reason() + ".").toList());
  }

  private static List<String> usual(Study study) {
    return Double.isNaN(study.held().sigma())
        ? USUAL
        : List.of(study.held().isShape() ? "weibull" : "lognormal");
  }

  private static void checkHeld(Study study, LocationScaleFamily family) {
    if (!Double.isNaN(study.held().sigma())
        && (family.sigmaIndex() < 0 || study.held().isShape() && !family.isWeibull())) {
      throw new InputException("--param holds " + (study.held().isShape() ? "shape" : "sigma")
          + ", which " + family.id() + " does not have");
    }
  }

  /** The points by which a family must lead, as in the recommendation of {@code fit}. */
  private static double handicap(Regression fit, List<Regression> fits) {
    int place = USUAL.indexOf(fit.family().id());
    boolean anyUsual =
        fits.stream().anyMatch(each -> USUAL.contains(each.family().id()));
    return place >= 0 ? place * LOGNORMAL_LEAD : anyUsual ? DECISIVE_LEAD : 0;
  }

  Regression chosen() {
    return fits.get(0);
  }

  /** The Akaike weight of each family that bounds are averaged over, the chosen one first. */
  Map<Regression, Double> weights() {
    List<Regression> alike = fits.stream()
        .filter(fit -> fit == chosen()
            || isOpen && fit.family().isPositive() == chosen().family().isPositive())
        .toList();
    double best = alike.stream().mapToDouble(Regression::aicc).min().orElseThrow();
    Map<Regression, Double> weights = new LinkedHashMap<>();
    alike.forEach(fit -> weights.put(fit, Math.exp((best - fit.aicc()) / 2)));
    weights
        .entrySet()
        .removeIf(entry -> entry.getValue() < LEAST_WEIGHT && entry.getKey() != chosen());
    double total = weights.values().stream().mapToDouble(weight -> weight).sum();
    weights.replaceAll((fit, weight) -> weight / total);
    return weights;
  }
}
