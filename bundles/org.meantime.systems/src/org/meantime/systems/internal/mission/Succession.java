package org.meantime.systems.internal.mission;

import java.util.function.DoubleUnaryOperator;

/** One life after another, as in cold standby: their convolution. */
record Succession(Life first, Life second, Precision precision) implements Life {
  /** Past this chance, its complement is integrated, to keep that one's digits. */
  private static final double LIKELY = 0.9;

  static Life of(Life first, Life second, Precision precision) {
    if (first == PERFECT || second == FAILED) {
      return first;
    }
    return second == PERFECT || first == FAILED ? second : new Succession(first, second, precision);
  }

  @Override
  public double hazard(double time) {
    double one = first.hazard(time);
    double other = second.hazard(time);
    double bothFailed = Life.failed(one) * Life.failed(other);
    if (time == 0 || time == Double.POSITIVE_INFINITY || bothFailed == 0) {
      return Life.hazardOf(Life.works(one) + Life.failed(one) * Life.works(other), bothFailed);
    }
    boolean seemsOver = bothFailed > LIKELY;
    double chance = seemsOver ? works(time) : failed(time);
    if (chance > LIKELY) {
      return seemsOver ? -Math.log1p(-failed(time)) : -Math.log(works(time));
    }
    return seemsOver ? -Math.log(chance) : -Math.log1p(-chance);
  }

  /** If both lives fit into a time, one of them fits into its half. */
  private double failed(double time) {
    double both = Life.failed(first.hazard(time / 2)) * Life.failed(second.hazard(time / 2));
    return Math.max(both, halves(time, Life::failed, both) - both);
  }

  private double works(double time) {
    double neither = Life.works(first.hazard(time / 2) + second.hazard(time / 2));
    return halves(time, Life::works, neither) + neither;
  }

  private double halves(double time, DoubleUnaryOperator outcome, double rest) {
    double one = half(first, second, time, outcome, rest);
    return one + (first == second ? one : half(second, first, time, outcome, rest + one));
  }

  /**
   * The chance that one life ends in the first half, and the other has an outcome in what is left.
   */
  private double half(
      Life early, Life late, double time, DoubleUnaryOperator outcome, double rest) {
    // The cube smooths the start, where a density may be infinite.
    DoubleUnaryOperator age = x -> time / 2 * x * x * x;
    double atOnce = Life.failed(early.hazard(0)) * outcome.applyAsDouble(late.hazard(time));
    return atOnce
        + new Stieltjes(
                x -> outcome.applyAsDouble(late.hazard(time - age.applyAsDouble(x))),
                x -> Life.failed(early.hazard(age.applyAsDouble(x))))
            .integral(precision.ofIntegral, rest + atOnce);
  }
}
