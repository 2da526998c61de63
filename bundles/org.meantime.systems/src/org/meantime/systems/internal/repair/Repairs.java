package org.meantime.systems.internal.repair;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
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
import org.meantime.montecarlo.Trials;
import org.meantime.plot.Figure;
import org.meantime.systems.internal.mission.Solved;
import org.meantime.systems.internal.model.Part.Stock;
import org.meantime.systems.internal.model.Plant;
import org.meantime.systems.internal.model.Words;
import org.meantime.systems.internal.repair.Sums.Estimate;

/** All that is found for a system that is repaired. */
public final class Repairs {
  /** Fewer outages than this leave even the Monte-Carlo error in doubt. */
  private static final int FEW = 30;

  private final Plant plant;
  private final Request request;
  private final Result.Builder result;
  private final Simulation simulation;
  private final Values details = new Values();
  private double longRun = Double.NaN;

  public Repairs(Plant plant, Request request, Result.Builder result) {
    this.plant = plant;
    this.request = request;
    this.result = result;
    simulation = new Simulation(plant, Policy.of(request.options()));
  }

  /**
   * Simulates, and writes what it finds.
   *
   * @param solved the exact structure, where there is one
   * @return the figure of the availability
   */
  public Figure write(Optional<Solved> solved, Progress progress) {
    FromNew fromNew = new FromNew(simulation, request, plant.unit(), progress.step(0, 3));
    Optional<String> obstacle = obstacle();
    if (obstacle.isEmpty()) {
      writeLongRun(solved.filter(any -> simulation.isIndependent(plant)), fromNew, progress);
    } else {
      result.caution(
          "no-long-run",
          obstacle.get() + ", so the availability is given from new, and not in the long run.");
      fromNew.sentences().forEach(result::finding);
    }
    if (request.options().has("horizon")) {
      String label = "Mean availability over " + Formats.amount(fromNew.horizon(), plant.unit());
      result.measure(Measure.of(
          Measure.Kind.AVAILABILITY,
          label,
          fromNew.meanAvailability(fromNew.horizon()).value(),
          ""));
    }
    fromNew.write(result, details);
    result.values().put("simulation", details.put("events", simulation.events()));
    return fromNew.figure(longRun);
  }

  /** Why the system never settles, if it does not. */
  private Optional<String> obstacle() {
    Cycle[] cycles = simulation.cycles;
    List<String> lost = parts(part -> !cycles[part].isChance && !cycles[part].isRepaired);
    List<String> endless = parts(part -> !cycles[part].hasLongRun());
    List<String> dwindling = simulation.wiring.stocks.stream()
        .filter(stock -> stock
            .resupply()
            .filter(time -> Double.isFinite(Cycle.mean(time.estimate())))
            .isEmpty())
        .map(Stock::name)
        .toList();
    if (!lost.isEmpty()) {
      return Optional.of("There is no repair for " + Plant.named(lost));
    }
    if (!endless.isEmpty()) {
      return Optional.of(
          "The life or the repair of " + Plant.named(endless) + " has no finite mean");
    }
    return dwindling.isEmpty()
        ? Optional.empty()
        : Optional.of("The spares of " + Plant.named(dwindling) + " run out for lack of resupply");
  }

  private void writeLongRun(Optional<Solved> exact, FromNew fromNew, Progress progress) {
    Trials histories = Trials.of(request, LongRun.USUAL_HISTORIES).stream(1);
    LongRun run =
        new LongRun(simulation, histories, request.options(), exact.isEmpty(), progress.step(1, 3));
    Steady steady = exact.isPresent()
        ? Independent.solve(
            exact.get(),
            histories.withCount(exact.get().affordable(simulation.draws())),
            progress.step(2, 3))
        : run.steady(progress.step(2, 3));
    double total = run.length() * histories.count();
    details.put("longRunTime", total).put("outages", run.outages());
    Simulated.put(
        details,
        "availability",
        run.sums().mean(Count.DOWNTIME.ofSystem()).times(1 / run.length()).complement());
    result.values().put("availabilityExact", exact.isPresent());
    if (exact.isEmpty() && steady.unavailability().value() == 0 && run.outages() == 0) {
      result.finding("The system never went down in " + Formats.amount(total, plant.unit())
          + " of simulation, so its MTBF is above " + Formats.amount(total / 3, plant.unit())
          + " at 95% confidence, by its blocks' estimates.");
    } else {
      headline(steady, exact.isPresent(), total);
    }
    doubts(run, steady, exact.isPresent());
    List<String> sentences = fromNew.sentences();
    sentences
        .subList(request.options().has("horizon") ? 0 : 1, sentences.size())
        .forEach(result::finding);
    new Downtime(simulation, run, plant.unit()).write(result, details);
  }

  private void headline(Steady steady, boolean exact, double total) {
    String unit = plant.unit();
    Confidence confidence = Confidence.of(request.options());
    Estimate availability = steady.unavailability().complement();
    Interval bounds = steady.availabilityLimits().bounds(confidence);
    Interval mtbfBounds = steady.mtbfLimits().bounds(confidence);
    boolean bounded = bounds.isKnown();
    boolean fails = Double.isFinite(steady.mtbf().value());
    longRun = availability.value();
    Values values = result.values();
    Simulated.put(values, "availability", availability);
    values.put("unavailability", steady.unavailability().value());
    Simulated.put(values, "mtbf", steady.mtbf());
    Simulated.put(values, "meanDowntime", steady.meanDowntime());
    if (bounded) {
      values.put("availabilityBounds", bounds.toArray()).put("mtbfBounds", mtbfBounds.toArray());
    }
    // Beside the bounds, the far smaller error of the simulation is left to the table.
    result.finding("In the long run the system is available " + Words.percent(availability.value())
        + " of the time"
        + (bounded ? Words.chances(bounds, confidence) : Simulated.points(availability)) + "."
        + (fails
            ? " Its MTBF is "
                + (bounded
                    ? Formats.amount(steady.mtbf().value(), unit)
                        + Words.amounts(mtbfBounds, confidence, unit)
                    : Simulated.amount(steady.mtbf(), unit))
                + ", and an outage lasts "
                + Formats.amount(steady.meanDowntime().value(), unit)
                + " on average."
            : ""));
    Table.Builder table = Table.titled(
            "The long run",
            Words.headings(
                "Quantity",
                "Estimate",
                Words.when(bounded, "Lower bound", "Upper bound"),
                Words.when(!exact, Simulated.ERROR)))
        .note(
            exact
                ? "Exact, since no block waits for another."
                : "From " + Formats.amount(total, unit) + " of simulated time.");
    table.row(row("Availability", availability, Words.ends(bounded, bounds), exact));
    table.row(
        row(Formats.label("MTBF", unit), steady.mtbf(), Words.ends(bounded, mtbfBounds), exact));
    table.row(row(
        Formats.label("Mean downtime", unit),
        steady.meanDowntime(),
        Words.when(bounded, "", ""),
        exact));
    result.table(table);
    result.measure(steady
        .availabilityLimits()
        .onto(Measure.of(Measure.Kind.AVAILABILITY, "Availability", availability.value(), "")));
    if (fails) {
      result.measure(steady
          .mtbfLimits()
          .onto(Measure.of(Measure.Kind.RELIABILITY, "MTBF", steady.mtbf().value(), unit)));
    }
  }

  private static List<Object> row(
      String name, Estimate estimate, List<Object> ends, boolean exact) {
    List<Object> cells = Simulated.cells(estimate);
    return Words.row(name, cells.get(0), ends, Words.when(!exact, cells.get(1)));
  }

  private void doubts(LongRun run, Steady steady, boolean exact) {
    if (run.outages() < FEW) {
      result.caution(
          "few-outages",
          "The simulation of the long run saw " + Formats.count(run.outages(), "outage") + ", so "
              + (exact ? "the shares of downtime by block" : "its figures and their errors")
              + " are rough. Raise --trials.");
    }
    if (exact) {
      return;
    }
    if (simulation.draws() > 0 && Double.isNaN(steady.odds().limit(0.5))) {
      result.caution(
          "no-bounds",
          "The system fails too seldom to simulate each draw of its fits, so the availability and the MTBF have no bounds. Raise --trials.");
    }
    List<String> rare = parts(part -> {
      double chance = simulation.cycles[part].isChance ? simulation.cycles[part].life.cdf(0) : 0;
      return chance > 0 && chance * run.sums().count() < FEW;
    });
    if (!rare.isEmpty()) {
      result.caution(
          "rare-chance",
          "A fixed reliability is drawn once for each history, and "
              + run.sums().count()
              + " histories are too few to show the failure of " + Plant.named(rare)
              + ". Raise --trials, or give a life and a repair instead.");
    }
  }

  private List<String> parts(IntPredicate test) {
    return IntStream.range(0, simulation.cycles.length)
        .filter(test)
        .mapToObj(part -> simulation.wiring.parts.get(part).name())
        .toList();
  }
}
