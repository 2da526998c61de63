package org.meantime.decisions.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.DescribedAnalysis;
import org.meantime.analysis.Input;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Topic;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.Rows;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.osgi.service.component.annotations.Component;

/** The failures ahead among the units in service. */
@Component(service = Analysis.class)
public final class ForecastAnalysis extends DescribedAnalysis {
  private static final String FLEET = "The fleet ahead";
  private static final Set<String> CALENDAR = Set.of("weeks", "months", "years");

  public ForecastAnalysis() {
    super(
        "forecast",
        "Failures ahead",
        300,
        "Forecasts the failures among the units in service, period by period, with prediction intervals.",
        "The data's suspensions are the units in service. Each fails within a further time with the chance 1 - R(age + time)/R(age), where R is fitted to the data"
            + " unless a life is given. The prediction interval averages the law of the count over the distributions that the data leaves plausible, so it holds both chance and"
            + " the uncertainty of the fit. A Nevada chart of shipments and returns is read as it is, and returns that depart from the model are flagged.",
        Input.lifeData(),
        Life.input(Input.Arity.OPTIONAL));
  }

  @Override
  public Topic topic() {
    return Topic.DECISION;
  }

  @Override
  public boolean suits(Dataset dataset) {
    return dataset.contents() == Contents.LIVES
        && Rows.of(dataset).suspensions().findAny().isPresent();
  }

  @Override
  public List<Option> options(Services services) {
    List<Option> options = new ArrayList<>(List.of(
        number(
                "ahead",
                "Ahead",
                "How far to look ahead: in the unit of the ages, or with usage in months.")
            .withHint("A fifth of the oldest age"),
        number("period", "Period", "The length of each period of the forecast.")
            .withHint("Automatic"),
        number("cost", "Cost of a failure", "Adds the cost of the failures, in any currency."),
        Option.confidence(),
        Confidence.SIDES.asAdvanced()));
    options.addAll(Life.options(services));
    options.addAll(List.of(
        Option.of(
                Option.Kind.NUMBERS,
                "deliveries",
                "Deliveries",
                "New units at the start of each period: one number for all, or a list, after which there are none.")
            .within(0, 1e12)
            .inGroup(FLEET),
        number("retire", "Retire at age", "Failures past this age do not count.")
            .asTime()
            .inGroup(FLEET),
        number(
                "warranty",
                "Warranty",
                "Failures past this time in service do not count. With usage it is in months, and --retire can limit the age as well.")
            .inGroup(FLEET),
        Option.of(
                Option.Kind.FLAG,
                "replace",
                "Failed units are replaced",
                "A new unit takes the place of each that fails from now on, for the rest of its service, and may fail too.")
            .inGroup(FLEET)));
    options.addAll(Usage.OPTIONS);
    options.add(Chart.RETURNS);
    return options;
  }

  private static Option number(String name, String label, String help) {
    return Option.of(Option.Kind.NUMBER, name, label, help).positive();
  }

  @Override
  public Result run(Request request) {
    Options options = request.options();
    Result.Builder result = new Result.Builder();
    Confidence confidence = Confidence.of(options);
    Optional<Chart> chart = Chart.of(request.dataset(), options);
    Dataset dataset = chart.map(Chart::dataset).orElse(request.dataset());
    Usage usage = Usage.of(options);
    Fleet.Limits limits = new Fleet.Limits(
        options.number("retire", Double.POSITIVE_INFINITY),
        options.number("warranty", Double.POSITIVE_INFINITY));
    Fleet fleet = Fleet.of(request, dataset, usage, limits, result);
    requireUnits(fleet, options);
    Life life = Life.of(request, Optional.of(dataset), result);
    double newUsage = Double.isNaN(usage.common()) ? fleet.meanUsage() : usage.common();
    String clock = usage.clock(life.unit());
    boolean stepped = chart.filter(read -> read.periodLength() == 1).isPresent() || usage.isGiven();
    Schedule schedule = Schedule.of(
        options,
        fleet.oldest() / newUsage,
        stepped || CALENDAR.contains(clock) && !options.has("deliveries"),
        clock);
    if (schedule.delivered() > 0 && Double.isNaN(newUsage)) {
      throw new InputException("--deliveries needs --usage, since no unit in service has one");
    }
    IntFunction<List<Cohort>> cohorts = most -> Stream.concat(
            fleet.cohorts(most).stream(), schedule.cohorts(newUsage, limits).stream())
        .toList();
    Prediction prediction = new Prediction(
        cohorts, schedule.ends(), options.flag("replace"), life.model(), request.progress());

    ForecastReport report = new ForecastReport(
        prediction, schedule, fleet, life, confidence, options.number("cost", 0));
    Interval interval = report.addTo(result, usage, request);
    chart.ifPresent(
        returns -> returns.explain(life, !Life.isGiven(request), prediction.outlook(), result));
    new AtRisk(fleet, life, schedule).addTo(result, confidence, usage);
    Rivals.compare(
        Rivals.of(life, request, Optional.of(dataset)),
        "expected",
        "Expected failures",
        prediction::expectedUnder,
        Words::failures,
        (least, greatest) -> greatest > 1.25 * least + 1
            || least + 1 < interval.low()
            || greatest - 1 > interval.high(),
        result);
    chart.ifPresent(returns -> new Departures(returns, life, !Life.isGiven(request))
        .addTo(result, request.wantsFigures()));
    life.describe(result);
    return result.build();
  }

  private static void requireUnits(Fleet fleet, Options options) {
    if (fleet.units() > 0 || Arrays.stream(options.numbers("deliveries")).sum() > 0) {
      return;
    }
    String name = fleet.dataset().name();
    throw new InputException(
        fleet.retired() > 0
            ? "All " + Formats.count(fleet.retired(), "running unit") + " of " + name
                + " are past " + (options.has("retire") ? "--retire" : "--warranty")
                + ", so there is nothing to forecast"
            : name
                + " has no units in service. Add them as suspensions at their present ages, or give --deliveries");
  }
}
