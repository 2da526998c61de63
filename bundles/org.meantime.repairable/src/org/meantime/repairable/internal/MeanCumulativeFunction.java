package org.meantime.repairable.internal;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meantime.data.internal.Sorted;
import org.meantime.estimators.internal.bounds.Confidence;
import org.meantime.estimators.internal.bounds.Interval;

/**
 * Nelson's estimate of the failures of one system up to each age, with Lawless and Nadeau's robust
 * variance, which does not assume that the systems are alike or their failures independent.
 */
record MeanCumulativeFunction(double[] times, double[] means, double[] variances) {
  private record Event(double time, int system, double count) {}

  /**
   * The variance is the sum over systems of (own - expected)², where own sums a system's failures
   * over the number at risk, and expected sums their mean. It is kept as running sums.
   */
  static MeanCumulativeFunction of(List<History> systems) {
    SortedMap<Double, List<Event>> byTime = IntStream.range(0, systems.size())
        .boxed()
        .flatMap(s -> IntStream.range(0, systems.get(s).failures().size())
            .mapToObj(i -> new Event(
                systems.get(s).failures().time(i), s, systems.get(s).failures().count(i))))
        .collect(Collectors.groupingBy(Event::time, TreeMap::new, Collectors.toList()));
    Deque<Integer> active = IntStream.range(0, systems.size())
        .boxed()
        .sorted(Comparator.comparingDouble(s -> systems.get(s).end()))
        .collect(Collectors.toCollection(ArrayDeque::new));
    MeanCumulativeFunction mcf = new MeanCumulativeFunction(
        new double[byTime.size()], new double[byTime.size()], new double[byTime.size()]);
    double[] own = new double[systems.size()];
    double owns = 0;
    double ownSquares = 0;
    double expected = 0;
    double retired = 0;
    int step = 0;
    for (List<Event> events : byTime.values()) {
      while (systems.get(active.getFirst()).end() < events.get(0).time()) {
        double left = own[active.removeFirst()];
        retired += (left - expected) * (left - expected);
        owns -= left;
        ownSquares -= left * left;
      }
      double rise = 0;
      for (Event event : events) {
        double share = event.count() / active.size();
        ownSquares += share * (2 * own[event.system()] + share);
        own[event.system()] += share;
        rise += share;
      }
      owns += rise;
      expected += rise / active.size();
      mcf.times[step] = events.get(0).time();

      mcf.means[step] = rise + (step == 0 ? 0 : mcf.means[step - 1]);
      mcf.variances[step++] = systems.size() < 2
          ? Double.NaN
          : Math.max(
              0, retired + ownSquares - 2 * expected * owns + active.size() * expected * expected);
    }
    return mcf;
  }

  /** The last step at or before an age, or -1. */
  int stepAt(double age) {
    return Sorted.atMost(times, age) - 1;
  }

  double mean(int step) {
    return step < 0 ? 0 : means[step];
  }

  double error(int step) {
    return step < 0 ? Double.NaN : Math.sqrt(variances[step]);
  }

  /**
   * Pointwise bounds, normal on the log scale. There are none where all systems happen to have the
   * same count, as that is no certainty.
   */
  Interval bounds(int step, Confidence confidence) {
    if (error(step) < 1e-7 * mean(step)) {
      return Interval.UNKNOWN;
    }
    double factor = Math.exp(confidence.z() * error(step) / mean(step));
    return confidence.keep(mean(step) / factor, mean(step) * factor);
  }
}
