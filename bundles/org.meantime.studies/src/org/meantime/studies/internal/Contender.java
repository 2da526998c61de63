package org.meantime.studies.internal;

import java.util.Locale;
import org.meantime.analysis.Services;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.distributions.Family;
import org.meantime.estimators.Estimator;
import org.meantime.estimators.PlottingPosition;
import org.meantime.estimators.internal.Model;
import org.meantime.estimators.internal.Settings;
import org.meantime.estimators.internal.mle.MaximumLikelihood;
import org.meantime.montecarlo.internal.Rounding;

/** An estimator with its settings, named as in "rry:benard" or "mle:unbiased". */
record Contender(String id, Estimator estimator, Settings settings) {
  static Contender parse(String id, Services services, Rounding rounding) {
    String[] parts = id.toLowerCase(Locale.ROOT).split(":", 2);
    Estimator estimator = services.get(Estimator.class, parts[0]);
    Settings settings = estimator instanceof MaximumLikelihood
        ? Settings.PLAIN.withRounding(rounding)
        : Settings.PLAIN;
    if (parts.length == 1) {
      return new Contender(id, estimator, settings);
    }
    if (estimator.usesRanks()) {
      return new Contender(id, estimator, settings.withRanks(PlottingPosition.of(parts[1])));
    }
    if (!(estimator instanceof MaximumLikelihood && parts[1].equals("unbiased"))) {
      throw new InputException(
          "The estimator " + Formats.quote(id) + " is not known: " + parts[0] + " takes no ranks");
    }
    return new Contender(id, estimator, settings.withUnbiased(true));
  }

  Model model(Family family) {
    return Model.of(family, estimator, settings);
  }
}
