package org.meantime.regression.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.meantime.data.Formats;
import org.meantime.estimators.Interval;

/** An estimate with its bounds. It is infinite or NaN where the data gives it no finite value. */
record Figured(double value, Interval bounds) {
  /** The same under an increasing or decreasing function. */
  Figured map(DoubleUnaryOperator change, boolean increasing) {
    double low = change.applyAsDouble(bounds.low());
    double high = change.applyAsDouble(bounds.high());
    return new Figured(
        change.applyAsDouble(value),
        increasing ? new Interval(low, high) : new Interval(high, low));
  }

  /** A row of a table, under a name. More cells may be added to it. */
  List<Object> row(String name) {
    List<Object> row = new ArrayList<>(List.of(name));
    row.addAll(bounds.cells(value));
    return row;
  }

  /** Such as "12 h (9 to 15)", with words before the bounds if there are any. */
  String describe(String unit, String words) {
    return describe(Formats::number, unit, words);
  }

  String describe(DoubleFunction<String> number, String unit, String words) {
    String estimate = (number.apply(value) + " " + unit).strip();
    return bounds.isKnown()
        ? estimate + " (" + (words.isEmpty() ? "" : words + ": ") + bounds.describe(number, "")
            + ")"
        : estimate;
  }
}
