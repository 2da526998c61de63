package org.meantime.studies.internal;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.meantime.data.Formats;
import org.meantime.estimators.Interval;

/**
 * The widths of many intervals, counted to three digits so that memory does not grow with them. For
 * any thread.
 */
final class Widths {
  private final NavigableMap<Double, Long> counts = new TreeMap<>();

  /** An interval with only one end has no width. */
  synchronized void add(Interval interval, boolean onLogScale) {
    double width =
        onLogScale ? Math.log(interval.high() / interval.low()) : interval.high() - interval.low();
    if (!Double.isNaN(width)) {
      counts.merge(
          Double.isFinite(width) ? Double.parseDouble(Formats.number(width, 3)) : width,
          1L,
          Long::sum);
    }
  }

  /** NaN if there are none. */
  synchronized double median() {
    double remaining = counts.values().stream().mapToLong(Long::longValue).sum() / 2.0;
    for (Map.Entry<Double, Long> width : counts.entrySet()) {
      remaining -= width.getValue();
      if (remaining <= 0) {
        return width.getKey();
      }
    }
    return Double.NaN;
  }
}
