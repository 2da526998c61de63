package org.meantime.systems.internal.logic;

import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Runs work that recurses once for each variable, which would overflow a usual thread's stack. */
final class DeepStack {
  /** Only the pages that are reached take memory. */
  private static final long BYTES = 256L << 20;

  private DeepStack() {}

  static Solution call(Callable<Solution> work) {
    FutureTask<Solution> task = new FutureTask<>(work);
    Thread thread = new Thread(null, task, "Meantime decision diagram", BYTES);
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get();
    } catch (InterruptedException e) {
      task.cancel(true);
      Thread.currentThread().interrupt();
      throw new CancellationException("Cancelled");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      if (e.getCause() instanceof OutOfMemoryError) {
        throw new TooLargeException("more memory than Java was given");
      }
      throw new IllegalStateException(e.getCause());
    }
  }
}
