package org.meantime.estimators.internal.nonparametric;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.data.internal.Sorted;

/**
 * Turnbull's maximum-likelihood estimate for any mix of censoring and left truncation. Failures can
 * only be placed in the innermost intervals of the records, so the unknowns are the steps of the
 * cumulative hazard across those.
 */
public final class Turnbull {
  private final double[] lowers;
  private final double[] uppers;
  private final double[] cumulative;
  private final HazardSteps steps;

  public Turnbull(LifeData data) {
    List<Observation> records = data.observations();
    // An exact failure at t is the interval from just below t.
    ToDoubleFunction<Observation> start = o -> o.isExact() ? Math.nextDown(o.lower()) : o.lower();
    double[] starts = records.stream().mapToDouble(start).sorted().toArray();
    // Mass just before an entry costs the entrants nothing, so entries end intervals too (Frydman,
    // 1994).
    double[] ends = records.stream()
        .flatMapToDouble(o -> DoubleStream.of(o.upper(), o.entry()))
        .filter(Double::isFinite)
        .sorted()
        .distinct()
        .toArray();
    DoubleStream.Builder from = DoubleStream.builder();
    DoubleStream.Builder to = DoubleStream.builder();
    int next = 0;
    for (double end : ends) {
      int first = next;
      while (next < starts.length && starts[next] < end) {
        next++;
      }
      if (next > first) {
        from.add(starts[next - 1] == Math.nextDown(end) ? end : starts[next - 1]);
        to.add(end);
      }
    }
    lowers = from.build().toArray();
    uppers = to.build().toArray();
    steps = new HazardSteps(
        uppers.length,
        records.stream()
            .map(o -> new HazardSteps.Record(
                endedBy(o.entry()),
                endedBy(start.applyAsDouble(o)),
                endedBy(o.isSuspension() ? o.lower() : o.upper()),
                o.count()))
            .toList());
    cumulative = steps.maximise();
    for (int j = 1; j < cumulative.length; j++) {
      cumulative[j] += cumulative[j - 1];
    }
  }

  /** The number of innermost intervals. Some may have been given no probability. */
  public int size() {
    return uppers.length;
  }

  public double lower(int index) {
    return lowers[index];
  }

  public double upper(int index) {
    return uppers[index];
  }

  /** -ln R at the end of an interval. Infinite once every unit has failed. */
  public double cumulativeHazard(int index) {
    return cumulative[index];
  }

  /** The variance of each finite cumulative hazard by its index, from the observed information. */
  public IntToDoubleFunction variances() {
    return steps.variances();
  }

  private int endedBy(double time) {
    return Sorted.atMost(uppers, time);
  }
}
