package org.meantime.repairable.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Options;
import org.meantime.data.Formats;
import org.meantime.data.InputException;

/**
 * A growth plan by PM2, the Planning Model based on Projection Methodology.
 *
 * @param strategy the share of the initial failure rate that is in modes which will be fixed
 * @param effectiveness the share of such a mode's rate that its fix removes
 * @param lag how long before a phase ends a mode must be seen, to be fixed by the next
 * @param phaseEnds in total test time, the last being the time; or none
 */
record Pm2(
    double initial,
    double goal,
    double time,
    double strategy,
    double effectiveness,
    double lag,
    double[] phaseEnds) {
  private static final int MOST_PHASES = 100;

  static Pm2 of(Options options) {
    double[] ends = options.numbers("phases");
    if (ends.length > MOST_PHASES) {
      throw new InputException("--phases takes at most " + MOST_PHASES + " phases");
    }
    if (IntStream.range(1, ends.length).anyMatch(i -> ends[i] <= ends[i - 1])) {
      throw new InputException(
          "--phases must ascend: each is the total test time at the end of a phase, and not its length");
    }
    boolean phased = ends.length > 0;
    double last = phased ? ends[ends.length - 1] : 0;
    double time = phased ? options.number("time", last) : options.number("time");
    if (last > time) {
      throw new InputException("--phases goes on to " + Formats.exact(last)
          + ", which is past the --time of " + Formats.exact(time));
    }
    Pm2 plan = new Pm2(
        options.number("initial"),
        options.number("goal"),
        time,
        options.number("strategy"),
        options.number("effectiveness"),
        options.number("lag", 0),
        phased && last < time
            ? DoubleStream.concat(Arrays.stream(ends), DoubleStream.of(time)).toArray()
            : ends);
    plan.check();
    return plan;
  }

  /** The MTBF with every such mode found and fixed. */
  double potential() {
    return initial / (1 - removable());
  }

  /** PM2's scale parameter, which makes the fixes of the last phase meet the goal. */
  double scale() {
    return (1 - initial / goal) / ((initial / goal - initial / potential()) * (time - lag));
  }

  /** The share of the failure rate of fixable modes that is in those seen by a time. */
  double surfaced(double at) {
    return scale() * at / (1 + scale() * at);
  }

  /** The idealised curve: the MTBF were every mode seen by a time fixed at once. */
  double mtbf(double at) {
    return initial / (1 - removable() * surfaced(at));
  }

  /** The MTBF after the fixes that can be made at a time. */
  double afterFixes(double at) {
    return mtbf(Math.max(0, at - lag));
  }

  /** The MTBF that the system under test should have at a time. */
  double planned(double at) {
    double start = phases().stream()
        .filter(phase -> at <= phase.end())
        .mapToDouble(Window::start)
        .findFirst()
        .orElse(Math.min(at, time));
    return afterFixes(start);
  }

  /** The fixable modes to expect by a time. */
  double modes(double at) {
    return strategy / initial * Math.log1p(scale() * at) / scale();
  }

  /** The failures to expect by a time on the idealised curve. */
  double failures(double at) {
    return at * (1 - removable()) / initial + effectiveness * modes(at);
  }

  /** The test time after which the fixes give an MTBF. Infinite at or past the potential. */
  double timeFor(double mtbf) {
    double share = (1 - initial / mtbf) / removable();
    return share >= 1 ? Double.POSITIVE_INFINITY : lag + share / ((1 - share) * scale());
  }

  List<Window> phases() {
    return IntStream.range(0, phaseEnds.length)
        .mapToObj(i -> new Window(i == 0 ? 0 : phaseEnds[i - 1], phaseEnds[i]))
        .toList();
  }

  private double removable() {
    return strategy * effectiveness;
  }

  private void check() {
    if (goal <= initial) {
      throw new InputException("--goal must be above --initial, or there is no growth to plan");
    }
    if (lag >= time) {
      throw new InputException("--lag must be shorter than the test time");
    }
    if (goal >= potential() * (1 - 1e-12)) {
      throw new NoEstimateException("No test is long enough: the growth potential is "
          + Formats.number(potential()) + ", and the goal is " + Formats.number(goal)
          + ". It needs an --initial above " + Formats.number(goal * (1 - removable()))
          + ", or --strategy times --effectiveness above " + Formats.number(1 - initial / goal));
    }
  }
}
