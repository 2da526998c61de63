package org.meantime.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.data.InputException;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.Setup;
import org.meantime.report.Document;

/** Reports of a project's stored results. Nothing is recomputed for them. */
public final class ProjectReports {
  public static final String STALE =
      "This result is stale: the data or options have changed since it was computed.";
  public static final String NOT_COMPUTED = "This analysis has not been computed.";

  private ProjectReports() {}

  /** A dataset's cells, or an analysis's result, for export. */
  public static Document export(Project project, Node node, Services services) {
    return node.content() instanceof Data
        ? Reports.of(List.of(node.dataset()))
        : new Document(node.name(), "", sections(project, List.of(node), services));
  }

  /** A section for each analysis at or below the given items, in the order of the tree. */
  public static List<Document.Section> sections(
      Project project, List<Node> items, Services services) {
    List<Document.Section> sections = items.stream()
        .flatMap(item -> project.subtree(item).stream())
        .distinct()
        .filter(node -> node.content() instanceof Setup)
        .map(node -> section(project, node, services))
        .toList();
    if (sections.isEmpty()) {
      throw new InputException("There is no analysis to report");
    }
    return sections;
  }

  private static Document.Section section(Project project, Node node, Services services) {
    Setup setup = node.setup();
    List<Document.Fact> facts = new ArrayList<>();
    for (String id : setup.datasetIds()) {
      facts.addAll(project
          .find(id)
          .map(data -> Reports.facts(data.dataset(), data.data().origin()))
          .orElse(List.of(new Document.Fact("Data", "Deleted from the project"))));
    }
    setup
        .outcome()
        .ifPresent(outcome -> facts.add(Reports.computed(outcome.version(), outcome.time())));
    if (!node.notes().isEmpty()) {
      facts.add(new Document.Fact("Notes", node.notes()));
    }
    return Reports.section(
        project.path(node),
        setup.analysis(),
        setup.outcome().map(Setup.Outcome::options).orElse(setup.options()),
        facts,
        result(project, node),
        services);
  }

  /** An analysis's stored result, with a first warning if it is stale or missing. */
  public static Result result(Project project, Node node) {
    Optional<Setup.Outcome> outcome = node.setup().outcome();
    if (outcome.isEmpty()) {
      return new Result.Builder().warning(NOT_COMPUTED).build();
    }
    Result result = outcome.get().result().get();
    return project.isStale(node) ? result.withWarningsFirst(List.of(STALE)) : result;
  }
}
