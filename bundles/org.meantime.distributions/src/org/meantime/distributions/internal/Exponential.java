package org.meantime.distributions.internal;

import java.util.List;
import org.meantime.distributions.Ageing;
import org.meantime.distributions.Family;
import org.meantime.distributions.Standard;
import org.osgi.service.component.annotations.Component;

/** The exponential: a Weibull of shape 1. */
@Component(service = Family.class)
public final class Exponential extends NamedLocationScale {
  public Exponential() {
    super("exponential", "Exponential", 10, Standard.SEV, List.of(MEAN));
  }

  @Override
  public Ageing ageing() {
    return Ageing.CONSTANT;
  }

  @Override
  public int sigmaIndex() {
    return -1;
  }

  @Override
  public double mu(double[] values) {
    return Math.log(values[0]);
  }

  @Override
  public double sigma(double[] values) {
    return 1;
  }

  @Override
  public void assign(double mu, double sigma, double[] values) {
    values[0] = Math.exp(mu);
  }
}
