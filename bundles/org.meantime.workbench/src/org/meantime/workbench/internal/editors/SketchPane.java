package org.meantime.workbench.internal.editors;

import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.meantime.data.Formats;
import org.meantime.plot.internal.Palette;
import org.meantime.workbench.internal.App;
import org.meantime.workbench.internal.Widgets;

/** Draws a {@link Sketch}: failures in colour, with suspensions in grey above them. */
final class SketchPane {
  private static final int HEIGHT = 96;

  private final App app;
  private final Canvas canvas;
  private Optional<Sketch> shown = Optional.empty();

  SketchPane(Composite parent, App app) {
    this.app = app;
    canvas = Widgets.across(new Canvas(parent, SWT.DOUBLE_BUFFERED));
    ((GridData) canvas.getLayoutData()).heightHint = HEIGHT;
    canvas.setData("sketch", true);
    canvas.setToolTipText("Failures or repairs are in colour, and suspensions in grey.");
    canvas.addListener(SWT.Paint, event -> shown.ifPresent(sketch -> paint(event.gc, sketch)));
    Widgets.show(canvas, false);
  }

  void show(Optional<Sketch> sketch) {
    shown = sketch;
    Widgets.show(canvas, sketch.isPresent());
    canvas.redraw();
  }

  private void paint(GC gc, Sketch sketch) {
    Palette palette = app.palette();
    Rectangle area = canvas.getClientArea();
    gc.setBackground(color(palette.background()));
    gc.fillRectangle(area);
    int base = area.height - gc.getFontMetrics().getHeight() - 3;
    int bins = sketch.events().length;
    double top = IntStream.range(0, bins)
        .mapToDouble(bin -> sketch.events()[bin] + sketch.censored()[bin])
        .max()
        .orElse(1);
    for (int bin = 0; bin < bins; bin++) {
      int left = bin * area.width / bins;
      int width = (bin + 1) * area.width / bins - left - 1;
      // Rounding up keeps a few failures in sight under many suspensions.
      int events = (int) Math.ceil((base - 2) * sketch.events()[bin] / top);
      int censored = (int) Math.ceil((base - 2) * sketch.censored()[bin] / top);
      gc.setBackground(color(palette.colors().get(0)));
      gc.fillRectangle(left, base - events, width, events);
      gc.setBackground(color(palette.majorGrid()));
      gc.fillRectangle(left, base - events - censored, width, censored);
    }
    gc.setForeground(color(palette.frame()));
    gc.drawLine(0, base, area.width, base);
    gc.setForeground(color(palette.text()));
    String low = Formats.number(sketch.low(), 4);
    String high = Formats.number(sketch.high(), 4);
    gc.drawString(low, 0, base + 2, true);
    gc.drawString(high, area.width - gc.stringExtent(high).x, base + 2, true);
    int title = gc.stringExtent(sketch.title()).x;
    if (title + 2 * Math.max(gc.stringExtent(low).x, gc.stringExtent(high).x) + 12 < area.width) {
      gc.drawString(sketch.title(), (area.width - title) / 2, base + 2, true);
    }
  }

  private static Color color(int rgb) {
    return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }
}
