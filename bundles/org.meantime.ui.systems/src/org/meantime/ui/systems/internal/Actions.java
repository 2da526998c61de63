package org.meantime.ui.systems.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.meantime.analysis.Role;
import org.meantime.data.Contents;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.systems.BlockDiagram;
import org.meantime.systems.BlockDiagram.Block;
import org.meantime.systems.BlockDiagram.Row;
import org.meantime.systems.Drawing;
import org.meantime.systems.Drawing.Junction;
import org.meantime.systems.Drawing.Shape;
import org.meantime.systems.Shading;
import org.meantime.ui.systems.internal.edits.Copies;
import org.meantime.ui.systems.internal.edits.Draft;
import org.meantime.ui.systems.internal.edits.Edits;
import org.meantime.ui.systems.internal.edits.Equipment;
import org.meantime.ui.systems.internal.edits.Line;
import org.meantime.ui.systems.internal.edits.Networks;
import org.meantime.ui.systems.internal.edits.Side;
import org.meantime.workbench.ProjectItem;

/** What the user can do to the selection, whether by a key, a menu, a button or a drag. */
final class Actions {
  private static final int MOST_EXPORTED = 4000;

  private final Session session;
  private final Results results;
  private final Viewer viewer;
  private final Prompts prompts;

  Actions(Session session, Results results, Viewer viewer, Prompts prompts) {
    this.session = session;
    this.results = results;
    this.viewer = viewer;
    this.prompts = prompts;
  }

  private String selected() {
    return Session.names(session.selectedBlocks());
  }

  private Line lead(Draft draft) {
    return draft.line(session
        .lead()
        .orElseThrow(() -> new InputException("Select a block first"))
        .row());
  }

  private void onSelection(String change, BiFunction<Draft, List<Line>, List<Line>> edit) {
    if (!session.selection().isEmpty()) {
      session.edit(change, draft -> edit.apply(draft, draft.lines(session.selection())));
    }
  }

  /** Makes an edit that selects one new block, and asks for its name. */
  private void create(String change, Function<Draft, List<Line>> edit) {
    if (session.edit(change, edit)) {
      rename();
    }
  }

  void add(Side side) {
    create(
        "Added a block " + side.words() + " " + selected(),
        draft -> session.diagram().rows().isEmpty()
            ? Edits.begin(draft)
            : Edits.put(draft, List.of(draft.newPart("Block 1")), lead(draft), side));
  }

  void link(Junction from, Junction to) {
    create(
        "Added a block to " + Formats.quote(from.group()),
        draft -> Networks.link(draft, from.group(), from.name(), to.name()));
  }

  void bridge() {
    create(
        "Bridged " + selected(),
        draft -> Networks.bridge(draft, draft.line(session.selection().get(0)), lead(draft)));
  }

  void group() {
    create(
        "Grouped " + selected(), draft -> Edits.group(draft, draft.lines(session.selection()), ""));
  }

  void arrange(String needs) {
    onSelection(
        "Made " + selected() + " need " + needs,
        (draft, lines) -> Edits.arrange(draft, lines, needs));
  }

  void askHowMany() {
    prompts.choose(
        "How many of the members must work?",
        List.of(),
        text -> session.attempt(() -> {
          if (!text.strip().matches("[1-9]\\d{0,5}")) {
            throw new InputException(Formats.quote(text) + " is not a whole number above 0");
          }
          arrange(text.strip());
        }));
  }

  void ungroup() {
    session.edit("Ungrouped " + selected(), draft -> Edits.ungroup(draft, lead(draft)));
  }

  void rename() {
    session.lead().ifPresent(prompts::rename);
  }

  void delete() {
    onSelection("Deleted " + selected(), Edits::delete);
  }

  void shift(int step) {
    session.edit("Moved " + selected(), draft -> Edits.shift(draft, lead(draft), step));
  }

  void connect(Row first, Row second) {
    session.edit(
        "Connected " + Formats.quote(first.block()) + " to " + Formats.quote(second.block()),
        draft -> Networks.connect(
            draft, session.oriented(draft, first), session.oriented(draft, second)));
  }

  void rewire(boolean right, String junction) {
    session.edit(
        "Joined " + selected() + " to " + Formats.quote(junction),
        draft -> Networks.rewire(lead(draft), right, junction));
  }

  void move(Targets.Target target) {
    onSelection(
        "Moved " + selected(),
        (draft, lines) ->
            Edits.move(draft, lines, session.oriented(draft, target.shape().row()), target.side()));
  }

  /** Puts copies of the selection at a target, or else further places of the same blocks. */
  void copyTo(Targets.Target target, boolean same) {
    onSelection((same ? "Shared " : "Copied ") + selected(), (draft, lines) -> {
      List<Line> copies = Copies.read(draft, Copies.write(draft, lines, false), same);
      return Edits.put(draft, copies, session.oriented(draft, target.shape().row()), target.side());
    });
  }

  void duplicate() {
    onSelection(
        "Duplicated " + selected(),
        (draft, lines) -> paste(draft, Copies.write(draft, lines, false), false));
  }

  /** Puts an identical unit in parallel with the selected one. */
  void makeRedundant() {
    session.lead().ifPresent(lead -> copyTo(new Targets.Target(lead, Side.BELOW), false));
  }

  void copy(boolean cutting) {
    if (session.selection().isEmpty()) {
      return;
    }
    Draft draft = session.draft();
    String text = Copies.write(draft, draft.lines(session.selection()), cutting);
    Clipboard clipboard = new Clipboard(viewer.canvas.getDisplay());
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
    if (cutting) {
      delete();
    }
  }

  void paste(boolean same) {
    Clipboard clipboard = new Clipboard(viewer.canvas.getDisplay());
    String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
    clipboard.dispose();
    session.edit("Pasted blocks", draft -> paste(draft, text, same));
  }

  private List<Line> paste(Draft draft, String text, boolean same) {
    Line target = lead(draft);
    Side side = Edits.usualSide(draft, target);
    return Edits.put(draft, Copies.read(draft, text, same), target, side);
  }

  /** Selects the fellow members of the selected block, or the members of the top. */
  void selectAll() {
    session
        .lead()
        .ifPresent(
            lead -> session.select(session.outer(lead).orElse(lead).block().members()));
  }

  List<Block> selectedParts() {
    return session.selectedBlocks().stream().filter(block -> !block.isGroup()).toList();
  }

  void chooseModel(Role role) {
    List<Block> parts = selectedParts();
    boolean life = role.equals(BlockDiagram.LIFE);
    Contents wanted = life ? Contents.LIVES : Contents.REPAIR_TIMES;
    // Plain times may be repair times too, so those are offered after the ones that say they are.
    List<String> models = below(session.item.project())
        .filter(item -> item.model().filter(holds -> holds == wanted || !life).isPresent())
        .filter(item -> !Equipment.readsAsNumber(item))
        .sorted(Comparator.comparing((ProjectItem item) -> item.model().orElseThrow() != wanted)
            .thenComparing(item -> !item.kind().equals("analysis")))
        .map(ProjectItem::reference)
        .toList();
    String hint = life
        ? "Pick a fit, or type a reliability such as 0.95, or weibull:shape=2,scale=1000"
        : "Pick a fit, or type a model such as exponential:mean=4";
    prompts.choose(hint, models, text -> session.set(parts, role.id(), text));
  }

  private static Stream<ProjectItem> below(ProjectItem item) {
    boolean holder = item.kind().equals("project") || Equipment.isEquipment(item);
    return holder ? item.children().stream().flatMap(Actions::below) : Stream.of(item);
  }

  void find() {
    List<String> names =
        session.diagram().blocks().stream().map(Block::name).sorted().toList();
    prompts.choose(
        "Type part of a block's name",
        names,
        name -> session.attempt(() -> goTo(session.diagram().block(name).name())));
  }

  void goTo(String block) {
    session.selectBlock(block);
    session.lead().ifPresent(viewer::approach);
    viewer.canvas.forceFocus();
  }

  /** Goes to the next block that needs attention: one at fault, or with no life, or a weak one. */
  void nextWeakest() {
    List<String> names = new ArrayList<>(results.faults().keySet());
    results.lifeless().forEach(block -> names.add(block.name()));
    List<String> order =
        names.isEmpty() ? results.ranking() : names.stream().distinct().toList();
    if (!order.isEmpty()) {
      int now = order.indexOf(session.lead().map(lead -> lead.block().name()).orElse(""));
      goTo(order.get((now + 1) % order.size()));
    }
  }

  /** Folds or opens a group. A further place of a shared group leads to where that is open. */
  void toggle(Shape shape) {
    String name = shape.block().name();
    if (shape.open() || session.isFolded(name)) {
      session.fold(List.of(name), shape.open());
    } else {
      session.drawing().shapes().stream()
          .filter(other -> other.open() && other.block().name().equals(name))
          .forEach(other -> session.select(List.of(other.row())));
    }
  }

  void toggleSelected() {
    session
        .lead()
        .flatMap(lead -> lead.block().isGroup() ? Optional.of(lead) : session.outer(lead))
        .ifPresent(this::toggle);
  }

  void foldAll(boolean fold) {
    session.fold(
        session.diagram().rows().stream()
            .filter(row -> session.diagram().block(row.block()).isGroup()
                && !(fold && row.parent().isEmpty()))
            .map(Row::block)
            .toList(),
        fold);
  }

  /**
   * Exports the diagram as it is folded now, at its natural size. Outdated colours are left out.
   */
  void export() {
    Drawing drawing = session.drawing();
    Shading shading = results.state() == Results.State.CURRENT
        ? results.shading()
        : Shading.of(session.diagram(), Map.of());
    double scale = Math.min(1, MOST_EXPORTED / Math.max(drawing.width(), drawing.height()));
    session.workbench.export(
        drawing.toFigure("diagram", session.item.name(), shading),
        (int) Math.max(760, scale * drawing.width() + 24),
        (int) Math.max(460, scale * drawing.height() + 70));
  }

  void openAnalysis() {
    session.attempt(() -> session.workbench.open(results.requireAnalysis()));
  }
}
