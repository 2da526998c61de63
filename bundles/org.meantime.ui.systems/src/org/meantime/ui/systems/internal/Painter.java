package org.meantime.ui.systems.internal;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.meantime.plot.Series;
import org.meantime.systems.BlockDiagram.Block;
import org.meantime.systems.BlockDiagram.Row;
import org.meantime.systems.Drawing.Junction;
import org.meantime.systems.Drawing.Shape;
import org.meantime.systems.Shading;

/** Paints what is in view, with less detail the further out the view is. */
final class Painter {
  private static final double LEAST_FOR_NAMES = 0.42;
  private static final double LEAST_FOR_DETAILS = 0.68;
  private static final double LEAST_FOR_MODELS = 0.8;
  private static final int PALE = 110;

  private final Session session;
  private final Results results;
  private final Viewer viewer;
  private final Lettering lettering;

  Painter(Session session, Results results, Viewer viewer) {
    this.session = session;
    this.results = results;
    this.viewer = viewer;
    lettering = new Lettering(viewer.canvas);
  }

  void paint(GC gc) {
    Theme theme = Theme.of(session.workbench);
    Rectangle area = viewer.canvas.getClientArea();
    gc.setBackground(theme.paper());
    gc.fillRectangle(area);
    List<Shape> inView = session.drawing().shapes().stream()
        .filter(shape -> viewer.bounds(shape).intersects(area))
        .toList();
    Set<String> tinted = new HashSet<>();
    for (Shape shape : inView) {
      if (shape.open()) {
        // Groups within groups take turns, so that each stands out from the one around it.
        boolean tint =
            !shape.row().parent().isEmpty() && !tinted.contains(shape.row().parent());
        if (tint) {
          tinted.add(shape.block().name());
        }
        paintGroup(gc, theme, shape, tint);
      }
    }
    paintWires(gc, theme, area);
    inView.stream().filter(shape -> !shape.open()).forEach(shape -> paintBox(gc, theme, shape));
    paintJunctions(gc, theme, area);
    paintSelection(gc, theme, inView);
  }

  /** From afar, strong lines would drown the colours. */
  private Color outline(Theme theme) {
    return viewer.zoom() < LEAST_FOR_NAMES ? theme.frame() : theme.wire();
  }

  private int scaled(double length) {
    return (int) Math.round(length * viewer.zoom());
  }

  private void paintGroup(GC gc, Theme theme, Shape shape, boolean tint) {
    Rectangle bounds = viewer.bounds(shape);
    Block group = shape.block();
    gc.setBackground(tint ? theme.panel() : theme.paper());
    gc.fillRectangle(bounds);
    gc.setForeground(results.faults().containsKey(group.name()) ? theme.error() : theme.frame());
    gc.drawRectangle(bounds);
    if (viewer.zoom() < LEAST_FOR_NAMES) {
      return;
    }
    Rectangle strip = viewer.face(shape);
    paintToggle(gc, theme.muted(), strip, true);
    // The name of a wide group stays in view.
    int start = Math.max(
        strip.x + scaled(Targets.TOGGLE), Math.min(4, strip.x + strip.width - scaled(160)));
    Rectangle room =
        new Rectangle(start, strip.y + 1, strip.x + strip.width - start - 2, strip.height);
    double size = Math.max(9, 11.5 * viewer.zoom());
    gc.setFont(lettering.font(size, false));
    gc.setForeground(theme.ink());
    int taken = lettering.write(gc, group.name(), room, SWT.LEFT) + scaled(6);
    room.x += taken;
    room.width -= taken;
    gc.setForeground(theme.accent());
    lettering.write(gc, group.rule() + (group.places() > 1 ? ", shared" : ""), room, SWT.LEFT);
  }

  private void paintToggle(GC gc, Color color, Rectangle face, boolean open) {
    int x = face.x + scaled(10);
    int y = face.y + face.height / 2 + 1;
    int half = Math.max(2, scaled(4));
    gc.setBackground(color);
    gc.fillPolygon(
        open
            ? new int[] {x - half, y - half / 2, x + half, y - half / 2, x, y + half / 2 + 1}
            : new int[] {x - half / 2, y - half, x - half / 2, y + half, x + half / 2 + 1, y});
  }

  private void paintWires(GC gc, Theme theme, Rectangle area) {
    gc.setForeground(outline(theme));
    gc.setAntialias(SWT.ON);
    for (double[] wire : session.drawing().wires()) {
      int[] corners = new int[wire.length];
      Rectangle box = new Rectangle(viewer.x(wire[0]), viewer.y(wire[1]), 1, 1);
      for (int i = 0; i < wire.length; i += 2) {
        corners[i] = viewer.x(wire[i]);
        corners[i + 1] = viewer.y(wire[i + 1]);
        box.add(new Rectangle(corners[i], corners[i + 1], 1, 1));
      }
      if (box.intersects(area)) {
        gc.drawPolyline(corners);
      }
    }
  }

  private void paintBox(GC gc, Theme theme, Shape shape) {
    Rectangle box = viewer.bounds(shape);
    Block block = shape.block();
    boolean lifeless = !block.isGroup() && block.model().isEmpty();
    boolean faulty = results.faults().containsKey(block.name());
    gc.setForeground(outline(theme));
    gc.setBackground(theme.fill(Series.NEUTRAL));
    if (!block.members().isEmpty()) {
      // A folded group looks like a pile.
      int shift = Math.max(1, scaled(3));
      gc.fillRectangle(box.x + shift, box.y - shift, box.width, box.height);
      gc.drawRectangle(box.x + shift, box.y - shift, box.width, box.height);
    }
    boolean outdated = results.state() == Results.State.STALE;
    gc.fillRectangle(box);
    gc.setBackground(theme.fill(results.shading().shade(block.name())));
    gc.setAlpha(outdated ? PALE : 255);
    gc.fillRectangle(box);
    gc.setAlpha(255);
    if (faulty || lifeless) {
      gc.setForeground(faulty ? theme.error() : theme.warning());
      gc.setLineStyle(faulty ? SWT.LINE_SOLID : SWT.LINE_DOT);
      gc.setLineWidth(faulty ? 2 : 0);
    }
    gc.drawRectangle(box);
    gc.setLineStyle(SWT.LINE_SOLID);
    gc.setLineWidth(0);
    if (block.places() > 1) {
      int corner = Math.max(4, scaled(10));
      int right = box.x + box.width;
      gc.setBackground(theme.accent());
      gc.fillPolygon(
          new int[] {right - corner, box.y + 1, right, box.y + 1, right, box.y + corner});
    }
    if (viewer.zoom() >= LEAST_FOR_NAMES) {
      paintWords(gc, theme, block, box);
    }
  }

  private void paintWords(GC gc, Theme theme, Block block, Rectangle box) {
    int indent = scaled(block.members().isEmpty() ? 7 : Targets.TOGGLE);
    Rectangle room =
        new Rectangle(box.x + indent, box.y + 1, box.width - indent - scaled(6), box.height - 1);
    if (!block.members().isEmpty()) {
      paintToggle(gc, theme.ink(), box, false);
    }
    gc.setForeground(theme.ink());
    gc.setFont(lettering.font(Math.max(9, 12.5 * viewer.zoom()), false));
    if (viewer.zoom() < LEAST_FOR_DETAILS) {
      lettering.write(gc, block.name(), room, SWT.CENTER);
      return;
    }
    room.height /= 2;
    room.y += scaled(1);
    lettering.write(gc, block.name(), room, SWT.CENTER);
    room.y += room.height - scaled(2);
    gc.setFont(lettering.font(Math.max(9, 10.5 * viewer.zoom()), false));
    String share = Shading.text(results.shading().value(block.name()));
    if (!share.isEmpty() && viewer.zoom() < LEAST_FOR_MODELS) {
      lettering.write(gc, block.isGroup() ? block.rule() : share, room, SWT.CENTER);
      return;
    }
    room.width -= share.isEmpty() ? 0 : lettering.write(gc, share, room, SWT.RIGHT) + scaled(5);
    String detail = block.isGroup() ? block.rule() : block.model();
    if (detail.isEmpty() || block.isGroup() && block.members().isEmpty()) {
      gc.setForeground(theme.warning());
      detail = block.isGroup() ? "Empty group" : "No life yet";
    }
    lettering.write(gc, brief(detail), room, share.isEmpty() ? SWT.CENTER : SWT.LEFT);
  }

  /** "weibull 2, 1000" for "weibull:shape=2,scale=1000", and "Pump" for "Truck/Fit: Pump". */
  private static String brief(String model) {
    if (model.indexOf('=') > 0) {
      return model
          .replaceFirst("^exponential:mean=", "mean ")
          .replaceAll(":\\w+=", " ")
          .replaceAll(",\\s*\\w+=", ", ");
    }
    return model.substring(model.lastIndexOf('/') + 1);
  }

  private void paintJunctions(GC gc, Theme theme, Rectangle area) {
    int radius = Math.max(1, scaled(4));
    for (Junction junction : session.drawing().junctions()) {
      int x = viewer.x(junction.x());
      int y = viewer.y(junction.y());
      if (area.contains(x, y)) {
        gc.setBackground(junction.name().isEmpty() ? theme.error() : theme.wire());
        gc.fillOval(x - radius, y - radius, 2 * radius + 1, 2 * radius + 1);
        if (viewer.zoom() >= LEAST_FOR_DETAILS) {
          gc.setFont(lettering.font(Math.max(9, 10.5 * viewer.zoom()), false));
          gc.setForeground(theme.muted());
          Rectangle above = new Rectangle(x - scaled(28), y - scaled(22), scaled(56), scaled(14));
          lettering.write(gc, junction.name(), above, SWT.CENTER);
        }
      }
    }
  }

  /** The other places of a selected block are ringed too, with dashes. */
  private void paintSelection(GC gc, Theme theme, List<Shape> inView) {
    Set<Row> places = Collections.newSetFromMap(new IdentityHashMap<>());
    places.addAll(session.selection());
    Set<String> names = places.stream().map(Row::block).collect(Collectors.toSet());
    gc.setForeground(theme.accent());
    gc.setLineWidth(2);
    for (Shape shape : inView) {
      if (names.contains(shape.block().name())) {
        Rectangle box = viewer.bounds(shape);
        gc.setLineStyle(places.contains(shape.row()) ? SWT.LINE_SOLID : SWT.LINE_DASH);
        gc.drawRoundRectangle(box.x - 2, box.y - 2, box.width + 5, box.height + 5, 5, 5);
      }
    }
    gc.setLineStyle(SWT.LINE_SOLID);
    gc.setLineWidth(0);
  }
}
