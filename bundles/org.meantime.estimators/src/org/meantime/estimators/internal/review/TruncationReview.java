package org.meantime.estimators.internal.review;

import java.util.List;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.analysis.internal.NamedService;
import org.meantime.data.Formats;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.estimators.internal.Fit;
import org.meantime.estimators.internal.FitReview;
import org.osgi.service.component.annotations.Component;

/** Says how much of a fitted model lies where right truncation kept the data from seeing it. */
@Component(service = FitReview.class)
public final class TruncationReview extends NamedService implements FitReview {
  /** A smaller share beyond the horizon is not spelled out. */
  private static final double NEGLIGIBLE = 0.01;

  public TruncationReview() {
    super("truncation", "Right truncation", 4);
  }

  @Override
  public List<Option> options() {
    return List.of();
  }

  @Override
  public Values review(Fit fit, Options options, Result.Builder result) {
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
