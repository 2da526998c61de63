package org.meantime.distributions;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Service;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.data.InputException;

/**
 * A family of distributions. Register one as an OSGi service, and it appears in fitting, bounds,
 * tests, plots and studies. Parameter values are always in the order of {@link #parameters()}.
 */
public interface Family extends Service {
  /** Its parameters, whose names become JSON keys and the names in {@code --param}. */
  List<Parameter> parameters();

  /** The member with values that are known to be in range. Callers use {@link #of}. */
  Distribution create(double[] values);

  /** The member with these values, or an {@link InputException} if one is out of range. */
  default Distribution of(double... values) {
    List<Parameter> parameters = parameters();
    if (values.length != parameters.size()) {
      throw new InputException(id() + " has " + Formats.count(parameters.size(), "parameter")
          + ", not " + values.length);
    }
    for (int i = 0; i < values.length; i++) {
      parameters.get(i).check(values[i]);
    }
    return create(values);
  }

  /** Whether all its times are positive, whatever the parameters. */
  default boolean isPositive() {
    return true;
  }

  /** Where to start looking for estimates. The default follows from the kinds of the parameters. */
  default List<double[]> starts(Sketch sketch) {
    return DoubleStream.of(1, 0.3, 3)
        .mapToObj(shape -> parameters().stream()
            .mapToDouble(parameter -> switch (parameter.kind()) {
              case SHAPE -> shape;
              case SCALE -> isPositive() ? sketch.weibullScale() : sketch.deviation();
              case LOCATION -> sketch.mean();
              case LOG_LOCATION -> sketch.logMean();
              case THRESHOLD ->
                sketch.failureQuantile().applyAsDouble(0) - shape * sketch.deviation();
              case FRACTION -> 0.5;
              case REAL -> 0;
            })
            .toArray())
        .toList();
  }

  /**
   * The parameters that give this mean and variance.
   *
   * @throws NoEstimateException if there are none, or the family does not say
   */
  default double[] fromMoments(double mean, double variance) {
    throw new NoEstimateException(
        "a mean and a variance do not determine its parameters; use --method mle");
  }

  /**
   * Its probability paper. The default is the paper on which the given member is a straight line.
   */
  default Paper paper(double[] values) {
    Distribution member = create(values);
    DoubleUnaryOperator quantile =
        isPositive() ? p -> Math.log(member.quantile(p)) : member::quantile;
    return new Paper(label(), isPositive(), 0, quantile);
  }

  /**
   * This family as one of a location and a scale, if it is one.
   *
   * @return by default, nothing
   */
  default Optional<LocationScaleFamily> asLocationScale() {
    return Optional.empty();
  }

  /**
   * Names one number for each parameter.
   *
   * @param values in the order of the parameters
   * @return an object for JSON
   */
  default Values named(double[] values) {
    Values named = new Values();
    for (int i = 0; i < values.length; i++) {
      named.put(parameters().get(i).name(), values[i]);
    }
    return named;
  }

  /**
   * Puts a member's parameters into words.
   *
   * @param values in the order of the parameters
   * @return such as "shape 1.298, scale 0.7249"
   */
  default String describe(double[] values) {
    return IntStream.range(0, values.length)
        .mapToObj(i -> parameters().get(i).name() + " " + Formats.number(values[i]))
        .collect(Collectors.joining(", "));
  }

  /**
   * The family that this one moves along the time axis, if it does. Its parameters are then those
   * of that family and a last one of the kind {@code THRESHOLD}, which is found by its profile.
   *
   * @return by default, nothing
   */
  default Optional<Family> withoutThreshold() {
    return Optional.empty();
  }

  /**
   * The two distributions that this family is built of, if it is.
   *
   * @return by default, nothing
   */
  default Optional<TwoParts> parts() {
    return Optional.empty();
  }

  /**
   * What its form says of the failure rate, from which a fit's meaning is told.
   *
   * @return by default, {@link Ageing#ANY}
   */
  default Ageing ageing() {
    return Ageing.ANY;
  }

  /**
   * Whether a family of positive times has a density at 0, so that it can explain failures there.
   *
   * @return by default, only if it {@link #isExponential}
   */
  default boolean allowsZero() {
    return isExponential();
  }

  /**
   * Whether this is the exponential, by its mean, so that the tests and estimators which are for
   * that alone apply.
   *
   * @return by default, whether its only parameter is the mean of a constant rate
   */
  default boolean isExponential() {
    return ageing() == Ageing.CONSTANT && parameters().size() == 1;
  }

  /**
   * Whether this is the Weibull, by its shape and its scale in that order, so that Weibayes, the
   * correction of the shape and Mann's test apply.
   *
   * @return by default, false
   */
  default boolean isWeibull() {
    return false;
  }
}
