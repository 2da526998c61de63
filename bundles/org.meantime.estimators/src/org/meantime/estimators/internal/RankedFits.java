package org.meantime.estimators.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNull;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.analysis.internal.Faults;
import org.meantime.data.Contents;
import org.meantime.data.LifeData;
import org.meantime.distributions.Family;
import org.meantime.estimators.Bounds;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Fit;
import org.meantime.estimators.Ranking;
import org.meantime.estimators.internal.bounds.BoundsChoice;
import org.meantime.estimators.internal.bounds.LinkedBounds;
import org.meantime.montecarlo.Trials;
import org.meantime.montecarlo.internal.Parallel;

/**
 * Several models fitted to one sample, in order of AICc. One that has no estimate is kept with its
 * reason.
 *
 * @param failures the reason for each family that has no estimate
 */
public record RankedFits(List<Fit> fits, Map<Family, String> failures, Contents contents)
    implements Ranking {
  private static final Comparator<Fit> ORDER = Comparator.<Fit, Boolean>comparing(
          fit -> !fit.isComparable())
      .thenComparingDouble(Fit::aicc)
      .thenComparingDouble(Fit::aic);

  /** A model that is this many points behind has about a seventh of the likelihood. */
  private static final double PLAUSIBLE = 4;

  private static final int WORTH_THREADS = 60;

  private record Attempt(Family family, Optional<Fit> fit, String reason) {}

  /** Fits every model. Throws {@link NoEstimateException} only if none has an estimate. */
  public static RankedFits of(
      List<Model> models, LifeData data, Contents contents, Progress progress) {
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
    return new RankedFits(List.copyOf(fits), Collections.unmodifiableMap(failures), contents);
  }

  /** How many models of some data to work on at once. */
  private static int threads(LifeData data) {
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

  @Override
  public Optional<Fit> of(Family family) {
    return fits.stream().filter(fit -> fit.family().id().equals(family.id())).findFirst();
  }

  @Override
  public List<Fit> plausibleBeside(Fit chosen) {
    int most = Math.max(2, chosen.freeParameters());
    List<Family> families = fits.stream().map(Fit::family).toList();
    Predicate<Fit> plausible = fit -> fit.isComparable()
        && fit.aic() <= chosen.aic() + PLAUSIBLE
        && fit.freeParameters() <= most
        && fit.negativeShare() == 0
        && !Preference.isAssumption(fit.family(), families);
    return fits.stream().filter(plausible.or(fit -> fit == chosen)).toList();
  }

  public static Optional<Family> recommendedForAll(List<Ranking> rankings) {
    RankedFits first = (RankedFits) rankings.get(0);
    Map<Family, List<Fit>> candidates = new LinkedHashMap<>();
    for (Fit own : first.fits) {
      List<Fit> fits = rankings.stream()
          .flatMap(ranking -> ranking.of(own.family()).stream())
          .filter(Fit::isComparable)
          .toList();
      if (fits.size() == rankings.size()) {
        candidates.put(own.family(), fits);
      }
    }
    return candidates.isEmpty()
        ? Optional.empty()
        : Optional.of(Preference.among(candidates, first.contents));
  }

  @Override
  public boolean hasFault(Family family) {
    return Faults.isReason(failures.getOrDefault(family, ""));
  }

  @Override
  public Fit recommended() {
    return recommendedForAll(List.of(this)).flatMap(this::of).orElse(fits.get(0));
  }

  @Override
  public boolean isUsual(Family family) {
    return Preference.isUsual(family, contents);
  }

  @Override
  public Bounds bounds(
      Fit fit, Bounds.Method method, Confidence confidence, Trials trials, Progress progress) {
    BoundsChoice choice = new BoundsChoice(method, confidence, trials);
    LinkedBounds own = choice.of(ModelFit.of(fit), true, fits.size() == 1, progress);
    return Preference.rival(fit, this)
        .filter(rival -> fit == recommended())
        .map(rival ->
            choice.allowingFor(ModelFit.of(rival), Preference.weight(rival, fit, contents), own))
        .orElse(own);
  }

  @Override
  public Bounds quickBounds(
      Fit fit, Bounds.Method method, Confidence confidence, Trials trials, Progress progress) {
    return new BoundsChoice(method, confidence, trials)
        .of(ModelFit.of(fit), false, fits.size() == 1, progress);
  }

  @Override
  public <@NonNull T> List<T> map(BiFunction<Fit, Progress, T> work, Progress progress) {
    AtomicInteger begun = new AtomicInteger();
    return Parallel.map(fits.size(), threads(fits.get(0).data()), i -> {
      Progress part = progress.step(begun.getAndIncrement(), fits.size());
      part.report(0);
      return work.apply(fits.get(i), part);
    });
  }
}
