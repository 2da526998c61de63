package org.meantime.workbench.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** The open projects and what is selected in them, with one event for any change. */
public final class Workspace {
  /** Rows of a dataset that were picked, in a grid or on a chart. */
  public record Pick(Item dataset, int[] rows, boolean fromChart) {}

  private final List<OpenProject> projects = new ArrayList<>();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final List<Consumer<Pick>> pickListeners = new CopyOnWriteArrayList<>();
  private BiConsumer<String, Optional<Path>> announcer = (message, file) -> {};
  private List<Item> selection = List.of();
  private Optional<OpenProject> latest = Optional.empty();
  private Optional<Pick> pick = Optional.empty();

  public List<OpenProject> projects() {
    return List.copyOf(projects);
  }

  public List<Item> selection() {
    return selection.stream()
        .filter(item -> projects.contains(item.owner()) && item.exists())
        .toList();
  }

  /** The first selected item, or else the project that was last worked on. */
  public Optional<Item> current() {
    return Stream.of(
            selection(),
            latest.stream().map(OpenProject::root).toList(),
            projects.stream().map(OpenProject::root).toList())
        .flatMap(List::stream)
        .filter(item -> projects.contains(item.owner()))
        .findFirst();
  }

  public void select(List<Item> items) {
    if (!items.equals(selection)) {
      selection = List.copyOf(items);
      latest = items.stream().map(Item::owner).findFirst().or(() -> latest);
      changed();
    }
  }

  /** Calls the listener after each change, for as long as a widget lives. */
  public void listen(Widget owner, Runnable listener) {
    listeners.add(listener);
    owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
  }

  public void changed() {
    // One listener may close the part of another.
    listeners.stream().filter(listeners::contains).forEach(Runnable::run);
  }

  public Optional<Pick> pick() {
    return pick;
  }

  public void pick(Pick picked) {
    pick = Optional.of(picked);
    pickListeners.forEach(listener -> listener.accept(picked));
  }

  public void onPick(Widget owner, Consumer<Pick> listener) {
    pickListeners.add(listener);
    owner.addListener(SWT.Dispose, event -> pickListeners.remove(listener));
  }

  /** Says something in the status line. */
  public void announce(String message) {
    announcer.accept(message, Optional.empty());
  }

  /** Says that a file was written, and offers to open it. */
  void announceWritten(Path file) {
    announcer.accept(
        "Wrote " + file.getFileName() + " in " + file.toAbsolutePath().getParent(),
        Optional.of(file));
  }

  public void onAnnouncement(BiConsumer<String, Optional<Path>> listener) {
    announcer = listener;
  }

  void add(OpenProject project) {
    projects.add(project);
    select(List.of(project.root()));
  }

  void remove(OpenProject project) {
    projects.remove(project);
    changed();
  }
}
