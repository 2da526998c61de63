package org.meantime.ui.charts.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.ISeriesSet;
import org.eclipse.swtchart.LineStyle;
import org.meantime.plot.Series;
import org.meantime.plot.internal.Box;
import org.meantime.plot.internal.Frame;
import org.meantime.plot.internal.Marker;
import org.meantime.plot.internal.Palette;
import org.meantime.plot.internal.Surface;
import org.meantime.plot.internal.Traces;
import org.meantime.plot.internal.Viewport;

/**
 * Hands the series of a figure to SWTChart. They are first cut to the plot as for an export, since
 * SWTChart can neither break a line nor place a point that is far outside.
 */
final class ChartSeries {
  /** The patterns of SWT: the lengths of dashes and gaps, in widths of the line. */
  private static final Map<List<Double>, LineStyle> STYLES = Map.of(
      List.of(), LineStyle.SOLID,
      List.of(3.0, 1.0), LineStyle.DASH,
      List.of(1.0, 1.0), LineStyle.DOT,
      List.of(3.0, 1.0, 1.0, 1.0), LineStyle.DASHDOT,
      List.of(3.0, 1.0, 1.0, 1.0, 1.0, 1.0), LineStyle.DASHDOTDOT);

  private final ISeriesSet target;
  private final Frame frame;
  private final Viewport view;
  private final Palette palette;
  private int added;

  ChartSeries(ISeriesSet target, Frame frame, Viewport view, Palette palette) {
    this.target = target;
    this.frame = frame;
    this.view = view;
    this.palette = palette;
  }

  /** SWTChart has no tick for a suspension, no free text, and only SWT's patterns of dashes. */
  static boolean canDraw(Series series, Palette palette) {
    return switch (series.style()) {
      case POINTS, AREA -> true;
      case LINE, DASHED -> style(palette.pen(series)).isPresent();
      case RUG, LABEL, TILE, BORDER, WIRE, NOTE -> false;
    };
  }

  /** Replaces the chart's series with those of these that it can draw. */
  void show(List<Series> all) {
    Arrays.stream(target.getSeries()).forEach(old -> target.deleteSeries(old.getId()));
    all.stream().filter(series -> canDraw(series, palette)).forEach(this::add);
  }

  private void add(Series series) {
    switch (series.style()) {
      case POINTS -> addMarkers(series);
      case AREA -> addArea(series);
      default ->
        Traces.stretches(frame, series)
            .forEach(path -> addLine(series, Polylines.downhill(Polylines.simplified(path))));
    }
  }

  private void addMarkers(Series series) {
    Marker marker = Marker.of(series);
    ILineSeries<?> markers = create(series, Traces.points(frame, series));
    markers.setLineStyle(LineStyle.NONE);
    markers.setSymbolType(ILineSeries.PlotSymbolType.valueOf(marker.name()));
    markers.setSymbolSize(marker == Marker.DIAMOND ? 4 : 3);
    markers.setSymbolColor(SwtSurface.color(palette.color(series)));
  }

  /** Bars are areas too, since SWTChart's own bars cannot be given their edges. */
  private void addArea(Series series) {
    if (series.size() > 1) {
      ILineSeries<?> outline = addLine(series, Traces.area(frame, series));
      outline.enableArea(true);
      outline.setAreaStrict(true);
    }
  }

  private ILineSeries<?> addLine(Series series, double[] path) {
    Surface.Pen pen = palette.pen(series);
    ILineSeries<?> line = create(series, path);
    line.setSymbolType(ILineSeries.PlotSymbolType.NONE);
    line.setLineColor(SwtSurface.color(pen.color()));
    line.setLineStyle(style(pen).orElseThrow());
    line.setLineWidth((int) pen.width());
    line.setAntialias(SWT.ON);
    return line;
  }

  /** SWTChart rounds down to a pixel, so half of one is added. */
  private ILineSeries<?> create(Series series, double[] path) {
    Box plot = frame.plot();
    double[] across = new double[path.length / 2];
    double[] up = new double[across.length];
    for (int i = 0; i < across.length; i++) {
      across[i] = view.x().at((path[2 * i] + 0.5 - plot.left()) / plot.width());
      up[i] = view.y().at((plot.bottom() - path[2 * i + 1] - 0.5) / plot.height());
    }
    ILineSeries<?> created = (ILineSeries<?>)
        target.createSeries(ISeries.SeriesType.LINE, series.name() + " " + added++);
    created.setXSeries(across);
    created.setYSeries(up);
    return created;
  }

  private static Optional<LineStyle> style(Surface.Pen pen) {
    List<Double> pattern =
        Arrays.stream(pen.dashes()).mapToObj(length -> length / pen.width()).toList();
    return Optional.ofNullable(STYLES.get(pattern));
  }
}
