package org.meantime.ui.systems.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;
import org.meantime.systems.Drawing;
import org.meantime.systems.Drawing.Shape;

/** The canvas, and which part of the drawing it shows at what size. */
final class Viewer {
  /**
   * The key under which the canvas gives the bounds of a block by name, for tools that drive it.
   */
  private static final String LOCATOR = "locator";

  private static final double LEAST_ZOOM = 0.02;
  private static final double MOST_ZOOM = 3;

  /** The view shrinks to follow a growing diagram only as far as its names can be read. */
  private static final double LEAST_LEGIBLE = 0.7;

  private static final int EDGE = 24;
  private static final int STEP = 40;

  final Canvas canvas;
  private final Session session;
  private double zoom = 1;
  private boolean following = true;
  private int left;
  private int top;
  private List<Object> revealed = List.of();

  Viewer(Composite parent, Session session) {
    this.session = session;
    canvas =
        new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.H_SCROLL | SWT.V_SCROLL);
    canvas
        .getHorizontalBar()
        .addListener(
            SWT.Selection, event -> scrollTo(canvas.getHorizontalBar().getSelection(), top));
    canvas
        .getVerticalBar()
        .addListener(
            SWT.Selection, event -> scrollTo(left, canvas.getVerticalBar().getSelection()));
    canvas.addListener(SWT.Resize, event -> {
      // Its size, unlike its client area, does not depend on the scroll bars.
      session.setWidth((int) (Math.max(640, canvas.getSize().x / STEP * STEP) / 0.8));
      update();
    });
    canvas.addListener(SWT.MouseVerticalWheel, event -> {
      if ((event.stateMask & SWT.MOD1) != 0) {
        event.doit = false;
        zoomAbout(zoom * (event.count > 0 ? 1.15 : 1 / 1.15), event.x, event.y);
      }
    });
    Function<String, Optional<Rectangle>> locator =
        name -> session.firstPlace(name).flatMap(session::shape).map(this::bounds);
    canvas.setData(LOCATOR, locator);
    session.listen(this::update);
  }

  double zoom() {
    return zoom;
  }

  int x(double across) {
    return (int) Math.round(across * zoom) - left;
  }

  int y(double down) {
    return (int) Math.round(down * zoom) - top;
  }

  Rectangle bounds(Shape shape) {
    int x = x(shape.x());
    int y = y(shape.y());
    return new Rectangle(x, y, x(shape.x() + shape.width()) - x, y(shape.y() + shape.height()) - y);
  }

  /** The strip of an open group that holds its name, or all of any other shape. */
  Rectangle face(Shape shape) {
    Rectangle bounds = bounds(shape);
    bounds.height = shape.open() ? (int) Math.ceil(Drawing.HEADING * zoom) : bounds.height;
    return bounds;
  }

  /** The whole drawing, on the canvas. */
  Rectangle extent() {
    Drawing drawing = session.drawing();
    return new Rectangle(
        -left, -top, (int) (drawing.width() * zoom), (int) (drawing.height() * zoom));
  }

  private void update() {
    if (following) {
      zoom = Math.max(LEAST_LEGIBLE, fitting());
    }
    scrollTo(left, top);
    List<Object> now = List.of(session.lead(), canvas.getSize());
    if (!now.equals(revealed)) {
      revealed = now;
      session.lead().ifPresent(this::reveal);
    }
  }

  private double fitting() {
    Rectangle area = canvas.getClientArea();
    Drawing drawing = session.drawing();
    return Math.min(1, Math.min(area.width / drawing.width(), area.height / drawing.height()));
  }

  /** Shows the whole drawing, and keeps doing so while that can be read. */
  void fit() {
    zoomAbout(fitting(), 0, 0);
    following = zoom >= LEAST_LEGIBLE;
  }

  /** Zooms about the selected block if that is in view, and else about the middle. */
  void zoomTo(double wanted) {
    Rectangle area = canvas.getClientArea();
    Rectangle about = session
        .lead()
        .map(this::face)
        .filter(area::intersects)
        .map(area::intersection)
        .orElse(area);
    zoomAbout(wanted, about.x + about.width / 2, about.y + about.height / 2);
  }

  /** Comes near enough to read and type. */
  void approach(Shape shape) {
    if (zoom < LEAST_LEGIBLE) {
      zoomTo(1);
    }
    reveal(shape);
  }

  private void zoomAbout(double wanted, int x, int y) {
    double factor = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, wanted)) / zoom;
    zoom *= factor;
    following = false;
    scrollTo((int) Math.round((left + x) * factor - x), (int) Math.round((top + y) * factor - y));
  }

  void reveal(Shape shape) {
    Rectangle area = canvas.getClientArea();
    Rectangle face = face(shape);
    scrollBy(needed(face.x, face.width, area.width), needed(face.y, face.height, area.height));
  }

  /** How far to scroll to bring a span into view. One that is partly in view and long may stay. */
  private static int needed(int start, int length, int room) {
    if (length > room - 2 * EDGE && start < room - EDGE && start + length > EDGE) {
      return 0;
    }
    if (start >= 0 && start + length <= room) {
      return 0;
    }
    return Math.min(start - EDGE, Math.max(0, start + length + EDGE - room));
  }

  /** Scrolls a little if a drag has come near an edge. */
  void scrollToward(int x, int y) {
    Rectangle area = canvas.getClientArea();
    scrollBy(beyond(x, area.width), beyond(y, area.height));
  }

  private static int beyond(int place, int room) {
    return (Math.min(0, place - EDGE) + Math.max(0, place + EDGE - room)) / 2;
  }

  void scrollBy(int across, int down) {
    scrollTo(left + across, top + down);
  }

  private void scrollTo(int x, int y) {
    Rectangle area = canvas.getClientArea();
    Rectangle whole = extent();
    left = settle(canvas.getHorizontalBar(), x, whole.width, area.width);
    top = settle(canvas.getVerticalBar(), y, whole.height, area.height);
    canvas.redraw();
  }

  /** A drawing that is smaller than the canvas stands in its middle. */
  private static int settle(ScrollBar bar, int wanted, int length, int room) {
    int offset = Math.max(0, Math.min(wanted, length - room));
    bar.setValues(
        offset,
        0,
        Math.max(1, length),
        Math.max(1, Math.min(length, room)),
        STEP,
        Math.max(1, room - STEP));
    bar.setVisible(length > room);
    return length < room ? (length - room) / 2 : offset;
  }
}
