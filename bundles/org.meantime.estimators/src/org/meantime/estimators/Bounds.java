package org.meantime.estimators;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.meantime.analysis.Option;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;

/**
 * Confidence bounds for one fit, on any quantity. They come from {@link Fit#bounds} or
 * {@link Ranking#bounds}, and are immutable.
 *
 * <p>Use it, but do not implement it: it may gain methods, and only our own instances are accepted.
 */
public interface Bounds {
  /** The trials of bootstrap bounds, where the user does not say. */
  int USUAL_TRIALS = 2000;

  /** The methods that give bounds, as a form offers them. */
  List<Option.Choice> CHOICES = List.of(
      new Option.Choice("auto", "Usual for the data and method"),
      new Option.Choice("conditional", "Conditional"),
      new Option.Choice("fisher", "Fisher matrix"),
      new Option.Choice("likelihood", "Likelihood ratio"),
      new Option.Choice("bootstrap", "Bootstrap"),
      new Option.Choice("exact", "Exact (exponential)"));

  /** The ways of finding bounds. */
  enum Method {
    /** One that holds its level for the data and the estimator. It always resolves to another. */
    AUTO("default"),
    /** From the likelihood integrated over location and spread, for small samples. */
    CONDITIONAL("conditional"),
    /** From the observed information, for large samples. */
    FISHER("Fisher matrix"),
    /** From the profile likelihood. */
    LIKELIHOOD("likelihood-ratio"),
    /** From refits of simulated samples, for any estimator. */
    BOOTSTRAP("bootstrap"),
    /** From the chi-square law, for the exponential or a Weibull of known shape. */
    EXACT("exact"),
    /** No bounds. */
    NONE("no"),
    /** From the posterior, for a fit with a {@link Prior}, which has no other kind. */
    CREDIBLE("credible");

    private final String label;

    Method(String label) {
      this.label = label;
    }

    /**
     * Reads a choice.
     *
     * @param id as in {@link Bounds#CHOICES}, or "none"
     * @return the method
     * @throws IllegalArgumentException if there is none with this id
     */
    public static Method of(String id) {
      return valueOf(id.toUpperCase(Locale.ROOT));
    }

    /**
     * Its name in options and JSON.
     *
     * @return such as "fisher"
     */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    /**
     * Its name in a sentence, before "bounds".
     *
     * @return such as "Fisher matrix"
     */
    public String label() {
      return label;
    }
  }

  /**
   * What these are the bounds of.
   *
   * @return the fit
   */
  Fit fit();

  /**
   * How they were found.
   *
   * @return never {@link Method#AUTO}
   */
  Method method();

  /**
   * Their level and sides.
   *
   * @return the confidence that was asked for
   */
  Confidence confidence();

  /**
   * The bounds on a quantity.
   *
   * @param quantity what to bound
   * @return the wanted ends, or {@link Interval#UNKNOWN} where the method gives none
   */
  Interval on(Quantity quantity);

  /**
   * The lower and the upper bound, even where only one of them was asked for.
   *
   * @param quantity what to bound
   * @return both ends, each with the risk of {@link Confidence#tail}
   */
  Interval onBothSides(Quantity quantity);

  /**
   * Distributions that the data leaves plausible, all equally so. Their percentiles are close to
   * these bounds.
   *
   * @return the replicates of a bootstrap, none for {@link Method#NONE}, and else 1000, in an order
   *     that repeats but has no pattern
   */
  List<Distribution> draws();

  /**
   * The families that the bounds are averaged over, since the choice between them may be wrong.
   *
   * @return the weight of each, or nothing if the bounds rest on one
   */
  Map<Family, Double> weights();

  /**
   * What the user should know, such as why these are not the kind that was asked for.
   *
   * @return whole sentences
   */
  List<String> warnings();

  /**
   * Words for a note or a legend.
   *
   * @return such as "90% two-sided Fisher matrix bounds"
   */
  String description();
}
