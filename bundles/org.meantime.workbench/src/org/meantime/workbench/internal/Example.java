package org.meantime.workbench.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.meantime.analysis.Input;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Services;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.Json;
import org.meantime.data.Dataset;
import org.meantime.importer.internal.Imports;
import org.meantime.project.internal.Computations;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Project;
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
            progress -> build(app.services(), progress),
            built -> {
              OpenProject open = app.files().create(name());
              open.edit(empty -> built);
              built.nodes().stream()
                  .filter(node -> node.content() instanceof Setup)
                  .findFirst()
                  .ifPresent(node -> app.editors().open(new Item(open, node.id())));
            });
  }

  private Project build(Services services, Progress progress) {
    Project project = Project.EMPTY;
    for (Values data : json.list("datasets", Values.class)) {
      Dataset dataset = new Imports(services, Json.texts(data, "import"))
          .read(folder.resolve(data.text("file")))
          .accept();
      project = project.add("", data.text("name"), Data.of(dataset, json.text("source"), Map.of()));
    }

    List<Values> analyses = json.list("analyses", Values.class);
    for (Values analysis : analyses) {
      Setup setup = new Setup(
          analysis.text("analysis"), inputs(analysis, project), Json.texts(analysis, "options"));
      project = project.add(
          "",
          analysis.text("name"),
          Computations.compute(
              project,
              setup,
              services,
              progress.step(analyses.indexOf(analysis), analyses.size())));
    }
    return project;
  }

  /** The items that an analysis names under "data", and for its other inputs under "inputs". */
  private static Map<String, List<String>> inputs(Values analysis, Project project) {
    Map<String, List<String>> inputs = new LinkedHashMap<>();
    inputs.put(Input.DATA, analysis.list("data", String.class));
    Json.texts(analysis, "inputs").forEach((input, name) -> inputs.put(input, List.of(name)));
    inputs.values().removeIf(List::isEmpty);
    inputs.replaceAll(
        (input, names) -> names.stream().map(name -> project.named(name).id()).toList());
    return inputs;
  }
}
