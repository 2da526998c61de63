package org.meantime.distributions.internal;

import org.meantime.distributions.Family;
import org.meantime.distributions.Standard;
import org.osgi.service.component.annotations.Component;

/** The largest extreme value: F(t) = exp(-exp((mu - t)/sigma)). */
@Component(service = Family.class)
public final class LargestExtremeValue extends NamedLocationScale {
  public LargestExtremeValue() {
    super("lev", "Largest extreme value", 100, Standard.LEV, MU_SIGMA);
  }
}
