package org.meantime.analysis;

import java.util.concurrent.CancellationException;

/**
 * Hears how far a computation has come. A computation is cancelled by interrupting its thread, so
 * long loops should call {@link #report} or {@link #checkCancelled}.
 */
@FunctionalInterface
public interface Progress {
  Progress NONE = fraction -> {};

  /** Shows the fraction done. It may be called from any thread. */
  void show(double fraction);

  /** Shows the fraction done, and stops if cancelled. */
  default void report(double fraction) {
    checkCancelled();
    show(fraction);
  }

  /** The progress of one of several equal steps. */
  default Progress step(int index, int steps) {
    return fraction -> show((index + fraction) / steps);
  }

  /** Throws a {@link CancellationException} if this thread was interrupted. */
  static void checkCancelled() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("Cancelled");
    }
  }
}
