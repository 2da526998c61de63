package org.meantime.systems.internal.repair;

import java.util.Arrays;

/**
 * What a history adds up for each stock, after its {@link Count}s. The parts of a pool wait
 * together, so the errors of its figures cannot be had from theirs.
 */
enum StockCount {
  DEMANDS,
  FAILURES,
  STOCKOUTS,
  WAIT;

  private static final int SIZE = values().length;

  int of(Wiring wiring, int stock) {
    return start(wiring, stock) + ordinal();
  }

  /** A history's counts, and then those of its stocks. */
  static double[] appendedTo(double[] counts, Wiring wiring) {
    double[] all = Arrays.copyOf(counts, start(wiring, wiring.stocks.size()));
    for (int part = 0; part < wiring.stockOf.length; part++) {
      int stock = wiring.stockOf[part];
      if (stock != Wiring.NO_STOCK) {
        double failures = counts[Count.FAILURES.of(part)];
        all[DEMANDS.of(wiring, stock)] += failures + counts[Count.PLANNED.of(part)];
        all[FAILURES.of(wiring, stock)] += failures;
        all[STOCKOUTS.of(wiring, stock)] += counts[Count.STOCKOUTS.of(part)];
        all[WAIT.of(wiring, stock)] += counts[Count.WAIT_FOR_SPARE.of(part)];
      }
    }
    return all;
  }

  /** A part's waits are taken over its downtime, and a stock's shortages over its failures. */
  static int[] divisors(Wiring wiring) {
    int[] divisors = new int[start(wiring, wiring.stocks.size())];
    for (int part = 0; part < wiring.parts.size(); part++) {
      divisors[Count.WAIT_FOR_SPARE.of(part)] = Count.DOWNTIME.of(part);
      divisors[Count.WAIT_FOR_CREW.of(part)] = Count.DOWNTIME.of(part);
    }
    for (int stock = 0; stock < wiring.stocks.size(); stock++) {
      divisors[STOCKOUTS.of(wiring, stock)] = FAILURES.of(wiring, stock);
      divisors[WAIT.of(wiring, stock)] = FAILURES.of(wiring, stock);
    }
    return divisors;
  }

  private static int start(Wiring wiring, int stock) {
    return Count.SIZE * (wiring.parts.size() + 1) + SIZE * stock;
  }
}
