package org.meantime.ui.systems.internal;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.meantime.systems.Drawing.Shape;

/** A small map of a diagram that is much larger than the view, in a corner of the canvas. */
final class Overview {
  private static final double WIDTH = 140;
  private static final double HEIGHT = 110;
  private static final int INSET = 14;
  private static final double LEAST_EXCESS = 1.5;

  private final Session session;
  private final Results results;
  private final Viewer viewer;

  Overview(Session session, Results results, Viewer viewer) {
    this.session = session;
    this.results = results;
    this.viewer = viewer;
  }

  /** Where it is. Empty while it is not needed. */
  Rectangle bounds() {
    Rectangle area = viewer.canvas.getClientArea();
    Rectangle whole = viewer.extent();
    if (whole.width < LEAST_EXCESS * area.width && whole.height < LEAST_EXCESS * area.height) {
      return new Rectangle(0, 0, 0, 0);
    }
    double scale = Math.min(WIDTH / whole.width, HEIGHT / whole.height);
    int width = (int) Math.max(INSET, scale * whole.width);
    int height = (int) Math.max(INSET, scale * whole.height);
    return new Rectangle(area.width - width - INSET, area.height - height - INSET, width, height);
  }

  /** Brings the place that a point of the map stands for to the middle of the view. */
  void goTo(int x, int y) {
    Rectangle map = bounds();
    Rectangle whole = viewer.extent();
    Point middle = Targets.middle(viewer.canvas.getClientArea());
    if (!map.isEmpty()) {
      viewer.scrollBy(
          whole.x + (int) ((x - map.x) * (double) whole.width / map.width) - middle.x,
          whole.y + (int) ((y - map.y) * (double) whole.height / map.height) - middle.y);
    }
  }

  void paint(GC gc) {
    Rectangle map = bounds();
    if (map.isEmpty()) {
      return;
    }
    Theme theme = Theme.of(session.workbench);
    gc.setBackground(theme.paper());
    gc.fillRectangle(map.x - 3, map.y - 3, map.width + 6, map.height + 6);
    for (Shape shape : session.drawing().shapes()) {
      if (!shape.open()) {
        int shade = results.shading().shade(shape.block().name());
        gc.setBackground(shade < 2 ? theme.frame() : theme.fill(shade));
        gc.fillRectangle(shrunk(viewer.bounds(shape), map));
      }
    }
    gc.setForeground(theme.muted());
    gc.drawRectangle(map.x - 3, map.y - 3, map.width + 6, map.height + 6);
    gc.setForeground(theme.accent());
    gc.drawRectangle(shrunk(viewer.canvas.getClientArea(), map).intersection(map));
  }

  private Rectangle shrunk(Rectangle box, Rectangle map) {
    Rectangle whole = viewer.extent();
    double across = (double) map.width / whole.width;
    double down = (double) map.height / whole.height;
    return new Rectangle(
        map.x + (int) ((box.x - whole.x) * across),
        map.y + (int) ((box.y - whole.y) * down),
        (int) Math.max(1, box.width * across),
        (int) Math.max(1, box.height * down));
  }
}
