package org.meantime.plot.internal;

import java.util.List;
import org.meantime.plot.Diagram;
import org.meantime.plot.Series;

/**
 * The colours of a figure. Series take Okabe and Ito's colours, which colour-blind readers can tell
 * apart, and also differ in dashes and markers, which survive grey printing.
 */
public record Palette(
    int background,
    int text,
    int frame,
    int majorGrid,
    int minorGrid,
    int neutral,
    int area,
    List<Integer> colors) {
  public static final Palette LIGHT = new Palette(
      0xffffff,
      0x1f2933,
      0x8793a0,
      0xd5dbe1,
      0xeef1f4,
      0x36424e,
      0xe7eaec,
      List.of(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000));
  public static final Palette DARK = new Palette(
      0x22262b,
      0xe3e7eb,
      0x7b8793,
      0x434b54,
      0x2e343a,
      0xd0d7de,
      0x33393f,
      List.of(0x56b4e9, 0xf0883e, 0x2fc49a, 0xe08fbd, 0xf0e442, 0x4a8fd1, 0xffffff));

  /** All but the long dash are patterns of SWT, so that SWTChart can draw them. */
  private static final int[][] DASHES = {
    {}, {6, 2}, {6, 2, 2, 2}, {2, 2}, {15, 4}, {6, 2, 2, 2, 2, 2}
  };

  /** The halo of a selected point. */
  public int highlight() {
    return this == DARK ? 0x9a7b00 : 0xffd24d;
  }

  public int color(Series series) {
    return series.color() < 0 ? neutral : colors.get(series.color() % colors.size());
  }

  /** What a filled series is filled with. */
  public int fill(Series series) {
    return series.style() == Series.Style.TILE ? Diagram.fill(series.color(), this == DARK) : area;
  }

  public Surface.Pen pen(Series series) {
    return switch (series.style()) {
      case DASHED -> new Surface.Pen(color(series), 1, 3, 3);
      case LINE ->
        new Surface.Pen(color(series), 2, DASHES[Math.max(0, series.color()) % DASHES.length]);
      case AREA -> new Surface.Pen(frame, 1);
      case BORDER -> new Surface.Pen(majorGrid, 1.5);
      case TILE, WIRE -> new Surface.Pen(neutral, 1);
      case POINTS, RUG, LABEL, NOTE -> new Surface.Pen(color(series), 1);
    };
  }
}
