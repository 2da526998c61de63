package org.meantime.benchmarks;

import java.util.stream.IntStream;
import org.meantime.montecarlo.Draws;
import org.meantime.montecarlo.internal.Kernels;

/**
 * Prints the seconds that all cores need, once warm, for a number of exponential draws and their
 * logarithms.
 */
public final class BareCost {
  private static final int BATCH = 1000;

  private BareCost() {}

  public static void main(String[] arguments) {
    int cores = Runtime.getRuntime().availableProcessors();
    long batches = Long.parseLong(arguments[0]) / BATCH / cores;
    long best = Long.MAX_VALUE;
    for (int round = 0; round < 3; round++) {
      long start = System.nanoTime();
      IntStream.range(0, cores).parallel().forEach(core -> draw(new Draws(1, core), batches));
      best = Math.min(best, System.nanoTime() - start);
    }
    System.out.println(best / 1e9);
  }

  private static void draw(Draws draws, long batches) {
    double[] values = new double[BATCH];
    for (long batch = 0; batch < batches; batch++) {
      for (int t = 0; t < values.length; t++) {
        values[t] = draws.nextExponential();
      }
      Kernels.log(values, BATCH);
    }
  }
}
