package org.meantime.ui.charts.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Series;
import org.meantime.plot.internal.Box;
import org.meantime.plot.internal.FigurePainter;
import org.meantime.plot.internal.Frame;
import org.meantime.plot.internal.Marker;
import org.meantime.plot.internal.Palette;
import org.meantime.plot.internal.Surface;
import org.meantime.plot.internal.Viewport;

/**
 * A figure in an SWTChart, which draws its markers, lines, steps and bars. What SWTChart lacks,
 * such as probability paper, is painted through its listeners by the same code as exports.
 */
public final class FigureChart {
  private static final Figure BLANK =
      new Figure("", "", Axis.linear(""), Axis.linear(""), List.of());

  private final Chart chart;
  private final Control plot;
  private final Font plain;
  private final Font title;
  private Figure figure = BLANK;
  private Viewport view = Viewport.whole(BLANK);
  private Palette palette = Palette.LIGHT;
  private Frame frame;
  private Map<Series, int[]> marked = Map.of();
  private Consumer<Surface> overlay = surface -> {};

  public FigureChart(Composite parent) {
    chart = new Chart(parent, Chart.NO_AXIS_POSITION_UPDATE);
    plot = chart.getPlotArea().getControl();
    LocalResourceManager fonts = new LocalResourceManager(JFaceResources.getResources(), chart);
    plain = fonts.create(FontDescriptor.createFrom(parent.getDisplay().getSystemFont())
        .setHeight(points(Surface.Lettering.PLAIN)));
    title = fonts.create(FontDescriptor.createFrom(plain)
        .setHeight(points(Surface.Lettering.TITLE))
        .setStyle(SWT.BOLD));
    frame = measure();
    hideDefaults();
    // These paint SWTChart's own axes, which fail without the layout that is replaced here.
    Arrays.stream(chart.getListeners(SWT.Paint))
        .forEach(listener -> chart.removeListener(SWT.Paint, listener));
    chart.setLayout(new PlotLayout());
    chart.addListener(SWT.Resize, event -> setView(view));
    chart.addListener(SWT.Paint, event -> frame.paintMargins(surface(event.gc), palette));
    chart.getPlotArea().addCustomPaintListener(new Painter(true));
    chart.getPlotArea().addCustomPaintListener(new Painter(false));
  }

  public Chart chart() {
    return chart;
  }

  public Figure figure() {
    return figure;
  }

  public Viewport view() {
    return view;
  }

  /** The size on screen, at which exports look the same. */
  public Box size() {
    return new Box(0, 0, Math.max(400, chart.getSize().x), Math.max(280, chart.getSize().y));
  }

  public void show(Figure shown, Palette colors) {
    view = shown == figure ? view : Viewport.whole(shown);
    figure = shown;
    palette = colors;
    setView(view);
  }

  public void setView(Viewport changed) {
    view = changed;
    chart.suspendUpdate(true);
    frame = measure();
    new ChartSeries(chart.getSeriesSet(), frame, view, palette).show(visible());
    chart.getAxisSet().getXAxis(0).setRange(new Range(view.x().low(), view.x().high()));
    chart.getAxisSet().getYAxis(0).setRange(new Range(view.y().low(), view.y().high()));
    chart.suspendUpdate(false);
    chart.redraw();
  }

  /** Rings some points of some series. */
  public void mark(Map<Series, int[]> points) {
    marked = points;
    plot.redraw();
  }

  /** Draws on a context in the chart's fonts. */
  public Surface surface(GC gc) {
    return new SwtSurface(gc, plain, title, 0, 0);
  }

  Frame frame() {
    return frame;
  }

  Palette palette() {
    return palette;
  }

  List<Series> visible() {
    return figure.series().stream()
        .filter(series -> !view.hidden().contains(series.name()))
        .toList();
  }

  void setOverlay(Consumer<Surface> painter) {
    overlay = painter;
    plot.redraw();
  }

  private int points(Surface.Lettering lettering) {
    return (int) Math.round(lettering.size() * (SWT.getPlatform().equals("cocoa") ? 1 : 0.75f));
  }

  private void hideDefaults() {
    chart.getTitle().setVisible(false);
    chart.getLegend().setVisible(false);
    chart.enableCompress(false);
    for (IAxis axis : chart.getAxisSet().getAxes()) {
      axis.getTitle().setVisible(false);
      axis.getTick().setVisible(false);
      axis.getGrid().setStyle(LineStyle.NONE);
      axis.setDrawAxisLine(false);
    }
  }

  private Frame measure() {
    GC gc = new GC(chart);
    try {
      return new Frame(figure, view, chart.getSize().x, chart.getSize().y, surface(gc));
    } finally {
      gc.dispose();
    }
  }

  private void paintBehind(Surface surface) {
    surface.fill(palette.background(), frame.plot().outline());
    frame.paintGrid(surface, palette);
  }

  private void paintOver(Surface surface) {
    visible().stream()
        .filter(series -> !ChartSeries.canDraw(series, palette))
        .forEach(series -> FigurePainter.paint(series, frame, surface, palette));
    for (Series series : visible()) {
      double[] centres = Arrays.stream(marked.getOrDefault(series, new int[0]))
          .filter(i -> frame.plot().contains(frame.x(series, i), frame.y(series, i)))
          .boxed()
          .flatMapToDouble(i -> DoubleStream.of(frame.x(series, i), frame.y(series, i)))
          .toArray();
      // All the halos come first, so that tied points share one.
      for (int i = 0; i < centres.length; i += 2) {
        surface.fill(palette.highlight(), Marker.CIRCLE.outline(centres[i], centres[i + 1], 2.6));
      }
      for (int i = 0; i < centres.length; i += 2) {
        surface.fill(palette.color(series), Marker.of(series).outline(centres[i], centres[i + 1]));
      }
    }
    overlay.accept(surface);
  }

  @NonNullByDefault({})
  private final class Painter implements ICustomPaintListener {
    private final boolean behind;

    Painter(boolean behind) {
      this.behind = behind;
    }

    @Override
    public boolean drawBehindSeries() {
      return behind;
    }

    @Override
    public void paintControl(PaintEvent event) {
      Surface surface = new SwtSurface(
          event.gc, plain, title, frame.plot().left(), frame.plot().top());
      if (behind) {
        paintBehind(surface);
      } else {
        paintOver(surface);
      }
      event.gc.setLineAttributes(new LineAttributes(1));
    }
  }

  @NonNullByDefault({})
  private final class PlotLayout extends Layout {
    @Override
    protected Point computeSize(Composite composite, int width, int height, boolean flush) {
      return new Point(Math.max(width, 200), Math.max(height, 150));
    }

    @Override
    protected void layout(Composite composite, boolean flush) {
      Box box = frame.plot();
      Arrays.stream(chart.getChildren())
          .filter(child -> child != plot)
          .forEach(child -> child.setBounds(0, 0, 0, 0));
      plot.setBounds((int) box.left(), (int) box.top(), (int) box.width(), (int) box.height());
    }
  }
}
