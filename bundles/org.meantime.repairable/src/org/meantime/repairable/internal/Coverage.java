package org.meantime.repairable.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How many systems were observed at each age.
 *
 * @param ages where that number changes, ascending from 0
 * @param systems the number after the age before and up to this one, and first that at age 0
 */
record Coverage(double[] ages, int[] systems) {
  static Coverage ofSystems(List<History> histories) {
    return of(histories.stream().flatMap(history -> history.windows().stream()).toList());
  }

  static Coverage of(List<Window> windows) {
    List<Window> real = windows.stream().filter(w -> w.hasStartedBy(w.end())).toList();
    double[] limits = DoubleStream.concat(
            real.stream().mapToDouble(Window::start).filter(start -> start > 0),
            DoubleStream.concat(DoubleStream.of(0), real.stream().mapToDouble(Window::end)))
        .sorted()
        .toArray();
    double[] ages = IntStream.range(0, limits.length)
        .filter(i -> i == 0 || limits[i] > limits[i - 1])
        .mapToDouble(i -> limits[i])
        .toArray();
    int[] changes = new int[ages.length + 1];
    for (Window window : real) {
      changes[window.start() == 0 ? 0 : Ages.upTo(ages, window.start())]++;
      changes[Ages.upTo(ages, window.end())]--;
    }
    for (int i = 1; i < ages.length; i++) {
      changes[i] += changes[i - 1];
    }
    return new Coverage(ages, Arrays.copyOf(changes, ages.length));
  }

  int at(double age) {
    return age > end() ? 0 : systems[Ages.before(ages, age)];
  }

  double end() {
    return ages[ages.length - 1];
  }

  /** Whether any system was observed at or before an age, and any at or after it. */
  boolean spans(double age) {
    return age <= end() && (systems[0] > 0 || age > ages[1]);
  }

  /** The most systems that were observed at one age. */
  int most() {
    return Arrays.stream(systems).max().orElseThrow();
  }

  /** The last age at which at least this many systems were observed. */
  double lastWith(int count) {
    return ages[
        IntStream.range(0, ages.length).filter(i -> systems[i] >= count).max().orElse(0)];
  }

  /** The ages before the end at which no system was observed. */
  List<Window> gaps() {
    return IntStream.range(1, ages.length)
        .filter(i -> systems[i] == 0)
        .mapToObj(i -> new Window(ages[i - 1], ages[i]))
        .toList();
  }

  /** The sum of a measure of age, such as expected failures, over what is observed up to an age. */
  DoubleUnaryOperator accumulate(DoubleUnaryOperator measure) {
    double[] atAges = Arrays.stream(ages).map(measure).toArray();
    double[] totals = new double[ages.length];
    for (int i = 1; i < ages.length; i++) {
      totals[i] = totals[i - 1] + systems[i] * (atAges[i] - atAges[i - 1]);
    }
    return age -> {
      int i = Ages.before(ages, age);
      return totals[i] - systems[i] * (atAges[i] - measure.applyAsDouble(age));
    };
  }
}
