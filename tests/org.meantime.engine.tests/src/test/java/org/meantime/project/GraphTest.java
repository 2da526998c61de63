package org.meantime.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.meantime.testing.Checks.assertMentions;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.ModelSpec;
import org.meantime.analysis.Option;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.internal.Edits;
import org.meantime.project.internal.Computations;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Graph;
import org.meantime.project.internal.Hashes;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.ProjectStore;
import org.meantime.project.internal.Setup;
import org.meantime.project.internal.format.ProjectReader;
import org.meantime.report.internal.ProjectReports;
import org.meantime.testing.Engine;

class GraphTest {
  /** Yields an exponential of twice the mean that it is given: as a model, or as data's total. */
  private static final class Doubling implements Analysis {
    @Override
    public String id() {
      return "doubling";
    }

    @Override
    public String label() {
      return "Doubling";
    }

    @Override
    public String summary() {
      return "";
    }

    @Override
    public String method() {
      return "";
    }

    @Override
    public List<Input> inputs() {
      return List.of(Input.model("life", "Life", Input.Arity.ONE));
    }

    @Override
    public boolean yieldsModel() {
      return true;
    }

    @Override
    public List<Option> options(Services services) {
      return List.of();
    }

    @Override
    public Result run(Request request) {
      double mean = 2
          * (request.models("life").isEmpty()
              ? request.datasets("life").get(0).column(Dataset.TIME).number(0)
              : request.models("life").get(0).parameters().get("mean"));
      Result.Builder result = new Result.Builder()
          .model(new ModelSpec(
              "",
              "exponential",
              Map.of("mean", mean),
              "h",
              "",
              List.of(List.of(mean / 2), List.of(mean * 2))));
      result.values().put("mean", mean);
      return result.build();
    }
  }

  private static final Services SERVICES = Engine.with(new Doubling());

  @TempDir
  Path folder;

  private static Setup doubling(String id) {
    return new Setup("doubling", Map.of("life", List.of(id)), Map.of());
  }

  /** Data, then a, then b, though b stands before a in the tree. */
  private static Project chain() {
    Project project = Project.EMPTY
        .add("", "Data", Data.of(Engine.times(5), "", Map.of()))
        .add("", "b", doubling("1"))
        .add("", "a", doubling("1"));
    return recompute(Computations.change(project, "2", doubling("3"), SERVICES), SERVICES);
  }

  private static Project recompute(Project start, Services services) {
    Project project = start;
    for (Node node : new Graph(start).due(start.nodes(), false)) {
      project = Computations.store(
          project, node.id(), Computations.compute(project, node.setup(), services, Progress.NONE));
    }
    return project;
  }

  private static Project withTime(Project project, String id, String time) {
    return project.edit(id, "Edited", dataset -> Edits.set(dataset, 0, Map.of(0, time)));
  }

  private static Result result(Project project, String name) {
    return ProjectReports.result(project, project.named(name));
  }

  private static List<String> stale(Project project) {
    return project.nodes().stream().filter(project::isStale).map(Node::name).toList();
  }

  @Test
  void newDataMakesAllThatRestsOnItStale() {
    assertEquals(List.of(), stale(chain()));
    assertEquals(List.of("b", "a"), stale(withTime(chain(), "1", "7")));
  }

  @Test
  void recomputingRunsInOrder() {
    assertEquals(
        28,
        result(recompute(withTime(chain(), "1", "7"), SERVICES), "b").values().number("mean"));
  }

  @Test
  void whatTakesAModelStaysStaleUntilItHasTheNewOne() {
    Project edited = withTime(chain(), "1", "7");
    Project half = Computations.store(
        edited,
        "3",
        Computations.compute(edited, edited.get("3").setup(), SERVICES, Progress.NONE));
    assertEquals(List.of("b"), stale(half));
  }

  @Test
  void computingOneAnalysisFirstComputesItsStaleBasis() {
    Project edited = withTime(chain(), "1", "7");
    assertEquals(
        List.of("3", "2"),
        List.copyOf(Computations.computeWithBasis(edited, edited.get("2"), SERVICES, Progress.NONE)
            .keySet()));
  }

  @Test
  void aStaleModelIsNeverTaken() {
    Project edited = withTime(chain(), "1", "7");
    assertMentions(
        assertThrows(
                InputException.class,
                () ->
                    Computations.compute(edited, edited.get("2").setup(), SERVICES, Progress.NONE))
            .getMessage(),
        "'a'",
        "stale");
  }

  @Test
  void aCycleIsRefused() {
    assertMentions(
        assertThrows(
                InputException.class,
                () -> Computations.change(chain(), "3", doubling("2"), SERVICES))
            .getMessage(),
        "'a' cannot rest on itself",
        "'b'");
  }

  @Test
  void deletingAFitLeavesItsUsersStaleWithTheirResults() {
    Project project = chain();
    assertMentions(new Graph(project).loss(List.of(project.get("1"))).orElseThrow(), "a and b");
    assertEquals(List.of("b"), stale(project.remove("3")));
    assertEquals(20, result(project.remove("3"), "b").values().number("mean"));
  }

  @Test
  void aCopyToAnotherProjectBringsAllThatItRestsOn() {
    Project copy =
        Project.EMPTY.add("", "Ship", new Node.Equipment()).copyFrom(chain(), List.of("2"), "1");
    assertEquals(List.of(), stale(copy));
    assertEquals(
        12,
        result(recompute(withTime(copy, copy.named("Data").id(), "3"), SERVICES), "b")
            .values()
            .number("mean"));
  }

  @Test
  void aStoredModelKeepsItsUncertainty() {
    Path file = folder.resolve("p.meantime");
    try (ProjectStore store = ProjectStore.claim(file)) {
      store.save(chain(), false);
    }
    assertEquals(
        result(chain(), "a").models(),
        result(ProjectReader.read(file).project(), "a").models());
  }

  @Test
  void theModelOfAnAbsentExtensionCanStillBeTaken() {
    Project project = chain();
    Setup stored = project.get("3").setup();
    Setup absent = new Setup("absent", Map.of(), Map.of());
    Project renamed = project.put(project.get("3").with(absent), "");
    Setup.Outcome outcome = stored.outcome().orElseThrow();
    Project kept = renamed.put(
        renamed
            .get("3")
            .with(absent.with(new Setup.Outcome(
                outcome.version(),
                outcome.time(),
                Hashes.of(renamed, absent),
                Map.of(),
                outcome.result(),
                Map.of()))),
        "");
    assertEquals(20, result(recompute(kept, SERVICES), "b").values().number("mean"));
  }

  @Test
  void aTypedDistributionIsAModel() {
    Project project = recompute(
        Project.EMPTY.add(
            "",
            "a",
            new Setup("doubling", Map.of(), Map.of("life", "exponential:mean=4,unit=hours"))),
        SERVICES);
    assertEquals(8, result(project, "a").values().number("mean"));
    assertMentions(result(project, "a").read(), "exponential (mean 4), in h", "certain");
  }
}
