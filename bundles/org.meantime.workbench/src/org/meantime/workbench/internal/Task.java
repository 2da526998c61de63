package org.meantime.workbench.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.meantime.analysis.Progress;

/**
 * One piece of background work. Cancelling interrupts its thread, which is what computations watch.
 */
public final class Task<@NonNull T> {
  private final Display display = Display.getCurrent();
  private final long started = System.nanoTime();
  private final Job job;
  private volatile double fraction;
  private volatile boolean cancelled;
  private boolean abandoned;
  private @Nullable Thread worker;

  Task(
      String name,
      Function<Progress, T> work,
      Consumer<T> done,
      Consumer<Throwable> failed,
      Consumer<Task<?>> ended) {
    job = Job.create(name, monitor -> {
      Runnable outcome = attempt(work, done, failed);
      if (!display.isDisposed()) {
        display.asyncExec(() -> {
          ended.accept(this);
          if (!abandoned) {
            outcome.run();
          }
        });
      }
      return Status.OK_STATUS;
    });
  }

  public String name() {
    return job.getName();
  }

  public double fraction() {
    return fraction;
  }

  /** Whether it has run long enough to be worth showing, and is still wanted. */
  public boolean isNoticeable() {
    return !abandoned && System.nanoTime() - started > TimeUnit.MILLISECONDS.toNanos(250);
  }

  /** Stops the work. The listener for failure then gets a {@link CancellationException}. */
  public synchronized void cancel() {
    cancelled = true;
    if (worker != null) {
      worker.interrupt();
    }
  }

  /** Stops the work, and tells no one. */
  void abandon() {
    abandoned = true;
    cancel();
  }

  void schedule() {
    job.schedule();
  }

  private Runnable attempt(
      Function<Progress, T> work, Consumer<T> done, Consumer<Throwable> failed) {
    setWorker(Thread.currentThread());
    try {
      Progress.checkCancelled();
      T value = work.apply(part -> fraction = part);
      return () -> done.accept(value);
    } catch (RuntimeException | LinkageError | VirtualMachineError | AssertionError e) {
      Throwable cause = cancelled ? new CancellationException("Cancelled") : e;
      return () -> failed.accept(cause);
    } finally {
      setWorker(null);
      Thread.interrupted();
    }
  }

  private synchronized void setWorker(@Nullable Thread thread) {
    worker = thread;
    if (cancelled && thread != null) {
      thread.interrupt();
    }
  }
}
