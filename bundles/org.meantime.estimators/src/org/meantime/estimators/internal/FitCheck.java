package org.meantime.estimators.internal;

import java.util.Optional;
import org.meantime.analysis.Request;
import org.meantime.analysis.Service;

/** A service that tells the fit analysis, quickly, whether a model is at odds with its data. */
public interface FitCheck extends Service {
  /**
   * The evidence against the fit, as in "Anderson-Darling, p = 0.005". Empty if there is too
   * little, or the data cannot be tested.
   */
  Optional<String> misfit(Fit fit, Request request);
}
