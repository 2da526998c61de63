package org.meantime.decisions.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.meantime.analysis.Measure;
import org.meantime.analysis.NoEstimateException;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.estimators.Confidence;
import org.meantime.estimators.Interval;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;

/**
 * The stock that meets a demand, and what each size of stock would achieve.
 *
 * @param onOrder where used spares are resupplied, the number on order that a demand finds
 * @param confidence the wanted chance of no shortage, or 0
 * @param fillRate the wanted share of demands met from the shelf, or 0
 */
record Stock(Demand demand, Optional<Count> onOrder, double confidence, double fillRate) {
  private static final int MOST_ROWS = 12;
  private static final int MOST_POINTS = 200;

  /** A thousand draws cannot place a risk below this. */
  private static final double LEAST_RISK = 0.001;

  private static final double NOTABLY_MORE = 1.1;

  private double spares() {
    double enough = demand.count().quantile(confidence);
    return fillRate == 0 ? enough : Math.max(enough, Count.least(size -> filled(size) >= fillRate));
  }

  private double filled(double size) {
    if (onOrder.isPresent()) {
      return onOrder.get().atMost(size - 1);
    }
    double mean = demand.count().mean();
    return mean > 0 ? Math.max(0, 1 - demand.count().beyond(size) / mean) : 1;
  }

  void addTo(Result.Builder result, String fleet, String period, Life life, Request request) {
    double spares = spares();
    if (!Double.isFinite(spares + demand.expected())) {
      throw new NoEstimateException(
          "The demand is too large to count. Check that the time and the life are in the same unit");
    }
    double chance = demand.count().atMost(spares);
    result.finding("Stock " + Formats.count(spares, "spare") + " for " + fleet + ", " + period
        + ": that is enough with a chance of " + percent(chance) + ", and meets "
        + percent(filled(spares)) + " of demands from the shelf.");
    Interval range = demand.count().interval(Confidence.twoSided(0.9));
    result.finding("Expect " + Words.failures(demand.expected())
        + " in that time (90% prediction interval " + range.describe("") + ")."
        + averaged());
    result
        .values()
        .put("spares", spares)
        .put("expected", demand.expected())
        .put("interval", range.toArray())
        .put("probability", chance)
        .put("fillRate", filled(spares))
        .put("shortage", demand.count().beyond(spares));
    if (!life.model().isCertain() && fillRate == 0) {
      addPlugIn(spares, life, result);
    }
    if (!life.model().isCertain()
        && life.record().isEmpty()
        && 1 - Math.max(confidence, fillRate) < LEAST_RISK * (1 - 1e-9)) {
      result.warning(
          "The uncertainty of a fit is not known finely enough for a risk below 0.1%, so the stock may be too small.");
    }
    addTable(spares, result);
    if (request.wantsFigures()) {
      result.figure(figure(spares, !life.model().isCertain()));
    }
    if (request.wantsModels()) {
      result.measure(Measure.of(Measure.Kind.OTHER, "Spares to stock", spares, ""));
      result.measure(Measure.of(Measure.Kind.OTHER, "Demand " + period, demand.expected(), "")
          .withLimits(demand.count()::quantile));
    }
  }

  /** The table's shortages follow from this mean, and would seem at odds with the estimate. */
  private String averaged() {
    double mean = demand.count().mean();
    return mean > NOTABLY_MORE * demand.expected() && demand.expected() > 0 && Double.isFinite(mean)
        ? " That is under the best estimate of the life. Averaged over its uncertainty, as the stock and its table are, the demand is "
            + Words.failures(mean) + "."
        : "";
  }

  private void addPlugIn(double spares, Life life, Result.Builder result) {
    if (life.hasNoFailures()) {
      return;
    }
    double plugIn = demand.plugIn().quantile(confidence);
    result.values().put("plugInSpares", plugIn);
    if (plugIn < spares) {
      result.finding(
          "The stock allows for the uncertainty of the fit. Taking the estimate as exact gives "
              + Formats.exact(plugIn) + ", which is enough with a chance of only "
              + percent(demand.count().atMost(plugIn)) + ".");
    }
  }

  private static String percent(double chance) {
    return chance > 0.99999 ? "over 99.999%" : Formats.percent(chance);
  }

  private void addTable(double spares, Result.Builder result) {
    Table.Builder table = Table.titled(
            "What each stock achieves",
            "Spares",
            "Chance that it is enough",
            "Fill rate",
            onOrder.isPresent() ? "Expected backorders" : "Expected shortage")
        .note(
            onOrder.isPresent()
                ? "Each spare that is used is reordered at once. The stock counts those on the shelf and those on order."
                : "There is no resupply within the period.");
    List<Values> rows = new ArrayList<>();
    for (double size : sizes(0.5, 0.995, spares, MOST_ROWS)) {
      double chance = demand.count().atMost(size);
      double shortage = demand.count().beyond(size);
      table.row(size, chance, filled(size), shortage);
      rows.add(new Values()
          .put("spares", size)
          .put("probability", chance)
          .put("fillRate", filled(size))
          .put("shortage", shortage));
    }
    result.table(table).values().put("stocks", rows);
  }

  /** Round sizes between two quantiles of the demand, with the chosen size and its neighbour. */
  private double[] sizes(double lowChance, double highChance, double spares, int most) {
    double low = Math.max(0, Math.min(spares - 1, demand.count().quantile(lowChance)));
    double high =
        Math.max(spares + 1, Math.min(10 * spares + 10, demand.count().quantile(highChance)));
    double step = Math.max(1, Math.ceil(Scale.roundStep((high - low) / most)));
    return DoubleStream.concat(
            DoubleStream.iterate(
                step * Math.floor(low / step), size -> size < high + step, size -> size + step),
            DoubleStream.of(Math.max(0, spares - 1), spares))
        .sorted()
        .distinct()
        .toArray();
  }

  private Figure figure(double spares, boolean uncertain) {
    double[] sizes = sizes(0.01, 0.995, spares, MOST_POINTS);
    Function<DoubleUnaryOperator, double[]> percents = share ->
        Arrays.stream(sizes).map(size -> 100 * share.applyAsDouble(size)).toArray();
    List<Series> series = new ArrayList<>(List.of(
        Series.steps("Chance that it is enough", 0, sizes, percents.apply(demand.count()::atMost)),
        Series.steps("Fill rate", 2, sizes, percents.apply(this::filled))));
    if (uncertain) {
      series.add(Series.steps(
              "Chance, if the estimate were exact",
              Series.NEUTRAL,
              sizes,
              percents.apply(demand.plugIn()::atMost))
          .dashed());
    }
    double reached = fillRate > 0 ? filled(spares) : demand.count().atMost(spares);
    series.add(Series.points(
        "Stock " + Formats.exact(spares), 1, new double[] {spares}, new double[] {100 * reached}));
    return new Figure(
        "stock",
        "What each stock achieves",
        Axis.linear("Spares"),
        Axis.linear("Percent").between(0, 100),
        series);
  }
}
