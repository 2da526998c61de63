package org.meantime.montecarlo;

/**
 * A simulated value, with its Monte-Carlo standard error.
 *
 * @param value the estimate
 * @param error its standard error
 */
public record Measured(double value, double error) {
  /**
   * The share of some trials in which something happened.
   *
   * @param hits in how many it did
   * @param trials how many there were
   * @return the share, with its binomial error
   */
  public static Measured share(double hits, double trials) {
    double share = hits / trials;
    return new Measured(share, Math.sqrt(share * (1 - share) / trials));
  }

  /**
   * The mean of some values, from their sum and the sum of their squares.
   *
   * @param count how many there were
   * @param sum their sum
   * @param squares the sum of their squares
   * @return the mean, with its standard error
   */
  public static Measured mean(double count, double sum, double squares) {
    return new Measured(
        sum / count, Math.sqrt(Math.max(0, squares - sum * sum / count) / (count - 1) / count));
  }

  /**
   * The same in another unit.
   *
   * @param factor a positive multiplier
   * @return the value and its error, both multiplied
   */
  public Measured times(double factor) {
    return new Measured(factor * value, factor * error);
  }

  /**
   * Whether it differs from a value by more than chance would explain.
   *
   * @param other an exact value
   * @return whether that is more than three standard errors away
   */
  public boolean differsFrom(double other) {
    return Math.abs(value - other) > 3 * error;
  }
}
