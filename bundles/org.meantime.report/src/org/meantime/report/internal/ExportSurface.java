package org.meantime.report.internal;

import org.meantime.plot.Figure;
import org.meantime.plot.internal.Box;
import org.meantime.plot.internal.FigurePainter;
import org.meantime.plot.internal.Palette;
import org.meantime.plot.internal.Surface;
import org.meantime.plot.internal.Viewport;

/** A surface that measures text in the font of exports. */
abstract class ExportSurface implements Surface {
  @Override
  public final double width(String text, Lettering lettering) {
    return Typeface.of(lettering).width(text, lettering.size());
  }

  final void paint(Figure figure, Viewport view, Box size) {
    FigurePainter.paint(figure, view, size, this, Palette.LIGHT);
  }
}
