package org.meantime.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.meantime.analysis.Progress;
import org.meantime.analysis.internal.Json;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.Recipe;
import org.meantime.project.internal.Setup;
import org.meantime.testing.Engine;

/** The worked examples of the welcome page. */
class ExamplesTest {
  private static final Path FOLDER = Engine.ROOT.resolve("examples");

  static List<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER.resolve("projects"))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void eachAnalysisHasACurrentFinding(String name) throws IOException {
    Project project;
    try (InputStream in = Files.newInputStream(FOLDER.resolve("projects").resolve(name))) {
      project = new Recipe(Json.read(in), FOLDER, Engine.SERVICES).build(Progress.NONE);
    }
    List<Node> analyses =
        project.nodes().stream().filter(node -> node.content() instanceof Setup).toList();
    assertFalse(analyses.isEmpty());
    assertEquals(
        List.of(),
        analyses.stream()
            .filter(node -> project.isStale(node)
                || node.setup()
                    .outcome()
                    .orElseThrow()
                    .result()
                    .get()
                    .findings()
                    .isEmpty())
            .map(Node::name)
            .toList());
  }
}
