package org.meantime.workbench.internal;

import java.util.List;
import java.util.Optional;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.Setup;

/**
 * Something in an open project, which stays the same thing through edits and undo.
 *
 * @param id the node's id, or empty for the project itself
 */
public record Item(OpenProject owner, String id) {
  public Project project() {
    return owner.project();
  }

  public Optional<Node> node() {
    return project().find(id);
  }

  public boolean exists() {
    return id.isEmpty() || node().isPresent();
  }

  public String name() {
    return node().map(Node::name).orElse(owner.name());
  }

  public boolean isDataset() {
    return node().filter(node -> node.content() instanceof Data).isPresent();
  }

  public boolean isAnalysis() {
    return node().filter(node -> node.content() instanceof Setup).isPresent();
  }

  /** Whether it is of an extension's kind. */
  public boolean isForeign() {
    return node().filter(node -> node.content() instanceof Node.Foreign).isPresent();
  }

  /**
   * "project", "equipment", "dataset", "analysis" or an extension's kind. Empty once it is gone.
   */
  public String kind() {
    if (id.isEmpty()) {
      return "project";
    }
    return node()
        .map(node -> node.isEquipment() ? "equipment" : project().kind(node))
        .orElse("");
  }

  /** The id of the equipment in which something new beside this item belongs. */
  public String container() {
    return node().map(node -> node.isEquipment() ? node.id() : node.parent()).orElse("");
  }

  /** The nodes at the top of what it stands for. */
  public List<Node> tops() {
    return node().map(List::of).orElseGet(() -> project().children(""));
  }

  /** The datasets that it is, or that it analyses. */
  public List<Node> datasets() {
    return isAnalysis()
        ? project().get(id).setup().basis().stream()
            .flatMap(data -> project().find(data).stream())
            .filter(node -> node.content() instanceof Data)
            .toList()
        : isDataset() ? tops() : List.of();
  }

  public Item sibling(String otherId) {
    return new Item(owner, otherId);
  }

  public String icon() {
    if (isForeign() || !exists()) {
      return "extension";
    }
    return node().filter(project()::isStale).isPresent() ? "stale" : kind();
  }
}
