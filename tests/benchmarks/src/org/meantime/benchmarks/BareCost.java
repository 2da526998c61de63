package org.meantime.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.meantime.montecarlo.Draws;
import org.meantime.montecarlo.internal.Kernels;

/**
 * Prints the seconds that a warm Java needs for the work that no method could avoid. Each argument
 * is DRAWS,LOGS,EXPONENTIALS and perhaps ,FILE. The file's numbers are read on one core with no
 * checks, and the rest is done on all.
 */
public final class BareCost {
  private static final int BATCH = 1000;
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  /** Keeps the compiler from dropping the work. */
  private static volatile double sink;

  private BareCost() {}

  public static void main(String[] arguments) throws IOException {
    compute(20_000_000, 20_000_000, 20_000_000);
    for (String argument : arguments) {
      String[] work = argument.split(",", 4);
      long best = Long.MAX_VALUE;
      for (int round = 0; round < 3; round++) {
        long start = System.nanoTime();
        if (work.length > 3) {
          sink = sumOfNumbers(Files.readAllBytes(Path.of(work[3])));
        }
        compute(Long.parseLong(work[0]), Long.parseLong(work[1]), Long.parseLong(work[2]));
        best = Math.min(best, System.nanoTime() - start);
      }
      System.out.println(best / 1e9);
    }
  }

  private static double sumOfNumbers(byte[] text) {
    double sum = 0;
    long digits = 0;
    long divisor = 0;
    for (byte c : text) {
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + c - '0';
        divisor *= 10;
      } else if (c == '.') {
        divisor = 1;
      } else {
        sum += (double) digits / Math.max(1, divisor);
        digits = 0;
        divisor = 0;
      }
    }
    return sum;
  }

  private static void compute(long draws, long logs, long exponentials) {
    IntStream.range(0, CORES).parallel().forEach(core -> {
      Draws random = new Draws(1, core);
      double[] values = new double[BATCH];
      repeat(draws, () -> Arrays.setAll(values, i -> random.nextExponential()));
      repeat(logs, () -> {
        Arrays.fill(values, 1.5);
        Kernels.log(values, BATCH);
      });
      repeat(exponentials, () -> {
        Arrays.fill(values, 1.5);
        Kernels.exp(values, BATCH);
      });
      sink = values[0];
    });
  }

  private static void repeat(long values, Runnable batch) {
    for (long done = 0; done < values; done += BATCH * CORES) {
      batch.run();
    }
  }
}
