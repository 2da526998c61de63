package org.meantime.studies.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.internal.Weibull;
import org.meantime.montecarlo.Trials;

/**
 * One estimator under one design.
 *
 * @param errors for each parameter, and then for any further target
 */
record Cell(Design design, Contender contender, List<Errors> errors) {
  /** Something else whose estimate is to be judged, on a scale where errors of 1 are large. */
  interface Target extends ToDoubleFunction<double[]> {}

  static Cell empty(Design design, Contender contender, int targets) {
    Distribution model = design.model();
    double spread =
        Double.isFinite(model.quantile(0.75)) ? model.quantile(0.75) - model.quantile(0.25) : 1;
    List<Errors> errors = new ArrayList<>();
    for (int i = 0; i < design.truth().length; i++) {
      errors.add(new Errors(
          switch (design.family().parameters().get(i).kind()) {
            case SHAPE, SCALE, FRACTION -> design.truth()[i];
            case LOCATION, THRESHOLD -> spread;
            case LOG_LOCATION, REAL -> 1;
          }));
    }
    IntStream.range(0, targets).forEach(i -> errors.add(new Errors(1)));
    return new Cell(design, contender, errors);
  }

  Cell emptyCopy() {
    return new Cell(
        design, contender, errors.stream().map(each -> new Errors(each.unit())).toList());
  }

  double failed(Trials trials) {
    return trials.count() - errors.get(0).count();
  }

  /**
   * Whether the RMSE of a parameter means anything. A slope from r failures has moments only below
   * order r - 1, so with 2 or 3 its mean square is infinite.
   */
  boolean converges(int parameter) {
    boolean slope = design.family() instanceof Weibull && parameter == 0 && design.failures() <= 3;
    return !slope && !errors.get(parameter).isDominated();
  }
}
