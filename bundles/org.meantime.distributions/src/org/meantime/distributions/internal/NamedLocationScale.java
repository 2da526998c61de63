package org.meantime.distributions.internal;

import java.util.List;
import org.meantime.distributions.LocationScaleFamily;
import org.meantime.distributions.Parameter;
import org.meantime.distributions.Standard;

/** What our location-scale families have in common. */
public abstract class NamedLocationScale extends NamedFamily implements LocationScaleFamily {
  private final Standard standard;
  private final boolean logTime;

  NamedLocationScale(
      String id, String label, int order, Standard standard, List<Parameter> parameters) {
    super(id, label, order, parameters);
    this.standard = standard;
    logTime = parameters.get(0).kind() != Parameter.Kind.LOCATION;
  }

  @Override
  public final Standard standard() {
    return standard;
  }

  @Override
  public final boolean isPositive() {
    return logTime;
  }
}
