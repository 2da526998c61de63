package org.meantime.workbench.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Option;
import org.meantime.analysis.internal.FormWords;
import org.meantime.data.Formats;
import org.meantime.project.internal.Computations;
import org.meantime.project.internal.Graph;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.Setup;

/** Adds analyses of the selection, and recomputes stale ones. */
public final class Analyses {
  private static final String FIT = "fit";
  private static final int MOST_NAMED = 3;

  private Analyses() {}

  /** Whether the tool bar's analysis takes the selected data. */
  public static boolean canFit(App app) {
    return !Bindings.ofData(
            app.services().get(Analysis.class, FIT),
            Bindings.data(app.workspace().selection()))
        .isEmpty();
  }

  public static void fit(App app) {
    add(app, app.services().get(Analysis.class, FIT), Map.of());
  }

  /** Adds an analysis of the selected data, and opens its editor, which computes it. */
  public static void add(App app, Analysis analysis, Map<String, String> given) {
    Item place = app.files().currentOrNew();
    List<Item> selection = app.workspace().selection();
    List<Node> data = new ArrayList<>(Bindings.data(selection));
    if (Offers.doesBetterWithout(analysis, data)
        || Offers.leavesTheTest(app, selection, analysis)) {
      data.clear();
    }
    Map<String, List<String>> bound = Bindings.ofData(analysis, data);
    for (Input input : analysis.inputs()) {
      for (String id : bound.getOrDefault(input.name(), List.of())) {
        Node node = place.project().get(id);
        Optional<Node> taken = Logs.serves(node.data(), input)
            ? Logs.derive(app, place.sibling(id), input.contents(), Map.of())
            : Optional.of(node);
        if (taken.isEmpty()) {
          return;
        }
        data.set(data.indexOf(node), taken.get());
      }
    }
    Map<String, String> options = new LinkedHashMap<>(app.preferences().settings());
    options
        .keySet()
        .retainAll(analysis.options(app.services()).stream()
            .map(Option::name)
            .filter(Set.of("confidence", "ranks")::contains)
            .toList());
    options.putAll(given);
    Map<String, List<String>> inputs =
        Bindings.withFits(app, selection, analysis, Bindings.ofData(analysis, data));
    String name = analysis.label()
        + (inputs.isEmpty() || data.isEmpty()
            ? ""
            : ": "
                + (data.size() > MOST_NAMED
                    ? Formats.count(data.size(), "dataset")
                    : Formats.list(data.stream().map(Node::name).toList())));
    app.editors().add(place, name, new Setup(analysis.id(), inputs, options));
  }

  public static List<Item> stale(Item top) {
    Project project = top.project();
    List<Node> nodes =
        top.tops().stream().flatMap(node -> project.subtree(node).stream()).toList();
    return new Graph(project)
        .due(nodes, false).stream().map(node -> top.sibling(node.id())).toList();
  }

  /**
   * Recomputes analyses one after another. Each is stored as it ends, and a failure stops no other.
   */
  public static void recompute(App app, List<Item> items) {
    if (items.isEmpty()) {
      return;
    }
    Item item = items.get(0);
    List<Item> rest = items.subList(1, items.size());
    Project project = item.project();
    if (!item.isAnalysis() || !app.workspace().projects().contains(item.owner())) {
      recompute(app, rest);
      return;
    }
    app.tasks()
        .start(
            "Computing " + item.name(),
            progress -> Computations.computeWithBasis(
                project, project.get(item.id()), app.services(), progress),
            computed -> {
              store(item, computed, Project.EMPTY);
              recompute(app, rest);
            },
            error -> {
              if (!(error instanceof CancellationException)) {
                recompute(app, rest);
                app.dialogs()
                    .warn(item.name() + " stays stale. "
                        + FormWords.of(project.get(item.id()).setup().analysis(), app.services())
                            .text(Dialogs.explain(error)));
              }
            });
  }

  /**
   * Stores those results that are still wanted. They are undone together with the edit that led to
   * a given state, if nothing came between.
   */
  public static void store(Item item, Map<String, Setup> computed, Project begun) {
    Map<String, Setup> wanted = new LinkedHashMap<>(computed);
    wanted
        .entrySet()
        .removeIf(each -> !isStillWanted(item.sibling(each.getKey()), each.getValue()));
    if (!wanted.isEmpty()) {
      item.owner().complete(begun, now -> {
        Project project = now;
        for (Map.Entry<String, Setup> each : wanted.entrySet()) {
          project = Computations.store(project, each.getKey(), each.getValue());
        }
        return project;
      });
    }
  }

  /** Whether the analysis still has the options and inputs that a result was computed for. */
  private static boolean isStillWanted(Item item, Setup computed) {
    return item.isAnalysis()
        && item.node()
            .map(Node::setup)
            .filter(now ->
                now.options().equals(computed.options()) && now.inputs().equals(computed.inputs()))
            .isPresent();
  }
}
