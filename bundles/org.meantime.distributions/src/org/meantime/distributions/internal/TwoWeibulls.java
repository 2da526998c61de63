package org.meantime.distributions.internal;

import java.util.List;
import java.util.Optional;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Paper;
import org.meantime.distributions.Parameter;
import org.meantime.distributions.TwoParts;

/** A family built of two Weibulls, whose likelihood has spurious peaks as well as real ones. */
public abstract class TwoWeibulls extends NamedFamily implements TwoParts {
  static final List<Parameter> BOTH = List.of(
      new Parameter("shape1", Parameter.Kind.SHAPE), new Parameter("scale1", Parameter.Kind.SCALE),
      new Parameter("shape2", Parameter.Kind.SHAPE), new Parameter("scale2", Parameter.Kind.SCALE));

  private static final double MOST_UNEQUAL_SHAPES = 20;

  TwoWeibulls(String id, String label, int order, List<Parameter> parameters) {
    super(id, label, order, parameters);
  }

  @Override
  public final Optional<TwoParts> parts() {
    return Optional.of(this);
  }

  @Override
  public final String partLabel() {
    return "Weibull";
  }

  @Override
  public final boolean isDegenerate(double[] values) {
    double ratio = values[0] / values[2];
    return Math.max(ratio, 1 / ratio) > MOST_UNEQUAL_SHAPES;
  }

  @Override
  public final Paper paper(double[] values) {
    return Paper.WEIBULL;
  }

  static Distribution first(double[] values) {
    return Weibull.member(values[0], values[1]);
  }

  static Distribution second(double[] values) {
    return Weibull.member(values[2], values[3]);
  }
}
