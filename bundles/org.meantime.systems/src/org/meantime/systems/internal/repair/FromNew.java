package org.meantime.systems.internal.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.montecarlo.Trials;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Scale;
import org.meantime.plot.Series;
import org.meantime.systems.internal.model.Words;
import org.meantime.systems.internal.repair.Sums.Estimate;

/** The availability over time of a system that starts new. */
final class FromNew {
  private static final int INTERVALS = 40;
  private static final int SHOWN = 5;

  /** The usual horizon, in rounds of the parts: enough to see the first waves of wear die down. */
  private static final int ROUNDS = 3;

  private static final double USUAL_EVENTS = 500_000;
  private static final int FEWEST_HISTORIES = 100;
  private static final int MOST_HISTORIES = 20_000;

  private final String unit;
  private final double horizon;
  private final double[] asked;
  private final double[] grid;
  private final double[] stops;
  private final Sums sums;

  FromNew(Simulation simulation, Request request, String unit, Progress progress) {
    this.unit = unit;
    asked = request.options().numbers("at");
    double latest = Arrays.stream(asked).max().orElse(0);
    double round = simulation.typicalRound();
    double usual = Math.max(latest, Double.isFinite(round) ? Scale.roundStep(ROUNDS * round) : 0);
    horizon = usual > 0
        ? request.options().number("horizon", usual)
        : request.options().number("horizon");
    grid = Scale.LINEAR.grid(0, horizon, INTERVALS + 1);
    stops = DoubleStream.concat(Arrays.stream(grid), Arrays.stream(asked))
        .sorted()
        .distinct()
        .toArray();
    double each = Math.max(horizon, latest) * simulation.eventRate() + simulation.cycles.length;
    long count = (long) Math.min(MOST_HISTORIES, Math.max(FEWEST_HISTORIES, USUAL_EVENTS / each));
    sums = simulation.fromNew(stops, Trials.of(request, count).stream(0), progress);
  }

  double horizon() {
    return horizon;
  }

  long histories() {
    return sums.count();
  }

  /** The share of the time until a stop for which it is up. */
  Estimate meanAvailability(double time) {
    return time == 0 ? chance(time, 1) : sums.mean(place(time)).times(1 / time).complement();
  }

  List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    Estimate mean = meanAvailability(horizon);
    sentences.add("Over its first " + Formats.amount(horizon, unit) + " it is available "
        + Words.percent(mean.value()) + " of the time" + Simulated.points(mean) + ".");
    if (asked.length > 0) {
      Estimate unfailed = chance(asked[0], 2);
      sentences.add("With repair, it gets through " + Formats.amount(asked[0], unit)
          + " with no failure of the system in " + Words.percent(unfailed.value())
          + " of histories" + Simulated.points(unfailed) + ".");
    }
    return sentences;
  }

  void write(Result.Builder result, Values simulation) {
    Table.Builder table = Table.titled(
            "Availability from new",
            Formats.label("Time", unit),
            "Availability",
            Simulated.errorOf("Availability"),
            "Mean availability",
            Simulated.errorOf("Mean"),
            "Reliability with repair",
            Simulated.errorOf("Reliability"))
        .note("From " + sums.count() + " histories: the share that is up at that moment, their"
            + " share of uptime so far, and the share in which the system has not yet failed.");
    double[] times = asked.length > 0
        ? asked
        : DoubleStream.iterate(1, i -> i <= SHOWN, i -> i + 1)
            .map(i -> grid[(int) i * INTERVALS / SHOWN])
            .toArray();
    List<Values> points = new ArrayList<>();
    for (double time : times) {
      Estimate up = chance(time, 1);
      Estimate mean = meanAvailability(time);
      Estimate unfailed = chance(time, 2);
      table.row(
          Words.row(time, Simulated.cells(up), Simulated.cells(mean), Simulated.cells(unfailed)));
      Values point = new Values().put("time", time);
      Simulated.put(point, "availability", up);
      Simulated.put(point, "meanAvailability", mean);
      Simulated.put(point, "reliability", unfailed);
      points.add(point);
    }
    Simulated.put(result.values(), "meanAvailability", meanAvailability(horizon));
    simulation.put("horizon", horizon).put("histories", sums.count()).put("points", points);
    result.table(table);
  }

  /** The figure, with a line for the long run unless that is NaN. */
  Figure figure(double longRun) {
    double[] within = new double[grid.length];
    for (int i = 0; i < grid.length; i++) {
      int end = Math.min(i + 1, INTERVALS);
      double downtime =
          sums.mean(place(grid[end])).value() - sums.mean(place(grid[end - 1])).value();
      within[i] = 1 - downtime / (grid[end] - grid[end - 1]);
    }
    List<Series> series = new ArrayList<>(List.of(
        Series.steps("In each interval", 0, grid, within),
        Series.curve("Mean from new", 1, grid, time -> meanAvailability(time).value())));
    if (!Double.isNaN(longRun)) {
      series.add(Series.curve("Long run", Series.NEUTRAL, grid, time -> longRun).dashed());
    }
    return new Figure(
        "availability",
        "Availability of the system, simulated",
        Axis.fromZero(Formats.label("Time", unit)),
        Axis.linear("Availability"),
        series);
  }

  /** The share of histories without something. If none or all had it, the error is still not 0. */
  private Estimate chance(double time, int offset) {
    Estimate share = sums.mean(place(time) + offset);
    return new Estimate(1 - share.value(), Math.max(share.error(), 1.0 / sums.count()));
  }

  private int place(double time) {
    return 3 * Arrays.binarySearch(stops, time);
  }
}
