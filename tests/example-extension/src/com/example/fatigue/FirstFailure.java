package com.example.fatigue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meantime.analysis.DescribedAnalysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Option;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.data.Formats;
import org.meantime.distributions.Distribution;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.FittedModel;
import org.meantime.estimators.Interval;
import org.meantime.estimators.Quantity;
import org.meantime.gof.Battery;
import org.meantime.montecarlo.Trials;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;

/** When the first of a fleet of new units will fail. */
public final class FirstFailure extends DescribedAnalysis {
  public FirstFailure() {
    super(
        "first-failure",
        "First failure in a fleet",
        500,
        "Predicts when the first of some new units will fail.",
        "The units are independent and alike. The prediction is simulated from the model's draws, so it allows both for chance and for the uncertainty of the fit.",
        Input.model("life", "Life", Input.Arity.ONE));
  }

  @Override
  public List<Option> options(Services services) {
    List<Option> options = new ArrayList<>();
    options.add(Option.of(Option.Kind.INTEGER, "units", "Units", "The size of the fleet.")
        .within(1, 1e9)
        .withDefault("10"));
    options.addAll(List.of(Option.confidence(), Confidence.SIDES));
    options.addAll(Trials.advancedOptions("20000", "Simulated fleets."));
    return options;
  }

  @Override
  public Result run(Request request) {
    // A fit of the project, a typed distribution, or data, which is fitted here.
    FittedModel life = FittedModel.of(request, "life").orElseThrow();
    double units = request.options().number("units");
    Confidence confidence = Confidence.of(request.options());
    Trials trials = Trials.of(request, 0);

    // The hazards of the units add up, so the fleet's reaches ln 2 at this percentile of one unit.
    Quantity median = Quantity.percentile(-Math.expm1(-Math.log(2) / units));
    Interval bounds = life.bounds(median, confidence);

    List<Distribution> lives = life.isCertain() ? List.of(life.distribution()) : life.draws();
    double[] firsts = trials.values(
        () -> random -> {
          Distribution truth = lives.get(random.nextInt(lives.size()));
          return truth.timeAt(random.nextExponential() / units);
        },
        request.progress());
    Interval prediction = confidence.percentiles(firsts);

    Result.Builder result = new Result.Builder()
        .finding("Under " + life.describe() + ", the median time to the first failure is "
            + Formats.amount(life.value(median), life.unit()) + ".")
        .finding("The " + confidence.description() + " prediction is "
            + prediction.describe(life.unit()) + ".");
    life.fit()
        .flatMap(fit -> Battery.misfit(fit, trials))
        .ifPresent(evidence ->
            result.caution("poor-fit", "The model does not fit the data (" + evidence + ")."));
    result
        .values()
        .put("median", life.value(median))
        .put("medianBounds", bounds.toArray())
        .put("prediction", prediction.toArray());
    return result.figure(figure(life, units, confidence)).build();
  }

  private static Figure figure(FittedModel life, double units, Confidence confidence) {
    // The fleet's reliability falls to 5% where its hazard is 3, unless too few can ever fail.
    double most = -life.distribution().logSurvival(Double.MAX_VALUE);
    double end = life.distribution().timeAt(Math.min(3 / units, 0.99 * most));
    double[] times = Scale.LINEAR.grid(0, end, 40);
    List<Quantity> intact = Arrays.stream(times)
        .mapToObj(time -> Quantity.probability(model -> Math.pow(model.survival(time), units)))
        .toList();
    List<Series> series = new ArrayList<>();
    series.add(
        Series.line("Fleet", 0, times, intact.stream().mapToDouble(life::value).toArray()));
    if (!life.isCertain()) {
      List<Interval> band =
          intact.stream().map(each -> life.bounds(each, confidence)).toList();
      series.addAll(Interval.band(confidence.description() + " bounds", 0, times, band));
    }
    return new Figure(
        "reliability",
        "The chance of no failure yet",
        Axis.linear(Formats.label("Time", life.unit())),
        Axis.linear("Reliability"),
        series);
  }
}
