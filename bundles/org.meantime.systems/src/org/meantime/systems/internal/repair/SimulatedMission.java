package org.meantime.systems.internal.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meantime.analysis.Measure;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Request;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Contents;
import org.meantime.data.Formats;
import org.meantime.montecarlo.Trials;
import org.meantime.systems.internal.model.Model;
import org.meantime.systems.internal.model.Plant;
import org.meantime.systems.internal.model.Words;
import org.meantime.systems.internal.repair.Sums.Estimate;

/** The life of a system without repair, by simulation, where there is no exact solution. */
public final class SimulatedMission {
  private static final int USUAL_LIVES = 4_000_000;
  private static final int FEWEST_TRIALS = 2000;
  private static final int MOST_TRIALS = 400_000;

  private final Plant plant;
  private final Request request;
  private final double[] lives;
  private final Table.Builder table;

  public SimulatedMission(Plant plant, Request request, Progress progress) {
    this.plant = plant;
    this.request = request;
    Wiring wiring = new Wiring(plant);
    Cycle[] cycles = Cycle.of(wiring.parts, Model.ESTIMATE, false);
    int usual = Math.max(FEWEST_TRIALS, Math.min(MOST_TRIALS, USUAL_LIVES / cycles.length));
    lives = Trials.of(request, usual)
        .values(
            () -> {
              History history = new History(wiring, new Policy(Policy.UNLIMITED, false));
              return random -> {
                history.start(cycles, Model.ESTIMATE, false, random);
                return history.runToFailure();
              };
            },
            progress);
    Arrays.sort(lives);
    table = Table.titled("Life of the system, simulated", "Quantity", "Estimate", Simulated.ERROR)
        .note("From " + lives.length + " histories without repair.");
  }

  public void write(Result.Builder result) {
    String unit = plant.unit();
    String subject = plant.isRepaired() ? "Without repair, the system's " : "The system's ";
    double[] asked = request.options().numbers("at");
    List<Values> points = new ArrayList<>();
    for (double time : asked.length > 0 || plant.ages() ? asked : new double[] {0}) {
      double failed =
          (double) Arrays.stream(lives).filter(life -> life <= time).count() / lives.length;
      Estimate works = new Estimate(
          1 - failed,
          Math.max(1.0 / lives.length, Math.sqrt(failed * (1 - failed) / lives.length)));
      String when = plant.ages() ? (" at " + Formats.exact(time) + " " + unit).stripTrailing() : "";
      if (points.isEmpty()) {
        result.values().put("missionTime", time);
        result.finding(subject + "reliability" + when + " is " + Words.percent(works.value())
            + Simulated.points(works) + ".");
      }
      Values point = new Values().put("time", time).put("unreliability", failed);
      add(result, point, "reliability", "Reliability" + when, works, "");
      points.add(point);
    }
    result.values().put("exact", false).put("points", points);
    if (plant.ages()) {
      Estimate mean = mean();
      add(result, result.values(), "mttf", "MTTF", mean, unit);
      result.finding(subject + "MTTF is " + Simulated.amount(mean, unit) + ".");
      List<Values> percentiles = new ArrayList<>();
      for (double percent : request.options().numbers("percentiles")) {
        Values entry = new Values().put("percent", percent);
        add(
            result,
            entry,
            "time",
            Formats.percentile(percent, Contents.LIVES),
            life(percent / 100),
            unit);
        percentiles.add(entry);
      }
      result.values().put("percentiles", percentiles);
    }
    result.table(table);
  }

  private void add(
      Result.Builder result,
      Values values,
      String key,
      String label,
      Estimate estimate,
      String unit) {
    Simulated.put(values, key, estimate);
    table.row(Words.row(Formats.label(label, unit), Simulated.cells(estimate)));
    if (Double.isFinite(estimate.value())) {
      result.measure(Measure.of(Measure.Kind.RELIABILITY, label, estimate.value(), unit));
    }
  }

  private Estimate mean() {
    if (Double.isInfinite(lives[lives.length - 1])) {
      return new Estimate(Double.POSITIVE_INFINITY, Double.NaN);
    }
    double mean = Arrays.stream(lives).average().orElseThrow();
    double scatter = Arrays.stream(lives).map(life -> Math.pow(life - mean, 2)).sum();
    return new Estimate(mean, Math.sqrt(scatter / lives.length / (lives.length - 1)));
  }

  /** The error is half the distance between the ranks one standard deviation to either side. */
  private Estimate life(double share) {
    double deviation = Math.sqrt(share * (1 - share) / lives.length);
    return new Estimate(ranked(share), (ranked(share + deviation) - ranked(share - deviation)) / 2);
  }

  private double ranked(double share) {
    return lives[(int) Math.max(0, Math.min(lives.length - 1, share * lives.length))];
  }
}
