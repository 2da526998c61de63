package org.meantime.degradation.internal.paths;

import org.meantime.degradation.internal.readings.Specimen;

/**
 * The least-squares line through one specimen's readings, which holds all that they say.
 *
 * @param centre the mean of their x
 * @param level the mean of their heights
 * @param slope 0 if they are all of one time
 * @param spread the sum of squares of x about its mean
 * @param residual the sum of squares about the line
 */
public record Trace(
    Specimen specimen, double centre, double level, double slope, double spread, double residual) {
  static Trace of(Specimen specimen, double[] x, double[] heights) {
    int size = x.length;
    double centre = 0;
    double level = 0;
    for (int i = 0; i < size; i++) {
      centre += x[i];
      level += heights[i];
    }
    centre = x[0] == x[size - 1] ? x[0] : centre / size;
    level /= size;
    double spread = 0;
    double product = 0;
    for (int i = 0; i < size; i++) {
      spread += (x[i] - centre) * (x[i] - centre);
      product += (x[i] - centre) * (heights[i] - heights[0]);
    }
    double slope = spread > 0 ? product / spread : 0;
    double residual = 0;
    for (int i = 0; i < size; i++) {
      double off = heights[i] - level - slope * (x[i] - centre);
      residual += off * off;
    }
    return new Trace(specimen, centre, level, slope, spread, residual);
  }

  public int size() {
    return specimen.size();
  }

  public boolean hasSlope() {
    return spread > 0;
  }

  /** The degrees of freedom of its residual. */
  public int spare() {
    return size() - (hasSlope() ? 2 : 1);
  }

  /** What its readings alone say of its path, given the variance of a reading. */
  public Line line(double noise) {
    return new Line(centre, level, slope, noise / size(), 0, hasSlope() ? noise / spread : 0);
  }
}
