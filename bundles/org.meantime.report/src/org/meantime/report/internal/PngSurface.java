package org.meantime.report.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.meantime.plot.Figure;
import org.meantime.plot.internal.Box;
import org.meantime.plot.internal.Viewport;

/** Draws a figure as a PNG of twice its size in points, which stays sharp in print. */
final class PngSurface extends ExportSurface {
  private static final int ZOOM = 2;

  private final Graphics2D graphics;

  private PngSurface(Graphics2D graphics) {
    this.graphics = graphics;
  }

  static void write(Figure figure, Viewport view, Box size, OutputStream out) throws IOException {
    BufferedImage image = new BufferedImage(
        ZOOM * (int) size.width(), ZOOM * (int) size.height(), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(ZOOM, ZOOM);
    new PngSurface(graphics).paint(figure, view, size);
    graphics.dispose();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", stream);
    }
  }

  @Override
  public void line(Pen pen, double... points) {
    float[] dashes = pen.dashPattern();
    graphics.setColor(new Color(pen.color()));
    graphics.setStroke(new BasicStroke(
        (float) pen.width(),
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        dashes.length == 0 ? null : dashes,
        0));
    graphics.draw(path(points));
  }

  @Override
  public void fill(int color, double... points) {
    graphics.setColor(new Color(color));
    graphics.fill(path(points));
  }

  @Override
  public void text(String text, double x, double y, int color, Lettering lettering) {
    write(
        text,
        AffineTransform.getTranslateInstance(x, y + Typeface.BASELINE * lettering.size()),
        color,
        lettering);
  }

  @Override
  public void uprightText(String text, double x, double y, int color) {
    write(
        text,
        new AffineTransform(0, -1, 1, 0, x + Typeface.BASELINE * Lettering.PLAIN.size(), y),
        color,
        Lettering.PLAIN);
  }

  private void write(String text, AffineTransform place, int color, Lettering lettering) {
    graphics.setColor(new Color(color));
    graphics.fill(
        Typeface.of(lettering).outline(text, lettering.size()).createTransformedShape(place));
  }

  private static Path2D path(double[] points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points[0], points[1]);
    for (int i = 2; i < points.length; i += 2) {
      path.lineTo(points[i], points[i + 1]);
    }
    return path;
  }
}
