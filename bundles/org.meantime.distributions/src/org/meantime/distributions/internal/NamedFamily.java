package org.meantime.distributions.internal;

import java.util.List;
import java.util.stream.Stream;
import org.meantime.analysis.internal.NamedService;
import org.meantime.distributions.Family;
import org.meantime.distributions.Parameter;

/** What our families have in common: a name, a place in lists, and parameters. */
public abstract class NamedFamily extends NamedService implements Family {
  static final Parameter SHAPE = new Parameter("shape", Parameter.Kind.SHAPE);
  static final Parameter SCALE = new Parameter("scale", Parameter.Kind.SCALE);
  static final Parameter MEAN = new Parameter("mean", Parameter.Kind.SCALE);
  static final List<Parameter> MU_SIGMA = List.of(
      new Parameter("mu", Parameter.Kind.LOCATION), new Parameter("sigma", Parameter.Kind.SCALE));
  static final List<Parameter> LOG_MU_SIGMA = List.of(
      new Parameter("mu", Parameter.Kind.LOG_LOCATION),
      new Parameter("sigma", Parameter.Kind.SHAPE));

  private final List<Parameter> parameters;

  NamedFamily(String id, String label, int order, List<Parameter> parameters) {
    super(id, label, order);
    this.parameters = parameters;
  }

  @Override
  public final List<Parameter> parameters() {
    return parameters;
  }

  static List<Parameter> plus(List<Parameter> parameters, String name, Parameter.Kind kind) {
    return Stream.concat(parameters.stream(), Stream.of(new Parameter(name, kind)))
        .toList();
  }
}
