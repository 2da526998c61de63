package org.meantime.project;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.analysis.Input;
import org.meantime.analysis.Progress;
import org.meantime.data.InputException;
import org.meantime.data.internal.Edits;
import org.meantime.plot.Figure;
import org.meantime.plot.Series;
import org.meantime.project.internal.ChartSettings;
import org.meantime.project.internal.Computations;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.Setup;
import org.meantime.project.internal.format.ProjectReader;
import org.meantime.project.internal.format.ProjectWriter;
import org.meantime.report.internal.ProjectReports;
import org.meantime.testing.Engine;

class ChartSettingsTest {
  private static final Project FITTED = computed(Project.EMPTY
      .add(
          "",
          "Lives",
          Data.of(Engine.data("time,state / 10,F / 20,F / 35,F / 50,F / 60,S"), "", Map.of()))
      .add(
          "",
          "Fit",
          new Setup("fit", Map.of(Input.DATA, List.of("1")), Map.of("dist", "weibull"))));

  private static Project computed(Project project) {
    return Computations.store(
        project,
        "2",
        Computations.compute(project, project.get("2").setup(), Engine.SERVICES, Progress.NONE));
  }

  private static Figure paper(Project project) {
    return ProjectReports.result(project, project.get("2")).figures().get(0);
  }

  private static Project dressed(String options, String... hidden) {
    return new ChartSettings(Engine.options(options), List.of(hidden))
        .keptIn(FITTED, "2", paper(FITTED));
  }

  @Test
  void weibullPaperCarriesItsShapeScaleAndCounts() {
    String note = paper(FITTED).series().stream()
        .filter(series -> series.style() == Series.Style.NOTE)
        .findFirst()
        .orElseThrow()
        .name();
    assertTrue(note.matches("Shape β = .+\nScale η = .+\n4 failures, 1 suspension"), note);
  }

  @Test
  void settingsOutliveNewDataAndSaving(@TempDir Path folder) throws IOException {
    Project later = computed(dressed("title=Pumps x-from=1 x-to=1000", "Weibull")
        .edit("1", "Edited", rows -> Edits.set(rows, 0, Map.of(0, "5"))));
    Path file = folder.resolve("pumps.meantime");
    try (OutputStream out = Files.newOutputStream(file)) {
      ProjectWriter.write(later, out);
    }
    Figure figure = paper(ProjectReader.read(file).project());
    assertEquals("Pumps", figure.title());
    assertArrayEquals(
        new double[] {1, 1000}, new double[] {figure.x().low(), figure.x().high()}, 1e-9);
    assertTrue(
        paper(FITTED).series().stream().anyMatch(series -> series.name().startsWith("Weibull")));
    assertFalse(figure.series().stream().anyMatch(series -> series.name().startsWith("Weibull")));
  }

  @Test
  void settingsLeaveTheResultCurrent() {
    Project project = dressed("title=Pumps");
    assertFalse(project.isStale(project.get("2")));
  }

  @Test
  void aLineBeyondTheDataWidensTheAxis() {
    Figure figure = paper(dressed("x-lines=5000"));
    Series line = figure.series().get(figure.series().size() - 1);
    assertEquals("Requirement", line.name());
    assertArrayEquals(new double[] {5000, 5000}, line.x());
    assertTrue(figure.x().high() > 5000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x-from=0", "y-lines=10", "x-from=9 x-to=3"})
  void aValueThatHasNoPlaceIsRefused(String options) {
    assertTrue(
        assertThrows(InputException.class, () -> dressed(options)).getMessage().contains("axis"));
  }
}
