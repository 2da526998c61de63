package org.meantime.maintainability.internal;

import java.util.List;
import java.util.Locale;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.Unit;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.estimators.Bounds;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.DataChecks;
import org.meantime.estimators.Fit;
import org.meantime.estimators.Fitting;
import org.meantime.gof.Battery;
import org.meantime.gof.GoodnessTest;
import org.meantime.montecarlo.Trials;

/** Times fitted here to data, which is at hand to be checked and resampled. */
record FittedDurations(Fit fit, double exponentialMean, Confidence confidence)
    implements Durations {
  private static final double CLOSE = 0.1;
  private static final int MOST_TO_TEST = 5000;
  private static final int TEST_TRIALS = 199;
  private static final double LEVEL = 0.05;

  static FittedDurations of(Request request, Side side, String unit, Result.Builder result) {
    Dataset given = request.datasets(side.input()).get(0);
    Dataset dataset = given.unit().isEmpty() ? given : Unit.of(unit).convert(given);
    LifeData data = LifeData.of(dataset);
    DataChecks.negativeTime(dataset, data).ifPresent(place -> {
      throw new InputException(place);
    });
    Fit fit = Fitting.named(request, side.familyOption(), Fitting.CLASSIC)
        .rank(data, side.contents(), Progress.NONE)
        .recommended();
    side.requireFiniteMean(
        fit.distribution(),
        dataset.name() + ": the fitted " + fit.family().id(),
        "Choose another --" + side.familyOption());
    DataChecks.trend(dataset.withContents(side.contents()), data)
        .ifPresent(warning -> result.warning(dataset.name() + ": " + warning));
    Family exponential = request.services().get(Family.class, "exponential");
    double exponentialMean = Fitting.of(exponential).fit(data).distribution().mean();
    String subject = dataset.name() + ": the " + side.meanOption().toUpperCase(Locale.ROOT) + " of "
        + Formats.amount(fit.distribution().mean(), unit);
    if (fit.distribution().mean() > data.lastTime() && !data.isComplete()) {
      result.caution(
          "extrapolation",
          subject + " lies beyond the data, which ends at " + Formats.amount(data.lastTime(), unit)
              + ". It rests on the choice of the " + fit.family().label()
              + ", for which the bounds do not allow.");
    }
    if (misleads(fit, exponentialMean, request)) {
      result.caution(
          "poor-fit",
          subject + " comes from a " + fit.family().label() + " that does not fit."
              + (data.isComplete()
                  ? " The times themselves average " + Formats.amount(exponentialMean, unit) + "."
                  : ""));
    }
    result
        .values()
        .put(
            side.input(),
            new Values()
                .put("distribution", fit.family().id())
                .put("parameters", fit.parameters()));
    return new FittedDurations(
        fit, exponentialMean, Confidence.twoSided(request.options().number("confidence")));
  }

  /** Whether the model is rejected, unless complete data bears out its mean all the same. */
  private static boolean misleads(Fit fit, double exponentialMean, Request request) {
    boolean inDoubt = fit.data().isComplete()
        ? Math.abs(fit.distribution().mean() / exponentialMean - 1) > CLOSE
        : fit.data().size() <= MOST_TO_TEST;
    return inDoubt
        && Battery.of(
                fit,
                List.of(request.services().get(GoodnessTest.class, "anderson-darling")),
                request.options())
            .simulate(Trials.of(request, 0).withCount(TEST_TRIALS), Progress.NONE)
            .outcomes()
            .stream()
            .anyMatch(outcome -> outcome.rejects(LEVEL));
  }

  @Override
  public Distribution distribution() {
    return fit.distribution();
  }

  @Override
  public int resampledRecords() {
    return fit.data().size();
  }

  @Override
  public List<Distribution> draws(Trials trials) {
    try {
      return fit.bounds(Bounds.Method.BOOTSTRAP, confidence, trials, Progress.NONE)
          .draws();
    } catch (NoEstimateException e) {
      return List.of();
    }
  }

  @Override
  public String describe() {
    return fit.family().label() + " (" + fit.describeParameters() + ")";
  }
}
