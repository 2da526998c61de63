package org.meantime.lifedata.internal.fit;

import java.util.Comparator;
import java.util.List;
import org.meantime.estimators.Fit;
import org.meantime.estimators.Interval;
import org.meantime.estimators.Quantity;

/**
 * One figure of a fit.
 *
 * @param beyond whether it lies beyond the data
 */
record Estimate(String name, Quantity quantity, double value, Interval bounds, boolean beyond) {
  /**
   * The models that give it the least and the greatest value, in that order; or none if there are
   * no two.
   */
  List<Fit> extremes(List<Fit> models) {
    List<Fit> ordered = models.stream()
        .filter(fit -> !Double.isNaN(under(fit)))
        .sorted(Comparator.comparingDouble(this::under))
        .toList();
    return ordered.size() < 2
        ? List.of()
        : List.of(ordered.get(0), ordered.get(ordered.size() - 1));
  }

  /** Its range over several models. */
  Interval range(List<Fit> models) {
    List<Fit> ends = extremes(models);
    return ends.isEmpty() ? Interval.UNKNOWN : new Interval(under(ends.get(0)), under(ends.get(1)));
  }

  /** Its value and bounds, for a table. */
  List<Object> cells() {
    return bounds.cells(value);
  }

  double under(Fit fit) {
    return fit.value(quantity);
  }
}
