package org.meantime.montecarlo.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNull;

/**
 * Work on several threads that ends together: at the first failure, or when the caller is
 * cancelled.
 */
public final class Parallel {
  private Parallel() {}

  /** The values of a function for 0, 1 and so on, in that order. */
  public static <@NonNull T> List<T> map(int count, int threads, IntFunction<T> function) {
    if (Math.min(count, threads) <= 1) {
      return IntStream.range(0, count).mapToObj(function).toList();
    }
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(count, threads));
    try {
      CompletionService<T> running = new ExecutorCompletionService<>(pool);
      List<Future<T>> futures = IntStream.range(0, count)
          .mapToObj(i -> running.submit(() -> function.apply(i)))
          .toList();
      for (int i = 0; i < count; i++) {
        running.take().get();
      }
      List<T> values = new ArrayList<>();
      for (Future<T> future : futures) {
        values.add(future.get());
      }
      return values;
    } catch (InterruptedException e) {
      throw cancelled();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }

  /** The exception for a thread that was interrupted, which it marks as such again. */
  public static CancellationException cancelled() {
    Thread.currentThread().interrupt();
    return new CancellationException("Cancelled");
  }
}
