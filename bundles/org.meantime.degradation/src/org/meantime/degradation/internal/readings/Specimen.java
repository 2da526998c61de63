package org.meantime.degradation.internal.readings;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * One unit and its readings, in order of time. In a destructive test it stands for all the units of
 * one level. The arrays must not change.
 *
 * @param level its place among the {@link Conditions}
 */
public record Specimen(String name, int level, double[] times, double[] values) {
  public int size() {
    return times.length;
  }

  public double lastTime() {
    return times[times.length - 1];
  }

  public double lastValue() {
    return values[values.length - 1];
  }

  /** The same unit with the readings whose places pass a test. */
  public Specimen keeping(IntPredicate kept) {
    int[] places = IntStream.range(0, size()).filter(kept).toArray();
    return places.length == size() ? this : select(places);
  }

  /** The same unit with its readings in order. */
  public Specimen sorted() {
    if (IntStream.range(1, size()).allMatch(i -> times[i] > times[i - 1])) {
      return this;
    }
    return select(IntStream.range(0, size())
        .boxed()
        .sorted(
            Comparator.<Integer>comparingDouble(i -> times[i]).thenComparingDouble(i -> values[i]))
        .mapToInt(Integer::intValue)
        .toArray());
  }

  private Specimen select(int[] places) {
    return new Specimen(
        name,
        level,
        Arrays.stream(places).mapToDouble(i -> times[i]).toArray(),
        Arrays.stream(places).mapToDouble(i -> values[i]).toArray());
  }
}
