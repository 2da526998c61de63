package org.meantime.studies.internal;

import java.util.List;
import org.meantime.estimators.EstimatorStudy.Accuracy;
import org.meantime.montecarlo.Trials;

/**
 * One estimator under one design.
 *
 * @param errors for each parameter, and then for any further target
 */
record Cell(Design design, Contender contender, List<Accuracy> errors) {
  double failed(Trials trials) {
    return trials.count() - errors.get(0).count();
  }

  /**
   * Whether the RMSE of a parameter means anything. A slope from r failures has moments only below
   * order r - 1, so with 2 or 3 its mean square is infinite.
   */
  boolean converges(int parameter) {
    boolean slope = design.family().isWeibull() && parameter == 0 && design.failures() <= 3;
    return !slope && !errors.get(parameter).isDominated();
  }
}
