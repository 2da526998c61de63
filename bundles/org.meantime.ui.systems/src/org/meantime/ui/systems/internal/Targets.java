package org.meantime.ui.systems.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.meantime.systems.BlockDiagram.Row;
import org.meantime.systems.Drawing.Junction;
import org.meantime.systems.Drawing.Shape;
import org.meantime.ui.systems.internal.edits.Side;

/** What lies under the pointer, and which block lies next in a direction. */
final class Targets {
  static final int HANDLE = 7;
  static final int TOGGLE = 18;

  /** Below this zoom, handles would hide the blocks that they belong to. */
  private static final double LEAST_FOR_HANDLES = 0.5;

  /** A place for what is dragged. {@link Side#INSIDE} of a part means onto it. */
  record Target(Shape shape, Side side) {}

  private final Session session;
  private final Viewer viewer;

  Targets(Session session, Viewer viewer) {
    this.session = session;
    this.viewer = viewer;
  }

  /** The innermost shape at a point. */
  Optional<Shape> shapeAt(int x, int y) {
    return session.drawing().shapes().stream()
        .filter(shape -> viewer.bounds(shape).contains(x, y))
        .reduce((outer, inner) -> inner);
  }

  boolean isToggle(Shape shape, int x, int y) {
    Rectangle face = viewer.face(shape);
    return !shape.block().members().isEmpty()
        && face.contains(x, y)
        && x < face.x + TOGGLE * viewer.zoom();
  }

  Optional<Junction> junctionAt(int x, int y) {
    return session.drawing().junctions().stream()
        .filter(each ->
            Math.hypot(viewer.x(each.x()) - x, viewer.y(each.y()) - y) <= 12 * viewer.zoom())
        .findFirst();
  }

  /** The handles of the one selected block, which add a block on their side. */
  Map<Side, Point> handles() {
    Map<Side, Point> handles = new LinkedHashMap<>();
    session
        .lead()
        .filter(lead -> session.selection().size() == 1 && viewer.zoom() >= LEAST_FOR_HANDLES)
        .ifPresent(lead -> {
          Rectangle bounds = viewer.bounds(lead);
          handles.put(Side.BEFORE, new Point(bounds.x - HANDLE / 2, viewer.y(lead.axis())));
          handles.put(
              Side.AFTER, new Point(bounds.x + bounds.width + HANDLE / 2, viewer.y(lead.axis())));
          handles.put(
              Side.BELOW,
              new Point(bounds.x + bounds.width / 2, bounds.y + bounds.height + HANDLE / 2));
        });
    return handles;
  }

  Optional<Side> handleAt(int x, int y) {
    return handles().entrySet().stream()
        .filter(each -> Math.hypot(each.getValue().x - x, each.getValue().y - y) <= HANDLE + 1)
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /**
   * Where a drop would go: at the nearest side of the nearest block, or into a group by its name.
   *
   * @param ontoParts whether the middle of a part is a target of its own
   */
  Optional<Target> dropAt(int x, int y, boolean ontoParts) {
    Optional<Shape> under = shapeAt(x, y);
    if (under.isEmpty()) {
      return session.drawing().shapes().stream()
          .findFirst()
          .map(top -> new Target(top, sideOf(top, x, y)));
    }
    Shape shape = under.get();
    Rectangle face = viewer.face(shape);
    if (shape.open() && !face.contains(x, y)) {
      return shape.block().members().stream()
          .flatMap(member -> session.shape(member).stream())
          .min(Comparator.comparingDouble(member -> distance(viewer.bounds(member), x, y)))
          .map(member -> new Target(member, sideOf(member, x, y)));
    }
    boolean central = Math.abs(x - middle(face).x) < 0.4 * face.width
        && Math.abs(y - middle(face).y) < 0.38 * face.height;
    boolean inside = shape.open() || central && (ontoParts || shape.block().isGroup());
    return Optional.of(new Target(shape, inside ? Side.INSIDE : sideOf(shape, x, y)));
  }

  private Side sideOf(Shape shape, int x, int y) {
    Rectangle bounds = viewer.bounds(shape);
    double across = (x - middle(bounds).x) / (bounds.width + 1.0);
    double down = (y - middle(bounds).y) / (bounds.height + 1.0);
    if (Math.abs(across) >= Math.abs(down)) {
      return across < 0 ? Side.BEFORE : Side.AFTER;
    }
    return down < 0 ? Side.ABOVE : Side.BELOW;
  }

  static Point middle(Rectangle bounds) {
    return new Point(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2);
  }

  private static double distance(Rectangle bounds, int x, int y) {
    return Math.hypot(
        Math.max(0, Math.max(bounds.x - x, x - bounds.x - bounds.width)),
        Math.max(0, Math.max(bounds.y - y, y - bounds.y - bounds.height)));
  }

  /** The outermost shapes that lie wholly in a rectangle. */
  List<Row> within(Rectangle band) {
    Set<String> covered = new HashSet<>();
    List<Row> rows = new ArrayList<>();
    for (Shape shape : session.drawing().shapes()) {
      Rectangle bounds = viewer.bounds(shape);
      if (band.intersection(bounds).equals(bounds)) {
        if (!covered.contains(shape.row().parent())) {
          rows.add(shape.row());
        }
        if (shape.open()) {
          covered.add(shape.block().name());
        }
      }
    }
    return rows;
  }

  /**
   * The box that an arrow key leads to. From an open group, the down arrow leads inside. Past the
   * end of a line, the left and right arrows go on in the order of reading.
   */
  Optional<Shape> next(Shape from, int across, int down) {
    List<Shape> shapes = session.drawing().shapes();
    int place = shapes.indexOf(from);
    if (from.open() && down > 0) {
      return Optional.of(shapes.get(place + 1));
    }
    Optional<Shape> nearest = shapes.stream()
        .filter(shape -> !shape.open() && cost(from, shape, across, down) >= 0)
        .min(Comparator.comparingDouble(shape -> cost(from, shape, across, down)));
    if (nearest.isPresent() || across == 0) {
      return nearest.or(() -> down < 0 ? session.outer(from) : Optional.empty());
    }
    for (int i = place + across; i >= 0 && i < shapes.size(); i += across) {
      if (!shapes.get(i).open()) {
        return Optional.of(shapes.get(i));
      }
    }
    return Optional.empty();
  }

  /** How far one shape lies from another in a direction, or -1 if it does not lie that way. */
  private static double cost(Shape from, Shape to, int across, int down) {
    double gapAcross =
        across > 0 ? to.x() - from.x() - from.width() : from.x() - to.x() - to.width();
    double gapDown = down > 0 ? to.y() - from.y() - from.height() : from.y() - to.y() - to.height();
    double gap = across == 0 ? gapDown : gapAcross;
    double aside = across == 0
        ? Math.abs(to.x() + to.width() / 2 - from.x() - from.width() / 2)
        : Math.abs(to.axis() - from.axis());
    return gap < 0 ? -1 : gap + 2 * aside;
  }
}
