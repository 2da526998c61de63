package org.meantime.systems.internal.repair;

import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.meantime.analysis.Progress;
import org.meantime.data.InputException;
import org.meantime.montecarlo.Trials;
import org.meantime.systems.BlockDiagram.Kind;
import org.meantime.systems.internal.model.Model;
import org.meantime.systems.internal.model.Part;
import org.meantime.systems.internal.model.Plant;

/** A repaired system that is ready to simulate, and the scales of time that say for how long. */
final class Simulation {
  /** About an hour's work. */
  private static final double MOST_EVENTS = 2e10;

  /** The warm-up lasts at least this many of the longest downtimes. */
  private static final int SETTLING = 10;

  final Wiring wiring;
  final Policy policy;
  final Cycle[] cycles;
  private final LongAdder events = new LongAdder();

  Simulation(Plant plant, Policy policy) {
    this.wiring = new Wiring(plant);
    this.policy = policy;
    cycles = Cycle.of(wiring.parts, Model.ESTIMATE, true);
  }

  /** How many events have been simulated. */
  long events() {
    return events.sum();
  }

  /** The most draws that any of its models has. */
  int draws() {
    return wiring.parts.stream()
        .flatMap(part -> Stream.of(
                Stream.of(part.life(), part.delay(), part.replaceTime()),
                part.repair().stream(),
                part.stock().flatMap(Part.Stock::resupply).stream())
            .flatMap(models -> models))
        .mapToInt(Model::draws)
        .max()
        .orElse(0);
  }

  /** Roughly, the events in a unit of time. */
  double eventRate() {
    return 2 * repaired().mapToDouble(Cycle::rate).sum();
  }

  /** The length of a round, for the parts that make the most rounds. */
  double typicalRound() {
    double rates = repaired().mapToDouble(Cycle::rate).sum();
    return rates / repaired().mapToDouble(cycle -> Math.pow(cycle.rate(), 2)).sum();
  }

  /** How long it takes for repairs, queues and shelves to forget how they began. */
  double settling() {
    double supply = wiring.stocks.stream()
        .flatMap(stock -> stock.resupply().stream())
        .mapToDouble(time -> Cycle.mean(time.estimate()))
        .max()
        .orElse(0);
    double longest = repaired().mapToDouble(cycle -> cycle.longest).max().orElse(0) + supply;
    double load = repaired().mapToDouble(cycle -> cycle.work * cycle.rate()).sum() / policy.crews();
    // Busy crews build up their queue over the lives of the parts.
    return Math.max(SETTLING * longest, load > 0.5 ? 3 * typicalRound() : 0);
  }

  /** Whether no part's state bears on another's, so that the long run is known exactly. */
  boolean isIndependent(Plant plant) {
    return policy.crews() >= repaired().count()
        && !policy.stops()
        && wiring.stocks.isEmpty()
        && plant.isCoherent()
        && !plant.has(Kind.STANDBY);
  }

  /**
   * Histories from new.
   *
   * @return for each stop in turn: the downtime so far, 1 if it is down, and 1 if it has failed
   */
  Sums fromNew(double[] stops, Trials histories, Progress progress) {
    require(stops[stops.length - 1], histories);
    return Sums.of(
        histories,
        3 * stops.length,
        () -> {
          History history = new History(wiring, policy);
          double[] found = new double[3 * stops.length];
          return (random, number) -> {
            history.start(cycles, Model.ESTIMATE, false, random);
            for (int stop = 0; stop < stops.length; stop++) {
              history.run(stops[stop], Long.MAX_VALUE);
              found[3 * stop] = history.total(Count.DOWNTIME);
              found[3 * stop + 1] = history.isUp() ? 0 : 1;
              found[3 * stop + 2] = history.hasFailed() ? 1 : 0;
            }
            events.add(history.events());
            return found;
          };
        },
        progress);
  }

  /**
   * Stretches of the long run. Parts start at the ages that the long run gives them, so even one
   * that outlasts the stretch fails at its true rate.
   *
   * @return each {@link Count} and {@link StockCount}
   */
  Sums longRun(double length, Trials histories, Progress progress) {
    double warmUp = warmUp(length);
    require(warmUp + length, histories);
    return Sums.of(
        histories,
        StockCount.divisors(wiring),
        () -> {
          History history = new History(wiring, policy);
          return (random, number) -> {
            history.start(cycles, Model.ESTIMATE, true, random);
            history.run(warmUp, Long.MAX_VALUE);
            history.forget();
            history.run(warmUp + length, Long.MAX_VALUE);
            events.add(history.events());
            return StockCount.appendedTo(history.counts(), wiring);
          };
        },
        progress);
  }

  /**
   * A stretch of the long run for each draw of the fits, in two halves.
   *
   * @return for each draw and half in turn: the share of downtime, and the failures in a unit of
   *     time
   */
  double[][] overDraws(double length, Trials draws, Progress progress) {
    double warmUp = warmUp(length);
    // A wild draw may fail far more often than the estimate, and then needs less time.
    long mostEvents = (long) (5 * (warmUp + length) * eventRate()) + 1000;
    double[][] found = new double[(int) draws.count()][4];
    Sums.of(
        draws,
        0,
        () -> {
          History history = new History(wiring, policy);
          return (random, draw) -> {
            history.start(Cycle.of(wiring.parts, draw, true), draw, true, random);
            history.run(warmUp, mostEvents);
            for (int half = 0; half < 2; half++) {
              history.forget();
              history.run(history.now() + length / 2, mostEvents);
              found[draw][2 * half] = history.total(Count.DOWNTIME) / history.span();
              found[draw][2 * half + 1] = history.total(Count.FAILURES) / history.span();
            }
            events.add(history.events());
            return found[draw];
          };
        },
        progress);
    return found;
  }

  double warmUp(double length) {
    return Math.max(settling(), length / SETTLING);
  }

  private Stream<Cycle> repaired() {
    return Arrays.stream(cycles).filter(cycle -> cycle.isRepaired);
  }

  private void require(double length, Trials histories) {
    double expected = histories.count() * (length * eventRate() + cycles.length);
    if (!(expected <= MOST_EVENTS)) {
      throw new InputException(String.format(
          Locale.ROOT,
          "The simulation would take about %.0e events, and the limit is %.0e. Lower --trials or --horizon, or check the blocks' units",
          expected,
          MOST_EVENTS));
    }
  }
}
