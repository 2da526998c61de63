package org.meantime.ui.systems.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Color;
import org.meantime.plot.Diagram;
import org.meantime.plot.Series;
import org.meantime.workbench.Workbench;

/** The colours of the canvas, which follow those of the workbench's style sheets. */
record Theme(
    Color paper,
    Color ink,
    Color muted,
    Color wire,
    Color frame,
    Color panel,
    Color accent,
    Color warning,
    Color error,
    List<Color> fills) {
  private static final Theme LIGHT = of(
      false, 0xffffff, 0x1f2933, 0x5b6773, 0x4a5560, 0xc9d1d9, 0xf4f6f8, 0x1672c4, 0x8a4b00,
      0xc4261d);
  private static final Theme DARK = of(
      true, 0x22262b, 0xeef1f4, 0xa3aeb9, 0xb4bec8, 0x4a535d, 0x282d33, 0x6db8ee, 0xf0b35e,
      0xff7b72);

  static Theme of(Workbench workbench) {
    return workbench.isDark() ? DARK : LIGHT;
  }

  private static Theme of(boolean dark, int... rgb) {
    List<Color> fills = IntStream.range(Series.NEUTRAL, Diagram.SHADES)
        .mapToObj(shade -> color(Diagram.fill(shade, dark)))
        .toList();
    List<Color> c = IntStream.of(rgb).mapToObj(Theme::color).toList();
    return new Theme(
        c.get(0), c.get(1), c.get(2), c.get(3), c.get(4), c.get(5), c.get(6), c.get(7), c.get(8),
        fills);
  }

  private static Color color(int rgb) {
    return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
  }

  Color fill(int shade) {
    return fills.get(shade - Series.NEUTRAL);
  }
}
