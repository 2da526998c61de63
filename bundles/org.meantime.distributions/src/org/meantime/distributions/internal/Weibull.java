package org.meantime.distributions.internal;

import java.util.List;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.distributions.Paper;
import org.osgi.service.component.annotations.Component;

/** The Weibull: R(t) = exp(-(t/scale)^shape). */
@Component(service = Family.class)
public final class Weibull extends LocationScaleFamily {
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

  /** Weibull paper, on which other families are drawn too. */
  public static Paper paper() {
    return new Paper("Weibull", true, 0, Standard.SEV::quantile);
  }
}
