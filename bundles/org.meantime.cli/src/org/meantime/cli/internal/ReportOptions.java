package org.meantime.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.data.internal.SafeFiles;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;
import org.meantime.report.Document;
import org.meantime.report.internal.Picks;
import org.meantime.report.internal.ProjectReports;
import org.meantime.report.internal.ReportPlan;

/** The options that say what a report holds. Each that is given replaces a project's own choice. */
record ReportOptions(Options options) {
  static final List<Option> OPTIONS = List.of(
      Option.of(Option.Kind.TEXT, "title", "Title", "The title of the report."),
      Option.of(
          Option.Kind.TEXT,
          "marking",
          "Marking",
          "Text for the head and foot of every page of the report."),
      Option.of(
          Option.Kind.TEXT,
          "text",
          "Text",
          "Your own words for the report. Each line is a paragraph."),
      Option.of(
          Option.Kind.TEXTS,
          "include",
          "Include",
          "Adds parts to the report: figures, tables, details, all, or one by its name, such as hazard."),
      Option.of(
          Option.Kind.TEXTS,
          "omit",
          "Omit",
          "Leaves parts out of the report: figures, tables, method, all, one by its name, or an item of the project. Findings and cautions stay."));

  /** The report of one analysis that is in no project. */
  Document report(Path file, String usualTitle, Document.Section section) {
    Picks picks = new Picks(names("include"), names("omit"));
    picks.requireKnown(List.of(section.result()));
    ReportPlan plan = ReportPlan.USUAL.with(settings(file));
    return plan.document(usualTitle, List.of(picks.applyTo(section, plan.isBrief())));
  }

  /**
   * The plan for a report of a project.
   *
   * @param named the items that were named, to which the choice of parts is then limited
   */
  ReportPlan plan(Path file, ReportPlan before, Project project, List<Node> named) {
    ReportPlan kept = before.with(settings(file));
    Set<String> skipped = new HashSet<>(kept.skipped());
    named.forEach(node -> skipped.remove(node.id()));
    if (!options.has("include") && !options.has("omit")) {
      return new ReportPlan(kept.settings(), kept.picks(), kept.own(), skipped);
    }
    List<Node> analyses =
        ProjectReports.analyses(project, named.isEmpty() ? project.children("") : named);
    Map<String, Picks> own = new HashMap<>(kept.own());
    analyses.forEach(node -> skipped.remove(node.id()));
    analyses.forEach(node -> own.remove(node.id()));
    List<String> omitted = new ArrayList<>();
    for (String name : names("omit")) {
      if (project.nodes().stream()
          .anyMatch(node -> node.name().equals(name) || project.path(node).equals(name))) {
        ProjectReports.analyses(project, List.of(project.named(name)))
            .forEach(node -> skipped.add(node.id()));
      } else {
        omitted.add(name);
      }
    }
    Picks picks = new Picks(names("include"), omitted);
    picks.requireKnown(
        analyses.stream().map(node -> ProjectReports.result(project, node)).toList());
    if (named.isEmpty()) {
      return new ReportPlan(kept.settings(), picks, own, skipped);
    }
    analyses.forEach(node -> own.put(node.id(), picks));
    return new ReportPlan(kept.settings(), kept.picks(), own, skipped);
  }

  private Map<String, String> settings(Path file) {
    Map<String, String> settings = new HashMap<>(Map.of("format", SafeFiles.extension(file)));
    Stream.of("title", "marking", "text")
        .filter(options::has)
        .forEach(name -> settings.put(name, options.text(name)));
    return settings;
  }

  private List<String> names(String option) {
    return options.has(option) ? options.list(option) : List.of();
  }
}
