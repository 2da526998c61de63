package org.meantime.systems.internal.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.analysis.Values;
import org.meantime.data.Formats;
import org.meantime.systems.internal.model.Part.Stock;
import org.meantime.systems.internal.model.Plant;
import org.meantime.systems.internal.model.Words;
import org.meantime.systems.internal.repair.Sums.Estimate;

/**
 * Where the downtime of the long run comes from: by block, and from waiting for spares and crews.
 */
record Downtime(Simulation simulation, LongRun run, String unit) {
  private static final int MOST_ROWS = 20;

  /** On these scales the small figures of good blocks need no exponent. */
  private static final double PERCENT = 100;

  private static final double PER_MILLION = 1e6;

  /** A wait that takes more than this share of a block's downtime is worth a sentence. */
  private static final double NOTABLE = 0.1;

  void write(Result.Builder result, Values values) {
    Sums sums = run.sums();
    boolean stocked = !simulation.wiring.stocks.isEmpty();
    boolean crewed = simulation.policy.crews() < Policy.UNLIMITED;
    List<Integer> ranked = IntStream.range(0, simulation.cycles.length)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingDouble(part -> -sums.total(Count.DOWNTIME_CAUSED.of(part)))
                .thenComparingDouble(part -> -sums.total(Count.DOWNTIME.of(part))))
        .toList();
    List<Integer> listed = ranked.subList(0, Math.min(MOST_ROWS, ranked.size()));
    Table.Builder table = Table.titled(
            "Downtime by block, in the long run",
            "Block",
            "Share of system downtime (%)",
            Simulated.errorOf("Share"),
            "Own unavailability (ppm)",
            Simulated.errorOf("Unavailability"))
        .note(
            (ranked.size() > MOST_ROWS
                    ? "The first " + MOST_ROWS + " of " + ranked.size() + ". "
                    : "")
                + "An outage counts against the block that began it. Unavailability is in parts per million.");
    for (int part : listed) {
      table.row(Words.row(
          name(part),
          Simulated.cells(share(part).times(PERCENT)),
          Simulated.cells(perTime(Count.DOWNTIME.of(part)).times(PER_MILLION))));
    }
    values.put("blocks", ranked.stream().map(this::values).toList());
    result.table(table);
    if (stocked || crewed) {
      result.table(waits(listed, stocked, crewed));
    }
    if (ranked.size() > 1 && sums.total(Count.DOWNTIME_CAUSED.of(ranked.get(0))) > 0) {
      result.finding(sentence(ranked));
    }
    stocks(result, values);
    if (crewed) {
      Estimate busy = perTime(Count.WORK.ofSystem()).times(1.0 / simulation.policy.crews());
      Simulated.put(values, "crewUtilisation", busy);
      result.finding(
          (simulation.policy.crews() == 1 ? "The crew is" : "The crews are") + " at work "
              + Formats.percent(busy.value()) + " of the time" + Simulated.points(busy) + ".");
    }
  }

  /** The largest of many like shares stands out by chance alone, so those near it are named too. */
  private String sentence(List<Integer> ranked) {
    Estimate most = share(ranked.get(0));
    List<Integer> first = ranked.stream()
        .takeWhile(part -> share(part).value() > 0
            && most.value() - share(part).value()
                <= 2 * (most.error() + share(part).error()))
        .toList();
    // One history has no error to judge by.
    List<Integer> named = first.isEmpty() ? ranked.subList(0, 1) : first;
    double down = total(named, Count.DOWNTIME);
    List<String> waits = new ArrayList<>();
    for (Count wait : List.of(Count.WAIT_FOR_SPARE, Count.WAIT_FOR_CREW)) {
      if (total(named, wait) > NOTABLE * down) {
        waits.add(Formats.percent(total(named, wait) / down) + " is a wait for a "
            + (wait == Count.WAIT_FOR_SPARE ? "spare" : "crew"));
      }
    }
    boolean one = named.size() == 1;
    double caused = named.stream().mapToDouble(part -> share(part).value()).sum();
    return "The most downtime is caused by "
        + Plant.named(named.stream().map(this::name).sorted().toList()) + ": "
        + Formats.percent(caused > 1 - 1e-9 ? 1 : caused)
        + (one ? "." : " together, in like shares.")
        + (waits.isEmpty()
            ? ""
            : " Of " + (one ? "its" : "their") + " own downtime, " + Formats.list(waits) + ".");
  }

  private Estimate share(int part) {
    return run.sums().share(Count.DOWNTIME_CAUSED.of(part));
  }

  private double total(List<Integer> parts, Count count) {
    return parts.stream().mapToDouble(part -> run.sums().total(count.of(part))).sum();
  }

  private Values values(int part) {
    Values block = new Values().put("name", name(part));
    Simulated.put(block, "downtimeShare", share(part));
    Simulated.put(block, "unavailability", perTime(Count.DOWNTIME.of(part)));
    Simulated.put(block, "failureRate", perTime(Count.FAILURES.of(part)));
    Simulated.put(block, "systemFailureRate", perTime(Count.FAILURES_CAUSED.of(part)));
    Simulated.put(block, "replacementRate", perTime(Count.PLANNED.of(part)));
    Simulated.put(block, "awaitingSpare", perTime(Count.WAIT_FOR_SPARE.of(part)));
    Simulated.put(block, "awaitingCrew", perTime(Count.WAIT_FOR_CREW.of(part)));
    return block;
  }

  private void stocks(Result.Builder result, Values values) {
    Wiring wiring = simulation.wiring;
    Table.Builder table = Table.titled(
        "Spares, in the long run",
        "Stock",
        "Spares",
        Formats.label("Time between demands", unit),
        Simulated.errorOf("Time"),
        "Failures met from the shelf",
        Simulated.errorOf("Met"),
        Formats.label("Mean wait", unit),
        Simulated.errorOf("Wait"));
    List<Values> stocks = new ArrayList<>();
    for (int i = 0; i < wiring.stocks.size(); i++) {
      Stock stock = wiring.stocks.get(i);
      Estimate gap = perTime(StockCount.DEMANDS.of(wiring, i)).inverse();
      Estimate met = run.sums().ratio(StockCount.STOCKOUTS.of(wiring, i)).complement();
      Estimate wait = run.sums().ratio(StockCount.WAIT.of(wiring, i));
      table.row(Words.row(
          stock.name(),
          stock.spares(),
          Simulated.cells(gap),
          Simulated.cells(met),
          Simulated.cells(wait)));
      Values own = new Values().put("name", stock.name()).put("spares", stock.spares());
      Simulated.put(own, "timeBetweenDemands", gap);
      Simulated.put(own, "fillRate", met);
      Simulated.put(own, "meanWait", wait);
      stocks.add(own);
    }
    values.put("stocks", stocks);
    result.table(stocks.size() > MOST_ROWS ? table.asDetail() : table);
  }

  /** Blocks that never waited are left out. */
  private Table.Builder waits(List<Integer> parts, boolean stocked, boolean crewed) {
    Table.Builder table = Table.titled(
        "Waits, as shares of each block's own downtime",
        Words.headings(
            "Block",
            Words.when(stocked, "For a spare (%)", Simulated.errorOf("Spare")),
            Words.when(crewed, "For a crew (%)", Simulated.errorOf("Crew"))));
    for (int part : parts) {
      if (total(List.of(part), Count.WAIT_FOR_SPARE) + total(List.of(part), Count.WAIT_FOR_CREW)
          > 0) {
        table.row(Words.row(
            name(part),
            Words.when(stocked, waiting(part, Count.WAIT_FOR_SPARE)),
            Words.when(crewed, waiting(part, Count.WAIT_FOR_CREW))));
      }
    }
    return table;
  }

  private List<Object> waiting(int part, Count wait) {
    return Simulated.cells(run.sums().ratio(wait.of(part)).times(PERCENT));
  }

  private Estimate perTime(int place) {
    return run.sums().mean(place).times(1 / run.length());
  }

  private String name(int part) {
    return simulation.wiring.parts.get(part).name();
  }
}
