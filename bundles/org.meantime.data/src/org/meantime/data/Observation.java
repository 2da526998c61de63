package org.meantime.data;

import java.util.Comparator;

/**
 * What is known of some units that share one record: each failed in (lower, upper], and was watched
 * from age {@code entry}. Equal limits are an exact failure, an infinite upper limit a suspension,
 * and a lower limit of negative infinity a left-censored failure.
 *
 * @param entry {@link #FROM_NEW} unless the record is left truncated
 * @param truncation the age by which the units had to fail in order to be recorded at all. Positive
 *     infinity unless the record is right truncated, which only a failure can be
 */
public record Observation(
    double lower, double upper, double count, double entry, double truncation) {
  public static final double FROM_NEW = Double.NEGATIVE_INFINITY;

  static final Comparator<Observation> ORDER = Observation::compare;

  /** A record that is not right truncated. */
  public Observation(double lower, double upper, double count, double entry) {
    this(lower, upper, count, entry, Double.POSITIVE_INFINITY);
  }

  private static int compare(Observation a, Observation b) {
    int order = Double.compare(a.lower, b.lower);
    order = order != 0 ? order : Double.compare(a.upper, b.upper);
    order = order != 0 ? order : Double.compare(a.entry, b.entry);
    return order != 0 ? order : Double.compare(a.truncation, b.truncation);
  }

  public boolean isExact() {
    return lower == upper;
  }

  public boolean isSuspension() {
    return upper == Double.POSITIVE_INFINITY;
  }

  public boolean isLeftCensored() {
    return lower == Double.NEGATIVE_INFINITY;
  }

  public boolean isRightTruncated() {
    return truncation != Double.POSITIVE_INFINITY;
  }
}
