package org.meantime.maintainability.internal;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.meantime.analysis.ModelSpec;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Options;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Values;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.distributions.Distribution;
import org.meantime.distributions.Family;
import org.meantime.estimators.FittedModel;
import org.meantime.montecarlo.Trials;

/** The times to failure, or the repair times, from whichever source the user gave. */
sealed interface Durations permits Durations.Given, FittedDurations {
  /** One of the two inputs, with the options that go with it. */
  record Side(String input, Contents contents, String meanOption, String familyOption) {
    static final Side FAILURES = new Side("failures", Contents.LIVES, "mtbf", "failure-dist");
    static final Side REPAIRS = new Side("repairs", Contents.REPAIR_TIMES, "mttr", "repair-dist");

    /** The unit of what it was given, which may be empty. Nothing if it was given a mean. */
    Optional<String> unit(Request request) {
      return Stream.concat(
              request.datasets(input).stream().map(Dataset::unit),
              request.models(input).stream().map(ModelSpec::unit))
          .findFirst();
    }

    void requireFiniteMean(Distribution distribution, String subject, String advice) {
      if (!Double.isFinite(distribution.mean())) {
        throw new NoEstimateException(
            subject + " has no finite mean, so there is no availability. " + advice);
      }
    }
  }

  /** A model that was not fitted here: a stored fit, a typed distribution, or a mean. */
  record Given(FittedModel model, String words) implements Durations {
    /** A model may put this share of its times below 0, as a normal well above 0 does. */
    private static final double MOST_NEGATIVE = 1e-3;

    static Given mean(double mean, Services services) {
      Family exponential = services.get(Family.class, "exponential");
      return new Given(
          FittedModel.of(exponential, new double[] {mean}, List.of(), "", "as stated"),
          "exponential with the given mean, taken as certain");
    }

    static Given of(FittedModel model, Side side, Options options, Result.Builder result) {
      String subject = "The " + model.family().id() + " model of --" + side.input();
      if (options.has(side.familyOption())
          && !options.text(side.familyOption()).equals(model.family().id())) {
        throw new InputException("--" + side.familyOption() + " is for data to fit, but --"
            + side.input() + " is already a model");
      }
      double negative = model.distribution().cdf(0);
      if (negative > MOST_NEGATIVE) {
        throw new InputException(subject + " makes " + Formats.percent(negative)
            + " of the times negative. Choose one of positive times");
      }
      side.requireFiniteMean(model.distribution(), subject, "Choose another model");
      result
          .values()
          .put(
              side.input(),
              new Values()
                  .put("distribution", model.family().id())
                  .put("parameters", model.parameters())
                  .put("origin", model.origin()));
      return new Given(model, model.describe());
    }

    @Override
    public Distribution distribution() {
      return model.distribution();
    }

    @Override
    public double exponentialMean() {
      return distribution().mean();
    }

    @Override
    public boolean isCertain() {
      return model.isCertain();
    }

    @Override
    public boolean isExactlyExponential() {
      return isCertain() && model.family().isExponential();
    }

    @Override
    public List<Distribution> draws(Trials trials) {
      return isCertain()
          ? Collections.nCopies((int) trials.count(), distribution())
          : model.draws();
    }

    @Override
    public String describe() {
      return words;
    }
  }

  /** Reads one side, converts it to a unit, and adds what there is to say of it to the result. */
  static Durations read(Request request, Side side, String unit, Result.Builder result) {
    Options options = request.options();
    boolean given = side.unit(request).isPresent();
    if (given == options.has(side.meanOption())) {
      throw new InputException("Give either --" + side.meanOption() + " or --" + side.input()
          + (given ? ", not both" : ""));
    }
    if (!given) {
      return Given.mean(options.number(side.meanOption()), request.services());
    }
    List<ModelSpec> models = request.models(side.input());
    boolean unstated = !unit.isEmpty() && side.unit(request).orElseThrow().isEmpty();
    if (unstated) {
      result.warning("One " + (models.isEmpty() ? "dataset" : "model")
          + " does not state its unit, and is taken to be in " + unit + ".");
    }
    return models.isEmpty()
        ? FittedDurations.of(request, side, unit, result)
        : Given.of(
            FittedModel.of(models.get(0), request.services()).inUnit(unit), side, options, result);
  }

  Distribution distribution();

  /** The mean that the exponential shortcut would take. */
  double exponentialMean();

  /** Whether it has no uncertainty to pass on. */
  default boolean isCertain() {
    return false;
  }

  /** Whether it is certain and exponential, so that the closed form says all. */
  default boolean isExactlyExponential() {
    return false;
  }

  /** How many distinct records each of its draws must be fitted to: none if it has its draws. */
  default int resampledRecords() {
    return 0;
  }

  /** Distributions that are equally plausible, or none if its data is too scant to tell. */
  List<Distribution> draws(Trials trials);

  String describe();
}
