package org.meantime.distributions.internal;

import java.util.List;
import org.meantime.distributions.Ageing;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.distributions.Sketch;
import org.osgi.service.component.annotations.Component;

/** The gamma, with mean shape × scale. */
@Component(service = Family.class)
public final class Gamma extends NamedFamily {
  public Gamma() {
    super("gamma", "Gamma", 30, List.of(SHAPE, SCALE));
  }

  @Override
  public Ageing ageing() {
    return Ageing.BY_SHAPE;
  }

  @Override
  public Distribution create(double[] values) {
    double lambda = 1 / Math.sqrt(values[0]);
    return new Stacy(Math.log(values[0]) + Math.log(values[1]), lambda, lambda);
  }

  @Override
  public List<double[]> starts(Sketch sketch) {
    // The variance of the log is trigamma(shape), which is near 1/shape + 1/shape².
    double variance = sketch.logDeviation() * sketch.logDeviation();
    double shape = (1 + Math.sqrt(1 + 4 * variance)) / (2 * variance);
    double early = sketch.weibullShape();
    return List.of(
        new double[] {shape, sketch.weibullScale() / shape},
        new double[] {early, sketch.weibullScale() / early});
  }

  @Override
  public double[] fromMoments(double mean, double variance) {
    return new double[] {mean / variance * mean, variance / mean};
  }
}
