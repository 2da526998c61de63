package org.meantime.systems.internal.repair;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.meantime.analysis.Progress;
import org.meantime.montecarlo.Draws;

/** One history of a system after another, event by event. It is for one thread. */
final class History {
  private static final int EVENTS_PER_CHECK = 1 << 14;
  private static final int NO_CAUSE = -1;

  private final Wiring wiring;
  private final Policy policy;
  private final int parts;
  private final Condition condition;
  private final Store[] stores;
  private final double[] counts;

  /** Failures and replacements falling due, on a clock that may stop while the system is down. */
  private final Agenda wear;

  /** The ends of delays and jobs by part, and after those the arrivals at each store. */
  private final Agenda calendar;

  /** The jobs that lack only a crew, by their times of failure. */
  private final Agenda ready;

  /** The parts that run on past their age of replacement, until a crew and a spare are free. */
  private final Set<Integer> due = new LinkedHashSet<>();

  /** The operating time to a part's next event, while it is switched off. */
  private final double[] left;

  /** The life that remains after its age of replacement, or 0 if a failure comes next. */
  private final double[] beyond;

  private final double[] downSince;
  private final double[] readySince;

  /** How many of the delay and the spare a failed part still waits for. */
  private final int[] waits;

  private Cycle[] cycles = {};
  private RandomGenerator random = new Draws(0, 0);
  private double now;
  private double stopped;
  private double countedFrom;
  private double firstFailure;
  private int cause;
  private int busy;
  private long events;

  History(Wiring wiring, Policy policy) {
    this.wiring = wiring;
    this.policy = policy;
    parts = wiring.parts.size();
    stores = wiring.stocks.stream().map(Store::new).toArray(Store[]::new);
    counts = new double[Count.SIZE * (parts + 1)];
    wear = new Agenda(parts);
    calendar = new Agenda(parts + stores.length);
    ready = new Agenda(parts);
    left = new double[parts];
    beyond = new double[parts];
    downSince = new double[parts];
    readySince = new double[parts];
    waits = new int[parts];
    condition = new Condition(wiring, this::schedule);
  }

  /**
   * Begins a history with full shelves.
   *
   * @param worn whether the parts have the ages of the long run, and are not new
   */
  void start(Cycle[] newCycles, int draw, boolean worn, RandomGenerator numbers) {
    cycles = newCycles;
    random = numbers;
    now = 0;
    stopped = 0;
    busy = 0;
    events = 0;
    cause = NO_CAUSE;
    wear.clear();
    calendar.clear();
    ready.clear();
    due.clear();
    for (Store store : stores) {
      store.reset(draw);
    }
    boolean[] works = new boolean[parts];
    for (int part = 0; part < parts; part++) {
      Cycle cycle = cycles[part];
      boolean aged = worn && Double.isFinite(cycle.up);
      install(part, aged ? cycle.lifeUnderWay(random) : Cycle.sample(cycle.life, random));
      left[part] *= aged ? 1 - random.nextDouble() : 1;
      works[part] = !cycle.isChance || left[part] > 0;
      downSince[part] = 0;
    }
    condition.reset(works);
    firstFailure = condition.isUp() ? Double.POSITIVE_INFINITY : 0;
    forget();
  }

  /** Counts from now on. */
  void forget() {
    Arrays.fill(counts, 0);
    countedFrom = now;
  }

  /** Goes on to a time, or as far as a number of further events takes it. */
  void run(double until, long mostEvents) {
    for (long count = 0; count < mostEvents; count++) {
      if (!step(until)) {
        pass(until);
        return;
      }
    }
  }

  /** Goes on until the system fails, and gives that time, which may be infinite. */
  double runToFailure() {
    boolean more = true;
    while (more && firstFailure == Double.POSITIVE_INFINITY) {
      more = step(Double.MAX_VALUE);
    }
    return firstFailure;
  }

  boolean isUp() {
    return condition.isUp();
  }

  boolean hasFailed() {
    return firstFailure <= now;
  }

  double now() {
    return now;
  }

  long events() {
    return events;
  }

  /** How long it has counted. */
  double span() {
    return now - countedFrom;
  }

  double total(Count count) {
    return counts[count.ofSystem()];
  }

  /** A copy of all its counts, with the downtime of the parts that are still down. */
  double[] counts() {
    double[] copy = counts.clone();
    for (int part = 0; part < parts; part++) {
      copy[Count.DOWNTIME.of(part)] += condition.works(part) ? 0 : since(downSince[part]);
    }
    return copy;
  }

  private boolean step(double until) {
    double worn = isStopped() ? Double.POSITIVE_INFINITY : wear.firstTime() + stopped;
    double next = Math.min(worn, calendar.firstTime());
    if (next > until) {
      return false;
    }
    if (++events % EVENTS_PER_CHECK == 0) {
      Progress.checkCancelled();
    }
    pass(Math.max(now, next));
    if (worn < calendar.firstTime()) {
      wearOut(wear.first());
    } else if (calendar.first() < parts) {
      end(calendar.first());
    } else {
      receive(calendar.first() - parts);
    }
    dispatch();
    return true;
  }

  private boolean isStopped() {
    return policy.stops() && !condition.isUp();
  }

  private void pass(double time) {
    double span = time - now;
    now = time;
    counts[Count.WORK.ofSystem()] += busy * span;
    if (!condition.isUp()) {
      counts[Count.DOWNTIME.ofSystem()] += span;
      stopped += policy.stops() ? span : 0;
      if (cause != NO_CAUSE) {
        counts[Count.DOWNTIME_CAUSED.of(cause)] += span;
      }
    }
  }

  private double since(double time) {
    return now - Math.max(time, countedFrom);
  }

  private void install(int part, double life) {
    left[part] = Math.min(life, cycles[part].replaceAt);
    beyond[part] = life > left[part] ? life - left[part] : 0;
  }

  /** Lets a part wear just while it works and is switched on. */
  private void schedule(int part) {
    boolean runs = condition.works(part) && condition.isOn(part);
    if (runs && !wear.has(part)) {
      wear.put(part, now - stopped + left[part]);
    } else if (!runs && wear.has(part)) {
      left[part] = Math.max(0, wear.remove(part) - (now - stopped));
    }
  }

  private void wearOut(int part) {
    wear.remove(part);
    if (beyond[part] > 0) {
      left[part] = beyond[part];
      beyond[part] = 0;
      schedule(part);
      due.add(part);
      return;
    }
    if (!due.isEmpty()) {
      due.remove(part);
    }
    counts[Count.FAILURES.of(part)]++;
    flip(part, true);
    if (!cycles[part].isRepaired) {
      return;
    }
    waits[part] = 1;
    if (!takeSpare(part)) {
      counts[Count.STOCKOUTS.of(part)]++;
      waits[part]++;
    }
    double delay = cycles[part].isDelayed ? Cycle.sample(cycles[part].delay, random) : 0;
    if (delay > 0) {
      calendar.put(part, now + delay);
    } else {
      endWait(part);
    }
  }

  private boolean takeSpare(int part) {
    int store = wiring.stockOf[part];
    if (store == Wiring.NO_STOCK) {
      return true;
    }
    boolean taken = stores[store].demand(part, now, random);
    calendar.put(parts + store, stores[store].nextArrival());
    return taken;
  }

  private void receive(int store) {
    int part = stores[store].receive();
    calendar.put(parts + store, stores[store].nextArrival());
    if (part != Store.NOBODY) {
      counts[Count.WAIT_FOR_SPARE.of(part)] += since(downSince[part]);
      endWait(part);
    }
  }

  private void endWait(int part) {
    if (--waits[part] == 0) {
      readySince[part] = now;
      ready.put(part, downSince[part]);
    }
  }

  /** Ends a part's delay, or its job. */
  private void end(int part) {
    calendar.remove(part);
    if (waits[part] > 0) {
      endWait(part);
      return;
    }
    busy--;
    counts[Count.DOWNTIME.of(part)] += since(downSince[part]);
    install(part, Cycle.sample(cycles[part].life, random));
    flip(part, true);
  }

  /** Gives free crews their jobs: failures first, and then the replacements that are due. */
  private void dispatch() {
    while (busy < policy.crews() && !ready.isEmpty()) {
      int part = ready.first();
      ready.remove(part);
      counts[Count.WAIT_FOR_CREW.of(part)] += since(readySince[part]);
      begin(part, Cycle.sample(cycles[part].repair, random));
    }
    if (due.isEmpty()) {
      return;
    }
    for (Iterator<Integer> line = due.iterator(); busy < policy.crews() && line.hasNext(); ) {
      int part = line.next();
      if (wiring.stockOf[part] == Wiring.NO_STOCK || stores[wiring.stockOf[part]].hasSpare()) {
        line.remove();
        replace(part);
      }
    }
  }

  private void replace(int part) {
    takeSpare(part);
    counts[Count.PLANNED.of(part)]++;
    double time = Cycle.sample(cycles[part].replacement, random);
    if (time > 0) {
      waits[part] = 0;
      flip(part, false);
      begin(part, time);
      return;
    }
    if (wear.has(part)) {
      wear.remove(part);
    }
    install(part, Cycle.sample(cycles[part].life, random));
    schedule(part);
  }

  private void begin(int part, double time) {
    busy++;
    calendar.put(part, now + time);
  }

  /** Takes a part out of service or puts it back, and counts any outage that this begins. */
  private void flip(int part, boolean unplanned) {
    boolean wasUp = condition.isUp();
    downSince[part] = now;
    condition.flip(part);
    schedule(part);
    if (wasUp && !condition.isUp()) {
      cause = part;
      counts[Count.OUTAGES.ofSystem()]++;
      if (unplanned) {
        counts[Count.FAILURES.ofSystem()]++;
        counts[Count.FAILURES_CAUSED.of(part)]++;
        firstFailure = Math.min(firstFailure, now);
      }
    }
  }
}
