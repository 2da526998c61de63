package org.meantime.decisions.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meantime.analysis.Measure;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Series;

/**
 * A forecast's findings, its table of periods and its figures.
 *
 * @param cost of one failure, or 0
 */
record ForecastReport(
    Prediction prediction,
    Schedule schedule,
    Fleet fleet,
    Life life,
    Confidence confidence,
    double cost) {
  private record Band(double expected, Interval bounds) {}

  /** Adds them all, and returns the prediction interval of the total. */
  Interval addTo(Result.Builder result, Usage usage, Request request) {
    int periods = schedule.ends().length;
    List<Band> each = new ArrayList<>();
    List<Band> sofar = new ArrayList<>();
    for (int period = 0; period < periods; period++) {
      Progress.checkCancelled();
      each.add(band(prediction.within(period)));
      sofar.add(band(prediction.upTo(period)));
    }
    addFindings(sofar.get(periods - 1), usage, result);
    addPeriods(each, sofar, result);
    life.warnOfExtrapolation(
        prediction.outlook().shareBeyond(life.oldestSeen(), life.estimate()), result);
    if (request.wantsFigures()) {
      result.figure(cumulativeFigure(sofar)).figure(periodFigure(each));
    }
    if (request.wantsModels()) {
      addMeasures(request.options().has("ahead"), result);
    }
    return sofar.get(periods - 1).bounds();
  }

  private Band band(Prediction.Failures failures) {
    Interval bounds = failures.count().interval(confidence);
    double most = prediction.outlook().replaced()
        ? Double.POSITIVE_INFINITY
        : fleet.units() + schedule.delivered();
    return new Band(
        failures.expected(),
        new Interval(Math.min(most, bounds.low()), Math.min(most, bounds.high())));
  }

  private void addFindings(Band total, Usage usage, Result.Builder result) {
    boolean replaced = prediction.outlook().replaced();
    String units = Formats.count(fleet.units(), "unit") + " in service"
        + (schedule.delivered() > 0
            ? " and " + Formats.exact(schedule.delivered()) + " to be delivered"
            : "");
    result.finding("Expect " + Words.failures(total.expected()) + " in "
        + Words.next(schedule.ahead(), schedule.clock()) + " (" + Words.level(confidence)
        + " prediction interval " + total.bounds().describe("") + "), among " + units
        + usage.describe(life.unit()) + (replaced ? ", with failed units replaced." : "."));
    Interval plugIn = prediction.plugIn().interval(confidence);
    result
        .values()
        .put("expected", total.expected())
        .put("interval", total.bounds().toArray())
        .put("plugInInterval", plugIn.toArray())
        .put("confidence", confidence.level())
        .put("ahead", schedule.ahead())
        .put("aheadUnit", schedule.clock())
        .put("units", fleet.units())
        .put("delivered", schedule.delivered())
        .put("retired", fleet.retired());
    if (cost > 0) {
      Interval costs = costOf(total.bounds());
      result.finding("At " + Formats.exact(cost) + " each they cost "
          + Formats.number(cost * total.expected()) + " (" + costs.describe("") + ").");
      result.values().put("cost", cost * total.expected()).put("costInterval", costs.toArray());
    }
    if (fleet.retired() > 0) {
      result.finding("Left out, as already past the limit: "
          + Formats.count(fleet.retired(), "running unit") + ".");
    }
    if (!life.model().isCertain() && !plugIn.equals(total.bounds())) {
      result.finding("The interval allows for the uncertainty of the fit. Chance alone would give "
          + plugIn.describe("") + ".");
    }
  }

  private Interval costOf(Interval failures) {
    return new Interval(cost * failures.low(), cost * failures.high());
  }

  private void addPeriods(List<Band> each, List<Band> sofar, Result.Builder result) {
    List<String> headings = new ArrayList<>(List.of(Formats.label("Up to", schedule.clock())));
    headings.addAll(withBounds("Failures"));
    headings.addAll(withBounds("Total"));
    if (cost > 0) {
      headings.addAll(withBounds("Total cost"));
    }
    Table.Builder table = Table.titled("Failures by period", headings)
        .note("Expected failures, with " + confidence.description()
            + " prediction intervals. Those of the periods do not add up to that of the total.");
    List<Values> periods = new ArrayList<>();
    for (int period = 0; period < each.size(); period++) {
      Band own = each.get(period);
      Band total = sofar.get(period);
      List<Object> cells = new ArrayList<>(List.of(schedule.ends()[period]));
      cells.addAll(own.bounds().cells(own.expected()));
      cells.addAll(total.bounds().cells(total.expected()));
      Values values = new Values()
          .put("from", schedule.start(period))
          .put("to", schedule.ends()[period])
          .put("delivered", schedule.deliveries()[period])
          .put("expected", own.expected())
          .put("interval", own.bounds().toArray())
          .put("cumulative", total.expected())
          .put("cumulativeInterval", total.bounds().toArray());
      if (cost > 0) {
        cells.addAll(costOf(total.bounds()).cells(cost * total.expected()));
        values
            .put("cost", cost * own.expected())
            .put("costInterval", costOf(own.bounds()).toArray());
      }
      table.row(cells);
      periods.add(values);
    }
    result.table(table).values().put("periods", periods);
  }

  private static List<String> withBounds(String heading) {
    return List.of(heading, heading + ", lower", heading + ", upper");
  }

  private void addMeasures(boolean stated, Result.Builder result) {
    Prediction.Failures total = prediction.total();
    // A default horizon moves with the data, and a label must not.
    String when = stated ? " in " + Words.next(schedule.ahead(), schedule.clock()) : " ahead";
    Measure failures = Measure.of(Measure.Kind.OTHER, "Failures" + when, total.expected(), "")
        .withLimits(total.count()::quantile);
    result.measure(failures);
    if (cost > 0) {
      result.measure(
          Measure.of(Measure.Kind.OTHER, "Cost of failures" + when, cost * total.expected(), "")
              .withLimits(chance -> cost * failures.limit(chance).orElseThrow()));
    }
  }

  private Figure cumulativeFigure(List<Band> sofar) {
    double[] times = edges();
    List<Band> bands = new ArrayList<>(List.of(new Band(0, confidence.keep(0, 0))));
    bands.addAll(sofar);
    List<Series> series = new ArrayList<>(List.of(Series.line(
        "Expected", 0, times, bands.stream().mapToDouble(Band::expected).toArray())));
    series.addAll(
        Interval.band(legend(), 0, times, bands.stream().map(Band::bounds).toList()));
    return figure("forecast", "Failures from now on", "Failures in all", series);
  }

  private Figure periodFigure(List<Band> each) {
    double[] edges = edges();
    List<Series> series = new ArrayList<>(List.of(Series.bars(
        "Expected", 0, edges, each.stream().mapToDouble(Band::expected).toArray())));
    for (ToDoubleFunction<Interval> end :
        List.<ToDoubleFunction<Interval>>of(Interval::low, Interval::high)) {
      double[] levels = IntStream.range(0, edges.length)
          .mapToDouble(i ->
              end.applyAsDouble(each.get(Math.min(i, each.size() - 1)).bounds()))
          .toArray();
      series.add(Series.steps(legend(), 1, edges, levels).dashed());
    }
    return figure("by-period", "Failures in each period", "Failures", series);
  }

  private Figure figure(String id, String title, String counted, List<Series> series) {
    return new Figure(
        id,
        title,
        Axis.linear(Formats.label("Time ahead", schedule.clock())).between(0, schedule.ahead()),
        Axis.fromZero(counted),
        series);
  }

  private String legend() {
    return Words.level(confidence) + " prediction interval";
  }

  private double[] edges() {
    return DoubleStream.concat(DoubleStream.of(0), Arrays.stream(schedule.ends()))
        .toArray();
  }
}
