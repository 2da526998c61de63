package org.meantime.estimators;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.meantime.analysis.NoEstimateException;
import org.meantime.data.InputException;
import org.meantime.distributions.Parameter;
import org.meantime.estimators.internal.bounds.Linked;
import org.meantime.estimators.internal.bounds.OwnSearch;
import org.meantime.estimators.internal.bounds.Peak;
import org.meantime.estimators.internal.bounds.Profile;
import org.meantime.estimators.internal.bounds.Scatter;

/**
 * A log-likelihood of one's own over named parameters, tied to no family. It is immutable.
 *
 * <pre>{@code
 * Likelihood.Maximum top = Likelihood.of(parameters, logLikelihood).maximise(start);
 * Interval slope = top.profileBounds("slope", confidence);
 * }</pre>
 */
public final class Likelihood {
  private final List<Parameter> parameters;
  private final ToDoubleFunction<double[]> function;
  private final double[] held;

  private Likelihood(
      List<Parameter> parameters, ToDoubleFunction<double[]> function, double[] held) {
    this.parameters = parameters;
    this.function = function;
    this.held = held;
  }

  /**
   * A likelihood with nothing held.
   *
   * @param parameters whose kinds give their ranges: above 0, between 0 and 1, or any number. Their
   *     sizes and units do not matter.
   * @param logLikelihood of values in that order and within those ranges. It must be smooth near
   *     its peak, and may be NaN or negative infinity where the data is impossible.
   * @return the likelihood
   * @throws IllegalArgumentException if two parameters have the same name
   */
  public static Likelihood of(
      List<Parameter> parameters, ToDoubleFunction<double[]> logLikelihood) {
    if (parameters.stream().map(Parameter::name).distinct().count() < parameters.size()) {
      throw new IllegalArgumentException("Each parameter needs a name of its own");
    }
    double[] held = new double[parameters.size()];
    Arrays.fill(held, Double.NaN);
    return new Likelihood(List.copyOf(parameters), logLikelihood, held);
  }

  /**
   * Holds one more parameter.
   *
   * @param name of the parameter
   * @param value at which to hold it
   * @return the likelihood of the others
   * @throws InputException if the value is out of range
   * @throws IllegalArgumentException if there is no such parameter
   */
  public Likelihood holding(String name, double value) {
    int index = Linked.index(parameters, name);
    parameters.get(index).check(value);
    double[] more = held.clone();
    more[index] = value;
    return new Likelihood(parameters, function, more);
  }

  /**
   * Climbs to the peak by Newton's method, and makes sure that it is one.
   *
   * @param start a rough guess of every parameter, at which the data is possible. That of a held
   *     one is ignored.
   * @return the maximum that the start leads to
   * @throws NoEstimateException if the likelihood keeps rising, or is level along some direction
   * @throws IllegalArgumentException if the start has the wrong length, or nothing is left to
   *     estimate
   */
  public Maximum maximise(double... start) {
    if (start.length != held.length || Arrays.stream(held).noneMatch(Double::isNaN)) {
      throw new IllegalArgumentException(
          "A start needs " + held.length + " values, and at least one must not be held");
    }
    return new Maximum(parameters, new OwnSearch(parameters, function, held).from(start));
  }

  /**
   * The peak of a likelihood, and the bounds that follow. Functions take the values of all
   * parameters, held ones included. It is immutable.
   */
  public static final class Maximum {
    private final List<Parameter> parameters;
    private final Peak peak;

    private Maximum(List<Parameter> parameters, Peak peak) {
      this.parameters = parameters;
      this.peak = peak;
    }

    /**
     * The estimates, held parameters included.
     *
     * @return a new array, in the order of the parameters
     */
    public double[] values() {
      return peak.values(peak.point());
    }

    /**
     * One estimate.
     *
     * @param name of the parameter
     * @return its value
     * @throws IllegalArgumentException if there is no such parameter
     */
    public double value(String name) {
      return values()[Linked.index(parameters, name)];
    }

    /**
     * The height of the peak.
     *
     * @return the log-likelihood there
     */
    public double logLikelihood() {
      return peak.height();
    }

    /**
     * The standard error of a function, from the observed information by the delta method.
     *
     * @param function smooth in the parameters
     * @return 0 if it depends only on held ones
     */
    public double standardError(ToDoubleFunction<double[]> function) {
      return peak.standardError(function);
    }

    /**
     * Fisher matrix bounds on a parameter: normal on the log of a positive one, and on the logit of
     * a fraction.
     *
     * @param name of the parameter
     * @param confidence the level and sides
     * @return the bounds
     * @throws IllegalArgumentException if there is no such parameter
     */
    public Interval fisherBounds(String name, Confidence confidence) {
      return fisherBounds(Linked.parameter(parameters, name), confidence);
    }

    /**
     * Fisher matrix bounds on a function, which is taken as normal. So bound the log of a life, and
     * not the life.
     *
     * @param function smooth in the parameters
     * @param confidence the level and sides
     * @return the bounds, which are unknown if the function is not finite at the peak
     */
    public Interval fisherBounds(ToDoubleFunction<double[]> function, Confidence confidence) {
      return fisherBounds(new Linked(function, x -> x), confidence);
    }

    /**
     * Likelihood-ratio bounds on a parameter.
     *
     * @param name of the parameter
     * @param confidence the level and sides
     * @return the bounds, with an end at the limit of its range where the data sets none, or NaN
     *     where the profile could not be followed
     * @throws IllegalArgumentException if there is no such parameter
     */
    public Interval profileBounds(String name, Confidence confidence) {
      return profileBounds(Linked.parameter(parameters, name), confidence);
    }

    /**
     * Likelihood-ratio bounds on a function.
     *
     * @param function smooth in the parameters, and best on a scale without limits, such as the log
     *     of a life
     * @param confidence the level and sides
     * @return the bounds, with an infinite end where the data sets no limit, or NaN where the
     *     profile could not be followed
     */
    public Interval profileBounds(ToDoubleFunction<double[]> function, Confidence confidence) {
      return profileBounds(new Linked(function, x -> x), confidence);
    }

    /**
     * Values that the data leaves plausible, for a {@link FittedModel}. Their percentiles are close
     * to likelihood-ratio bounds. Each costs about ten evaluations of the likelihood.
     *
     * @return 1000 new arrays, the same every time
     */
    public List<double[]> draws() {
      return Scatter.alongLikelihood(peak).stream().map(peak::values).toList();
    }

    /**
     * The same from the normal law of Fisher matrix bounds, which costs no evaluations, and suits
     * large data.
     *
     * @return 1000 new arrays, the same every time
     */
    public List<double[]> normalDraws() {
      return Scatter.normal(peak).stream().map(peak::values).toList();
    }

    private Interval fisherBounds(Linked quantity, Confidence confidence) {
      Interval both = quantity.interval(peak.normalLimits(quantity.linked(), confidence.z()));
      return confidence.keep(both.low(), both.high());
    }

    private Interval profileBounds(Linked quantity, Confidence confidence) {
      Interval both = quantity.interval(new Profile(peak, confidence.z()).limits(quantity));
      return confidence.keep(both.low(), both.high());
    }
  }
}
