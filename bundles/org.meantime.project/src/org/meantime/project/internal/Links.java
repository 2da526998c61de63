package org.meantime.project.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.meantime.analysis.ModelSpec;
import org.meantime.analysis.internal.ModelCell;
import org.meantime.data.Column;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.TextColumn;

/**
 * Ties the names in a table's columns of models to the fits and datasets that they mean. The table
 * then rests on those, and keeps them through renaming, moving and copying.
 */
final class Links {
  /** The id of a name that no item has yet. */
  static final String NONE = "";

  private static final Pattern MODELS =
      Pattern.compile("(?i)(life|repair)([ _-](model|distribution))?");

  private Links() {}

  /** The names in a table that has changed, with the items that they meant before. */
  static Data scanned(Data data, Map<String, String> before) {
    Map<String, String> links = new LinkedHashMap<>();
    if (data.contents() == Contents.TABLE
        && !data.isLog()
        && data.headings().stream().anyMatch(each -> !each.numeric() && isLinked(each.name()))) {
      for (Column column : data.cells().get()) {
        for (int row = 0; isLinked(column.name()) && row < column.size(); row++) {
          String text = column.text(row);
          if (!links.containsKey(text)
              && ModelCell.isModel(column, row)
              && !ModelSpec.isTyped(text)) {
            links.put(text, before.getOrDefault(text, NONE));
          }
        }
      }
    }
    return links.equals(data.source().links()) ? data : data.with(data.source().withLinks(links));
  }

  /** The items, with loose names tied where they now can be, and with outdated names rewritten. */
  static List<Node> mended(Project project) {
    List<Node> nodes = new ArrayList<>(project.nodes());
    for (int place = 0; place < nodes.size(); place++) {
      Node node = nodes.get(place);
      if (node.content() instanceof Data data && !data.source().links().isEmpty()) {
        nodes.set(place, renamed(project, tied(project, node)));
      }
    }
    return nodes;
  }

  /** The item that a cell of a table means. */
  static Node target(Project project, Node table, ModelCell cell) {
    String name = Formats.quote(cell.text());
    if (!isLinked(cell.heading())) {
      throw new InputException("To take " + name + " from the project, give the column "
          + Formats.quote(cell.heading()) + " the heading 'life' or 'repair'");
    }
    String id = table.data().source().links().getOrDefault(cell.text(), NONE);
    return project.find(id).orElseThrow(() -> {
      List<Node> candidates = candidates(project, table, cell.text());
      if (candidates.size() > 1) {
        return new InputException("Several items are named " + name + ". Write one of "
            + new Graph(project).names(candidates));
      }
      return new InputException(
          id.equals(NONE)
              ? name
                  + " is not a number, a distribution such as weibull:shape=2,scale=1000, or a fit or dataset that this table can rest on"
              : name + " was deleted. Choose another model");
    });
  }

  private static Node tied(Project project, Node table) {
    Data data = table.data();
    Map<String, String> links = new LinkedHashMap<>(data.source().links());
    links.replaceAll((text, id) -> project.find(id).isPresent()
        ? id
        : nearest(project, table, candidates(project, table, text))
            .map(Node::id)
            .orElse(id));
    return links.equals(data.source().links())
        ? table
        : table.with(data.with(data.source().withLinks(links)));
  }

  private static List<Node> candidates(Project project, Node table, String text) {
    Graph graph = new Graph(project);
    return project.nodes().stream()
        .filter(node -> node.content() instanceof Setup || node.content() instanceof Data)
        .filter(node -> means(project, text, node))
        .filter(node ->
            graph.inOrder(List.of(node)).stream().noneMatch(below -> below.id().equals(table.id())))
        .toList();
  }

  /** The only candidate in the smallest equipment that holds the table and any candidate. */
  private static Optional<Node> nearest(Project project, Node table, List<Node> candidates) {
    List<Node> near = candidates;
    for (Optional<Node> above = project.find(table.parent());
        near.size() > 1 && above.isPresent();
        above = project.find(above.get().parent())) {
      String prefix = project.path(above.get()) + "/";
      List<Node> within = candidates.stream()
          .filter(node -> project.path(node).startsWith(prefix))
          .toList();
      if (!within.isEmpty()) {
        near = within;
        break;
      }
    }
    return near.size() == 1 ? Optional.of(near.get(0)) : Optional.empty();
  }

  /** A name, the end of a path, or the name of a file that became a dataset. */
  private static boolean means(Project project, String text, Node node) {
    String name = text.strip();
    if (node.content() instanceof Data && name.matches("(?i).+\\.(csv|txt|xlsx?|ods)")) {
      String stem = name.substring(name.lastIndexOf('/') + 1, name.lastIndexOf('.'));
      if (stem.equals(node.name())) {
        return true;
      }
    }
    return name.endsWith(node.name()) && ("/" + project.path(node)).endsWith("/" + name);
  }

  private static Node renamed(Project project, Node table) {
    Data data = table.data();
    Map<String, String> old = data.source().links();
    Map<String, String> links = new LinkedHashMap<>();
    Map<String, String> texts = new HashMap<>();
    old.forEach((text, id) -> {
      String now = project
          .find(id)
          .filter(target -> !means(project, text, target))
          .map(project::shortName)
          // A name that another item has here, or that reads as a distribution, would mislead.
          .filter(wanted -> !ModelSpec.isTyped(wanted) && isFree(wanted, id, old, links))
          .orElse(text);
      links.put(now, id);
      if (!now.equals(text)) {
        texts.put(text, now);
      }
    });
    if (texts.isEmpty()) {
      return table;
    }
    Dataset dataset = table.dataset();
    Dataset rewritten = dataset.withColumns(dataset.columns().stream()
        .map(column -> isLinked(column.name()) ? rewritten(column, texts) : column)
        .toList());
    return table.with(data.with(rewritten).with(data.source().withLinks(links)));
  }

  private static boolean isFree(
      String text, String id, Map<String, String> old, Map<String, String> links) {
    return ModelCell.isModel(TextColumn.of("", text), 0)
        && old.getOrDefault(text, id).equals(id)
        && links.getOrDefault(text, id).equals(id);
  }

  private static Column rewritten(Column column, Map<String, String> texts) {
    return column instanceof TextColumn
        ? TextColumn.of(
            column.name(),
            column.size(),
            row -> texts.getOrDefault(column.text(row), column.text(row)))
        : column;
  }

  private static boolean isLinked(String heading) {
    return MODELS.matcher(heading.strip()).matches();
  }
}
