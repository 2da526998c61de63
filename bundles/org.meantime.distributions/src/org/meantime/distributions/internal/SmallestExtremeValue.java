package org.meantime.distributions.internal;

import org.meantime.distributions.Family;
import org.meantime.distributions.Standard;
import org.osgi.service.component.annotations.Component;

/** The smallest extreme value: R(t) = exp(-exp((t - mu)/sigma)). */
@Component(service = Family.class)
public final class SmallestExtremeValue extends NamedLocationScale {
  public SmallestExtremeValue() {
    super("sev", "Smallest extreme value", 90, Standard.SEV, MU_SIGMA);
  }
}
