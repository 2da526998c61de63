package org.meantime.estimators.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.meantime.distributions.Distribution;
import org.meantime.estimators.EstimatorStudy;
import org.meantime.estimators.Fitting;

/**
 * One estimator in one case, while its errors are summed.
 *
 * @param errors for each parameter, and then for any further target
 */
public record Cell(EstimatorStudy.Case design, Fitting fitting, List<Errors> errors) {
  public static Cell empty(EstimatorStudy.Case design, Fitting fitting, int targets) {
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
    return new Cell(design, fitting, errors);
  }

  Cell emptyCopy() {
    return new Cell(
        design, fitting, errors.stream().map(each -> new Errors(each.unit())).toList());
  }
}
