package org.meantime.ui.systems.internal.edits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meantime.data.Column;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.TextColumn;
import org.meantime.systems.BlockDiagram;
import org.meantime.systems.BlockDiagram.Kind;
import org.meantime.workbench.ProjectItem;

/** Makes blocks of the items of a project's tree. */
public final class Equipment {
  private Equipment() {}

  /** The table of a new diagram: of some equipment or a project's, or else of one blank block. */
  public static Dataset table(String name, Optional<ProjectItem> top) {
    List<Column> columns = BlockDiagram.ROLES.stream()
        .<Column>map(role -> TextColumn.of(role.id()))
        .toList();
    BlockDiagram blank = BlockDiagram.of(Dataset.of(name, "", columns));
    Draft draft = new Draft(blank);
    if (top.isPresent()) {
      Line line = block(draft, top.get());
      draft.lines.add(0, line);
    } else {
      Edits.begin(draft);
    }
    return blank.withRows(draft.rows()).toDataset();
  }

  public static boolean isEquipment(ProjectItem item) {
    return item.kind().equals("equipment");
  }

  /** The equipment directly in an item. */
  public static List<ProjectItem> parts(ProjectItem item) {
    return item.children().stream().filter(Equipment::isEquipment).toList();
  }

  /** The column that takes a fit or a dataset. */
  public static String column(ProjectItem model) {
    boolean repairs = model.model().filter(Contents.REPAIR_TIMES::equals).isPresent();
    return (repairs ? BlockDiagram.REPAIR : BlockDiagram.LIFE).id();
  }

  /** The cell that names a fit or a dataset. */
  public static String cell(ProjectItem model) {
    if (readsAsNumber(model)) {
      throw new InputException(
          Formats.quote(model.name()) + " would be read as a number. Rename it first");
    }
    return model.reference();
  }

  public static boolean readsAsNumber(ProjectItem model) {
    return !Double.isNaN(TextColumn.of("", model.reference()).number(0));
  }

  /** A block for equipment, with its parts in series, or for a model. It is in no group yet. */
  public static Line block(Draft draft, ProjectItem item) {
    // Analyses are named as in "Fit: Pump".
    String name = isEquipment(item) ? item.name() : item.name().replaceFirst("^.*: (?=\\S)", "");
    return block(draft, item, name);
  }

  private static Line block(Draft draft, ProjectItem item, String name) {
    Line line = draft.newPart(name);
    List<ProjectItem> parts = parts(item);
    if (parts.isEmpty()) {
      models(item).forEach(model -> Draft.set(line, column(model), cell(model)));
    } else {
      Draft.set(line, Draft.NEEDS, Kind.ALL.word());
    }
    for (ProjectItem part : parts) {
      int place = draft.lines.size();
      // Parts of one name are separate units, which the name of their group tells apart.
      boolean taken = draft.isTaken(part.name());
      Line member = block(draft, part, part.name() + (taken ? " (" + line.block + ")" : ""));
      member.parent = line.block;
      draft.lines.add(place, member);
    }
    return line;
  }

  /**
   * A model itself, or the life and the repair that equipment has. A fit goes before data, and
   * where there are several the choice is left to the user.
   */
  public static List<ProjectItem> models(ProjectItem item) {
    if (item.model().isPresent()) {
      return List.of(item);
    }
    List<ProjectItem> found = new ArrayList<>();
    for (Contents contents : List.of(Contents.LIVES, Contents.REPAIR_TIMES)) {
      List<ProjectItem> all = item.children().stream()
          .filter(child -> child.model().filter(contents::equals).isPresent())
          .toList();
      List<ProjectItem> fits =
          all.stream().filter(child -> child.kind().equals("analysis")).toList();
      List<ProjectItem> best = fits.isEmpty() ? all : fits;
      if (best.size() == 1) {
        found.addAll(best);
      }
    }
    return found;
  }
}
