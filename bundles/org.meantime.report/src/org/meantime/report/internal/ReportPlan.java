package org.meantime.report.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.Json;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;
import org.meantime.report.Document;

/**
 * What the user chose for a report. A project keeps it under the key "report", at its top and in
 * each analysis, so that an analysis takes its own part of the choice along when it is copied.
 *
 * @param settings those of "title", "marking", "text" and "format" that were given
 * @param picks for every analysis that has none of its own
 * @param own the picks of single analyses, by their ids
 * @param skipped the ids of the analyses that are left out
 */
public record ReportPlan(
    Map<String, String> settings, Picks picks, Map<String, Picks> own, Set<String> skipped) {
  public static final ReportPlan USUAL = new ReportPlan(Map.of(), Picks.USUAL, Map.of(), Set.of());

  private static final String KEY = "report";
  private static final String CHANGE = "Chose the contents of the report";
  private static final List<String> FOR_READING = List.of("pdf", "docx", "html");

  public ReportPlan {
    settings = Map.copyOf(settings);
    own = Map.copyOf(own);
    skipped = Set.copyOf(skipped);
  }

  /** The choice that a project keeps. */
  public static ReportPlan of(Project project) {
    Map<String, Picks> own = new HashMap<>();
    project.nodes().forEach(node -> own.put(node.id(), Picks.read(stored(node.unknown()))));
    own.values().removeIf(Picks.USUAL::equals);
    Values top = stored(project.unknown());
    return new ReportPlan(
        Json.texts(top, "settings"),
        Picks.read(top),
        own,
        project.nodes().stream()
            .filter(node -> stored(node.unknown())
                .find("skipped")
                .filter(Boolean.TRUE::equals)
                .isPresent())
            .map(Node::id)
            .collect(Collectors.toSet()));
  }

  /** A project that keeps this choice. It is the same one, if it did already. */
  public Project keptIn(Project project) {
    ReportPlan before = of(project);
    if (equals(before)) {
      return project;
    }
    List<Node> nodes = new ArrayList<>();
    for (Node node : project.nodes()) {
      Values choice = stored(node.id());
      boolean same = choice.asMap().equals(before.stored(node.id()).asMap());
      nodes.add(
          same
              ? node
              : new Node(
                  node.id(),
                  node.name(),
                  node.parent(),
                  node.notes(),
                  node.content(),
                  with(node.unknown(), choice)));
    }
    List<Project.Change> history = new ArrayList<>(project.history());
    history.add(new Project.Change(Project.now(), CHANGE));
    Values top = picks.values().put("settings", Json.object(new TreeMap<>(settings)));
    return new Project(nodes, history, with(project.unknown(), top), project.foreignFiles());
  }

  /** The same, with some settings replaced. */
  public ReportPlan with(Map<String, String> given) {
    Map<String, String> merged = new HashMap<>(settings);
    merged.putAll(given);
    return new ReportPlan(merged, picks, own, skipped);
  }

  public String setting(String name, String usual) {
    return settings.getOrDefault(name, usual);
  }

  /** The picks of the analysis with an id. */
  public Picks picks(String id) {
    return own.getOrDefault(id, Picks.USUAL).or(picks);
  }

  /** Whether the format is one that people read, and that is kept short unless they ask. */
  public boolean isBrief() {
    return FOR_READING.contains(setting("format", "pdf"));
  }

  /** The sections under the title and marking, with the user's text before the first analysis. */
  public Document document(String usualTitle, List<Document.Section> sections) {
    List<Document.Section> all = new ArrayList<>(sections);
    List<Document.Fact> text = new ArrayList<>();
    if (!setting("text", "").isBlank()) {
      text.add(new Document.Fact(Document.Fact.NOTES, setting("text", "")));
      if (all.size() == 1) {
        // The answer keeps the head of the first page.
        Document.Section only = all.get(0);
        text.addAll(only.facts());
        all.set(0, new Document.Section(only.heading(), text, only.method(), only.result()));
      } else {
        int opening =
            (int) all.stream().takeWhile(each -> each.facts().isEmpty()).count();
        all.add(
            opening,
            new Document.Section(Document.Fact.NOTES, text, "", new Result.Builder().build()));
      }
    }
    return new Document(setting("title", usualTitle), setting("marking", ""), all);
  }

  private Values stored(String id) {
    return own.getOrDefault(id, Picks.USUAL).values().put("skipped", skipped.contains(id));
  }

  private static Values stored(Values keys) {
    return keys.asMap().get(KEY) instanceof Values choice ? choice : new Values();
  }

  private static Values with(Values keys, Values choice) {
    return new Values().putAll(keys).put(KEY, choice);
  }
}
