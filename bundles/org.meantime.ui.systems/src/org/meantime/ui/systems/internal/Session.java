package org.meantime.ui.systems.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.TextColumn;
import org.meantime.systems.BlockDiagram;
import org.meantime.systems.BlockDiagram.Block;
import org.meantime.systems.BlockDiagram.Kind;
import org.meantime.systems.BlockDiagram.Row;
import org.meantime.systems.Drawing;
import org.meantime.systems.Drawing.Shape;
import org.meantime.ui.systems.internal.edits.Draft;
import org.meantime.ui.systems.internal.edits.Line;
import org.meantime.ui.systems.internal.edits.Networks;
import org.meantime.workbench.ProjectItem;
import org.meantime.workbench.Workbench;

/** What the parts of one editor share: the diagram, its drawing, and what is selected in it. */
final class Session {
  /** A diagram opens with as many levels of groups as this many boxes allow. */
  private static final int MOST_BOXES_AT_FIRST = 60;

  final ProjectItem item;
  final Workbench workbench;
  private final Set<String> folded = new HashSet<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private final Map<Row, Shape> shapes = new IdentityHashMap<>();
  private BlockDiagram diagram =
      BlockDiagram.of(Dataset.of("", "", List.of(TextColumn.of(BlockDiagram.BLOCK.id()))));
  private Drawing drawing = diagram.draw(Set.of(), 0);
  private List<Object> source = List.of();
  private List<Row> selection = List.of();
  private List<Integer> toSelect = List.of();
  private String unreadable = "";
  private String refusal = "";
  private int width = 760;

  Session(ProjectItem item, Workbench workbench) {
    this.item = item;
    this.workbench = workbench;
  }

  BlockDiagram diagram() {
    return diagram;
  }

  Drawing drawing() {
    return drawing;
  }

  /** Why the table cannot be drawn at all, or empty. */
  String unreadable() {
    return unreadable;
  }

  /** Why the last edit was not made, until the user goes on. */
  String refusal() {
    return refusal;
  }

  void listen(Runnable listener) {
    listeners.add(listener);
  }

  void changed() {
    listeners.forEach(Runnable::run);
  }

  /** Reads the table again if it has changed. */
  void follow() {
    Dataset table = item.table().orElseThrow();
    List<Object> now = List.of(table.columns(), table.exclusions(), table.unit(), table.name());
    if (now.equals(source)) {
      return;
    }
    boolean first = source.isEmpty();
    source = now;
    refusal = "";
    try {
      diagram = BlockDiagram.of(table);
      unreadable = "";
    } catch (InputException e) {
      diagram = diagram.withRows(List.of());
      unreadable = e.getMessage() + ". Mend that under the tab Table.";
    }
    if (first) {
      foldToFit();
    }
    List<Row> rows = diagram.rows();
    selection = toSelect.isEmpty()
        ? selection.stream().flatMap(row -> successor(row).stream()).distinct().toList()
        : toSelect.stream().filter(place -> place < rows.size()).map(rows::get).toList();
    if (selection.isEmpty() && !rows.isEmpty()) {
      selection = List.of(rows.get(rows.size() == 2 ? 1 : 0));
    }
    layOut();
    select(selection);
  }

  /** The same place after a change from elsewhere, or else the nearest that is left. */
  private Optional<Row> successor(Row old) {
    List<Row> fellows = diagram.find(old.parent()).map(Block::members).orElse(List.of());
    return fellows.stream()
        .filter(row -> row.block().equals(old.block()))
        .findFirst()
        .or(() -> firstPlace(old.block()))
        .or(() -> firstPlace(old.parent()));
  }

  Optional<Row> firstPlace(String block) {
    return diagram.rows().stream().filter(row -> row.block().equals(block)).findFirst();
  }

  private void foldToFit() {
    List<Row> level =
        diagram.rows().stream().filter(row -> row.parent().isEmpty()).toList();
    Set<String> open = new HashSet<>();
    int boxes = level.size();
    while (!level.isEmpty()) {
      List<Block> groups = level.stream()
          .map(row -> diagram.block(row.block()))
          .filter(block -> block.isGroup() && !open.contains(block.name()))
          .toList();
      level = groups.stream().flatMap(group -> group.members().stream()).toList();
      boxes += level.size() - groups.size();
      if (boxes > MOST_BOXES_AT_FIRST && !open.isEmpty()) {
        diagram.blocks().stream().filter(Block::isGroup).map(Block::name).forEach(folded::add);
        folded.removeAll(open);
        return;
      }
      groups.forEach(group -> open.add(group.name()));
    }
  }

  private void layOut() {
    drawing = diagram.draw(folded, width);
    shapes.clear();
    drawing.shapes().forEach(shape -> shapes.put(shape.row(), shape));
  }

  void setWidth(int wanted) {
    if (wanted != width) {
      width = wanted;
      layOut();
      changed();
    }
  }

  List<Row> selection() {
    return selection;
  }

  List<Block> selectedBlocks() {
    return selection.stream().map(row -> diagram.block(row.block())).distinct().toList();
  }

  boolean isSelected(Row row) {
    return selection.stream().anyMatch(each -> each == row);
  }

  /** The block that was selected last, which the keys move from. */
  Optional<Shape> lead() {
    return selection.isEmpty() ? Optional.empty() : shape(selection.get(selection.size() - 1));
  }

  Optional<Shape> shape(Row row) {
    return Optional.ofNullable(shapes.get(row));
  }

  /** The open group around a shape. */
  Optional<Shape> outer(Shape inner) {
    return drawing.shapes().stream()
        .filter(shape -> shape.open() && shape.block().name().equals(inner.row().parent()))
        .findFirst();
  }

  boolean inNetwork(Row row) {
    return diagram.find(row.parent()).filter(group -> group.kind() == Kind.PATH).isPresent();
  }

  /** Selects places, and opens the groups that hide them. */
  void select(List<Row> rows) {
    selection = List.copyOf(rows);
    refusal = "";
    Set<String> around = new HashSet<>();
    for (Row row : rows) {
      Optional<Row> hidden = Optional.of(row).filter(place -> !shapes.containsKey(place));
      while (hidden.isPresent() && around.add(hidden.get().parent())) {
        hidden = firstPlace(hidden.get().parent());
      }
    }
    if (folded.removeAll(around)) {
      layOut();
    }
    changed();
  }

  void selectBlock(String name) {
    firstPlace(name).ifPresent(row -> select(List.of(row)));
  }

  boolean isFolded(String group) {
    return folded.contains(group);
  }

  void fold(List<String> groups, boolean fold) {
    groups.forEach(fold ? folded::add : folded::remove);
    layOut();
    List<Row> visible = new ArrayList<>();
    for (Row row : selection) {
      Optional<Row> place = Optional.of(row);
      for (int level = 0;
          level < BlockDiagram.MOST_LEVELS && place.flatMap(this::shape).isEmpty();
          level++) {
        place = place.flatMap(hidden -> firstPlace(hidden.parent()));
      }
      place.filter(found -> !visible.contains(found)).ifPresent(visible::add);
    }
    select(visible);
  }

  /** A draft whose selected lines run from left to right, as they are drawn. */
  Draft draft() {
    Draft draft = new Draft(diagram);
    selection.stream()
        .filter(this::inNetwork)
        .forEach(row -> Networks.orient(draft.line(row), drawing.junctions()));
    return draft;
  }

  /** The line of a row, running from left to right. */
  Line oriented(Draft draft, Row row) {
    Networks.orient(draft.line(row), drawing.junctions());
    return draft.line(row);
  }

  /**
   * Makes one step that can be undone, and selects the lines that the edit returns.
   *
   * @return whether it was made. If not, {@link #refusal} says why
   */
  boolean edit(String change, Function<Draft, List<Line>> edit) {
    return attempt(() -> {
      if (!unreadable.isEmpty()) {
        throw new InputException(unreadable);
      }
      Draft draft = draft();
      List<Line> chosen = edit.apply(draft);
      if (!draft.rows().equals(diagram.rows())) {
        toSelect = draft.placesOf(chosen);
        item.edit(change, diagram.withRows(draft.rows()).toDataset());
        follow();
      }
    });
  }

  /** Does what may be refused, and shows why if it is. */
  boolean attempt(Runnable action) {
    try {
      action.run();
      return true;
    } catch (InputException e) {
      refusal = String.valueOf(e.getMessage()).replaceFirst("\\.?$", ".");
      changed();
      return false;
    } finally {
      toSelect = List.of();
    }
  }

  void rename(String block, String name) {
    if (folded.contains(block) && diagram.find(name.strip()).isEmpty()) {
      folded.add(name.strip());
    }
    edit("Renamed " + Formats.quote(block) + " to " + Formats.quote(name.strip()), draft -> {
      draft.rename(block, name);
      return draft.lines(selection);
    });
  }

  /** Gives blocks a cell, such as a life. */
  void set(List<Block> blocks, String column, String text) {
    String change = text.isBlank()
        ? "Cleared the " + column + " of " + names(blocks)
        : "Set the " + column + " of " + names(blocks) + " to " + text.strip();
    edit(change, draft -> {
      blocks.forEach(block -> draft.set(block.name(), column, text));
      return draft.lines(selection);
    });
  }

  /** "'Pump'", or "3 blocks". */
  static String names(List<Block> blocks) {
    return blocks.size() == 1
        ? Formats.quote(blocks.get(0).name())
        : Formats.count(blocks.size(), "block");
  }
}
