package org.meantime.distributions;

/**
 * A family that is built of two distributions, such as a mixture. Its likelihood has spurious
 * peaks, where one part sits on a few close failures, and this lets the search pass over them.
 */
public interface TwoParts {
  /**
   * What the parts are, for messages.
   *
   * @return a noun in the singular, such as "Weibull"
   */
  String partLabel();

  /**
   * How a failure is shared between the parts.
   *
   * @param values the family's parameters
   * @param time of the failure
   * @return the probability that it came from the first
   */
  double firstShare(double[] values, double time);

  /**
   * Puts the parts in their conventional order.
   *
   * @param values the family's parameters
   * @return those of the same member; by default, unchanged
   */
  default double[] ordered(double[] values) {
    return values;
  }

  /**
   * Whether one part is so much narrower than the other that it means nothing.
   *
   * @param values the family's parameters
   * @return by default, false
   */
  default boolean isDegenerate(double[] values) {
    return false;
  }
}
