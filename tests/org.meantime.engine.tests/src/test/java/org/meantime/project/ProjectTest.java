package org.meantime.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertClose;
import static org.meantime.testing.Checks.assertMentions;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.meantime.analysis.Input;
import org.meantime.analysis.Progress;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.TextColumn;
import org.meantime.data.Unit;
import org.meantime.data.internal.Edits;
import org.meantime.project.internal.Appending;
import org.meantime.project.internal.Computations;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Movement;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.Setup;
import org.meantime.project.internal.Source;
import org.meantime.project.internal.UndoStack;
import org.meantime.testing.Engine;

class ProjectTest {
  @Test
  void changedDataMarksAResultStaleAndRecomputingShowsWhatMoved() {
    Project project = Projects.small();
    assertFalse(project.isStale(project.get("3")));
    Project renamed = project.rename("2", "Lamps").move("2", "");
    assertFalse(renamed.isStale(renamed.get("3")));
    for (UnaryOperator<Dataset> edit : List.<UnaryOperator<Dataset>>of(
        data -> Edits.set(data, 0, Map.of(0, "1.4")),
        data -> data.withExclusions(Map.of(3, "doubtful")),
        data -> Unit.of("h").convert(data))) {
      Project edited = project.edit("2", "Edited", edit);
      assertTrue(edited.isStale(edited.get("3")));
      assertEquals(project.get("3"), edited.get("3"));
    }
    Project hours = project.edit("2", "Converted", data -> Unit.of("h").convert(data));
    Setup computed =
        Computations.compute(hours, hours.get("3").setup(), Engine.SERVICES, Progress.NONE);
    Map<String, Movement> moved = Movement.between(hours.get("3").setup(), computed).stream()
        .collect(Collectors.toMap(Movement::name, movement -> movement));
    assertClose(
        24,
        (Double) moved.get("fits.weibull.parameters.scale").after()
            / (Double) moved.get("fits.weibull.parameters.scale").before(),
        1e-9);
    assertFalse(moved.containsKey("fits.weibull.parameters.shape"));
    assertEquals(
        List.of("Weibull, scale, lower bound", "Weibull, B10, time", "Weibull, AICc"),
        Stream.of("bounds.scale.0", "percentiles.10.time", "aicc")
            .map(name -> moved.get("fits.weibull." + name).words())
            .toList());
  }

  @Test
  void theTreeKeepsItsRules() {
    Project project = Projects.small();
    assertThrows(InputException.class, () -> project.move("1", "1"));
    assertThrows(InputException.class, () -> project.move("3", "2"));
    assertThrows(InputException.class, () -> project.rename("3", "Bulbs"));
    Project copied = project.duplicate("1");
    assertEquals(
        List.of(copied.named("Truck (2)/Bulbs").id()),
        copied.named("Truck (2)/Fit").setup().basis());
    assertFalse(copied.isStale(copied.named("Truck (2)/Fit")));
    Project orphaned =
        project.remove("2").add("1", "Other", Data.of(Engine.times(1, 2), "", Map.of()));
    assertMentions(
        assertThrows(
                InputException.class,
                () -> Computations.compute(
                    orphaned, orphaned.get("3").setup(), Engine.SERVICES, Progress.NONE))
            .getMessage(),
        "deleted");
  }

  @Test
  void appendingConvertsUnitsAndReportsDuplicates() {
    Project project = Project.EMPTY.add(
        "", "Repairs", Data.of(Engine.data("time (h),crew / 2,a / 3,b"), "first", Map.of()));
    Appending appending =
        Appending.of(project.get("1"), Engine.data("Crew,Minutes / b,180 / c,30"), "");
    assertMentions(appending.report(), "line 2 = row 2");
    Dataset whole =
        appending.apply(project, Source.of("second", Map.of()), true).get("1").dataset();
    assertEquals(LifeData.complete(2, 3, 0.5).observations(), LifeData.of(whole).observations());
    assertEquals(4, whole.rows());
    assertThrows(
        InputException.class, () -> Appending.of(project.get("1"), Engine.data("Miles / 4"), ""));
  }

  @Test
  void dirtinessFollowsTheSavePointThroughUndo() {
    UndoStack states = new UndoStack(Project.EMPTY);
    states.push(states.current().add("", "A", new Node.Equipment()));
    states.markSaved(states.current());
    states.push(states.current().rename("1", "B"));
    assertTrue(states.isDirty());
    states.undo();
    assertFalse(states.isDirty());
    states.redo();
    assertEquals("B", states.current().get("1").name());
  }

  @Test
  void anAnalysisCopiedToAnotherProjectBringsItsDataAndStaysFresh() {
    Project source = Project.EMPTY.add("", "Pumps", Data.of(Engine.times(3, 5, 9), "", Map.of()));
    source = source.add(
        "",
        "Fit",
        Computations.compute(
            source,
            new Setup("fit", Map.of(Input.DATA, List.of("1")), Map.of("dist", "weibull")),
            Engine.SERVICES,
            Progress.NONE));
    Project target = Project.EMPTY
        .add("", "Pumps", Data.of(Engine.times(70, 80), "", Map.of()))
        .copyFrom(source, List.of("2"), "");
    assertEquals(
        List.of(target.named("Pumps (2)").id()), target.named("Fit").setup().basis());
    assertEquals(3, target.named("Pumps (2)").data().rows());
    assertFalse(target.isStale(target.named("Fit")));
  }

  @Test
  void renamingAColumnGivesItItsRole() {
    Dataset table = Dataset.of("d", "", List.of(TextColumn.of("Run", "4", "9")));
    assertEquals(
        13,
        LifeData.of(Edits.renameColumn(table, 0, "Time")).failures().time(0)
            + LifeData.of(Edits.renameColumn(table, 0, "Time")).failures().time(1));
    assertThrows(
        InputException.class, () -> Edits.renameColumn(Engine.data("time,lot / 1,a"), 1, "TIME"));
  }
}
