package org.meantime.plot.internal;

/** A rectangle on a surface. */
public record Box(double left, double top, double width, double height) {
  public double right() {
    return left + width;
  }

  public double bottom() {
    return top + height;
  }

  public boolean contains(double x, double y) {
    return x >= left && x <= right() && y >= top && y <= bottom();
  }

  /** The closed path around it. */
  public double[] outline() {
    return new double[] {left, top, right(), top, right(), bottom(), left, bottom(), left, top};
  }
}
