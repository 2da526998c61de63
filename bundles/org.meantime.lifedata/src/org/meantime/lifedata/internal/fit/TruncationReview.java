package org.meantime.lifedata.internal.fit;

import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.estimators.Fit;

/** Says how much of a fitted model lies where right truncation kept the data from seeing it. */
final class TruncationReview {
  /** A smaller share beyond the horizon is not spelled out. */
  private static final double NEGLIGIBLE = 0.01;

  private TruncationReview() {}

  /** Adds to the result, and returns values for its JSON. */
  static Values review(Fit fit, Result.Builder result) {
    LifeData data = fit.data();
    if (!data.isRightTruncated()) {
      return new Values();
    }
    double truncated = data.windows().stream().mapToDouble(Observation::count).sum();
    result.finding("The fit allows for right truncation: " + Formats.count(truncated, "record")
        + " would be missing if the time had passed a limit.");
    Values values = new Values().put("units", truncated);
    if (Double.isFinite(data.horizon())) {
      double unseen = fit.distribution().survival(data.horizon());
      values.put("horizon", data.horizon()).put("beyondHorizon", unseen);
      String horizon = Formats.amount(data.horizon(), result.values().text("unit"));
      String share =
          unseen < NEGLIGIBLE ? "under " + Formats.percent(NEGLIGIBLE) : Formats.percent(unseen);
      result.caution(
          "truncation",
          "No time above " + horizon + " could have been recorded. "
              + fit.family().label()
              + " puts " + share
              + " of all times there, but that follows from its form alone: the data cannot show it,"
              + " and every percentile and reliability depends on it.");
    }
    return new Values().put("truncation", values);
  }
}
