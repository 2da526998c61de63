package org.meantime.montecarlo.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ObjIntConsumer;

/**
 * The fastest {@link Kernel} so far. Vector code is very slow until it is compiled, so work starts
 * on the scalar kernel. Once there has been enough of it, a thread warms the vector kernel up, and
 * switches to it when it measures faster. Both give the same bits, so the moment does not matter.
 */
public final class Kernels {
  private static final String MODULE = "jdk.incubator.vector";
  /**
   * Loading and compiling the vector kernel costs about as much as it saves on this many values.
   */
  private static final long WORTH_WARMING = 1_000_000_000;

  private static final int WARMING_ROUNDS = 400;
  private static final Kernel SCALAR = new ScalarKernel();
  private static final AtomicBoolean WARMING =
      new AtomicBoolean("false".equals(System.getProperty("meantime.vector")));

  private static volatile Kernel logs = SCALAR;
  private static volatile Kernel exponentials = SCALAR;

  /** Threads may lose each other's counts, which only delays the switch. */
  private static long work;

  private Kernels() {}

  public static void log(double[] values, int count) {
    Kernel kernel = logs;
    tally(count);
    kernel.log(values, count);
  }

  public static void exp(double[] values, int count) {
    Kernel kernel = exponentials;
    tally(count);
    kernel.exp(values, count);
  }

  /** The vector kernel, if this Java has one. */
  public static Optional<Kernel> vector() {
    try {
      if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
        // --add-modules would print a warning, and slow every start. The launcher exports this
        // instead.
        Class.forName("jdk.internal.module.Modules", true, null)
            .getMethod("loadModule", String.class)
            .invoke(null, MODULE);
      }
      return Optional.of(new VectorKernel());
    } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
      return Optional.empty();
    }
  }

  private static void tally(int count) {
    if (WARMING.get()) {
      return;
    }
    work += count;
    if (work > WORTH_WARMING && !WARMING.getAndSet(true)) {
      Thread thread =
          new Thread(() -> vector().ifPresent(Kernels::adopt), "Meantime vector warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private static void adopt(Kernel vector) {
    for (int round = 0;
        round < WARMING_ROUNDS && (logs == SCALAR || exponentials == SCALAR);
        round++) {
      if (logs == SCALAR && nanos(vector::log) < 0.8 * nanos(SCALAR::log)) {
        logs = vector;
      }
      if (exponentials == SCALAR && nanos(vector::exp) < 0.8 * nanos(SCALAR::exp)) {
        exponentials = vector;
      }
      // Leaves the cores to the compiler and to the work itself.
      LockSupport.parkNanos(2_000_000);
    }
  }

  /** The best of many timings, on an odd length so that the tail of the loop is compiled too. */
  private static long nanos(ObjIntConsumer<double[]> kernel) {
    double[] values = new double[67];
    long best = Long.MAX_VALUE;
    for (int i = 0; i < 100; i++) {
      Arrays.fill(values, 1.5);
      long start = System.nanoTime();
      kernel.accept(values, values.length);
      best = Math.min(best, System.nanoTime() - start);
    }
    return best;
  }
}
