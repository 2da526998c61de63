package org.meantime.workbench.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.meantime.data.internal.SafeFiles;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.ProjectStore;
import org.meantime.project.internal.UndoStack;

/** A project that is open in the workbench. Every change goes through it, and can be undone. */
public final class OpenProject {
  private final Workspace workspace;
  private final UndoStack states;
  private ProjectStore store;
  private boolean untitled;
  private Project autosaved;
  private List<String> damage = List.of();

  OpenProject(Workspace workspace, ProjectStore store, Project opened, boolean untitled) {
    this.workspace = workspace;
    this.store = store;
    this.untitled = untitled;
    states = new UndoStack(opened);
    autosaved = opened;
  }

  public Project project() {
    return states.current();
  }

  public Item root() {
    return new Item(this, "");
  }

  public String name() {
    return SafeFiles.stem(store.file());
  }

  public ProjectStore store() {
    return store;
  }

  /** Whether it still lives in the workspace, and has no file of the user's. */
  public boolean isUntitled() {
    return untitled;
  }

  /** What could not be read of its file, until it is saved as another. */
  List<String> damage() {
    return damage;
  }

  void markDamaged(List<String> lost) {
    damage = lost;
  }

  public boolean isDirty() {
    return states.isDirty();
  }

  /** An edit that may pass over many rows, and is therefore worked out off the UI thread. */
  public void editRows(Tasks tasks, UnaryOperator<Project> change) {
    Project before = project();
    Project after = tasks.await(() -> change.apply(before));
    // A result may have been stored meanwhile.
    edit(now -> now == before ? after : change.apply(now));
  }

  public void edit(UnaryOperator<Project> change) {
    states.push(change.apply(project()));
    workspace.changed();
  }

  /**
   * An edit that is undone together with the one that led to a given state, if nothing came
   * between.
   */
  public void complete(Project begun, UnaryOperator<Project> change) {
    if (project() == begun && states.canUndo()) {
      states.amend(change.apply(begun));
      workspace.changed();
    } else {
      edit(change);
    }
  }

  /** Adds an item, and returns it. */
  public Item add(String parent, String name, Node.Content content) {
    edit(project -> project.add(parent, name, content));
    return new Item(this, project().newest().id());
  }

  /** Takes a step back or forth, and says what it was. */
  public void step(boolean back) {
    List<Project.Change> before = project().history();
    if (back) {
      states.undo();
    } else {
      states.redo();
    }
    List<Project.Change> longer = back ? before : project().history();
    int common = Math.min(before.size(), project().history().size());
    workspace.announce((back ? "Undone" : "Redone")
        + (common < longer.size() ? ": " + longer.get(common).text() : ""));
    workspace.changed();
  }

  public UndoStack states() {
    return states;
  }

  void moveTo(ProjectStore other) {
    store = other;
    damage = List.of();
    untitled = false;
  }

  /** The state to autosave, if it has changed since this was last asked. */
  Optional<Project> takeUnsaved() {
    boolean changed = autosaved != project();
    autosaved = project();
    return changed ? Optional.of(project()) : Optional.empty();
  }
}
