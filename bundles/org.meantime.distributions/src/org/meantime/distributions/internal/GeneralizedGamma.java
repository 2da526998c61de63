package org.meantime.distributions.internal;

import java.util.List;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.distributions.Parameter;
import org.meantime.distributions.Sketch;
import org.osgi.service.component.annotations.Component;

/** The generalised gamma, which is the Weibull at lambda = 1 and the lognormal at lambda = 0. */
@Component(service = Family.class)
public final class GeneralizedGamma extends NamedFamily {
  public GeneralizedGamma() {
    super(
        "generalized-gamma",
        "Generalized gamma",
        120,
        plus(LOG_MU_SIGMA, "lambda", Parameter.Kind.REAL));
  }

  @Override
  public Distribution create(double[] values) {
    return new Stacy(values[0], values[1], values[2]);
  }

  @Override
  public List<double[]> starts(Sketch sketch) {
    return List.of(
        new double[] {Math.log(sketch.weibullScale()), 1 / sketch.weibullShape(), 1},
        new double[] {sketch.logMean(), sketch.logDeviation(), 0});
  }
}
