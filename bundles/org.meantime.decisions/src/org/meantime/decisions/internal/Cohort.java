package org.meantime.decisions.internal;

import java.util.function.DoubleUnaryOperator;

/**
 * Units that are alike.
 *
 * @param age now, or when they join; {@link #SETTLED} for the mix of ages that replacing brings
 * @param usage the age that they gain in one unit of the time ahead
 * @param joins the time ahead at which they enter service
 * @param limit the age past which their failures do not count
 */
record Cohort(double units, double age, double usage, double joins, double limit) {
  static final double SETTLED = -1;

  /** Units that are in service now, and stay. */
  static Cohort of(double units, double age, double usage) {
    return new Cohort(units, age, usage, 0, Double.POSITIVE_INFINITY);
  }

  /** The age that they gain by a time ahead. */
  double useBy(double time) {
    return Math.max(0, Math.min(usage * (time - joins), limit - age));
  }

  /** The distribution of the use up to the first failure of one of them. */
  DoubleUnaryOperator firstFailure(Lifetime life) {
    return age == SETTLED
        ? use -> Math.min(1, life.uptime(use) / life.mean())
        : life.failureAfter(age);
  }

  Cohort limitedTo(double oldest) {
    return new Cohort(units, age, usage, joins, Math.min(limit, oldest));
  }
}
