package org.meantime.distributions.internal;

import org.meantime.distributions.Family;
import org.meantime.distributions.Standard;
import org.osgi.service.component.annotations.Component;

/** The loglogistic: the natural log of the time is logistic. */
@Component(service = Family.class)
public final class Loglogistic extends NamedLocationScale {
  public Loglogistic() {
    super("loglogistic", "Loglogistic", 70, Standard.LOGISTIC, LOG_MU_SIGMA);
  }
}
