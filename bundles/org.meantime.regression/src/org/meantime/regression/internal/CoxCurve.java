package org.meantime.regression.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meantime.plot.Series;

/**
 * The reliability at one setting under Cox's model, with bounds that are normal in ln(-ln R).
 *
 * @param last the last time at which any unit was seen, after which the model says nothing
 */
record CoxCurve(PartialLikelihood likelihood, PartialLikelihood.Curve curve, double last) {
  /** The limit on the cumulative hazard after some time of failure, for a normal deviate. */
  private double hazard(int step, double deviate) {
    return curve.hazards()[step] * Math.exp(deviate * curve.errors()[step]);
  }

  /** NaN past the data, and for a limit before the first failure. */
  double reliability(double time, double deviate) {
    int passed = likelihood.passed(time);
    if (time > last || passed == 0) {
      return time <= last && deviate == 0 ? 1 : Double.NaN;
    }
    return Math.exp(-hazard(passed - 1, -deviate));
  }

  /**
   * Where a limit on the reliability first falls to the percentile's. Infinite if it never does.
   */
  double percentile(double percent, double deviate) {
    double wanted = -Math.log1p(-percent / 100);
    return IntStream.range(0, curve.hazards().length)
        .filter(step -> hazard(step, -deviate) >= wanted)
        .mapToDouble(step -> likelihood.times()[step])
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  Series steps(String name, int color, double deviate) {
    double[] failed =
        Series.thinned(likelihood.times().length, step -> likelihood.times()[step]);
    double[] times = DoubleStream.concat(
            DoubleStream.of(Math.min(0, failed[0])),
            DoubleStream.concat(Arrays.stream(failed), DoubleStream.of(last)))
        .toArray();
    return Series.steps(
        name,
        color,
        times,
        Arrays.stream(times).map(time -> reliability(time, deviate)).toArray());
  }
}
