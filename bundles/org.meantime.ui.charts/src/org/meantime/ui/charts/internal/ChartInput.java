package org.meantime.ui.charts.internal;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.meantime.data.Formats;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;
import org.meantime.plot.internal.Box;
import org.meantime.plot.internal.Surface;
import org.meantime.plot.internal.Viewport;

/**
 * The mouse and keys of a chart: zoom, pan, a read-out, picking points, and a legend that toggles.
 */
public final class ChartInput {
  private static final double ZOOM = 0.8;
  private static final double PAN = 0.1;
  private static final double REACH = 8;

  private record Hit(Series series, int index) {}

  private final FigureChart chart;
  private final ObjIntConsumer<Series> picked;
  private @Nullable Point pressed;
  private Viewport whenPressed;

  /**
   * The listener hears the series and index of a point that is clicked, if that stands for records.
   */
  public ChartInput(FigureChart chart, ObjIntConsumer<Series> picked) {
    this.chart = chart;
    this.picked = picked;
    whenPressed = chart.view();
    Control plot = chart.chart().getPlotArea().getControl();
    plot.addListener(SWT.MouseDown, event -> {
      plot.setFocus();
      pressed = event.button == 1 ? new Point(event.x, event.y) : null;
      whenPressed = chart.view();
    });
    plot.addListener(SWT.MouseMove, this::move);
    plot.addListener(SWT.MouseUp, this::release);
    plot.addListener(SWT.MouseExit, event -> chart.setOverlay(surface -> {}));
    plot.addListener(SWT.MouseDoubleClick, event -> reset());
    plot.addListener(
        SWT.MouseWheel,
        event -> zoom(
            event.count > 0 ? ZOOM : 1 / ZOOM,
            event.x / box().width(),
            1 - event.y / box().height()));
    plot.addListener(SWT.KeyDown, this::key);
    plot.addListener(
        SWT.Traverse,
        event -> event.doit =
            event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    chart
        .chart()
        .addListener(
            SWT.MouseDown,
            event -> chart
                .frame()
                .legendAt(event.x, event.y)
                .filter(name -> event.button == 1)
                .ifPresent(name -> chart.setView(chart.view().toggle(name))));
    chart
        .chart()
        .addListener(
            SWT.MouseMove,
            event -> chart
                .chart()
                .setCursor(
                    chart.frame().legendAt(event.x, event.y).isPresent()
                        ? event.display.getSystemCursor(SWT.CURSOR_HAND)
                        : null));
  }

  public void reset() {
    chart.setView(Viewport.whole(chart.figure()));
  }

  private void key(Event event) {
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> pan(chart.view(), -PAN, 0);
      case SWT.ARROW_RIGHT -> pan(chart.view(), PAN, 0);
      case SWT.ARROW_UP -> pan(chart.view(), 0, PAN);
      case SWT.ARROW_DOWN -> pan(chart.view(), 0, -PAN);
      case SWT.HOME -> reset();
      default -> {
        if ("+=-".indexOf(event.character) >= 0) {
          zoom(event.character == '-' ? 1 / ZOOM : ZOOM, 0.5, 0.5);
        }
      }
    }
  }

  private void move(Event event) {
    Point start = pressed;
    if (start != null && Math.hypot(event.x - start.x, event.y - start.y) > 3) {
      pan(
          whenPressed,
          (start.x - event.x) / box().width(),
          (event.y - start.y) / box().height());
    }
    String text = readOut(event);
    chart.setOverlay(surface -> {
      Box plot = box();
      double width = surface.width(text, Surface.Lettering.PLAIN) + 12;
      Box label = new Box(
          plot.left() + Math.max(0, Math.min(event.x + 12, plot.width() - width - 2)),
          plot.top() + (event.y > 34 ? event.y - 30 : event.y + 22),
          width,
          22);
      surface.fill(chart.palette().background(), label.outline());
      surface.line(new Surface.Pen(chart.palette().frame(), 1), label.outline());
      surface.text(
          text,
          label.left() + 6,
          label.top() + 11,
          chart.palette().text(),
          Surface.Lettering.PLAIN);
    });
  }

  private void release(Event event) {
    if (pressed != null && chart.view() == whenPressed) {
      hit(event)
          .filter(hit -> hit.series().link().times().length > 0)
          .ifPresent(hit -> picked.accept(hit.series(), hit.index()));
    }
    pressed = null;
  }

  /** The nearest point's values, or else those under the pointer. */
  private String readOut(Event event) {
    Figure figure = chart.figure();
    return hit(event)
        .map(hit -> hit.series().name() + ": " + format(figure.x(), hit.series().x(hit.index()))
            + (hit.series().style() == Series.Style.RUG
                ? ""
                : ", " + format(figure.y(), hit.series().y(hit.index()))))
        .orElseGet(() -> format(
                figure.x(),
                figure.x().scale().value(chart.view().x().at(event.x / box().width())))
            + ", "
            + format(
                figure.y(),
                figure.y().scale().value(chart.view().y().at(1 - event.y / box().height()))));
  }

  private Optional<Hit> hit(Event event) {
    ToDoubleFunction<Hit> distance = hit -> Math.hypot(
        chart.frame().x(hit.series(), hit.index()) - box().left() - event.x,
        chart.frame().y(hit.series(), hit.index()) - box().top() - event.y);
    return chart.visible().stream()
        .filter(
            series -> series.style() == Series.Style.POINTS || series.style() == Series.Style.RUG)
        .flatMap(series -> IntStream.range(0, series.size()).mapToObj(i -> new Hit(series, i)))
        .filter(hit -> distance.applyAsDouble(hit) < REACH)
        .min(Comparator.comparingDouble(distance));
  }

  private void zoom(double factor, double aboutX, double aboutY) {
    Viewport view = chart.view();
    chart.setView(
        new Viewport(view.x().zoom(factor, aboutX), view.y().zoom(factor, aboutY), view.hidden()));
  }

  private void pan(Viewport from, double across, double up) {
    chart.setView(new Viewport(from.x().shift(across), from.y().shift(up), from.hidden()));
  }

  private Box box() {
    return chart.frame().plot();
  }

  private static String format(Axis axis, double value) {
    return axis.scale().kind() == Scale.Kind.PROBABILITY
        ? Formats.percent(value)
        : Formats.number(value);
  }
}
