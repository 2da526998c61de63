package org.meantime.distributions.internal;

import org.meantime.distributions.Family;
import org.meantime.distributions.Standard;
import org.osgi.service.component.annotations.Component;

/** The logistic: F(t) = 1/(1 + exp((mu - t)/sigma)). */
@Component(service = Family.class)
public final class Logistic extends NamedLocationScale {
  public Logistic() {
    super("logistic", "Logistic", 80, Standard.LOGISTIC, MU_SIGMA);
  }
}
