package org.meantime.estimators;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Option;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Services;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.distributions.Family;
import org.meantime.estimators.internal.Model;
import org.meantime.estimators.internal.ModelOptions;
import org.meantime.estimators.internal.Models;
import org.meantime.montecarlo.Habit;

/**
 * Which families to fit to life data, and how: the way in to fitting as {@code fit} does it. It is
 * immutable, and begins as plain maximum likelihood.
 *
 * <pre>{@code
 * Fit fit = Fitting.of(weibull).holding(Map.of("shape", 2.0)).fit(data);
 * Fit advised = Fitting.of(weibull, lognormal).rank(data, Contents.LIVES, progress).recommended();
 * }</pre>
 *
 * <p>Maximum likelihood searches large data through its {@linkplain Fit#condensed condensed form},
 * so a fit costs little more than one pass over the records.
 *
 * <p>Use it, but do not implement it: it may gain methods, and only our own instances are accepted.
 */
public interface Fitting {
  /** The families that have at most two parameters, and no threshold. */
  Predicate<Family> SIMPLE =
      family -> family.parameters().size() <= 2 && family.withoutThreshold().isEmpty();

  /** The exponential, Weibull, gamma and lognormal. */
  Predicate<Family> CLASSIC =
      family -> Set.of("exponential", "weibull", "gamma", "lognormal").contains(family.id());

  /**
   * The option {@code ranks}, which is among {@link #options}, for an analysis that needs only it.
   */
  Option RANKS = ModelOptions.RANKS;

  /**
   * Fits some families by maximum likelihood.
   *
   * @param families at least one
   * @return that fitting
   */
  static Fitting of(Family... families) {
    return of(List.of(families));
  }

  /**
   * Fits some families by maximum likelihood.
   *
   * @param families at least one
   * @return that fitting
   */
  static Fitting of(List<Family> families) {
    return new Models(families.stream().map(Model::of).toList());
  }

  /**
   * Fits by maximum likelihood the family that one option names, or else the usual ones.
   *
   * @param request has the option and the installed families
   * @param option the name of a choice among families
   * @param usual which of them to fit where it is not given
   * @return that fitting
   */
  static Fitting named(Request request, String option, Predicate<Family> usual) {
    return request.options().has(option)
        ? of(request.services().get(Family.class, request.options().text(option)))
        : of(request.services().all(Family.class).stream().filter(usual).toList());
  }

  /**
   * The options by which {@code fit} chooses families, the method, held parameters and rounding.
   *
   * @param services the installed families and estimators
   * @param usualFamilies words for what is fitted where none is chosen, such as "all that apply"
   * @return the options to declare
   */
  static List<Option> options(Services services, String usualFamilies) {
    return ModelOptions.declare(services, usualFamilies);
  }

  /**
   * Reads what the user chose.
   *
   * @param request of an analysis that declared {@link #options}
   * @param datasets the rows to be fitted, which an error may point to
   * @param data all of them together
   * @param usual which families to fit where none is chosen
   * @return that fitting
   * @throws InputException if the options contradict each other or the data
   */
  static Fitting of(
      Request request, List<Dataset> datasets, LifeData data, Predicate<Family> usual) {
    return new Models(ModelOptions.read(request, datasets, data, usual));
  }

  /**
   * Checks the names in {@code --param}.
   *
   * @param families those that are in play
   * @param names as the user gave them
   * @throws InputException if one is a parameter of none of the families
   */
  static void requireParameters(List<Family> families, Set<String> names) {
    ModelOptions.requireNames(families, names);
  }

  /**
   * Reads a value in {@code --param}.
   *
   * @param name of the parameter
   * @param text as the user gave it
   * @return the number
   * @throws InputException if it is not a finite number
   */
  static double parameterValue(String name, String text) {
    return ModelOptions.number(name, text);
  }

  /**
   * Changes the method.
   *
   * @param estimator one of the installed ones
   * @return the changed fitting
   */
  Fitting by(Estimator estimator);

  /**
   * Holds parameters, in each family that has them, in place of any that were held.
   *
   * @param held their values by name
   * @return the changed fitting
   * @throws InputException if no family has one of them, or a value is out of range
   */
  Fitting holding(Map<String, Double> held);

  /**
   * Changes the plotting positions.
   *
   * @param ranks for regression and for probability plots
   * @return the changed fitting
   */
  Fitting withRanks(PlottingPosition ranks);

  /**
   * Takes failure times as rounded, which only our maximum likelihood can allow for.
   *
   * @param steps to which they were rounded; none takes them as exact
   * @param habit how they were brought to the steps
   * @param positive whether every record is above 0
   * @return the changed fitting
   */
  Fitting withRounding(double[] steps, Habit habit, boolean positive);

  /**
   * Asks for the small-sample bias of a Weibull's shape to be removed, or not.
   *
   * @param unbiased whether to remove it
   * @return the changed fitting
   */
  Fitting withUnbiased(boolean unbiased);

  /**
   * What is fitted.
   *
   * @return the families, in the order given
   */
  List<Family> families();

  /**
   * The method.
   *
   * @return the estimator
   */
  Estimator estimator();

  /**
   * The parameters that are held.
   *
   * @return their values by name
   */
  Map<String, Double> held();

  /**
   * The plotting positions.
   *
   * @return the rule, by default Benard's
   */
  PlottingPosition ranks();

  /**
   * Whether {@link #withUnbiased} changes any estimate.
   *
   * @return true only for the estimated shape of a Weibull, by maximum likelihood
   */
  boolean correctsShape();

  /**
   * The method in words.
   *
   * @return such as "rank regression, y on x, with mean ranks"
   */
  String methodLabel();

  /**
   * Fits the only family, or the one that is recommended for lives.
   *
   * @param data the sample
   * @return the fit
   * @throws NoEstimateException with the reason, if there is none
   */
  Fit fit(LifeData data);

  /**
   * Fits every family.
   *
   * @param data the sample
   * @param contents lives or repair times, which have different usual families
   * @param progress hears of each family
   * @return the fits, and the reasons for those that are missing
   * @throws NoEstimateException if no family has an estimate
   */
  Ranking rank(LifeData data, Contents contents, Progress progress);

  /**
   * Prepares to fit millions of simulated samples, with nothing but their estimates.
   *
   * @return a fitter for one thread
   * @throws NoEstimateException if the method does not apply to the family
   * @throws IllegalStateException if there are several families
   */
  Fitter fitter();
}
