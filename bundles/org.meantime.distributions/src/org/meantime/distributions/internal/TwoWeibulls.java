package org.meantime.distributions.internal;

import java.util.List;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Paper;
import org.meantime.distributions.Parameter;

/** A family built of two Weibulls, whose likelihood has spurious peaks as well as real ones. */
public abstract class TwoWeibulls extends NamedFamily {
  static final List<Parameter> BOTH = List.of(
      new Parameter("shape1", Parameter.Kind.SHAPE), new Parameter("scale1", Parameter.Kind.SCALE),
      new Parameter("shape2", Parameter.Kind.SHAPE), new Parameter("scale2", Parameter.Kind.SCALE));

  TwoWeibulls(String id, String label, int order, List<Parameter> parameters) {
    super(id, label, order, parameters);
  }

  /** The probability that a failure at a time came from the first Weibull. */
  public abstract double firstShare(double[] values, double time);

  /** The same member, with its two Weibulls in their conventional order. */
  public abstract double[] ordered(double[] values);

  @Override
  public final Paper paper(double[] values) {
    return Weibull.paper();
  }

  static Distribution first(double[] values) {
    return Weibull.member(values[0], values[1]);
  }

  static Distribution second(double[] values) {
    return Weibull.member(values[2], values[3]);
  }
}
