package org.meantime.ui.systems.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.meantime.data.Formats;
import org.meantime.systems.BlockDiagram.Row;
import org.meantime.systems.Drawing.Junction;
import org.meantime.systems.Drawing.Shape;
import org.meantime.ui.systems.internal.edits.Side;

/** The mouse on the canvas. What is under it when a button goes down decides the gesture. */
final class Mouse {
  private static final int LEAST_DRAG = 5;

  /** What follows from a press: a click, or a drag and its end. */
  private record Gesture(Runnable click, Consumer<Event> drag, Consumer<Event> drop) {}

  private final Session session;
  private final Viewer viewer;
  private final Targets targets;
  private final Feedback feedback;
  private final Actions actions;
  private final Overview overview;
  private final Keys keys;
  private Optional<Gesture> gesture = Optional.empty();
  private Point pressed = new Point(0, 0);
  private boolean dragging;

  Mouse(
      Session session,
      Viewer viewer,
      Targets targets,
      Feedback feedback,
      Actions actions,
      Overview overview,
      Keys keys) {
    this.session = session;
    this.viewer = viewer;
    this.targets = targets;
    this.feedback = feedback;
    this.actions = actions;
    this.overview = overview;
    this.keys = keys;
  }

  boolean isPressed() {
    return gesture.isPresent();
  }

  /** Gives up a drag, and says whether there was one. */
  boolean cancel() {
    boolean was = gesture.isPresent() && dragging;
    gesture = Optional.empty();
    if (was) {
      feedback.clear();
    }
    return was;
  }

  void down(Event event) {
    pressed = new Point(event.x, event.y);
    dragging = false;
    gesture = Optional.empty();
    if (event.button == 2) {
      gesture = Optional.of(new Gesture(() -> {}, this::pan, end -> {}));
    } else if (event.button == 1) {
      gesture = Optional.of(begin(event));
    }
  }

  /** The context menu is for the block under the pointer, unless that is among those selected. */
  void menu(Event event) {
    Point at = viewer.canvas.toControl(event.x, event.y);
    if (event.detail == SWT.MENU_MOUSE) {
      targets
          .shapeAt(at.x, at.y)
          .filter(shape -> !session.isSelected(shape.row()))
          .ifPresent(shape -> session.select(List.of(shape.row())));
    }
  }

  void move(Event event) {
    if (gesture.isEmpty()) {
      hover(event.x, event.y);
      return;
    }
    dragging |= Math.hypot(event.x - pressed.x, event.y - pressed.y) >= LEAST_DRAG;
    if (dragging) {
      gesture.get().drag().accept(event);
    }
  }

  void up(Event event) {
    Optional<Gesture> ended = gesture;
    boolean dragged = cancel();
    ended.ifPresent(done -> {
      if (dragged) {
        done.drop().accept(event);
      } else {
        done.click().run();
      }
    });
  }

  private void hover(int x, int y) {
    Optional<Side> handle = targets.handleAt(x, y);
    boolean junction = targets.junctionAt(x, y).isPresent();
    String tip = handle
        .map(side -> side.inSeries()
            ? "Click to add a block in series, or drag to connect."
            : "Click to add a block in parallel.")
        .orElse(junction ? "Drag to another junction to add a block between them." : "");
    feedback.tip(tip);
    viewer.canvas.setCursor(
        tip.isEmpty() ? null : viewer.canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
  }

  private Gesture begin(Event event) {
    if (overview.bounds().contains(pressed)) {
      overview.goTo(event.x, event.y);
      return new Gesture(() -> {}, to -> overview.goTo(to.x, to.y), end -> {});
    }
    Optional<Gesture> wiring = targets
        .handleAt(event.x, event.y)
        .map(this::fromHandle)
        .or(() -> targets.junctionAt(event.x, event.y).map(this::fromJunction));
    if (wiring.isPresent()) {
      return wiring.get();
    }
    Optional<Shape> under = targets.shapeAt(event.x, event.y);
    boolean adding = (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0;
    if (under.isEmpty() || !viewer.face(under.get()).contains(pressed)) {
      return band(under, adding);
    }
    Shape shape = under.get();
    if (targets.isToggle(shape, event.x, event.y)
        || event.count == 2 && !shape.open() && !shape.block().members().isEmpty()) {
      return new Gesture(() -> actions.toggle(shape), to -> {}, end -> {});
    }
    if (event.count == 2 && !adding) {
      return new Gesture(actions::rename, to -> {}, end -> {});
    }
    boolean wasSelected = session.isSelected(shape.row());
    if (!wasSelected) {
      choose(shape, adding);
    }
    Runnable click = () -> {
      if (wasSelected) {
        choose(shape, adding);
      }
      keys.finishConnecting();
    };
    return new Gesture(click, to -> carry(to, false), end -> carry(end, true));
  }

  private void choose(Shape shape, boolean toggling) {
    List<Row> rows = new ArrayList<>(toggling ? session.selection() : List.of());
    if (!rows.removeIf(row -> row == shape.row())) {
      rows.add(shape.row());
    }
    session.select(rows);
  }

  private void pan(Event to) {
    viewer.scrollBy(pressed.x - to.x, pressed.y - to.y);
    pressed = new Point(to.x, to.y);
  }

  private Gesture band(Optional<Shape> under, boolean adding) {
    Supplier<Point> corner = anchored(pressed);
    Function<Event, Rectangle> band = to -> {
      viewer.scrollToward(to.x, to.y);
      return new Rectangle(corner.get().x, corner.get().y, 0, 0)
          .union(new Rectangle(to.x, to.y, 0, 0));
    };
    return new Gesture(
        () -> under
            .or(() -> session.drawing().shapes().stream().findFirst())
            .ifPresent(shape -> choose(shape, adding)),
        to -> feedback.band(band.apply(to)),
        end -> session.select(Stream.concat(
                adding ? session.selection().stream() : Stream.<Row>empty(),
                targets.within(band.apply(end)).stream())
            .distinct()
            .toList()));
  }

  /** A point that stays with the drawing as that scrolls. */
  private Supplier<Point> anchored(Point point) {
    int across = point.x - viewer.x(0);
    int down = point.y - viewer.y(0);
    return () -> new Point(viewer.x(0) + across, viewer.y(0) + down);
  }

  /** Moves the selection. With the command key it copies, and with Shift too it shares. */
  private void carry(Event at, boolean dropping) {
    viewer.scrollToward(at.x, at.y);
    boolean copy = (at.stateMask & SWT.MOD1) != 0;
    boolean same = copy && (at.stateMask & SWT.SHIFT) != 0;
    Optional<Targets.Target> found = targets
        .dropAt(at.x, at.y, false)
        .filter(target -> copy || !session.isSelected(target.shape().row()));
    if (found.isEmpty()) {
      feedback.clear();
    } else if (!dropping) {
      String copying = same ? "Uses the same " : "Copies ";
      feedback.target(
          found.get(),
          (copy ? copying : "Moves ") + Session.names(session.selectedBlocks()) + " "
              + found.get().side().words() + " "
              + Formats.quote(found.get().shape().block().name()) + ".");
    } else if (copy) {
      actions.copyTo(found.get(), same);
    } else {
      actions.move(found.get());
    }
  }

  private Gesture fromHandle(Side side) {
    Row own = session.lead().orElseThrow().row();
    if (!side.inSeries()) {
      return new Gesture(() -> actions.add(side), to -> {}, end -> {});
    }
    boolean right = side == Side.AFTER;
    Function<Event, Optional<Junction>> junction =
        at -> targets.junctionAt(at.x, at.y).filter(found -> found.group().equals(own.parent()));
    Function<Event, Optional<Row>> block = at -> targets
        .shapeAt(at.x, at.y)
        .filter(shape -> shape.row() != own && viewer.face(shape).contains(at.x, at.y))
        .map(Shape::row);
    Supplier<Point> start = anchored(pressed);
    return new Gesture(
        () -> actions.add(side),
        to -> wire(
            start,
            to,
            junction
                .apply(to)
                .map(found -> "Joins this side to junction " + Formats.quote(found.name()) + ".")
                .or(() -> block
                    .apply(to)
                    .map(other -> "Lets " + Formats.quote((right ? other : own).block())
                        + " follow " + Formats.quote((right ? own : other).block()) + "."))
                .orElse("Drag to a block, or to a junction of the same network.")),
        end -> junction
            .apply(end)
            .ifPresentOrElse(
                found -> actions.rewire(right, found.name()),
                () -> block
                    .apply(end)
                    .ifPresent(
                        other -> actions.connect(right ? own : other, right ? other : own))));
  }

  private Gesture fromJunction(Junction from) {
    Function<Event, Optional<Junction>> other = at -> targets
        .junctionAt(at.x, at.y)
        .filter(found -> found != from && found.group().equals(from.group()));
    Supplier<Point> start = anchored(pressed);
    return new Gesture(
        () -> {},
        to -> wire(
            start,
            to,
            other
                .apply(to)
                .map(found -> "Adds a block between " + Formats.quote(from.name()) + " and "
                    + Formats.quote(found.name()) + ".")
                .orElse("Drag to another junction of this network.")),
        end -> other.apply(end).ifPresent(found -> actions.link(from, found)));
  }

  private void wire(Supplier<Point> start, Event to, String meaning) {
    viewer.scrollToward(to.x, to.y);
    Point end = new Point(to.x, to.y);
    feedback.wire(start, () -> end, meaning);
  }
}
