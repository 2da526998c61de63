package org.meantime.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.data.InputException;
import org.meantime.project.internal.ChartSettings;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Graph;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.Setup;
import org.meantime.project.internal.Standing;
import org.meantime.report.Document;

/** Reports of a project's stored results. Nothing is recomputed for them. */
public final class ProjectReports {
  public static final String STALE =
      "This result is stale: its data, models or options have changed since it was computed.";
  public static final String NOT_COMPUTED = "This analysis has not been computed.";

  private ProjectReports() {}

  /** A dataset's cells, or an analysis's result, for export. */
  public static Document export(
      Project project, Node node, List<String> damage, Services services) {
    return node.content() instanceof Data
        ? Reports.of(List.of(node.dataset()))
        : report(
            ReportPlan.USUAL.with(Map.of("format", "csv")),
            node.name(),
            project,
            List.of(node),
            damage,
            services);
  }

  /**
   * The report of some items. A damaged project may have no analysis left.
   *
   * @param title for a plan that has none
   */
  public static Document report(
      ReportPlan plan,
      String title,
      Project project,
      List<Node> items,
      List<String> damage,
      Services services) {
    boolean nothingLeft = !damage.isEmpty() && analyses(project, items).isEmpty();
    List<Document.Section> sections = nothingLeft
        ? List.of()
        : withStanding(project, items, sections(plan, project, items, services));
    return withDamage(plan.document(title, sections), damage);
  }

  /** A report of equipment opens with its requirements and latest figures, if it has any. */
  private static List<Document.Section> withStanding(
      Project project, List<Node> items, List<Document.Section> sections) {
    List<Standing> standings = Standing.of(project, items);
    boolean required = standings.stream().anyMatch(each -> !each.judgements().isEmpty());
    if (!required && (sections.size() < 2 || standings.stream().allMatch(Standing::isEmpty))) {
      return sections;
    }
    Result.Builder summary = new Result.Builder();
    Standing.describe(standings, true, summary);
    List<Document.Section> all = new ArrayList<>(sections);
    all.add(0, new Document.Section("Summary", List.of(), "", summary.build()));
    return all;
  }

  /** A document that first says what its project has lost, if anything. */
  private static Document withDamage(Document document, List<String> damage) {
    if (damage.isEmpty()) {
      return document;
    }
    Result.Builder lost = new Result.Builder()
        .finding(
            "The project file is damaged. This document holds only what is intact, and lacks the following.");
    damage.forEach(lost::warning);
    List<Document.Section> sections = new ArrayList<>(document.sections());
    sections.add(0, new Document.Section("What is lost", List.of(), "", lost.build()));
    return new Document(document.title(), document.marking(), sections);
  }

  /** The analyses at or below some items. Those of equipment come before those of its parts. */
  public static List<Node> analyses(Project project, List<Node> items) {
    Stream<Node> below = items.stream()
        .filter(Node::isEquipment)
        .flatMap(item -> analyses(project, project.children(item.id())).stream());
    return Stream.concat(items.stream().filter(node -> node.content() instanceof Setup), below)
        .distinct()
        .toList();
  }

  /** A section for each analysis that the plan wants. A report of one alone always has it. */
  private static List<Document.Section> sections(
      ReportPlan plan, Project project, List<Node> items, Services services) {
    List<Node> analyses = analyses(project, items);
    List<Document.Section> sections = analyses.stream()
        .filter(node -> analyses.size() == 1 || !plan.skipped().contains(node.id()))
        .map(
            node -> plan.picks(node.id()).applyTo(section(project, node, services), plan.isBrief()))
        .toList();
    if (sections.isEmpty()) {
      throw new InputException(
          analyses.isEmpty()
              ? "There is no analysis to report"
              : "Every analysis is left out of the report");
    }
    return sections;
  }

  private static Document.Section section(Project project, Node node, Services services) {
    Setup setup = node.setup();
    List<Document.Fact> facts = new ArrayList<>();
    Graph graph = new Graph(project);
    if (graph.basis(node).size() < setup.basis().stream().distinct().count()) {
      facts.add(new Document.Fact("Data", "Deleted from the project"));
    }
    graph.basis(node).forEach(below -> addFacts(graph, below, facts));
    setup
        .outcome()
        .ifPresent(outcome -> facts.add(Reports.computed(outcome.version(), outcome.time())));
    if (!node.notes().isEmpty()) {
      facts.add(new Document.Fact(Document.Fact.NOTES, node.notes()));
    }
    return Reports.section(
        project.path(node),
        setup.analysis(),
        setup.outcome().map(Setup.Outcome::options).orElse(setup.options()),
        facts,
        result(project, node),
        services);
  }

  /** A dataset's facts, or a fit's name with the facts of its data. */
  private static void addFacts(Graph graph, Node node, List<Document.Fact> facts) {
    if (node.content() instanceof Data data) {
      facts.addAll(Reports.facts(node.dataset(), data.source().origin()));
    } else {
      facts.add(new Document.Fact("Model", "From " + graph.project().path(node)));
      graph.basis(node).stream()
          .filter(below -> below.content() instanceof Data)
          .forEach(below -> addFacts(graph, below, facts));
    }
  }

  /**
   * An analysis's stored result, with its charts as the user set them, and a first warning if it is
   * stale or missing.
   */
  public static Result result(Project project, Node node) {
    Optional<Setup.Outcome> outcome = node.setup().outcome();
    if (outcome.isEmpty()) {
      return new Result.Builder().warning(NOT_COMPUTED).build();
    }
    Result stored = outcome.get().result().get();
    Result result = stored.withFigures(stored.figures().stream()
        .map(figure -> ChartSettings.dressed(node, figure))
        .toList());
    return project.isStale(node) ? result.withWarningsFirst(List.of(STALE)) : result;
  }
}
