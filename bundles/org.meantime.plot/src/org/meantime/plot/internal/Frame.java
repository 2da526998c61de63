package org.meantime.plot.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.meantime.data.internal.Texts;
import org.meantime.plot.Figure;
import org.meantime.plot.Series;

/**
 * Everything of a figure but its series: title, legend, grid and labels, laid out for one size. The
 * screen and every export paint through this class, which is why they look the same.
 */
public final class Frame {
  private static final double LINE = 18;
  private static final double PAD = 12;
  private static final double TOP = 8;
  private static final double GAP = 16;
  private static final double SWATCH = 28;

  /**
   * The legend takes at most this share of the height, and then says how many entries it leaves
   * out.
   */
  private static final double LEGEND_SHARE = 0.3;

  /** An entry of the legend. The one that counts those left out has no name. */
  private record Key(String name, String text, Box box) {}

  private final Figure figure;
  private final Viewport view;
  private final Box whole;
  private final Box plot;
  private final List<Key> legend = new ArrayList<>();
  private final List<Ticks.Tick> columns;
  private final List<Ticks.Tick> rows;

  public Frame(Figure figure, Viewport view, double width, double height, Surface metrics) {
    this.figure = figure;
    this.view = view;
    whole = new Box(0, 0, width, height);
    double top = layOutLegend(metrics) + 8;
    double plotHeight = Math.max(20, height - top - 2 * LINE - TOP - 2);
    rows = isDiagram()
        ? List.of()
        : Ticks.of(figure.y().scale(), view.y(), plotHeight, label -> LINE + 2, 0);
    double labels =
        rows.stream().mapToDouble(t -> plainWidth(metrics, t.label())).max().orElse(0);
    double left = Math.ceil(PAD + LINE + labels + 8);
    plot = isToScale()
        ? toScale(
            new Box(PAD, top, Math.max(20, width - 2 * PAD), Math.max(20, height - top - PAD)))
        : new Box(left, top, Math.max(20, width - left - 2.5 * PAD), plotHeight);
    columns = isDiagram()
        ? List.of()
        : Ticks.of(
            figure.x().scale(),
            view.x(),
            plot.width(),
            label -> plainWidth(metrics, label) + 14,
            countsAcross() ? 1 : 0);
  }

  private boolean isToScale() {
    return figure.series().stream().anyMatch(series -> series.style() == Series.Style.TILE);
  }

  /** The largest part of some room that has the proportions of the whole figure. */
  private Box toScale(Box room) {
    Viewport all = Viewport.whole(figure);
    double scale =
        Math.min(room.width() / all.x().length(), room.height() / all.y().length());
    double width = Math.ceil(scale * all.x().length());
    return new Box(
        Math.floor(room.left() + (room.width() - width) / 2),
        room.top(),
        width,
        Math.ceil(scale * all.y().length()));
  }

  /** The series that are not hidden. */
  List<Series> visible() {
    return figure.series().stream()
        .filter(series -> !view.hidden().contains(series.name()))
        .toList();
  }

  public Box plot() {
    return plot;
  }

  /** The name of the legend entry at a point. */
  public Optional<String> legendAt(double x, double y) {
    return legend.stream()
        .filter(key -> key.box().contains(x, y))
        .map(Key::name)
        .filter(name -> !name.isEmpty())
        .findFirst();
  }

  /** The horizontal place of a series' point on the surface. */
  public double x(Series series, int index) {
    return plot.left()
        + plot.width() * view.x().fraction(figure.x().scale().position(series.x(index)));
  }

  /** The vertical place of a series' point on the surface. */
  public double y(Series series, int index) {
    if (series.style() == Series.Style.RUG) {
      return plot.bottom() - 5;
    }
    return plot.bottom()
        - plot.height() * view.y().fraction(figure.y().scale().position(series.y(index)));
  }

  /** Paints the margins: background, title, legend and the labels of both axes. */
  public void paintMargins(Surface surface, Palette palette) {
    surface.fill(palette.background(), whole.outline());
    surface.text(
        fit(surface, figure.title(), Surface.Lettering.TITLE, whole.width() - 2 * PAD),
        PAD,
        TOP + LINE / 2,
        palette.text(),
        Surface.Lettering.TITLE);
    for (Key key : legend) {
      paintKey(surface, palette, key);
    }
    for (Ticks.Tick tick : rows) {
      plain(
          surface,
          palette,
          tick.label(),
          plot.left() - 6 - plainWidth(surface, tick.label()),
          rowAt(tick));
    }
    for (Ticks.Tick tick : columns) {
      double width = plainWidth(surface, tick.label());
      plain(
          surface,
          palette,
          tick.label(),
          Math.min(columnAt(tick) - width / 2, whole.width() - width - 2),
          plot.bottom() + 13);
    }
    String across = fit(surface, figure.x().label(), Surface.Lettering.PLAIN, plot.width());
    plain(
        surface,
        palette,
        across,
        plot.left() + (plot.width() - plainWidth(surface, across)) / 2,
        plot.bottom() + LINE + 15);
    String up = fit(surface, figure.y().label(), Surface.Lettering.PLAIN, plot.height() + 2 * LINE);
    surface.uprightText(
        up, PAD + 5, plot.top() + (plot.height() + plainWidth(surface, up)) / 2, palette.text());
  }

  /** Paints the grid, and the line around the plot. */
  public void paintGrid(Surface surface, Palette palette) {
    if (isToScale()) {
      return;
    }
    for (boolean minor : new boolean[] {true, false}) {
      Surface.Pen pen = new Surface.Pen(minor ? palette.minorGrid() : palette.majorGrid(), 1);
      rows.stream()
          .filter(t -> t.label().isEmpty() == minor)
          .forEach(t -> surface.line(pen, plot.left(), rowAt(t), plot.right(), rowAt(t)));
      columns.stream()
          .filter(t -> t.label().isEmpty() == minor)
          .forEach(t -> surface.line(pen, columnAt(t), plot.top(), columnAt(t), plot.bottom()));
    }
    surface.line(
        new Surface.Pen(palette.frame(), 1),
        new Box(plot.left(), plot.top(), plot.width() - 1, plot.height() - 1).outline());
  }

  /** Writes a series of the style {@link Series.Style#LABEL}, if its middle is in view. */
  void paintLabel(Series label, Surface surface, Palette palette) {
    int last = label.size() - 1;
    if (last < 0) {
      return;
    }
    double across = (x(label, 0) + x(label, last)) / 2;
    double down = (y(label, 0) + y(label, last)) / 2;
    double room = last == 0 ? plot.width() : Math.abs(x(label, last) - x(label, 0));
    double size = Math.abs(y(label, last) - y(label, 0));
    Surface.Lettering lettering =
        size > 0 ? new Surface.Lettering(size, false) : Surface.Lettering.PLAIN;
    String text = fit(surface, label.name(), lettering, room);
    double width = surface.width(text, lettering);
    if (plot.contains(across, down) && width <= room) {
      int color = size > 0 ? palette.text() : palette.color(label);
      surface.text(text, across - width / 2, down, color, lettering);
    }
  }

  /** Whether it has labels in place of labelled axes, so that its coordinates mean nothing. */
  private boolean isDiagram() {
    return figure.x().label().isEmpty()
        && figure.y().label().isEmpty()
        && figure.series().stream().anyMatch(series -> series.style() == Series.Style.LABEL);
  }

  /**
   * Whether it is a chart of bars that stand on whole numbers, between which there is nothing to
   * label.
   */
  private boolean countsAcross() {
    return figure.series().stream().anyMatch(series -> series.style() == Series.Style.AREA)
        && figure.series().stream()
            .filter(series -> series.style() == Series.Style.AREA)
            .flatMapToDouble(series -> Arrays.stream(series.x()))
            .allMatch(edge -> edge - Math.floor(edge) == 0.5);
  }

  /**
   * Sets the entries beside the title if all fit there, and else in rows below it. Returns where
   * they end.
   */
  private double layOutLegend(Surface metrics) {
    double room = whole.width() - 2 * PAD;
    List<String> names = figure.series().stream()
        .filter(
            series -> series.style() != Series.Style.LABEL && series.style() != Series.Style.NOTE)
        .map(Series::name)
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
    UnaryOperator<String> text = name -> fit(
        metrics,
        name,
        Surface.Lettering.PLAIN,
        room - SWATCH - 6 - (names.size() > 2 ? GAP + plainWidth(metrics, "and 000 more") : 0));
    ToDoubleFunction<String> width = name -> SWATCH + 6 + plainWidth(metrics, text.apply(name));
    double inOneRow =
        names.stream().mapToDouble(name -> width.applyAsDouble(name) + GAP).sum();
    boolean beside =
        inOneRow + metrics.width(figure.title(), Surface.Lettering.TITLE) + GAP <= room;
    double x = beside ? whole.width() - PAD - inOneRow : PAD;
    double y = beside ? TOP : TOP + LINE + 2;
    double lastRow = Math.max(y + LINE, LEGEND_SHARE * whole.height() - LINE);
    for (String name : names) {
      boolean full = y + LINE > lastRow;
      boolean last = legend.size() == names.size() - 1;
      String rest = "and " + (names.size() - legend.size()) + " more";
      double end = x + width.applyAsDouble(name);
      if (full && end + (last ? 0 : GAP + plainWidth(metrics, rest)) > whole.width() - PAD) {
        legend.add(new Key("", rest, new Box(x, y, plainWidth(metrics, rest), LINE)));
        break;
      }
      if (x > PAD && end > whole.width() - PAD) {
        x = PAD;
        y += LINE;
      }
      legend.add(new Key(name, text.apply(name), new Box(x, y, width.applyAsDouble(name), LINE)));
      x += width.applyAsDouble(name) + GAP;
    }
    return y + LINE;
  }

  private void paintKey(Surface surface, Palette palette, Key key) {
    double x = key.box().left();
    double y = key.box().top() + LINE / 2;
    boolean shown = !key.name().isEmpty() && !view.hidden().contains(key.name());
    surface.text(
        key.text(),
        key.name().isEmpty() ? x : x + SWATCH + 6,
        y,
        shown ? palette.text() : palette.frame(),
        Surface.Lettering.PLAIN);
    List<Series> named = figure.series().stream()
        .filter(series -> shown && series.name().equals(key.name()))
        .toList();
    // Bounds and suspensions that go with a curve need no swatch of their own.
    named.stream()
        .filter(series -> series == named.get(0)
            || series.style() == Series.Style.POINTS
            || series.style() == Series.Style.LINE)
        .forEach(series -> paintSwatch(surface, palette, series, x, y));
  }

  private static void paintSwatch(
      Surface surface, Palette palette, Series series, double x, double y) {
    switch (series.style()) {
      case POINTS ->
        surface.fill(palette.color(series), Marker.of(series).outline(x + SWATCH / 2, y));
      case RUG -> surface.line(palette.pen(series), x + SWATCH / 2, y - 5, x + SWATCH / 2, y + 5);
      case AREA, TILE -> {
        double[] swatch = new Box(x + 6, y - 5, SWATCH - 12, 10).outline();
        surface.fill(palette.fill(series), swatch);
        surface.line(palette.pen(series), swatch);
      }
      default -> surface.line(palette.pen(series), x, y, x + SWATCH, y);
    }
  }

  private double rowAt(Ticks.Tick tick) {
    return Math.rint(plot.bottom() - tick.fraction() * plot.height());
  }

  private double columnAt(Ticks.Tick tick) {
    return Math.rint(plot.left() + tick.fraction() * plot.width());
  }

  private static void plain(Surface surface, Palette palette, String text, double x, double y) {
    if (!text.isEmpty()) {
      surface.text(text, x, y, palette.text(), Surface.Lettering.PLAIN);
    }
  }

  private static double plainWidth(Surface surface, String text) {
    return surface.width(text, Surface.Lettering.PLAIN);
  }

  /** The text on one line, cut short with an ellipsis where it is too wide. */
  static String fit(Surface surface, String text, Surface.Lettering lettering, double room) {
    String shown = Texts.oneLine(text);
    while (shown.codePointCount(0, shown.length()) > 2 && surface.width(shown, lettering) > room) {
      int kept = shown.codePointCount(0, shown.length()) * 19 / 20 - 1;
      shown = shown.substring(0, shown.offsetByCodePoints(0, kept)) + "…";
    }
    return shown;
  }
}
