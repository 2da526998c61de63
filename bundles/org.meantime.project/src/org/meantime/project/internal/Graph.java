package org.meantime.project.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.internal.Limits;

/**
 * What rests on what in a project: log, dataset, fit, and the analyses that take the fit's model.
 */
public record Graph(Project project) {
  private static final int LONGEST_CHAIN = 100;
  private static final int MOST_NAMED = 8;

  /** The items that one rests on directly, but for those that were deleted. */
  public List<Node> basis(Node node) {
    return node.basis().stream()
        .distinct()
        .flatMap(id -> project.find(id).stream())
        .toList();
  }

  /** The items that rest on one directly. */
  public List<Node> users(Node node) {
    return project.nodes().stream()
        .filter(other -> other.basis().contains(node.id()))
        .toList();
  }

  /** A sentence on what deleting some items does to those that rest on them, if any do. */
  public Optional<String> loss(List<Node> doomed) {
    List<Node> affected = above(doomed);
    return affected.isEmpty()
        ? Optional.empty()
        : Optional.of("What rested on it keeps its last contents: " + names(affected) + ".");
  }

  /** The first few paths of some items. */
  public String names(List<Node> nodes) {
    return Formats.list(Stream.concat(
            nodes.stream().limit(MOST_NAMED).map(project::path),
            nodes.size() > MOST_NAMED
                ? Stream.of(nodes.size() - MOST_NAMED + " more")
                : Stream.<String>empty())
        .toList());
  }

  /** The items that rest on any of some, at any remove, and are not among them. */
  private List<Node> above(List<Node> nodes) {
    Set<String> reached = nodes.stream().map(Node::id).collect(Collectors.toSet());
    List<Node> found = new ArrayList<>();
    for (Node node : inOrder(project.nodes())) {
      if (node.basis().stream().anyMatch(reached::contains) && reached.add(node.id())) {
        found.add(node);
      }
    }
    return found;
  }

  /** The analyses to compute for some items to be current: each after those that it rests on. */
  public List<Node> due(List<Node> nodes, boolean evenIfCurrent) {
    return inOrder(nodes).stream()
        .filter(node -> project.isStale(node)
            || evenIfCurrent && node.content() instanceof Setup && nodes.contains(node))
        .toList();
  }

  /**
   * Some items and all that they rest on, each after its basis.
   *
   * @throws InputException if one rests on itself
   */
  public List<Node> inOrder(List<Node> nodes) {
    Map<String, Integer> heights = new LinkedHashMap<>();
    nodes.forEach(node -> visit(node, new ArrayList<>(), heights));
    return heights.keySet().stream().flatMap(id -> project.find(id).stream()).toList();
  }

  /** Returns the length of the longest chain that ends in the item. */
  private int visit(Node node, List<Node> path, Map<String, Integer> heights) {
    if (heights.containsKey(node.id())) {
      return heights.get(node.id());
    }
    if (path.contains(node)) {
      List<String> between = path.subList(path.indexOf(node) + 1, path.size()).stream()
          .map(each -> Formats.quote(each.name()))
          .toList();
      throw new InputException(Formats.quote(node.name()) + " cannot rest on itself"
          + (between.isEmpty() ? "" : ", as it would through " + Formats.list(between)));
    }
    path.add(node);
    requireShort(path.size());
    int height = 1
        + basis(node).stream()
            .mapToInt(below -> visit(below, path, heights))
            .max()
            .orElse(0);
    requireShort(height);
    path.remove(path.size() - 1);
    heights.put(node.id(), height);
    return height;
  }

  private static void requireShort(int chain) {
    Limits.require(chain, LONGEST_CHAIN, "The project", "items that rest each on the next");
  }
}
