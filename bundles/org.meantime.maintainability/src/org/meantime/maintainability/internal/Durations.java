package org.meantime.maintainability.internal;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.Unit;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.internal.Exponential;
import org.meantime.estimators.DataChecks;
import org.meantime.estimators.Fitting;
import org.meantime.estimators.internal.Model;
import org.meantime.estimators.internal.ModelFit;
import org.meantime.estimators.internal.bounds.Replicates;
import org.meantime.gof.Battery;
import org.meantime.gof.internal.AndersonDarling;
import org.meantime.montecarlo.Trials;

/**
 * The times to failure, or the repair times: fitted to data, or exponential with a given mean.
 *
 * @param exponentialMean the mean that the exponential shortcut would take
 */
record Durations(Distribution distribution, Optional<ModelFit> fit, double exponentialMean) {
  private static final double CLOSE = 0.1;
  private static final int MOST_TO_TEST = 5000;
  private static final int TEST_TRIALS = 199;
  private static final double LEVEL = 0.05;

  static Durations read(
      Request request,
      String input,
      Contents contents,
      String meanOption,
      String familyOption,
      String unit,
      Result.Builder result) {
    List<Dataset> given = request.datasets(input);
    if (given.isEmpty() != request.options().has(meanOption)) {
      throw new InputException(
          "Give either --" + meanOption + " or --" + input + (given.isEmpty() ? "" : ", not both"));
    }
    if (given.isEmpty()) {
      double mean = request.options().number(meanOption);
      return new Durations(new Exponential().of(mean), Optional.empty(), mean);
    }
    Dataset dataset =
        given.get(0).unit().isEmpty() ? given.get(0) : Unit.of(unit).convert(given.get(0));
    LifeData data = LifeData.of(dataset);
    DataChecks.negativeTime(dataset, data).ifPresent(place -> {
      throw new InputException(place);
    });
    ModelFit fit = ModelFit.of(Fitting.named(request, familyOption, Fitting.CLASSIC)
        .rank(data, contents, Progress.NONE)
        .recommended());
    if (!Double.isFinite(fit.distribution().mean())) {
      throw new NoEstimateException(dataset.name() + ": the fitted "
          + fit.family().id()
          + " has no finite mean, so there is no availability. Choose another --" + familyOption);
    }
    DataChecks.trend(dataset.withContents(contents), data)
        .ifPresent(warning -> result.warning(dataset.name() + ": " + warning));
    double exponentialMean =
        Model.of(new Exponential()).fit(data).distribution().mean();
    String subject = dataset.name() + ": the " + meanOption.toUpperCase(Locale.ROOT) + " of "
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
            input,
            new Values()
                .put("distribution", fit.family().id())
                .put("parameters", fit.parameters()));
    return new Durations(fit.distribution(), Optional.of(fit), exponentialMean);
  }

  /** Whether the model is rejected, unless complete data bears out its mean all the same. */
  private static boolean misleads(ModelFit fit, double exponentialMean, Request request) {
    boolean inDoubt = fit.data().isComplete()
        ? Math.abs(fit.distribution().mean() / exponentialMean - 1) > CLOSE
        : fit.data().size() <= MOST_TO_TEST;
    return inDoubt
        && Battery.of(fit, List.of(new AndersonDarling()), request.options())
            .simulate(Trials.of(request, 0).withCount(TEST_TRIALS), Progress.NONE)
            .outcomes()
            .stream()
            .anyMatch(outcome -> outcome.rejects(LEVEL));
  }

  /**
   * Distributions that the data leaves plausible, or none if it is too scant to tell. A given mean
   * is taken as certain.
   */
  List<Distribution> replicates(Trials trials) {
    try {
      return fit.map(known -> new Replicates(known, trials, Progress.NONE)
              .values().stream().map(known.family()::create).toList())
          .orElse(Collections.nCopies((int) trials.count(), distribution));
    } catch (NoEstimateException e) {
      return List.of();
    }
  }

  String describe() {
    return fit.map(known -> known.family().label() + " (" + known.describeParameters() + ")")
        .orElse("exponential with the given mean, taken as certain");
  }
}
