package org.meantime.systems.internal.repair;

import java.util.Arrays;

/**
 * At most one time for each of some numbered things, the earliest first: an indexed binary heap.
 */
final class Agenda {
  private static final int ABSENT = -1;

  private final int[] things;
  private final double[] times;
  private final int[] places;
  private int size;

  Agenda(int count) {
    things = new int[count];
    times = new double[count];
    places = new int[count];
    clear();
  }

  void clear() {
    Arrays.fill(places, ABSENT);
    size = 0;
  }

  boolean isEmpty() {
    return size == 0;
  }

  boolean has(int thing) {
    return places[thing] != ABSENT;
  }

  int first() {
    return things[0];
  }

  double firstTime() {
    return size == 0 ? Double.POSITIVE_INFINITY : times[0];
  }

  void put(int thing, double time) {
    settle(thing, time, has(thing) ? places[thing] : size++);
  }

  /** Takes off a thing that it has, and gives its time. */
  double remove(int thing) {
    int place = places[thing];
    double time = times[place];
    places[thing] = ABSENT;
    if (place < --size) {
      settle(things[size], times[size], place);
    }
    return time;
  }

  private void settle(int thing, double time, int hole) {
    int place = hole;
    while (place > 0 && times[(place - 1) / 2] > time) {
      place = move((place - 1) / 2, place);
    }
    for (int child = 2 * place + 1; child < size; child = 2 * place + 1) {
      int earlier = child + 1 < size && times[child + 1] < times[child] ? child + 1 : child;
      if (times[earlier] >= time) {
        break;
      }
      place = move(earlier, place);
    }
    things[place] = thing;
    times[place] = time;
    places[thing] = place;
  }

  private int move(int from, int to) {
    things[to] = things[from];
    times[to] = times[from];
    places[things[to]] = to;
    return from;
  }
}
