package org.meantime.project.internal;

import java.util.ArrayDeque;
import java.util.Deque;

/** The states of one open project. It is dirty whenever its state is not the one that was saved. */
public final class UndoStack {
  private static final int DEEPEST = 200;

  /** Each state holds its own copy of an edited column, so huge datasets keep fewer states. */
  private static final long MOST_ROWS_KEPT = 50_000_000;

  private final Deque<Project> past = new ArrayDeque<>();
  private final Deque<Project> future = new ArrayDeque<>();
  private Project current;
  private Project saved;

  public UndoStack(Project opened) {
    current = opened;
    saved = opened;
  }

  public Project current() {
    return current;
  }

  public boolean isDirty() {
    return current != saved;
  }

  public void markSaved(Project written) {
    saved = written;
  }

  public void push(Project edited) {
    if (edited == current) {
      return;
    }
    past.push(current);
    future.clear();
    current = edited;
    long largest = edited.nodes().stream()
        .mapToLong(node -> node.content() instanceof Data data ? data.rows() : 0)
        .max()
        .orElse(0);
    while (past.size() > Math.min(DEEPEST, MOST_ROWS_KEPT / (largest + 1))) {
      past.removeLast();
    }
  }

  /** Replaces the present state, so that a step and its automatic sequel are undone together. */
  public void amend(Project edited) {
    future.clear();
    current = edited;
  }

  public boolean canUndo() {
    return !past.isEmpty();
  }

  public boolean canRedo() {
    return !future.isEmpty();
  }

  public void undo() {
    future.push(current);
    current = past.pop();
  }

  public void redo() {
    past.push(current);
    current = future.pop();
  }
}
