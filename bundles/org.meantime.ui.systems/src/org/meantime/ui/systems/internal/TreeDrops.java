package org.meantime.ui.systems.internal;

import java.util.List;
import java.util.Optional;
import org.meantime.data.Formats;
import org.meantime.systems.BlockDiagram.Block;
import org.meantime.systems.BlockDiagram.Row;
import org.meantime.ui.systems.internal.edits.Edits;
import org.meantime.ui.systems.internal.edits.Equipment;
import org.meantime.ui.systems.internal.edits.Side;
import org.meantime.workbench.ProjectItem;
import org.meantime.workbench.Workbench;

/** Takes fits and equipment from the tree: onto a part as its models, or beside one as blocks. */
final class TreeDrops implements Workbench.Drops {
  private final Session session;
  private final Viewer viewer;
  private final Targets targets;
  private final Feedback feedback;

  TreeDrops(Session session, Viewer viewer, Targets targets, Feedback feedback) {
    this.session = session;
    this.viewer = viewer;
    this.targets = targets;
    this.feedback = feedback;
  }

  @Override
  public boolean over(List<ProjectItem> items, int x, int y) {
    viewer.scrollToward(x, y);
    Optional<Targets.Target> target = target(items, x, y);
    target.ifPresentOrElse(found -> feedback.target(found, meaning(items, found)), feedback::clear);
    return target.isPresent();
  }

  @Override
  public void leave() {
    feedback.clear();
  }

  @Override
  public void drop(List<ProjectItem> items, int x, int y) {
    feedback.clear();
    target(items, x, y).ifPresent(target -> {
      Row row = target.shape().row();
      if (isOntoPart(target)) {
        List<Block> parts = parts(target);
        List<Row> chosen = session.isSelected(row) ? session.selection() : List.of(row);
        session.edit("Gave " + Session.names(parts) + " " + words(items), draft -> {
          for (ProjectItem model : models(items)) {
            parts.forEach(
                part -> draft.set(part.name(), Equipment.column(model), Equipment.cell(model)));
          }
          return draft.lines(chosen);
        });
      } else {
        session.edit(
            "Added " + Formats.count(items.size(), "block"),
            draft -> Edits.put(
                draft,
                items.stream().map(item -> Equipment.block(draft, item)).toList(),
                session.oriented(draft, row),
                target.side()));
      }
      // The drag began in the tree, but the work goes on here.
      session.workbench.open(session.item);
    });
  }

  private Optional<Targets.Target> target(List<ProjectItem> items, int x, int y) {
    boolean usable = !items.isEmpty()
        && items.stream()
            .allMatch(item -> item.project().equals(session.item.project())
                && (item.model().isPresent() || Equipment.isEquipment(item)));
    if (!usable) {
      return Optional.empty();
    }
    List<ProjectItem> models = models(items);
    boolean oneOfEach = models.stream().map(Equipment::column).distinct().count() == models.size();
    boolean whole = items.stream().anyMatch(item -> !Equipment.parts(item).isEmpty());
    return targets.dropAt(x, y, !models.isEmpty() && oneOfEach && !whole);
  }

  private static List<ProjectItem> models(List<ProjectItem> items) {
    return items.stream().flatMap(item -> Equipment.models(item).stream()).toList();
  }

  private static boolean isOntoPart(Targets.Target target) {
    return target.side() == Side.INSIDE && !target.shape().block().isGroup();
  }

  /** A drop on one of several selected parts is for them all. */
  private List<Block> parts(Targets.Target target) {
    return session.isSelected(target.shape().row())
        ? session.selectedBlocks().stream().filter(block -> !block.isGroup()).toList()
        : List.of(target.shape().block());
  }

  private String meaning(List<ProjectItem> items, Targets.Target target) {
    return isOntoPart(target)
        ? "Gives " + Session.names(parts(target)) + " " + words(items) + "."
        : "Adds " + Formats.count(items.size(), "block") + " " + target.side().words() + " "
            + Formats.quote(target.shape().block().name()) + ".";
  }

  private static String words(List<ProjectItem> items) {
    return Formats.list(models(items).stream()
        .map(model -> "the " + Equipment.column(model) + " " + Formats.quote(model.name()))
        .toList());
  }
}
