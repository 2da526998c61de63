package org.meantime.ui.charts.internal;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Transform;
import org.meantime.plot.internal.Surface;

/** Draws on an SWT graphics context, between the pixels where that makes curves smoother. */
public final class SwtSurface implements Surface {
  private final GC gc;
  private final Font plain;
  private final Font title;
  private final double left;
  private final double top;

  /** The surface's origin lies at (-left, -top) of the context. */
  SwtSurface(GC gc, Font plain, Font title, double left, double top) {
    this.gc = gc;
    this.plain = plain;
    this.title = title;
    this.left = left;
    this.top = top;
    gc.setAntialias(SWT.ON);
    gc.setTextAntialias(SWT.ON);
  }

  public static Color color(int rgb) {
    return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
  }

  @Override
  public void line(Pen pen, double... points) {
    float[] dashes = pen.dashPattern();
    gc.setForeground(color(pen.color()));
    gc.setLineAttributes(new LineAttributes(
        (float) pen.width(),
        SWT.CAP_FLAT,
        SWT.JOIN_ROUND,
        dashes.length == 0 ? SWT.LINE_SOLID : SWT.LINE_CUSTOM,
        dashes.length == 0 ? null : dashes,
        0,
        10));
    withPath(points, gc::drawPath);
  }

  @Override
  public void fill(int color, double... points) {
    gc.setBackground(color(color));
    withPath(points, gc::fillPath);
  }

  @Override
  public void text(String text, double x, double y, int color, Lettering lettering) {
    float scale = scale(lettering);
    if (scale != 1) {
      Transform scaled =
          new Transform(gc.getDevice(), scale, 0, 0, scale, (float) (x - left), (float) (y - top));
      gc.setTransform(scaled);
      text(text, left, top, color, Lettering.PLAIN);
      gc.setTransform(null);
      scaled.dispose();
      return;
    }
    gc.setFont(lettering.bold() ? title : plain);
    gc.setForeground(color(color));
    gc.drawString(
        text,
        (int) Math.round(x - left),
        (int) Math.round(y - top - gc.stringExtent(text).y / 2.0),
        true);
  }

  @Override
  public void uprightText(String text, double x, double y, int color) {
    Transform turned =
        new Transform(gc.getDevice(), 0, -1, 1, 0, Math.round(x - left), Math.round(y - top));
    gc.setTransform(turned);
    text(text, left, top, color, Lettering.PLAIN);
    gc.setTransform(null);
    turned.dispose();
  }

  @Override
  public double width(String text, Lettering lettering) {
    gc.setFont(lettering.bold() ? title : plain);
    return gc.stringExtent(text).x * scale(lettering);
  }

  /** The labels of a diagram grow and shrink with it. */
  private static float scale(Lettering lettering) {
    return lettering.bold() ? 1 : (float) (lettering.size() / Lettering.PLAIN.size());
  }

  private void withPath(double[] points, Consumer<Path> use) {
    Path path = new Path(gc.getDevice());
    path.moveTo((float) (points[0] - left), (float) (points[1] - top));
    for (int i = 2; i < points.length; i += 2) {
      path.lineTo((float) (points[i] - left), (float) (points[i + 1] - top));
    }
    use.accept(path);
    path.dispose();
  }
}
