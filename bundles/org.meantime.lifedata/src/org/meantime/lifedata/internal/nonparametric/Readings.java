package org.meantime.lifedata.internal.nonparametric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.data.Tally;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.estimators.SurvivalCurve;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;

/** What can be read from a step estimate of some data, and how surely. */
record Readings(SurvivalCurve curve, LifeData data, Confidence confidence) {
  /**
   * Each of Turnbull's variances takes passes over all records, so fewer of its steps are listed.
   */
  private static final int MOST_TURNBULL_STEPS = 200;

  /** More units than this at risk are never too few. */
  private static final int PLENTY = 100;

  /** A lower bound that is this much too high deserves a warning. */
  private static final double THIN = 0.1;

  private static final double HALF = 0.5 + 1e-9;

  /** The steps to list and draw, the last among them. */
  int[] shownSteps() {
    int size = curve.size();
    if (curve.name().equals("Turnbull") && size > MOST_TURNBULL_STEPS) {
      return Arrays.stream(Scale.LINEAR.grid(0, size - 1, MOST_TURNBULL_STEPS))
          .mapToInt(i -> (int) i)
          .toArray();
    }
    return Series.thin(size);
  }

  /** The step that takes the reliability to a half, or the number of steps if none does. */
  int medianStep() {
    return firstStep(step -> curve.reliability(step) <= HALF);
  }

  /**
   * The times whose pointwise bounds hold a half (Brookmeyer and Crowley, 1982). The upper end is
   * infinite where the data stops too soon.
   */
  Interval medianBounds() {
    int first = firstStep(
        step -> curve.reliability(step) <= HALF || boundsAt(curve.time(step)).low() <= HALF);
    int last = firstStep(step -> boundsAt(curve.time(step)).high() <= HALF);
    return confidence.keep(
        Math.min(curve.start(first), lastWellWatched()),
        last < curve.size() ? curve.time(last) : Double.POSITIVE_INFINITY);
  }

  /** Bounds on the reliability at a time, also where its estimate is 1 or 0 and has no variance. */
  Interval boundsAt(double time) {
    int step = curve.stepAt(time);
    if (curve.cumulativeHazard(step) == 0) {
      boolean mayHaveFailed =
          !data.intervals().isEmpty() && data.intervals().get(0).lower() < time;
      double low = mayHaveFailed ? curve.bounds(0, confidence).low() : allPass(watchedUntil(time));
      return confidence.keep(Double.isNaN(low) ? 0 : low, 1);
    }
    if (curve.reliability(step) == 0) {
      return confidence.keep(0, highestAtZero());
    }
    return curve.bounds(step, confidence);
  }

  /** The first age after the origin from which, for a while, no unit was under observation. */
  OptionalDouble firstGap() {
    if (data.origin() >= data.entries().last()) {
      return OptionalDouble.empty();
    }
    List<Observation> records = data.observations();
    records.sort(Comparator.comparingDouble(Observation::entry));
    double watchedUntil = Math.max(0, data.origin());
    for (Observation o : records) {
      if (o.entry() > watchedUntil) {
        return OptionalDouble.of(watchedUntil);
      }
      watchedUntil = Math.max(watchedUntil, o.isSuspension() ? o.lower() : o.upper());
    }
    return OptionalDouble.empty();
  }

  /** Whether the estimate reaches 0 although units are seen working later. */
  boolean fallsTooEarly() {
    int zero = firstStep(step -> curve.reliability(step) == 0);
    return zero < curve.size() && curve.time(zero) <= data.entries().last();
  }

  /**
   * Whether so few units are left at a time that the bounds, which change only at failures, claim
   * more than those few could show.
   */
  boolean isThinAt(double time) {
    int step = curve.stepAt(time);
    double shown = curve.reliability(step) * allPass(reached(time));
    return step >= 0
        && time > curve.time(step)
        && shown < curve.bounds(step, confidence).low() - THIN;
  }

  /** The units that are known to have reached an age, unless there are plenty. */
  double reached(double age) {
    return oldest().stream()
        .filter(o -> o.lower() >= age)
        .mapToDouble(Observation::count)
        .sum();
  }

  /** The last age that enough units reached to show that more than half get there. */
  private double lastWellWatched() {
    double units = 0;
    for (Observation o : oldest()) {
      units += o.count();
      if (allPass(units) > 0.5) {
        return o.lower();
      }
    }
    return Double.NEGATIVE_INFINITY;
  }

  /** The records of the units last seen working at the highest ages, oldest first. */
  private List<Observation> oldest() {
    List<Observation> intervals = data.intervals();
    List<Observation> oldest = new ArrayList<>(
        intervals.subList(Math.max(0, intervals.size() - PLENTY), intervals.size()));
    for (Tally tally : List.of(data.failures(), data.suspensions())) {
      for (int i = Math.max(0, tally.size() - PLENTY); i < tally.size(); i++) {
        oldest.add(
            new Observation(tally.time(i), tally.time(i), tally.count(i), Observation.FROM_NEW));
      }
    }
    oldest.sort(Comparator.comparingDouble(Observation::lower).reversed());
    return oldest;
  }

  /** The units seen working from the origin until a time. */
  private double watchedUntil(double time) {
    return data.observations().stream()
        .filter(o -> o.entry() <= data.origin() && o.lower() >= time)
        .mapToDouble(Observation::count)
        .sum();
  }

  /** The binomial bound if every unit failed, or else that of the last step that has one. */
  private double highestAtZero() {
    if (data.suspensions().size() == 0 && data.origin() >= data.entries().last()) {
      return 1 - allPass(data.units());
    }
    int zero = firstStep(step -> curve.reliability(step) == 0);
    return zero == 0 ? 1 : curve.bounds(zero - 1, confidence).high();
  }

  /** The lower bound on a chance, when all of some trials pass. */
  private double allPass(double trials) {
    return Math.pow(confidence.tail(), 1 / trials);
  }

  /**
   * The first step that passes a test, sought among the shown ones and then between two of them.
   */
  private int firstStep(IntPredicate test) {
    int fails = -1;
    int passes = curve.size();
    for (int step : shownSteps()) {
      if (test.test(step)) {
        passes = step;
        break;
      }
      fails = step;
    }
    while (passes - fails > 1) {
      int middle = (fails + passes) >>> 1;
      if (test.test(middle)) {
        passes = middle;
      } else {
        fails = middle;
      }
    }
    return passes;
  }
}
