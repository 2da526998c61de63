package org.meantime.workbench.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.meantime.analysis.Values;
import org.meantime.project.internal.Recipe;
import org.meantime.project.internal.Setup;

/** A worked example, as a file of examples/projects describes it. */
public record Example(Values json, Path folder) {
  /** The examples of this installation. None if it has no such folder. */
  public static List<Example> all() {
    Path folder = Path.of(System.getProperty("meantime.install", "."), "examples");
    File[] files = folder.resolve("projects").toFile().listFiles();
    return Stream.of(files == null ? new File[0] : files)
        .sorted()
        .map(file -> new Example(Preferences.read(file.toPath()), folder))
        .toList();
  }

  public String name() {
    return json.text("name");
  }

  public String summary() {
    return json.text("summary");
  }

  /** Builds and computes it in the background, and opens it as a new project. */
  public void open(App app) {
    app.tasks()
        .start(
            "Computing the example " + name(),
            progress -> new Recipe(json, folder, app.services()).build(progress),
            built -> {
              OpenProject open = app.files().create(name());
              open.edit(empty -> built);
              built.nodes().stream()
                  .filter(node -> node.isEquipment() || node.content() instanceof Setup)
                  .findFirst()
                  .ifPresent(node -> app.editors().open(new Item(open, node.id())));
            });
  }
}
