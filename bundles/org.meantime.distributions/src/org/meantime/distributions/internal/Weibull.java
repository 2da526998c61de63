package org.meantime.distributions.internal;

import java.util.List;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.distributions.Standard;
import org.osgi.service.component.annotations.Component;

/** The Weibull: R(t) = exp(-(t/scale)^shape). */
@Component(service = Family.class)
public final class Weibull extends NamedLocationScale {
  public Weibull() {
    super("weibull", "Weibull", 20, Standard.SEV, List.of(SHAPE, SCALE));
  }

  @Override
  public int muIndex() {
    return 1;
  }

  @Override
  public int sigmaIndex() {
    return 0;
  }

  @Override
  public double mu(double[] values) {
    return Math.log(values[1]);
  }

  @Override
  public double sigma(double[] values) {
    return 1 / values[0];
  }

  @Override
  public void assign(double mu, double sigma, double[] values) {
    values[0] = 1 / sigma;
    values[1] = Math.exp(mu);
  }

  static Distribution member(double shape, double scale) {
    return new LocationScale(Standard.SEV, true, Math.log(scale), 1 / shape);
  }

  @Override
  public boolean isWeibull() {
    return true;
  }
}
