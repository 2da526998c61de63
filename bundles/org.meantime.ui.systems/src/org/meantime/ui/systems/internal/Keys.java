package org.meantime.ui.systems.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.meantime.data.Formats;
import org.meantime.systems.BlockDiagram;
import org.meantime.systems.BlockDiagram.Row;
import org.meantime.systems.Drawing.Shape;

/** The keyboard on the canvas: moving about, connecting, and the keys of the commands. */
final class Keys {
  private final Session session;
  private final Viewer viewer;
  private final Targets targets;
  private final Feedback feedback;
  private final Actions actions;

  /** The block that waits to be connected to the next that is chosen. */
  private Optional<Row> source = Optional.empty();

  Keys(Session session, Viewer viewer, Targets targets, Feedback feedback, Actions actions) {
    this.session = session;
    this.viewer = viewer;
    this.targets = targets;
    this.feedback = feedback;
    this.actions = actions;
    session.listen(this::showConnection);
    viewer.canvas.addListener(SWT.Traverse, event -> {
      if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
        event.doit = true;
      }
    });
  }

  void beginConnecting() {
    source = session.lead().map(Shape::row);
    showConnection();
  }

  /** Connects to the selected block, if a connection was begun, and says whether one was. */
  boolean finishConnecting() {
    Optional<Row> first = source;
    stopConnecting();
    first.ifPresent(row -> session
        .lead()
        .filter(lead -> lead.row() != row)
        .ifPresent(lead -> actions.connect(row, lead.row())));
    return first.isPresent();
  }

  private void stopConnecting() {
    if (source.isPresent()) {
      source = Optional.empty();
      feedback.clear();
    }
  }

  private void showConnection() {
    Optional<Shape> first = source.flatMap(session::shape);
    if (first.isEmpty() || session.lead().isEmpty()) {
      stopConnecting();
      return;
    }
    Shape from = first.get();
    Shape to = session.lead().orElseThrow();
    feedback.wire(
        () -> new Point(viewer.x(from.x() + from.width()), viewer.y(from.axis())),
        () ->
            new Point(viewer.x(to == from ? from.x() + from.width() : to.x()), viewer.y(to.axis())),
        "Click the block that follows " + Formats.quote(from.block().name())
            + ", or reach it with the arrows and press Enter.");
  }

  void press(Event event, Commands commands) {
    int modifiers = event.stateMask & SWT.MODIFIER_MASK;
    int across = direction(event.keyCode, SWT.ARROW_LEFT, SWT.ARROW_RIGHT);
    int down = direction(event.keyCode, SWT.ARROW_UP, SWT.ARROW_DOWN);
    if (across != 0 || down != 0) {
      event.doit = false;
      if (modifiers == SWT.MOD1) {
        actions.shift(across + down);
      } else {
        step(across, down, modifiers == SWT.SHIFT);
      }
    } else if (event.keyCode == SWT.CR || event.keyCode == SWT.KEYPAD_CR) {
      if (!finishConnecting()) {
        actions.rename();
      }
    } else if (event.keyCode == SWT.ESC && source.isPresent()) {
      stopConnecting();
    } else if (event.keyCode == SWT.ESC) {
      session
          .lead()
          .flatMap(session::outer)
          .ifPresent(outer -> session.select(List.of(outer.row())));
    } else if (event.character >= '1' && event.character <= '9' && (modifiers & ~SWT.SHIFT) == 0) {
      actions.arrange(Character.toString(event.character));
    } else {
      commands.forKey(key(event, modifiers)).ifPresent(command -> {
        event.doit = false;
        command.run();
      });
    }
  }

  /** Signs go by what they type, since keyboards differ in where they are. */
  private static int key(Event event, int modifiers) {
    return switch (event.character) {
      case '+', '=' -> '+';
      case '-', '0' -> event.character;
      case SWT.BS -> SWT.DEL;
      default -> modifiers | event.keyCode;
    };
  }

  private static int direction(int key, int back, int forth) {
    return Boolean.compare(key == forth, key == back);
  }

  private void step(int across, int down, boolean extend) {
    Optional<Shape> next = session.lead().isEmpty()
        ? session.drawing().shapes().stream().findFirst()
        : targets.next(session.lead().orElseThrow(), across, down);
    next.ifPresent(shape -> {
      List<Row> rows = new ArrayList<>(extend ? session.selection() : List.of());
      Row row = extend ? fellow(shape).row() : shape.row();
      if (rows.size() > 1 && rows.get(rows.size() - 2) == row) {
        // A step back takes the last one out again.
        rows.remove(rows.size() - 1);
      } else {
        rows.removeIf(each -> each == row);
        rows.add(row);
      }
      session.select(rows);
    });
  }

  /** A selection that grows into a neighbouring group takes that group whole. */
  private Shape fellow(Shape reached) {
    String parent = session.lead().map(lead -> lead.row().parent()).orElse("");
    Optional<Shape> shape = Optional.of(reached);
    for (int level = 0; level < BlockDiagram.MOST_LEVELS && shape.isPresent(); level++) {
      if (shape.get().row().parent().equals(parent)) {
        return shape.get();
      }
      shape = session.outer(shape.get());
    }
    return reached;
  }
}
