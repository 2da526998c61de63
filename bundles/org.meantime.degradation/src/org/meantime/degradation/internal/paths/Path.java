package org.meantime.degradation.internal.paths;

import java.util.Locale;
import org.meantime.data.Formats;

/**
 * The form of a path, as the scales on which it is a straight line.
 *
 * @param exponent the power of time in a linear or an exponential path
 */
public record Path(Form form, double exponent) {
  /** Which of the reading and the time are taken by their logarithms. */
  public enum Form {
    LINEAR,
    EXPONENTIAL,
    POWER;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public boolean takesLogs() {
    return form != Form.LINEAR;
  }

  public boolean hasLogTime() {
    return form == Form.POWER;
  }

  /** Where a time lies along the straight line. */
  public double x(double time) {
    if (hasLogTime()) {
      return Math.log(time);
    }
    return exponent == 1 ? time : Math.pow(time, exponent);
  }

  /** The inverse of {@link #x}, which is 0 for a place before the start. */
  public double time(double x) {
    return hasLogTime() ? Math.exp(x) : Math.pow(Math.max(0, x), 1 / exponent);
  }

  /** The factor on x of a clock whose speed has this logarithm. */
  double stretch(double logSpeed) {
    return hasLogTime() ? 1 : Math.exp(exponent * logSpeed);
  }

  /** What such a clock then adds to x. */
  double shift(double logSpeed) {
    return hasLogTime() ? logSpeed : 0;
  }

  /** Such as "linear paths", or "exponential paths in time^0.5". */
  public String describe() {
    return form.id() + " paths" + (exponent == 1 ? "" : " in time^" + Formats.exact(exponent));
  }
}
