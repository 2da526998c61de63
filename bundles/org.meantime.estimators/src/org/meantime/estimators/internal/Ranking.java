package org.meantime.estimators.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.Faults;
import org.meantime.data.Contents;
import org.meantime.data.LifeData;
import org.meantime.data.internal.Texts;
import org.meantime.distributions.Family;
import org.meantime.montecarlo.internal.Parallel;

/**
 * Several models fitted to one sample, in order of AICc. One that has no estimate is kept with its
 * reason.
 *
 * @param failures the reason for each family that has no estimate
 */
public record Ranking(List<Fit> fits, Map<Family, String> failures) {
  private static final Comparator<Fit> ORDER = Comparator.<Fit, Boolean>comparing(
          fit -> !isEligible(fit))
      .thenComparingDouble(Fit::aicc)
      .thenComparingDouble(Fit::aic);

  /** A model that is this many points behind has about a seventh of the likelihood. */
  private static final double PLAUSIBLE = 4;

  private static final int WORTH_THREADS = 2000;

  private record Attempt(Family family, Optional<Fit> fit, String reason) {}

  /** Fits every model. Throws {@link NoEstimateException} only if none has an estimate. */
  public static Ranking of(List<Model> models, LifeData data, Progress progress) {
    List<Fit> fits = new ArrayList<>();
    Map<Family, String> failures = new LinkedHashMap<>();
    AtomicInteger done = new AtomicInteger();
    List<Attempt> attempts = Parallel.map(models.size(), threads(data), i -> {
      progress.report((double) done.getAndIncrement() / models.size());
      return attempt(models.get(i), data, models.size() == 1);
    });
    for (Attempt attempt : attempts) {
      attempt
          .fit()
          .ifPresentOrElse(fits::add, () -> failures.put(attempt.family(), attempt.reason()));
    }
    if (fits.isEmpty()) {
      Family first = models.get(0).family();
      throw new NoEstimateException(
          "No estimate exists for " + (models.size() == 1 ? "" : "any of the models. For ")
              + first.id() + ": " + failures.get(first));
    }
    fits.sort(ORDER);
    return new Ranking(List.copyOf(fits), failures);
  }

  /** How many models of some data to work on at once. */
  public static int threads(LifeData data) {
    return data.size() < WORTH_THREADS ? 1 : Runtime.getRuntime().availableProcessors();
  }

  private static Attempt attempt(Model model, LifeData data, boolean alone) {
    try {
      return new Attempt(model.family(), Optional.of(model.fit(data)), "");
    } catch (NoEstimateException e) {
      return new Attempt(model.family(), Optional.empty(), e.reason());
    } catch (RuntimeException | LinkageError e) {
      if (alone) {
        throw e;
      }
      return new Attempt(model.family(), Optional.empty(), Faults.reason(e));
    }
  }

  /** Whether a fit may win. One on a boundary, or under which the data is impossible, may not. */
  public static boolean isEligible(Fit fit) {
    return !fit.model().isBoundaryFit() && Double.isFinite(fit.logLikelihood());
  }

  public Fit best() {
    return fits.get(0);
  }

  /** The fit that {@link Preference} recommends for lives, or for repair times. */
  public Fit recommended(Contents contents) {
    Map<Family, List<Fit>> candidates = new LinkedHashMap<>();
    fits.stream()
        .filter(Ranking::isEligible)
        .forEach(fit -> candidates.put(fit.family(), List.of(fit)));
    return candidates.isEmpty()
        ? best()
        : candidates.get(Preference.among(candidates, contents)).get(0);
  }

  public Optional<Fit> of(Family family) {
    return fits.stream().filter(fit -> fit.family().id().equals(family.id())).findFirst();
  }

  /**
   * A fit, and those that describe the data about as well or better. Those that give negative times
   * are left out, and so are those that need more parameters than both it and the Weibull.
   */
  public List<Fit> plausibleBeside(Fit chosen) {
    int most = Math.max(2, chosen.model().free().length);
    List<Family> families = fits.stream().map(Fit::family).toList();
    Predicate<Fit> plausible = fit -> isEligible(fit)
        && fit.aic() <= chosen.aic() + PLAUSIBLE
        && fit.model().free().length <= most
        && fit.negativeShare() == 0
        && !Preference.isAssumption(fit.family(), families);
    return fits.stream().filter(plausible.or(fit -> fit == chosen)).toList();
  }

  /** The models without an estimate, for JSON. */
  public List<Values> failureValues() {
    return failures.entrySet().stream()
        .map(e -> new Values().put("distribution", e.getKey().id()).put("reason", e.getValue()))
        .toList();
  }

  public Table.Builder failureTable(String prefix, UnaryOperator<String> wording) {
    Table.Builder table =
        Table.titled(prefix + "Models without an estimate", "Distribution", "Reason");
    failures.forEach(
        (family, reason) -> table.row(family.label(), Texts.sentence(wording.apply(reason))));
    return table;
  }
}
