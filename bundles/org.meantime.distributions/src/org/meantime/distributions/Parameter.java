package org.meantime.distributions;

import org.meantime.data.Formats;
import org.meantime.data.InputException;

/** A parameter of a family. Its kind gives its range, and how it changes with the unit of time. */
public record Parameter(String name, Kind kind) {
  /** The roles that a parameter can have. */
  public enum Kind {
    /** Positive, without a unit. */
    SHAPE,
    /** Positive, in the unit of time. */
    SCALE,
    /** Any number, in the unit of time. */
    LOCATION,
    /** The logarithm of a time. */
    LOG_LOCATION,
    /** A time before which nothing fails. */
    THRESHOLD,
    /** Between 0 and 1. */
    FRACTION,
    /** Any number, without a unit. */
    REAL
  }

  /** Whether it is a shape or a scale. */
  public boolean isPositive() {
    return kind == Kind.SHAPE || kind == Kind.SCALE;
  }

  /** Whether a value is in its range. NaN never is. */
  public boolean accepts(double value) {
    if (kind == Kind.FRACTION) {
      return value > 0 && value <= 1;
    }
    return Double.isFinite(value) && (value > 0 || !isPositive());
  }

  /** Throws an {@link InputException} for a value out of range, NaN included. */
  public void check(double value) {
    if (!accepts(value)) {
      String range = kind == Kind.FRACTION
          ? "above 0 and at most 1"
          : isPositive() ? "a positive number" : "a finite number";
      throw new InputException(name + " must be " + range + ", but is " + Formats.number(value));
    }
  }
}
