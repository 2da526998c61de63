package org.meantime.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Option;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Values;
import org.meantime.data.InputException;
import org.meantime.data.internal.Texts;
import org.meantime.project.internal.Computations;
import org.meantime.project.internal.Graph;
import org.meantime.project.internal.Movement;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.Setup;

/**
 * The action that recomputes a project's analyses. One that fails does not keep the others from
 * being stored.
 */
final class ProjectRun {
  static final Option ALL =
      Option.of(Option.Kind.FLAG, "all", "All", "Recomputes analyses that are not stale too.");

  private static final int MOST_MOVEMENTS_SHOWN = 40;

  private final Services services;
  private final Progress progress;
  private final List<RuntimeException> failures = new ArrayList<>();

  ProjectRun(Services services, Progress progress) {
    this.services = services;
    this.progress = progress;
  }

  /** Recomputes what is due at or below some items, and tells the result what moved. */
  Project recompute(Project opened, List<Node> tops, boolean all, Result.Builder result) {
    List<Node> due = new Graph(opened)
        .due(tops.stream().flatMap(top -> opened.subtree(top).stream()).toList(), all);
    Project project = opened;
    List<Values> done = new ArrayList<>();
    for (Node node : due) {
      String path = opened.path(node);
      try {
        Setup computed = Computations.compute(
            project, node.setup(), services, progress.step(due.indexOf(node), due.size()));
        project = Computations.store(project, node.id(), computed);
        List<Movement> moved = Movement.between(node.setup(), computed);
        List<Movement> shown =
            Movement.leading(moved).stream().limit(MOST_MOVEMENTS_SHOWN).toList();
        result.table(Movement.table(Movement.TITLE + " in " + path, shown)
            .note(
                moved.size() > shown.size()
                    ? "--json lists all " + moved.size() + " values."
                    : ""));
        done.add(new Values()
            .put("path", path)
            .put("moved", moved.stream().map(Movement::values).toList()));
      } catch (InputException | NoEstimateException e) {
        String message = path + " stays stale: " + Texts.cause(e);
        result.warning(message);
        failures.add(
            e instanceof InputException
                ? new InputException(message, e)
                : new NoEstimateException(message));
      }
    }
    if (due.isEmpty()) {
      result.finding("Every result is up to date.");
    }
    result.values().put("recomputed", done);
    return project;
  }

  /** Throws the first failure, if there was one. */
  void requireSuccess() {
    if (!failures.isEmpty()) {
      throw failures.get(0);
    }
  }
}
