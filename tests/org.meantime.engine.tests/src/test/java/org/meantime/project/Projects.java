package org.meantime.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.analysis.Input;
import org.meantime.analysis.Progress;
import org.meantime.data.Dataset;
import org.meantime.project.internal.Computations;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.ProjectStore;
import org.meantime.project.internal.Setup;
import org.meantime.testing.Engine;

/** Projects for tests. */
final class Projects {
  private Projects() {}

  /** Equipment 1, holding dataset 2 and its fit 3. */
  static Project small() {
    Project project = Project.EMPTY
        .add("", "Truck", new Node.Equipment())
        .add(
            "1",
            "Bulbs",
            Data.of(Engine.example("light-bulbs").withUnit("days"), "a test", Map.of()));
    return project.add(
        "1",
        "Fit",
        Computations.compute(
            project,
            new Setup("fit", Map.of(Input.DATA, List.of("2")), Map.of("dist", "weibull")),
            Engine.SERVICES,
            Progress.NONE));
  }

  static Path save(Project project, Path file) {
    try (ProjectStore store = ProjectStore.claim(file)) {
      store.save(project, true);
    }
    return file;
  }

  static List<String> cells(Dataset dataset) {
    return dataset.columns().stream()
        .flatMap(column -> Stream.concat(
            Stream.of(column.name(), column.getClass().getSimpleName()),
            IntStream.range(0, column.size()).mapToObj(column::text)))
        .toList();
  }
}
