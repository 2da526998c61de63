package org.meantime.workbench.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Option;
import org.meantime.analysis.internal.FormWords;
import org.meantime.analysis.internal.Runner;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.project.internal.Computations;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Graph;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.Setup;

/** Offers the analyses that suit the selection, adds them, and recomputes stale ones. */
public final class Analyses {
  private static final String FIT = "fit";
  private static final int MOST_NAMED = 3;

  private Analyses() {}

  /** Those that take the selected data, and then those that need none. */
  public static List<Analysis> suitable(App app) {
    List<Node> data = selectedData(app);
    List<Analysis> all = app.services().all(Analysis.class);
    // A menu cannot wait for cells that have not been read yet. They are then judged by their shape
    // alone.
    List<Dataset> read = data.stream()
        .filter(node -> node.data().cells().isDecoded() && !node.data().isLog())
        .map(Node::dataset)
        .toList();
    return Stream.concat(
            all.stream()
                .filter(analysis ->
                    !bind(analysis, data).isEmpty() && read.stream().allMatch(analysis::suits)),
            all.stream()
                .filter(analysis -> analysis.inputs().stream()
                    .allMatch(input -> input.arity() == Input.Arity.OPTIONAL)))
        .distinct()
        .toList();
  }

  /**
   * Those of some analyses that take a dataset. It reads the cells, so it is for background work.
   */
  public static List<Analysis> taking(List<Analysis> analyses, Node data) {
    Dataset dataset = data.dataset();
    return analyses.stream()
        .filter(analysis -> !bind(analysis, List.of(data)).isEmpty()
            && (data.data().isLog() || analysis.suits(dataset)))
        .toList();
  }

  /** Whether the tool bar's analysis takes the selected data. */
  public static boolean canFit(App app) {
    return !bind(app.services().get(Analysis.class, FIT), selectedData(app)).isEmpty();
  }

  public static void fit(App app) {
    add(app, app.services().get(Analysis.class, FIT), Map.of());
  }

  /** Adds an analysis of the selected data, and opens its editor, which computes it. */
  public static void add(App app, Analysis analysis, Map<String, String> given) {
    Item place = app.files().currentOrNew();
    List<Node> data = new ArrayList<>(selectedData(app));
    Map<String, List<String>> bound = bind(analysis, data);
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
    Map<String, List<String>> inputs = withSelectedFits(app, analysis, bind(analysis, data));
    String name = analysis.label()
        + (inputs.isEmpty()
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

  /** Where a fit is selected, an input that takes a model gets that fit, and not its data. */
  private static Map<String, List<String>> withSelectedFits(
      App app, Analysis analysis, Map<String, List<String>> bound) {
    Map<String, List<String>> inputs = new LinkedHashMap<>(bound);
    List<Node> fits = app.workspace().selection().stream()
        .filter(item -> item.owner() == app.workspace().selection().get(0).owner())
        .flatMap(item -> item.node().stream())
        .filter(node -> Computations.yieldsModel(node, app.services()))
        .toList();
    for (Input input : analysis.inputs().stream().filter(Input::takesModel).toList()) {
      fits.stream()
          .filter(fit -> fit.basis().equals(bound.get(input.name())))
          .findFirst()
          .ifPresent(fit -> inputs.put(input.name(), List.of(fit.id())));
    }
    return inputs;
  }

  private static List<Node> selectedData(App app) {
    List<Item> selection = app.workspace().selection();
    return selection.stream()
        .filter(item -> item.owner() == selection.get(0).owner())
        .flatMap(item -> item.datasets().stream())
        .distinct()
        .toList();
  }

  /** Plain times may be anything. Data that is known to be of one kind is offered only for that. */
  private static boolean isMeantFor(Data data, Input input) {
    return switch (data.contents()) {
      case LIVES -> input.contents() != Contents.TABLE;
      case REPAIR_TIMES ->
        input.contents() == Contents.REPAIR_TIMES || input.contents() == Contents.LIVES;
      case HISTORIES -> input.contents() == Contents.HISTORIES;
      case TABLE -> !data.isLog();
    };
  }

  /** Gives the datasets to the inputs in order. Empty if they do not suit. */
  private static Map<String, List<String>> bind(Analysis analysis, List<Node> data) {
    Map<String, List<String>> bound = new LinkedHashMap<>();
    int next = 0;
    for (Input input : analysis.inputs()) {
      boolean forLater = next < data.size()
          && data.get(next).data().contents() == Contents.REPAIR_TIMES
          && input.contents() == Contents.LIVES
          && analysis.inputs().stream()
              .anyMatch(other -> other.contents() == Contents.REPAIR_TIMES);
      if (forLater) {
        continue;
      }
      List<Node> taken = data.subList(
          next,
          input.arity() == Input.Arity.ONE_OR_MORE ? data.size() : Math.min(data.size(), next + 1));
      if (!taken.isEmpty()
          && taken.stream()
              .allMatch(
                  node -> Runner.takes(input, node.data().shape()) && isMeantFor(node.data(), input)
                      || Logs.serves(node.data(), input))) {
        bound.put(input.name(), taken.stream().map(Node::id).toList());
        next += taken.size();
      }
    }
    return next == data.size() ? bound : Map.of();
  }
}
