package org.meantime.project;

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
import org.meantime.analysis.DescribedAnalysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Option;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Role;
import org.meantime.analysis.Services;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.TextColumn;
import org.meantime.data.internal.Edits;
import org.meantime.estimators.FittedModel;
import org.meantime.project.internal.Computations;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.Setup;
import org.meantime.project.internal.format.ProjectReader;
import org.meantime.project.internal.format.ProjectWriter;
import org.meantime.testing.Engine;

/** Tables whose cells name the fits of a project. */
class LinksTest {
  private static final Role LIFE = Role.of(Role.Type.LIFE_MODEL, "life", "Life", "lifetime");
  private static final Services SERVICES = Engine.with(new Sum());

  /** Adds up the mean lives of a table's parts. */
  private static final class Sum extends DescribedAnalysis {
    Sum() {
      super(
          "sum",
          "Sum",
          1,
          "",
          "",
          Input.table(
              Input.DATA, "Parts", Input.Arity.ONE, Role.of(Role.Type.TEXT, "part", "Part"), LIFE));
    }

    @Override
    public List<Option> options(Services services) {
      return List.of();
    }

    @Override
    public Result run(Request request) {
      Column lives = request.dataset().column("life");
      double sum = 0;
      for (int row = 0; row < lives.size(); row++) {
        sum += FittedModel.of(request, LIFE.inputOf(lives.text(row)))
            .orElseThrow()
            .distribution()
            .mean();
      }
      Result.Builder result = new Result.Builder();
      result.values().put("sum", sum);
      return result.build();
    }
  }

  private static Data table(String heading, String cell) {
    List<Column> columns = List.of(
        TextColumn.of("part", "Pump", "Valve"),
        TextColumn.of(heading, cell, "exponential:mean=100"));
    return Data.of(Dataset.of("", "", columns), "", Map.of());
  }

  private static Project with(
      Project project, String parent, String analysis, String name, Map<String, String> options) {
    return project.add(
        parent,
        name,
        new Setup(analysis, Map.of(Input.DATA, List.of(project.newest().id())), options));
  }

  private static Project withFit(Project project, String parent, double... times) {
    return with(
        project.add(parent, "Lives", Data.of(Engine.times(times), "", Map.of())),
        parent,
        "fit",
        "Pump",
        Map.of("dist", "exponential"));
  }

  /** A truck whose pumps have a mean life of 20, and whose table has this cell for them. */
  private static Project truck(String heading, String cell) {
    Project project =
        withFit(Project.EMPTY.add("", "Truck", new Node.Equipment()), "1", 10, 20, 30);
    return with(project.add("1", "Parts", table(heading, cell)), "1", "sum", "Sum", Map.of());
  }

  private static Project computed(Project start, String name) {
    Project project = start;
    for (Map.Entry<String, Setup> done : Computations.computeWithBasis(
            start, start.named(name), SERVICES, Progress.NONE)
        .entrySet()) {
      project = Computations.store(project, done.getKey(), done.getValue());
    }
    return project;
  }

  private static double sum(Project project, String name) {
    return computed(project, name)
        .named(name)
        .setup()
        .outcome()
        .orElseThrow()
        .result()
        .get()
        .values()
        .number("sum");
  }

  private static void assertRefused(Project project, String... parts) {
    String message =
        assertThrows(InputException.class, () -> sum(project, "Sum")).getMessage();
    List.of(parts).forEach(part -> assertTrue(message.contains(part), message));
  }

  private static Project longerLived(Project project, String lives) {
    return project.edit(
        project.named(lives).id(), "Edited", rows -> Edits.set(rows, 0, Map.of(2, "60")));
  }

  @Test
  void newRecordsReachTheTableThroughItsFit() {
    Project project = computed(truck("life", "Pump"), "Sum");
    assertFalse(project.isStale(project.named("Sum")));
    assertEquals(120, sum(project, "Sum"), 1e-6);
    Project later = longerLived(project, "Lives");
    assertTrue(later.isStale(later.named("Sum")));
    assertEquals(130, sum(later, "Sum"), 1e-6);
  }

  @Test
  void newRecordsOfANamedDatasetMakeTheResultStale() {
    Project later = longerLived(computed(truck("life", "Lives"), "Sum"), "Lives");
    assertTrue(later.isStale(later.named("Sum")));
  }

  @Test
  void renamingAFitRewritesItsCellsAndNoOthers() {
    Project project = truck("life", "Pump");
    Project renamed = project.rename(project.named("Pump").id(), "Fuel pump");
    Dataset parts = renamed.named("Parts").dataset();
    assertEquals(
        List.of("Pump", "Fuel pump"),
        List.of(parts.column("part").text(0), parts.column("life").text(0)));
    assertEquals(120, sum(renamed, "Sum"), 1e-6);
  }

  @Test
  void aCopyOfTheEquipmentUsesItsOwnFit() {
    Project two = longerLived(truck("life", "Pump").duplicate("1"), "Truck (2)/Lives");
    assertEquals(120, sum(two, "Truck/Sum"), 1e-6);
    assertEquals(130, sum(two, "Truck (2)/Sum"), 1e-6);
  }

  @Test
  void aTableTakesItsFitsToAnotherProject() {
    Project from = truck("life", "Pump");
    Project to = withFit(Project.EMPTY, "", 1, 2, 3)
        .copyFrom(from, List.of(from.named("Sum").id()), "");
    assertEquals(120, sum(to, "Sum"), 1e-6);
  }

  @Test
  void aFitThatComesLaterIsFound() {
    Project project =
        with(Project.EMPTY.add("", "Parts", table("life", "Pump")), "", "sum", "Sum", Map.of());
    assertRefused(project, "the life of 'Pump'", "'Pump' is not a number");
    assertEquals(102, sum(withFit(project, "", 1, 2, 3), "Sum"), 1e-6);
  }

  @Test
  void aDeletedFitIsNamedWithItsRow() {
    Project project = computed(truck("life", "Pump"), "Sum");
    Project without = project.remove(project.named("Pump").id());
    assertTrue(without.isStale(without.named("Sum")));
    assertRefused(without, "the life of 'Pump'", "was deleted");
  }

  @Test
  void aTableCannotRestOnItsOwnAnalysis() {
    assertRefused(truck("life", "Sum"), "that this table can rest on");
  }

  @Test
  void aNameThatCouldNotBeFollowedIsRefused() {
    assertRefused(truck("lifetime", "Pump"), "give the column 'lifetime' the heading 'life'");
  }

  @Test
  void linksOutliveSaving(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("truck.meantime");
    try (OutputStream out = Files.newOutputStream(file)) {
      ProjectWriter.write(computed(truck("life", "Pump"), "Sum"), out);
    }
    ProjectReader.Opened opened = ProjectReader.read(file);
    Project project = opened.project();
    assertEquals(List.of(), opened.damage());
    assertFalse(project.isStale(project.named("Sum")));
    assertEquals(List.of(project.named("Pump").id()), project.named("Parts").basis());
  }
}
