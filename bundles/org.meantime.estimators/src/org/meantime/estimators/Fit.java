package org.meantime.estimators;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Values;
import org.meantime.data.LifeData;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.montecarlo.Habit;
import org.meantime.montecarlo.Scheme;
import org.meantime.montecarlo.Trials;
import org.meantime.plot.Figure;

/**
 * One family fitted to one sample. It comes from a {@link Fitting}, and is immutable.
 *
 * <p>Use it, but do not implement it: it may gain methods, and only our own instances are accepted.
 */
public interface Fit {
  /**
   * How the failure times were found to be rounded.
   *
   * @param steps ascending
   * @param shares the fitted share of the records in each step
   * @param habit how times were brought to the steps
   * @param binned whether the times are the midpoints of bins
   */
  record Rounded(List<Double> steps, List<Double> shares, Habit habit, boolean binned) {
    /** Copies the lists. */
    public Rounded {
      steps = List.copyOf(steps);
      shares = List.copyOf(shares);
    }
  }

  /**
   * What was fitted.
   *
   * @return the family
   */
  Family family();

  /**
   * What it was fitted to.
   *
   * @return the sample
   */
  LifeData data();

  /**
   * The records over which to sum a likelihood many times. Large data is fitted through these, and
   * at the estimates they give the log-likelihood of all its records to within 0.001.
   *
   * @return a stand-in as {@link LifeData#condensed} describes it; or the data itself, where that
   *     is small or no stand-in is so close
   */
  LifeData condensed();

  /**
   * How it was fitted, so that it can be done again with other data or settings.
   *
   * @return the fitting of this family alone
   */
  Fitting fitting();

  /**
   * The estimates, held parameters included.
   *
   * @return a new array, in the family's order
   */
  double[] values();

  /**
   * The estimates by name.
   *
   * @return a new object for JSON
   */
  default Values parameters() {
    return family().named(values());
  }

  /**
   * The estimates in words.
   *
   * @return such as "shape 1.298, scale 0.7249"
   */
  default String describeParameters() {
    return family().describe(values());
  }

  /**
   * Where the parameters come from, to follow "by".
   *
   * @return such as "maximum likelihood", or "assumption" if all are held
   */
  String methodLabel();

  /**
   * The fitted member of the family.
   *
   * @return the distribution
   */
  Distribution distribution();

  /**
   * Estimates a quantity.
   *
   * @param quantity such as a percentile
   * @return its value under the fitted distribution; with a {@link Prior}, its posterior median
   */
  default double value(Quantity quantity) {
    return quantity.of(family(), values());
  }

  /**
   * Finds bounds by one method. {@link Ranking#bounds} also allows for the choice of family.
   *
   * @param method which is never replaced by another, unless it is {@code AUTO}
   * @param confidence the level and sides
   * @param trials for a bootstrap
   * @param progress of a bootstrap
   * @return the bounds
   * @throws NoEstimateException if the method does not apply to this fit
   */
  Bounds bounds(Bounds.Method method, Confidence confidence, Trials trials, Progress progress);

  /**
   * How many of the family's parameters were estimated.
   *
   * @return the number that are not held
   */
  int freeParameters();

  /**
   * The log-likelihood on the time scale, with its constants, before any bias correction.
   *
   * @return negative infinity if the model makes some record impossible
   */
  double logLikelihood();

  /**
   * Akaike's criterion, which counts the shares of rounding steps as parameters.
   *
   * @return the AIC
   */
  double aic();

  /**
   * Hurvich and Tsai's corrected AIC, with n the number of units.
   *
   * @return NaN where n is too small for it
   */
  double aicc();

  /**
   * Schwarz's criterion, with n the number of units.
   *
   * @return the BIC
   */
  double bic();

  /**
   * Whether the estimate lies on the edge of what is possible, where the usual theory fails.
   *
   * @return true for a location at the first failure
   */
  boolean isOnBoundary();

  /**
   * Whether it may be ranked against other fits.
   *
   * @return false on a boundary, and where the model makes some record impossible
   */
  default boolean isComparable() {
    return !isOnBoundary() && Double.isFinite(logLikelihood());
  }

  /**
   * The share of times that the model puts below zero.
   *
   * @return 0 if it is negligible, or the data has such times too
   */
  double negativeShare();

  /**
   * The rounding that the fit allows for.
   *
   * @return nothing where times are taken as exact
   */
  Optional<Rounded> rounded();

  /**
   * The same fitting under each other habit of rounding that would change it.
   *
   * @return nothing where times are exact or binned
   */
  Map<Habit, Fitting> underOtherHabits();

  /**
   * How the data was censored and rounded.
   *
   * @return the scheme, to draw samples like it
   */
  Scheme scheme();

  /**
   * Fits samples that are simulated from this fit, quickly.
   *
   * @return a fitter for one thread, which starts from these estimates
   */
  Fitter refitter();

  /**
   * Draws the joint confidence regions of the parameters.
   *
   * @return nothing unless two are estimated at an interior maximum of the likelihood
   */
  Optional<Figure> contours();
}
