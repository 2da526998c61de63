package org.meantime.testing;

import java.util.List;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.distributions.Parameter;

/**
 * A family as a third party would write it, with nothing but a density and a CDF. It is a Weibull
 * of shape 2.
 */
public final class Rayleigh implements Family {
  @Override
  public String id() {
    return "rayleigh";
  }

  @Override
  public String label() {
    return "Rayleigh";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(new Parameter("scale", Parameter.Kind.SCALE));
  }

  @Override
  public Distribution create(double[] values) {
    double scale = values[0];
    return new Distribution() {
      @Override
      public double density(double time) {
        return time <= 0 ? 0 : 2 * time / scale / scale * Math.exp(-Math.pow(time / scale, 2));
      }

      @Override
      public double cdf(double time) {
        return time <= 0 ? 0 : -Math.expm1(-Math.pow(time / scale, 2));
      }
    };
  }
}
