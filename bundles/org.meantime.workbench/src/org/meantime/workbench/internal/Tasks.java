package org.meantime.workbench.internal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Widget;
import org.meantime.analysis.Progress;

/** Work off the UI thread, as Eclipse jobs that show their progress and can be cancelled. */
public final class Tasks {
  private final List<Task<?>> running = new CopyOnWriteArrayList<>();
  private final Dialogs dialogs;
  private int awaited;

  Tasks(Dialogs dialogs) {
    this.dialogs = dialogs;
  }

  public List<Task<?>> running() {
    return List.copyOf(running);
  }

  /** Starts work whose failure is shown in a dialog. */
  public <@NonNull T> Task<T> start(String name, Function<Progress, T> work, Consumer<T> done) {
    return start(name, work, done, dialogs::report);
  }

  /**
   * Starts work. One of the listeners is then called on the UI thread, unless the task was
   * abandoned.
   */
  public <@NonNull T> Task<T> start(
      String name, Function<Progress, T> work, Consumer<T> done, Consumer<Throwable> failed) {
    Task<T> task = new Task<>(name, work, done, failed, running::remove);
    running.add(task);
    task.schedule();
    return task;
  }

  /** Does work that must end before the caller goes on. The window keeps painting meanwhile. */
  public <@NonNull T> T await(Supplier<T> work) {
    CompletableFuture<T> future =
        CompletableFuture.supplyAsync(work, job -> new Thread(job, "Meantime files").start());
    awaited++;
    try {
      BusyIndicator.showWhile(future);
      return future.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      awaited--;
    }
  }

  /** Whether a command is waiting for its work, while the user can already give the next. */
  public boolean isAwaiting() {
    return awaited > 0;
  }

  /** A place for one task at a time, which ends with a widget. */
  public Slot slot(Widget owner) {
    Slot slot = new Slot();
    owner.addListener(SWT.Dispose, event -> slot.abandon());
    return slot;
  }

  /** Holds the latest of a series of tasks, each of which makes the one before it pointless. */
  public final class Slot {
    private Optional<Task<?>> latest = Optional.empty();

    public <@NonNull T> void start(
        String name, Function<Progress, T> work, Consumer<T> done, Consumer<Throwable> failed) {
      abandon();
      latest = Optional.of(Tasks.this.start(name, work, done, failed));
    }

    public boolean isBusy() {
      return latest.filter(running::contains).isPresent();
    }

    public void abandon() {
      latest.ifPresent(Task::abandon);
      latest = Optional.empty();
    }
  }
}
