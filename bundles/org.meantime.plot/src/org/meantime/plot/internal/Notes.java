package org.meantime.plot.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.meantime.plot.Series;

/** Sets each note of a figure in a corner of its own, where it hides the least. */
record Notes(Frame frame, Surface surface, Palette palette) {
  private static final double LINE = 16;
  private static final double PAD = 6;
  private static final double INSET = 14;
  private static final int MOST_LINES = 8;
  private static final int STEPS_OF_A_SEGMENT = 8;

  /** Hiding a record is worse than hiding a piece of a line. */
  private static final int WEIGHT_OF_A_POINT = 20;

  void paint(Series note) {
    List<Integer> corners = new ArrayList<>(List.of(0, 1, 2, 3));
    for (Series each : frame.visible()) {
      if (each.style() != Series.Style.NOTE || corners.isEmpty()) {
        continue;
      }
      List<String> lines = lines(each.name());
      Integer corner = corners.stream()
          .min(Comparator.comparingInt(place -> hidden(box(lines, place))))
          .orElseThrow();
      corners.remove(corner);
      if (each == note) {
        write(lines, box(lines, corner));
      }
    }
  }

  private void write(List<String> lines, Box box) {
    surface.fill(palette.background(), box.outline());
    surface.line(new Surface.Pen(palette.majorGrid(), 1), box.outline());
    for (int line = 0; line < lines.size(); line++) {
      double y = box.top() + PAD + (line + 0.5) * LINE;
      surface.text(lines.get(line), box.left() + PAD, y, palette.text(), Surface.Lettering.PLAIN);
    }
  }

  /** Wrapped to under half the plot, so that two notes can stand side by side. */
  private List<String> lines(String text) {
    double room = frame.plot().width() / 2 - INSET - 2 * PAD;
    int most =
        (int) Math.max(1, Math.min(MOST_LINES, (frame.plot().height() / 2 - 2 * PAD) / LINE));
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.split("\n")) {
      String line = "";
      for (String word : paragraph.strip().split(" +")) {
        if (!line.isEmpty() && width(line + " " + word) > room) {
          lines.add(line);
          line = "";
        }
        line = (line + " " + word).strip();
      }
      lines.add(line);
    }
    if (lines.size() > most) {
      lines.set(most - 1, lines.get(most - 1) + " …");
    }
    return lines.stream()
        .limit(most)
        .map(line -> Frame.fit(surface, line, Surface.Lettering.PLAIN, room))
        .toList();
  }

  /** The corners go by preference: lower right, upper left, upper right, lower left. */
  private Box box(List<String> lines, int corner) {
    Box plot = frame.plot();
    double width = Math.ceil(lines.stream().mapToDouble(this::width).max().orElse(0)) + 2 * PAD;
    double height = lines.size() * LINE + 2 * PAD;
    boolean right = corner % 2 == 0;
    boolean low = corner == 0 || corner == 3;
    return new Box(
        Math.rint(right ? plot.right() - INSET - width : plot.left() + INSET),
        Math.rint(low ? plot.bottom() - INSET - height : plot.top() + INSET),
        width,
        height);
  }

  private int hidden(Box box) {
    int count = 0;
    for (Series series : frame.visible()) {
      boolean points = series.style() == Series.Style.POINTS || series.style() == Series.Style.RUG;
      for (int i = 0; i < series.size(); i++) {
        double x = frame.x(series, i);
        double y = frame.y(series, i);
        if (points) {
          count += box.contains(x, y) ? WEIGHT_OF_A_POINT : 0;
        } else if (i > 0) {
          count += crosses(box, frame.x(series, i - 1), frame.y(series, i - 1), x, y) ? 1 : 0;
        }
      }
    }
    return count;
  }

  private static boolean crosses(Box box, double fromX, double fromY, double toX, double toY) {
    for (int step = 0; step < STEPS_OF_A_SEGMENT; step++) {
      double share = (step + 0.5) / STEPS_OF_A_SEGMENT;
      if (box.contains(fromX + share * (toX - fromX), fromY + share * (toY - fromY))) {
        return true;
      }
    }
    return false;
  }

  private double width(String text) {
    return surface.width(text, Surface.Lettering.PLAIN);
  }
}
