package org.meantime.systems.internal.model;

import java.util.List;
import java.util.Optional;
import org.meantime.distributions.Distribution;
import org.meantime.estimators.Fit;
import org.meantime.estimators.FittedModel;

/**
 * What a cell says of a life or a duration. Equal cells share one, so identity tells them apart.
 */
public final class Model {
  /** In place of the number of a draw: the best estimate. */
  public static final int ESTIMATE = -1;

  static final Model INSTANT = duration("0", 0);

  private final String cell;
  private final Distribution estimate;
  private final List<Distribution> draws;
  private final Optional<Fit> fit;

  private Model(String cell, Distribution estimate, List<Distribution> draws, Optional<Fit> fit) {
    this.cell = cell;
    this.estimate = estimate;
    this.draws = draws;
    this.fit = fit;
  }

  static Model of(String cell, FittedModel model) {
    return new Model(cell, model.distribution(), model.draws(), model.fit());
  }

  /** A life that is over at once, or never. */
  static Model chance(String cell, double logReliability) {
    return new Model(cell, new Chance(logReliability), List.of(), Optional.empty());
  }

  static Model duration(String cell, double time) {
    return new Model(cell, new Fixed(time), List.of(), Optional.empty());
  }

  public String cell() {
    return cell;
  }

  /** The fit behind it, if it was fitted just now and in the system's unit. */
  public Optional<Fit> fit() {
    return fit;
  }

  /** Whether it is a fixed reliability, which time does not change. */
  public boolean isChance() {
    return estimate instanceof Chance;
  }

  /** How many draws stand for its uncertainty. None if it is taken as certain. */
  public int draws() {
    return draws.size();
  }

  public Distribution estimate() {
    return estimate;
  }

  public Distribution draw(int number) {
    return number == ESTIMATE || draws.isEmpty() ? estimate : draws.get(number % draws.size());
  }

  private record Chance(double logReliability) implements Distribution {
    @Override
    public double density(double time) {
      return 0;
    }

    @Override
    public double cdf(double time) {
      return -Math.expm1(logReliability);
    }

    @Override
    public double logSurvival(double time) {
      return logReliability;
    }

    @Override
    public double timeAt(double cumulativeHazard) {
      return cumulativeHazard < -logReliability ? 0 : Double.POSITIVE_INFINITY;
    }
  }

  private record Fixed(double mean) implements Distribution {
    @Override
    public double density(double time) {
      return 0;
    }

    @Override
    public double cdf(double time) {
      return time < mean ? 0 : 1;
    }

    @Override
    public double timeAt(double cumulativeHazard) {
      return mean;
    }
  }
}
