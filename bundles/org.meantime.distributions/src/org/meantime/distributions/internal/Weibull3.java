package org.meantime.distributions.internal;

import org.meantime.distributions.Family;
import org.osgi.service.component.annotations.Component;

/** The Weibull that starts at a location. */
@Component(service = Family.class)
public final class Weibull3 extends ThresholdFamily {
  public Weibull3() {
    super(new Weibull(), 210);
  }
}
