package org.meantime.plot.internal;

import org.meantime.plot.Series;

/** The shape of a series' points. */
public enum Marker {
  CIRCLE(16, 0, 3),
  SQUARE(4, 0.5, 3.8),
  DIAMOND(4, 0, 4.2),
  TRIANGLE(3, 0.75, 4.4);

  private final int corners;
  private final double turn;
  private final double radius;

  Marker(int corners, double turn, double radius) {
    this.corners = corners;
    this.turn = turn;
    this.radius = radius;
  }

  public static Marker of(Series series) {
    return values()[Math.max(0, series.color()) % values().length];
  }

  /** The polygon around a point. */
  public double[] outline(double x, double y) {
    return outline(x, y, 1);
  }

  /** The same at a multiple of its usual size. */
  public double[] outline(double x, double y, double scale) {
    double[] points = new double[2 * corners];
    for (int i = 0; i < corners; i++) {
      double angle = 2 * Math.PI * (i - turn) / corners;
      points[2 * i] = x + scale * radius * Math.cos(angle);
      points[2 * i + 1] = y + scale * radius * Math.sin(angle);
    }
    return points;
  }
}
