package org.meantime.repairable.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.meantime.data.Tally;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;

/**
 * Nelson's estimate of the failures of one system up to each age, with Lawless and Nadeau's robust
 * variance, which does not assume that the systems are alike or their failures independent.
 *
 * @param crowds the number of systems observed at a time up to each step, as a harmonic mean over
 *     the steps' shares of the variance. The robust variance falls short by about one part in this.
 */
record MeanCumulativeFunction(double[] times, double[] means, double[] variances, double[] crowds) {
  private record Event(int system, double count) {}

  private record Stay(int system, Window window) {}

  static MeanCumulativeFunction of(List<History> systems) {
    SortedMap<Double, List<Event>> byTime = new TreeMap<>();
    List<Stay> stays = new ArrayList<>();
    for (int system = 0; system < systems.size(); system++) {
      Tally failures = systems.get(system).failures();
      for (int i = 0; i < failures.size(); i++) {
        byTime
            .computeIfAbsent(failures.time(i), time -> new ArrayList<>())
            .add(new Event(system, failures.count(i)));
      }
      for (Window window : systems.get(system).windows()) {
        stays.add(new Stay(system, window));
      }
    }
    Deque<Stay> entering = queue(stays, Window::start);
    Deque<Stay> leaving = queue(stays, Window::end);
    double[] times = byTime.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    MeanCumulativeFunction mcf = new MeanCumulativeFunction(
        times, new double[times.length], new double[times.length], new double[times.length]);
    Residuals residuals = new Residuals(systems.size());
    double poissonVariance = 0;
    double shortfall = 0;
    int step = 0;
    for (List<Event> events : byTime.values()) {
      while (!entering.isEmpty() && entering.getFirst().window().hasStartedBy(times[step])) {
        residuals.enter(entering.removeFirst().system());
      }
      while (leaving.getFirst().window().end() < times[step]) {
        residuals.leave(leaving.removeFirst().system());
      }
      double rise = residuals.add(events);
      double observed = residuals.observed;
      poissonVariance += rise / observed;
      shortfall += rise / (observed * observed);
      mcf.means[step] = rise + mcf.mean(step - 1);
      mcf.variances[step] = systems.size() < 2 ? Double.NaN : residuals.sumOfSquares();
      mcf.crowds[step++] = poissonVariance / shortfall;
    }
    return mcf;
  }

  /** The last step at or before an age, or -1. */
  int stepAt(double age) {
    return Ages.upTo(times, age) - 1;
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

  private static Deque<Stay> queue(List<Stay> stays, ToDoubleFunction<Window> age) {
    return new ArrayDeque<>(stays.stream()
        .sorted(Comparator.comparingDouble(stay -> age.applyAsDouble(stay.window())))
        .toList());
  }

  /**
   * Each system's failures less the mean, over the number observed, summed over the steps at which
   * it was observed. The variance is the sum of their squares. All the observed systems lose the
   * same amount at a step, so that is kept once, and a step costs only as much as its failures.
   */
  private static final class Residuals {
    /** A system's residual, plus {@link #expected} while it is observed. */
    private final double[] own;

    /** Its open windows: two for a moment, where no failure lies between them. */
    private final int[] open;

    private int observed;
    private double expected;
    private double owns;
    private double ownSquares;
    private double unobservedSquares;

    Residuals(int systems) {
      own = new double[systems];
      open = new int[systems];
    }

    void enter(int system) {
      if (open[system]++ == 0) {
        unobservedSquares -= own[system] * own[system];
        own[system] += expected;
        owns += own[system];
        ownSquares += own[system] * own[system];
        observed++;
      }
    }

    void leave(int system) {
      if (--open[system] == 0) {
        observed--;
        owns -= own[system];
        ownSquares -= own[system] * own[system];
        own[system] -= expected;
        unobservedSquares += own[system] * own[system];
      }
    }

    /** Takes the failures at one age, and returns the rise of the mean. */
    double add(List<Event> events) {
      double rise = 0;
      for (Event event : events) {
        double share = event.count() / observed;
        ownSquares += share * (2 * own[event.system()] + share);
        own[event.system()] += share;
        rise += share;
      }
      owns += rise;
      expected += rise / observed;
      return rise;
    }

    double sumOfSquares() {
      double ofObserved = ownSquares - 2 * expected * owns + observed * expected * expected;
      return Math.max(0, unobservedSquares + ofObserved);
    }
  }
}
