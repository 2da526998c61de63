package org.meantime.distributions.internal;

import org.meantime.distributions.Family;
import org.osgi.service.component.annotations.Component;

/** The lognormal that starts at a location. */
@Component(service = Family.class)
public final class Lognormal3 extends ThresholdFamily {
  public Lognormal3() {
    super(new Lognormal(), 220);
  }
}
