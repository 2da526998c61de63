package org.meantime.repairable.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.meantime.data.Tally;

/**
 * The failures of one system, by its age.
 *
 * @param windows the ages at which it was observed: at least one window, ascending and apart
 * @param hasEnd whether its data says where observation ended
 */
record History(String name, Tally failures, List<Window> windows, boolean hasEnd) {
  /** A system that was observed from new until an age. */
  History(String name, Tally failures, double end) {
    this(name, failures, List.of(new Window(0, end)), true);
  }

  double start() {
    return windows.get(0).start();
  }

  double end() {
    return windows.get(windows.size() - 1).end();
  }

  /** Whether it was observed at every age from new to its end. */
  boolean isWhole() {
    return windows.size() == 1 && start() == 0;
  }

  /** How long it was observed. */
  double exposure() {
    return windows.stream().mapToDouble(Window::length).sum();
  }

  /** Whether observation stopped at a failure, which then is not random but fixes the end. */
  boolean isFailureTerminated() {
    return failures.last() == end();
  }

  /** The number of failures whose times, given the end, are random. */
  double free() {
    return failures.total() - (isFailureTerminated() ? 1 : 0);
  }

  /** A sum over all failures. */
  double sum(DoubleUnaryOperator term) {
    return IntStream.range(0, failures.size())
        .mapToDouble(i -> failures.count(i) * term.applyAsDouble(failures.time(i)))
        .sum();
  }

  /** The sum of ln(end/t), which is all that the failure times of a whole history say of β. */
  double logSum() {
    double end = end();
    return sum(time -> Math.log(end / time));
  }
}
