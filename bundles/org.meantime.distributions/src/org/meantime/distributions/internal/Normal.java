package org.meantime.distributions.internal;

import org.meantime.distributions.Family;
import org.meantime.distributions.Standard;
import org.osgi.service.component.annotations.Component;

/** The normal. */
@Component(service = Family.class)
public final class Normal extends NamedLocationScale {
  public Normal() {
    super("normal", "Normal", 40, Standard.NORMAL, MU_SIGMA);
  }
}
