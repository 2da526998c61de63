package org.meantime.distributions.internal;

import java.util.Optional;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.distributions.Paper;
import org.meantime.distributions.Parameter;

/** A family of positive times, moved along the axis by a last parameter {@code location}. */
public abstract class ThresholdFamily extends NamedFamily {
  private final Family base;

  ThresholdFamily(Family base, int order) {
    super(
        base.id() + (base.parameters().size() + 1),
        base.label() + " with location",
        order,
        plus(base.parameters(), "location", Parameter.Kind.THRESHOLD));
    this.base = base;
  }

  @Override
  public final Optional<Family> withoutThreshold() {
    return Optional.of(base);
  }

  @Override
  public final boolean isPositive() {
    return false;
  }

  @Override
  public final Distribution create(double[] values) {
    return new Shifted(base.create(values), values[values.length - 1]);
  }

  @Override
  public Paper paper(double[] values) {
    Paper unshifted = base.paper(values);
    return new Paper(
        unshifted.name(),
        unshifted.logTime(),
        unshifted.logTime() ? values[values.length - 1] : 0,
        unshifted.height());
  }

  private static final class Shifted extends LogDistribution {
    private final Distribution base;
    private final double location;

    Shifted(Distribution base, double location) {
      this.base = base;
      this.location = location;
    }

    @Override
    public double logDensity(double time) {
      return base.logDensity(time - location);
    }

    @Override
    public double logCdf(double time) {
      return base.logCdf(time - location);
    }

    @Override
    public double logSurvival(double time) {
      return base.logSurvival(time - location);
    }

    @Override
    public double timeAt(double cumulativeHazard) {
      return location + base.timeAt(cumulativeHazard);
    }

    @Override
    public double mean() {
      return location + base.mean();
    }

    @Override
    public double variance() {
      return base.variance();
    }
  }
}
