package org.meantime.distributions.internal;

import org.meantime.distributions.Family;
import org.osgi.service.component.annotations.Component;

/** The gamma that starts at a location. */
@Component(service = Family.class)
public final class Gamma3 extends ThresholdFamily {
  public Gamma3() {
    super(new Gamma(), 230);
  }
}
