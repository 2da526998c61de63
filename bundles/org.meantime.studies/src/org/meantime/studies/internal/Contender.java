package org.meantime.studies.internal;

import java.util.Locale;
import org.meantime.analysis.Services;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.estimators.Estimator;
import org.meantime.estimators.Fitting;
import org.meantime.estimators.PlottingPosition;

/** An estimator with its settings, named as in "rry:benard" or "mle:unbiased". */
record Contender(String id, Fitting fitting) {
  /** Maximum likelihood starts from the given fitting, which may allow for rounding. */
  static Contender parse(String id, Services services, Fitting byLikelihood) {
    String[] parts = id.toLowerCase(Locale.ROOT).split(":", 2);
    Estimator estimator = services.get(Estimator.class, parts[0]);
    boolean likelihood = estimator.id().equals(byLikelihood.estimator().id());
    Fitting fitting =
        likelihood ? byLikelihood : Fitting.of(byLikelihood.families()).by(estimator);
    if (parts.length == 1) {
      return new Contender(id, fitting);
    }
    if (estimator.usesRanks()) {
      return new Contender(id, fitting.withRanks(PlottingPosition.of(parts[1])));
    }
    if (!(estimator.maximisesLikelihood() && parts[1].equals("unbiased"))) {
      throw new InputException(
          "The estimator " + Formats.quote(id) + " is not known: " + parts[0] + " takes no ranks");
    }
    return new Contender(id, fitting.withUnbiased(true));
  }
}
