package org.meantime.montecarlo.internal;

/** A simulated value, with its Monte-Carlo standard error. */
public record Measured(double value, double error) {
  /** The share of some trials in which something happened. */
  public static Measured share(double hits, double trials) {
    double share = hits / trials;
    return new Measured(share, Math.sqrt(share * (1 - share) / trials));
  }

  /** The mean of some values, from their sum and the sum of their squares. */
  public static Measured mean(double count, double sum, double squares) {
    return new Measured(
        sum / count, Math.sqrt(Math.max(0, squares - sum * sum / count) / (count - 1) / count));
  }

  public Measured times(double factor) {
    return new Measured(factor * value, factor * error);
  }

  /** Whether it differs from a value by more than chance would explain. */
  public boolean differsFrom(double other) {
    return Math.abs(value - other) > 3 * error;
  }
}
