package org.meantime.systems.internal.repair;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.random.RandomGenerator;
import org.meantime.systems.internal.model.Part.Stock;

/** A stock during a history. Each demand orders one spare, whether or not it is met at once. */
final class Store {
  static final int NOBODY = -1;

  private final Stock stock;
  private final PriorityQueue<Double> arrivals = new PriorityQueue<>();
  private final Deque<Integer> waiting = new ArrayDeque<>();
  private int shelf;
  private int draw;

  Store(Stock stock) {
    this.stock = stock;
  }

  void reset(int newDraw) {
    draw = newDraw;
    shelf = stock.spares();
    arrivals.clear();
    waiting.clear();
  }

  boolean hasSpare() {
    return shelf > 0;
  }

  /** Takes a spare for a part, or else puts the part in line, and tells which. */
  boolean demand(int part, double now, RandomGenerator random) {
    stock.resupply().ifPresent(time -> arrivals.add(now + Cycle.sample(time.draw(draw), random)));
    if (shelf == 0) {
      waiting.add(part);
      return false;
    }
    shelf--;
    return true;
  }

  double nextArrival() {
    return arrivals.isEmpty() ? Double.POSITIVE_INFINITY : arrivals.element();
  }

  /** Takes in the next spare, and gives the part that has waited longest for it, if any. */
  int receive() {
    arrivals.remove();
    if (waiting.isEmpty()) {
      shelf++;
      return NOBODY;
    }
    return waiting.remove();
  }
}
