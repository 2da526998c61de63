package org.meantime.estimators.internal;

import java.util.List;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Result;
import org.meantime.analysis.Service;
import org.meantime.analysis.Values;

/**
 * A service that adds its own tables to the fit analysis, about the model that is shown in detail.
 */
public interface FitReview extends Service {
  List<Option> options();

  /** Adds to the result, and returns values to be merged into the fit's JSON. */
  Values review(Fit fit, Options options, Result.Builder result);
}
