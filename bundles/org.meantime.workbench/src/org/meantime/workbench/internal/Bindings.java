package org.meantime.workbench.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.internal.Runner;
import org.meantime.data.Contents;
import org.meantime.project.internal.Computations;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Node;

/** Gives the selected datasets and fits to the inputs of an analysis. */
final class Bindings {
  private Bindings() {}

  /** The selected datasets, and those of the selected analyses. */
  static List<Node> data(List<Item> selection) {
    return ofOneProject(selection)
        .flatMap(item -> item.datasets().stream())
        .distinct()
        .toList();
  }

  /**
   * The same inputs, where those that take a model get a selected fit: in place of that fit's data,
   * or where they have nothing yet.
   */
  static Map<String, List<String>> withFits(
      App app, List<Item> selection, Analysis analysis, Map<String, List<String>> bound) {
    Map<String, List<String>> inputs = new LinkedHashMap<>(bound);
    List<Input> takers = analysis.inputs().stream().filter(Input::takesModel).toList();
    List<Item> fits = ofOneProject(selection)
        .filter(item -> item.node()
            .filter(node -> Computations.yieldsModel(node, app.services()))
            .isPresent())
        .toList();
    for (Item fit : fits) {
      List<String> basis = fit.node().orElseThrow().basis();
      boolean ofRepairs =
          fit.datasets().stream().anyMatch(node -> node.data().contents() == Contents.REPAIR_TIMES);
      List<Input> suited = takers.stream()
          .filter(input -> ofRepairs == (input.contents() == Contents.REPAIR_TIMES))
          .toList();
      Stream.concat(
              takers.stream().filter(input -> basis.equals(inputs.get(input.name()))),
              suited.stream().filter(input -> !inputs.containsKey(input.name())))
          .findFirst()
          .ifPresent(input -> inputs.put(input.name(), List.of(fit.id())));
    }
    return inputs;
  }

  private static Stream<Item> ofOneProject(List<Item> selection) {
    return selection.stream().filter(item -> item.owner() == selection.get(0).owner());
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
  static Map<String, List<String>> ofData(Analysis analysis, List<Node> data) {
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
