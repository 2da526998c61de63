package org.meantime.distributions.internal;

import org.meantime.distributions.Ageing;
import org.meantime.distributions.Family;
import org.osgi.service.component.annotations.Component;

/** The exponential that starts at a location. */
@Component(service = Family.class)
public final class Exponential2 extends ThresholdFamily {
  public Exponential2() {
    super(new Exponential(), 200);
  }

  @Override
  public Ageing ageing() {
    return Ageing.CONSTANT;
  }

  @Override
  public double[] fromMoments(double mean, double variance) {
    return new double[] {Math.sqrt(variance), mean - Math.sqrt(variance)};
  }
}
