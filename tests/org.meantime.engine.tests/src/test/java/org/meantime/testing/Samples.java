package org.meantime.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meantime.data.Dataset;
import org.meantime.distributions.Distribution;

/** Datasets that lie exactly on a model, so that what an analysis should say of them is known. */
public final class Samples {
  private Samples() {}

  /** The model's quantiles at even steps, in a fixed order that has no trend. */
  public static double[] quantiles(int size, String family, double... parameters) {
    Distribution model = Engine.family(family).of(parameters);
    List<Double> times = IntStream.range(0, size)
        .mapToObj(i -> model.quantile((i + 0.5) / size))
        .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(times, new Random(1));
    return times.stream().mapToDouble(Double::doubleValue).toArray();
  }

  public static Dataset ideal(int size, String family, double... parameters) {
    return Engine.times(quantiles(size, family, parameters));
  }

  /** A test of units with these lives that stops at a time. */
  public static Dataset stoppedAt(double end, double[] lives) {
    return Engine.data(Arrays.stream(lives)
        .mapToObj(life -> life < end ? life + ",F" : end + ",S")
        .collect(Collectors.joining(" / ", "time,state / ", "")));
  }
}
