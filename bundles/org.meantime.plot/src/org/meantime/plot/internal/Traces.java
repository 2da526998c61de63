package org.meantime.plot.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.meantime.plot.Series;

/** Cuts a series down to what lies inside the plot, as paths on the surface. */
public final class Traces {
  private Traces() {}

  /** The visible points, as x0, y0, x1, y1 and so on. */
  public static double[] points(Frame frame, Series series) {
    DoubleStream.Builder points = DoubleStream.builder();
    for (int i = 0; i < series.size(); i++) {
      if (frame.plot().contains(frame.x(series, i), frame.y(series, i))) {
        points.add(frame.x(series, i)).add(frame.y(series, i));
      }
    }
    return points.build().toArray();
  }

  /** The outline of an area, pressed against the edges of the plot. */
  public static double[] area(Frame frame, Series series) {
    Box box = frame.plot();
    DoubleStream.Builder points = DoubleStream.builder();
    for (int i = 0; i < series.size(); i++) {
      points.add(Math.max(box.left(), Math.min(box.right(), frame.x(series, i))));
      points.add(Math.max(box.top(), Math.min(box.bottom(), frame.y(series, i))));
    }
    return points.build().toArray();
  }

  /** The visible stretches of a line. A point that has no place on the axes breaks the line. */
  public static List<double[]> stretches(Frame frame, Series series) {
    List<double[]> stretches = new ArrayList<>();
    DoubleStream.Builder path = DoubleStream.builder();
    boolean joined = false;
    for (int i = 1; i < series.size(); i++) {
      double x = frame.x(series, i - 1);
      double y = frame.y(series, i - 1);
      double dx = frame.x(series, i) - x;
      double dy = frame.y(series, i) - y;
      double[] part = {0, 1};
      clip(part, x, dx, frame.plot().left(), frame.plot().right());
      clip(part, y, dy, frame.plot().top(), frame.plot().bottom());
      boolean visible = Double.isFinite(dx + dy) && part[0] <= part[1];
      if (visible && !joined) {
        stretches.add(path.build().toArray());
        path = DoubleStream.builder().add(x + part[0] * dx).add(y + part[0] * dy);
      }
      if (visible) {
        path.add(x + part[1] * dx).add(y + part[1] * dy);
      }
      joined = visible && part[1] == 1;
    }
    stretches.add(path.build().toArray());
    stretches.removeIf(stretch -> stretch.length == 0);
    return stretches;
  }

  /** Liang and Barsky's clipping along one axis: narrows the part of a segment that is kept. */
  private static void clip(double[] part, double start, double change, double low, double high) {
    double from = (low - 1e-6 - start) / change;
    double to = (high + 1e-6 - start) / change;
    part[0] = Math.max(part[0], Math.min(from, to));
    part[1] = Math.min(part[1], Math.max(from, to));
  }
}
