package org.meantime.estimators;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.jdt.annotation.NonNull;
import org.meantime.analysis.Progress;
import org.meantime.distributions.Family;
import org.meantime.estimators.internal.RankedFits;
import org.meantime.montecarlo.Trials;

/**
 * Several families fitted to one sample, and the choice among them. It comes from
 * {@link Fitting#rank}, and is immutable.
 *
 * <p>Use it, but do not implement it: it may gain methods, and only our own instances are accepted.
 */
public interface Ranking {
  /** The AICc points by which a family must lead to be told apart from another. */
  double CLEAR_LEAD = 10;

  /**
   * The family to recommend for several samples that are to share one.
   *
   * @param rankings of the same fitting, one for each sample
   * @return nothing if no family has a comparable fit to all of them
   */
  static Optional<Family> recommendedForAll(List<Ranking> rankings) {
    return RankedFits.recommendedForAll(rankings);
  }

  /**
   * The families that have an estimate.
   *
   * @return at least one fit, in order of AICc, with those that are not comparable last
   */
  List<Fit> fits();

  /**
   * The fit of one family.
   *
   * @param family one of those that were tried
   * @return nothing if it has no estimate
   */
  Optional<Fit> of(Family family);

  /**
   * The families that have no estimate.
   *
   * @return the reason for each, as a clause
   */
  Map<Family, String> failures();

  /**
   * Whether a family has no estimate because of a fault in its code, which the user should hear of.
   *
   * @param family one of those that were tried
   * @return false where the data is the cause
   */
  boolean hasFault(Family family);

  /**
   * The fit to use. The smallest AICc among many is mostly luck on small data, so the usual family
   * is kept unless its rival is 2 points ahead, or another has a {@link #CLEAR_LEAD}.
   *
   * @return one of {@link #fits}
   */
  Fit recommended();

  /**
   * Whether a family is the first choice.
   *
   * @param family any family
   * @return true for the lognormal if these are repair times, and else for the Weibull
   */
  boolean isUsual(Family family);

  /**
   * The fits that describe the data about as well as one, or better. Those that give negative times
   * are left out, and so are those that need more parameters than both it and the Weibull.
   *
   * @param chosen one of {@link #fits}
   * @return those fits and the chosen one, in order
   */
  List<Fit> plausibleBeside(Fit chosen);

  /**
   * Finds bounds as {@code fit} does. The default ones of the recommended fit allow for its rival
   * being the true family. A method that does not apply gives way to the default, with a warning.
   *
   * @param fit one of {@link #fits}
   * @param method what the user asked for
   * @param confidence the level and sides
   * @param trials for a bootstrap
   * @param progress of a bootstrap
   * @return the bounds, perhaps of the method {@code NONE}
   */
  Bounds bounds(
      Fit fit, Bounds.Method method, Confidence confidence, Trials trials, Progress progress);

  /**
   * The same for a fit that is only listed beside others, whose default bounds are quick ones.
   *
   * @param fit one of {@link #fits}
   * @param method what the user asked for
   * @param confidence the level and sides
   * @param trials for a bootstrap
   * @param progress of a bootstrap
   * @return the bounds, perhaps of the method {@code NONE}
   */
  Bounds quickBounds(
      Fit fit, Bounds.Method method, Confidence confidence, Trials trials, Progress progress);

  /**
   * Works on every fit, on several threads where the data is large.
   *
   * @param <T> what is made of a fit
   * @param work given a fit, and the progress of its own share
   * @param progress of the whole
   * @return the results, in the order of {@link #fits}
   */
  <@NonNull T> List<T> map(BiFunction<Fit, Progress, T> work, Progress progress);
}
