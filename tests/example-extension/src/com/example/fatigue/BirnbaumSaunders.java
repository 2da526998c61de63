package com.example.fatigue;

import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.distributions.Parameter;

/** The fatigue-life distribution: (√(t/scale) - √(scale/t))/shape is standard normal. */
public final class BirnbaumSaunders implements Family {
  @Override
  public String id() {
    return "birnbaum-saunders";
  }

  @Override
  public String label() {
    return "Birnbaum-Saunders";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        new Parameter("shape", Parameter.Kind.SHAPE), new Parameter("scale", Parameter.Kind.SCALE));
  }

  @Override
  public Distribution create(double[] values) {
    return new Member(values[0], values[1]);
  }

  private record Member(double shape, double scale) implements Distribution {
    @Override
    public double density(double time) {
      if (time <= 0) {
        return 0;
      }
      double bell = Math.exp(-z(time) * z(time) / 2) / Math.sqrt(2 * Math.PI);
      return bell * (Math.sqrt(time / scale) + Math.sqrt(scale / time)) / (2 * shape) / time;
    }

    @Override
    public double cdf(double time) {
      return time <= 0 ? 0 : Erf.erfc(-z(time) / Math.sqrt(2)) / 2;
    }

    private double z(double time) {
      return (Math.sqrt(time / scale) - Math.sqrt(scale / time)) / shape;
    }
  }
}
