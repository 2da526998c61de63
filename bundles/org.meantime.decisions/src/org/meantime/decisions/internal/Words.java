package org.meantime.decisions.internal;

import java.util.function.DoubleFunction;
import org.meantime.data.Formats;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;

/** Phrases that the decisions share. */
final class Words {
  private Words() {}

  /** "12 months", "1 month" or "300 h". */
  static String time(double time, String unit) {
    boolean one = time == 1 && unit.length() > 3 && unit.endsWith("s");
    return Formats.amount(time, one ? unit.substring(0, unit.length() - 1) : unit);
  }

  /** "the next 12 months", or "the next month". */
  static String next(double time, String unit) {
    if (unit.isEmpty()) {
      return "the next " + Formats.count(time, "unit") + " of time";
    }
    return "the next " + time(time, unit).replaceFirst("^1 (?=\\p{L}{3})", "");
  }

  /** "5.06 failures". */
  static String failures(double expected) {
    String number = Formats.number(expected, 3);
    return number + (number.equals("1") ? " failure" : " failures");
  }

  /** "90%". */
  static String level(Confidence confidence) {
    return Formats.number(100 * confidence.level(), 10) + "%";
  }

  /** " (90% bounds 3 to 5 h)", or nothing where there are none. */
  static String bounds(
      Interval bounds, Confidence confidence, DoubleFunction<String> number, String unit) {
    if (!bounds.isKnown()) {
      return "";
    }
    String kind = confidence.sides().equals("two") ? " bounds " : " confidence: ";
    return " (" + level(confidence) + kind + bounds.describe(number, unit) + ")";
  }
}
