package org.meantime.workbench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.Json;
import org.meantime.data.internal.SafeFiles;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.ProjectStore;
import org.meantime.project.internal.format.ProjectReader;

/**
 * Creates, opens, saves and closes projects, autosaves them, and offers what a crash left behind.
 */
public final class ProjectFiles {
  private static final int AUTOSAVE_MILLISECONDS = 5000;
  private static final List<String> ENDING = List.of(ProjectStore.EXTENSION);

  private final App app;
  private final Path untitledFolder;
  private final Path openList;
  private boolean autosaving;
  private boolean exiting;

  ProjectFiles(App app, Path state) {
    this.app = app;
    untitledFolder = state.resolve("untitled");
    openList = state.resolve("open-projects.json");
  }

  /**
   * A new project. Until it is saved it has a file in the workspace, so that it too can be
   * recovered.
   */
  public OpenProject create(String name) {
    try {
      Path folder = Files.createDirectories(untitledFolder);
      Path file = IntStream.iterate(1, i -> i + 1)
          .mapToObj(
              i -> folder.resolve(name + (i == 1 ? "" : " " + i) + "." + ProjectStore.EXTENSION))
          .filter(Files::notExists)
          .findFirst()
          .orElseThrow();
      ProjectStore store = ProjectStore.claim(file);
      store.save(Project.EMPTY, true);
      return add(new OpenProject(app.workspace(), store, Project.EMPTY, true));
    } catch (IOException e) {
      throw SafeFiles.failure("Cannot write", untitledFolder, e);
    }
  }

  /** The item being worked on, in a new project if none is open. */
  public Item currentOrNew() {
    return app.workspace().current().orElseGet(() -> create("Untitled").root());
  }

  public void open() {
    app.dialogs()
        .open("Open Project", Map.of("Meantime projects", "*." + ProjectStore.EXTENSION))
        .ifPresent(this::open);
  }

  public void open(Path file) {
    SafeFiles.requireReadable(file);
    ProjectStore store = ProjectStore.claim(file);
    Optional<OpenProject> already = app.workspace().projects().stream()
        .filter(open -> open.store().file().equals(store.file()))
        .findFirst();
    if (already.isPresent()) {
      store.close();
      app.workspace().select(List.of(already.get().root()));
      return;
    }
    ProjectReader.Opened opened;
    try {
      opened = app.tasks().await(store::load);
    } catch (RuntimeException e) {
      store.close();
      throw e;
    }
    OpenProject project =
        add(new OpenProject(app.workspace(), store, opened.project(), isInWorkspace(store.file())));
    project.markDamaged(opened.damage());
    if (!store.readOnlyReason().isEmpty()) {
      app.dialogs()
          .warn((project.name() + " is read-only: " + store.readOnlyReason() + ".\n\n"
                  + opened.damage().stream().limit(12).collect(Collectors.joining("\n")))
              .strip());
    }
    store.recovery().ifPresent(autosave -> offerRecovery(project, autosave));
  }

  /** Says whether the project was saved. */
  public boolean save(OpenProject project) {
    ProjectStore store = project.store();
    if (project.isUntitled() || !store.readOnlyReason().isEmpty()) {
      return saveAs(project);
    }
    boolean changed = app.tasks().await(store::hasChangedOnDisk);
    int answer = !changed
        ? 1
        : app.dialogs()
            .ask(
                project.name() + " was changed by another program since it was opened.",
                "Save &As…",
                "&Overwrite",
                "Cancel");
    if (answer == 1) {
      write(project, store, changed);
    }
    return answer == 1 || answer == 0 && saveAs(project);
  }

  public boolean saveAs(OpenProject project) {
    Optional<Path> file = app.dialogs().save("Save Project As", project.name(), ENDING);
    if (file.isEmpty()) {
      return false;
    }
    ProjectStore target = ProjectStore.claim(file.get());
    if (target.file().equals(project.store().file())) {
      target.close();
      write(project, project.store(), true);
      return true;
    }
    try {
      write(project, target, true);
    } catch (RuntimeException e) {
      target.close();
      throw e;
    }
    release(project);
    project.moveTo(target);
    remember(project);
    app.workspace().changed();
    return true;
  }

  public void close(OpenProject project) {
    if (mayClose(project)) {
      release(project);
      app.workspace().remove(project);
      writeOpenList();
    }
  }

  /**
   * Asks about unsaved work, and says whether the workbench may end. The projects open again next
   * time.
   */
  boolean closeAllForExit() {
    app.dialogs().guard(() -> {
      if (app.workspace().projects().stream().allMatch(this::mayClose)) {
        exiting = true;
        app.tasks().running().forEach(Task::abandon);
        app.workspace().projects().forEach(this::release);
      }
    });
    return exiting;
  }

  /** Opens the projects of the last run and those that were asked for, and starts autosaving. */
  void restore(List<Path> asked) {
    List<Path> earlier = Preferences.read(openList).list("open", Object.class).stream()
        .map(name -> Path.of(name.toString()))
        .filter(Files::exists)
        .toList();
    Stream.concat(earlier.stream(), asked.stream())
        .forEach(file -> app.dialogs().guard(() -> open(file)));
    autosave();
  }

  private boolean mayClose(OpenProject project) {
    int answer = project.isDirty()
        ? app.dialogs()
            .ask("Save the changes to " + project.name() + "?", "&Save", "&Don't Save", "Cancel")
        : 1;
    return answer == 1 || answer == 0 && save(project);
  }

  private void write(OpenProject project, ProjectStore store, boolean overwrite) {
    Project state = project.project();
    project.states().markSaved(app.tasks().await(() -> {
      store.save(state, overwrite);
      store.discardAutosave();
      return state;
    }));
    app.workspace().changed();
  }

  private void offerRecovery(OpenProject project, Path autosave) {
    boolean older =
        autosave.toFile().lastModified() < project.store().file().toFile().lastModified();
    int answer = app.dialogs()
        .ask(
            project.name() + " has unsaved work from a workbench that did not close."
                + (older
                    ? " The project has been saved since, and recovering sets those later changes aside until you undo."
                    : ""),
            "&Recover",
            "&Discard");
    if (answer == 1) {
      project.store().discardAutosave();
    } else {
      ProjectReader.Opened recovered = app.tasks().await(() -> ProjectReader.read(autosave));
      project.edit(saved -> recovered.project());
      recovered.damage().stream().findFirst().ifPresent(app.dialogs()::warn);
    }
  }

  private void autosave() {
    if (exiting) {
      return;
    }
    Display.getCurrent().timerExec(AUTOSAVE_MILLISECONDS, this::autosave);
    for (OpenProject project :
        autosaving ? List.<OpenProject>of() : app.workspace().projects()) {
      ProjectStore store = project.store();
      boolean dirty = project.isDirty();
      project.takeUnsaved().ifPresent(state -> {
        autosaving = true;
        app.tasks()
            .start(
                "Autosaving " + project.name(),
                progress -> {
                  if (dirty) {
                    store.autosave(state);
                  } else {
                    store.discardAutosave();
                  }
                  return state;
                },
                saved -> autosaving = false,
                error -> {
                  app.dialogs().report(error);
                  autosaving = false;
                });
      });
    }
  }

  private OpenProject add(OpenProject project) {
    app.workspace().add(project);
    remember(project);
    return project;
  }

  private void remember(OpenProject project) {
    if (!project.isUntitled()) {
      app.preferences().addRecent(project.store().file());
    }
    writeOpenList();
  }

  private void writeOpenList() {
    SafeFiles.write(
        openList,
        out -> Json.write(
            new Values()
                .put(
                    "open",
                    app.workspace().projects().stream()
                        .map(open -> open.store().file().toString())
                        .toList()),
            out,
            true));
  }

  private boolean isInWorkspace(Path file) {
    try {
      return Files.exists(untitledFolder) && Files.isSameFile(file.getParent(), untitledFolder);
    } catch (IOException e) {
      return false;
    }
  }

  private static void deleteUntitled(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw SafeFiles.failure("Cannot remove", file, e);
    }
  }

  private void release(OpenProject project) {
    project.store().discardAutosave();
    project.store().close();
    if (project.isUntitled()) {
      deleteUntitled(project.store().file());
    }
  }
}
