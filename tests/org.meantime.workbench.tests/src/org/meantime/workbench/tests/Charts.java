package org.meantime.workbench.tests;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Series;
import org.meantime.plot.internal.FigurePainter;
import org.meantime.plot.internal.Palette;
import org.meantime.ui.charts.internal.FigureChart;

/** Looks into charts. For the UI thread. */
final class Charts {
  private static final int REACH = 2;
  private static final int ALIKE = 100;

  private Charts() {}

  static List<ISeries<?>> markers(Chart chart) {
    return Arrays.stream(chart.getSeriesSet().getSeries())
        .filter(series -> ((ILineSeries<?>) series).getLineStyle() == LineStyle.NONE)
        .toList();
  }

  /** A series of each kind: steps, bars, a broken line, a dashed one, markers and suspensions. */
  static Figure sampler() {
    double[] x = {1, 2, 3, 4, 5};
    return new Figure(
        "sampler",
        "Sampler",
        Axis.linear("x"),
        Axis.fromZero("y"),
        List.of(
            Series.bars("Bars", Series.NEUTRAL, new double[] {1, 2, 4, 5}, new double[] {1, 3, 2}),
            Series.steps("Steps", 1, x, new double[] {4, 5, 5.5, 7, 8}),
            Series.line("Broken", 0, x, new double[] {9, 8, Double.NaN, 5, 4}),
            Series.curve("Bound", 2, x, at -> 10 + Math.sqrt(at)).dashed(),
            Series.points("Points", 3, x, new double[] {10, 9, 10, 9, 10}),
            Series.suspensions("Suspensions", 1, new double[] {1.5, 4.5})));
  }

  /**
   * The pixels of the plot, on screen or as exports paint it, with none like them near in the
   * other.
   */
  static long differencesFromExport(FigureChart chart, Palette palette) {
    Point size = chart.chart().getSize();
    Image screen = new Image(chart.chart().getDisplay(), size.x, size.y);
    GC reader = new GC(chart.chart());
    reader.copyArea(screen, 0, 0);
    reader.dispose();
    Image export = new Image(chart.chart().getDisplay(), size.x, size.y);
    GC writer = new GC(export);
    FigurePainter.paint(chart.figure(), chart.view(), chart.size(), chart.surface(writer), palette);
    writer.dispose();
    ImageData seen = screen.getImageData();
    ImageData exported = export.getImageData();
    screen.dispose();
    export.dispose();
    Rectangle plot = chart.chart().getPlotArea().getControl().getBounds();
    return unmatched(seen, exported, plot) + unmatched(exported, seen, plot);
  }

  private static long unmatched(ImageData image, ImageData other, Rectangle plot) {
    long count = 0;
    for (int x = plot.x + REACH; x < plot.x + plot.width - REACH; x++) {
      for (int y = plot.y + REACH; y < plot.y + plot.height - REACH; y++) {
        count += isNear(color(image, x, y), other, x, y) ? 0 : 1;
      }
    }
    return count;
  }

  /**
   * Whether a colour lies among those around a place. Smoothing blends a line's with its ground's.
   */
  private static boolean isNear(int[] wanted, ImageData image, int x, int y) {
    int[] least = {255, 255, 255};
    int[] most = {0, 0, 0};
    for (int dx = -REACH; dx <= REACH; dx++) {
      for (int dy = -REACH; dy <= REACH; dy++) {
        int[] near = color(image, x + dx, y + dy);
        Arrays.setAll(least, i -> Math.min(least[i], near[i]));
        Arrays.setAll(most, i -> Math.max(most[i], near[i]));
      }
    }
    return IntStream.range(0, 3)
        .allMatch(i -> wanted[i] >= least[i] - ALIKE && wanted[i] <= most[i] + ALIKE);
  }

  private static int[] color(ImageData image, int x, int y) {
    RGB rgb = image.palette.getRGB(image.getPixel(x, y));
    return new int[] {rgb.red, rgb.green, rgb.blue};
  }
}
