package org.meantime.distributions.internal;

import org.meantime.distributions.Family;
import org.osgi.service.component.annotations.Component;

/** The smallest extreme value: R(t) = exp(-exp((t - mu)/sigma)). */
@Component(service = Family.class)
public final class SmallestExtremeValue extends LocationScaleFamily {
  public SmallestExtremeValue() {
    super("sev", "Smallest extreme value", 90, Standard.SEV, MU_SIGMA);
  }
}
