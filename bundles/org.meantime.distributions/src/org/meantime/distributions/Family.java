package org.meantime.distributions;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Service;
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
}
