package org.meantime.plot.internal;

import org.meantime.plot.Figure;
import org.meantime.plot.Series;

/** Paints a whole figure on a surface. */
public final class FigurePainter {
  private FigurePainter() {}

  public static void paint(
      Figure figure, Viewport view, Box size, Surface surface, Palette palette) {
    Frame frame = new Frame(figure, view, size.width(), size.height(), surface);
    frame.paintMargins(surface, palette);
    frame.paintGrid(surface, palette);
    for (Series series : figure.series()) {
      if (!view.hidden().contains(series.name())) {
        paint(series, frame, surface, palette);
      }
    }
  }

  public static void paint(Series series, Frame frame, Surface surface, Palette palette) {
    Surface.Pen pen = palette.pen(series);
    if (series.style() == Series.Style.NOTE) {
      new Notes(frame, surface, palette).paint(series);
    }
    if (series.size() == 0) {
      return;
    }
    switch (series.style()) {
      case AREA, TILE -> {
        double[] outline = Traces.area(frame, series);
        surface.fill(palette.fill(series), outline);
        surface.line(pen, outline);
      }
      case POINTS, RUG -> {
        double[] points = Traces.points(frame, series);
        for (int i = 0; i < points.length; i += 2) {
          if (series.style() == Series.Style.RUG) {
            surface.line(pen, points[i], points[i + 1] - 5, points[i], points[i + 1] + 4);
          } else {
            surface.fill(pen.color(), Marker.of(series).outline(points[i], points[i + 1]));
          }
        }
      }
      case LABEL -> frame.paintLabel(series, surface, palette);
      default -> Traces.stretches(frame, series).forEach(path -> surface.line(pen, path));
    }
  }
}
