package org.meantime.plot;

/**
 * An axis of a figure.
 *
 * @param low the value at its start, or NaN to follow the data
 * @param high the value at its end, or NaN to follow the data
 */
public record Axis(String label, Scale scale, double low, double high) {
  /** An axis whose ends follow the data. */
  public static Axis of(String label, Scale scale) {
    return new Axis(label, scale, Double.NaN, Double.NaN);
  }

  /** A linear axis whose ends follow the data. */
  public static Axis linear(String label) {
    return of(label, Scale.LINEAR);
  }

  /** A linear axis from 0 to the end of the data. */
  public static Axis fromZero(String label) {
    return linear(label).between(0, Double.NaN);
  }

  /** A logarithmic axis whose ends follow the data. */
  public static Axis log(String label) {
    return of(label, Scale.LOG);
  }

  /** The same axis with set ends. An end of NaN still follows the data. */
  public Axis between(double newLow, double newHigh) {
    return new Axis(label, scale, newLow, newHigh);
  }
}
