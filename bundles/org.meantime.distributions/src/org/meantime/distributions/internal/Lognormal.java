package org.meantime.distributions.internal;

import org.meantime.distributions.Family;
import org.meantime.distributions.Standard;
import org.osgi.service.component.annotations.Component;

/** The lognormal: the natural log of the time is normal. */
@Component(service = Family.class)
public final class Lognormal extends NamedLocationScale {
  public Lognormal() {
    super("lognormal", "Lognormal", 60, Standard.NORMAL, LOG_MU_SIGMA);
  }
}
