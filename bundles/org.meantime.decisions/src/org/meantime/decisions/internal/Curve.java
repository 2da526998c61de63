package org.meantime.decisions.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.meantime.distributions.Roots;
import org.meantime.estimators.Interval;

/**
 * A loss as a function of an age or an interval, with the range in which its least is sought.
 *
 * @param cells of the search, which are even on a log scale
 */
record Curve(DoubleUnaryOperator loss, double first, double last, int cells) {
  double at(double time) {
    return loss.applyAsDouble(time);
  }

  /** The time of the lowest local minimum, or infinity if the loss only falls. */
  double lowestDip() {
    double[] times = Lifetime.logGrid(first, last, cells);
    double[] losses = Arrays.stream(times).map(loss).toArray();
    int best = -1;
    for (int i = 0; i < cells; i++) {
      boolean dip =
          losses[i] < (1 - 1e-12) * losses[i + 1] && (i == 0 || losses[i] <= losses[i - 1]);
      if (dip && (best < 0 || losses[i] < losses[best])) {
        best = i;
      }
    }
    if (best < 0) {
      return Double.POSITIVE_INFINITY;
    }
    double unit = times[best];
    double from = Math.log(times[Math.max(0, best - 1)] / unit);
    double to = Math.log(times[best + 1] / unit);
    return unit * Math.exp(Roots.peak(x -> -at(unit * Math.exp(x)), from, to));
  }

  /** The times around one whose loss stays within a limit. The upper end may be infinite. */
  Interval within(double limit, double around) {
    return new Interval(crossing(limit, around, 1 / 1.05), crossing(limit, around, 1.05));
  }

  /** Where the loss first passes a limit, on the way from a time in steps of some factor. */
  double crossing(double limit, double from, double factor) {
    double inside = from;
    double step = factor;
    while (inside < 10 * last && inside > first * 1e-6) {
      if (at(inside * step) > limit) {
        return Roots.positive(time -> at(time) - limit, inside, inside * step);
      }
      inside *= step;
      // Steps grow, so that even a range of many powers of ten is soon crossed.
      step = Math.pow(step, 1.05);
    }
    return factor > 1 ? Double.POSITIVE_INFINITY : 0;
  }
}
