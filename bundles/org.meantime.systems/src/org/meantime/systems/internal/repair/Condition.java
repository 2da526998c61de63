package org.meantime.systems.internal.repair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import org.meantime.systems.BlockDiagram.Kind;

/** Which blocks work and which are switched on, kept up to date as parts fail and are restored. */
final class Condition {
  private static final int NONE = -1;

  private final Wiring wiring;
  private final IntConsumer switched;
  private final boolean[] works;
  private final int[] working;

  /** The member that each standby group runs: the first that works. */
  private final int[] chosen;

  /** How many groups that are switched on call for each block. */
  private final int[] calls;

  private final BitSet changed = new BitSet();
  private final int[] joined;

  /** Tells a listener of each part that is switched on or off. */
  Condition(Wiring wiring, IntConsumer switched) {
    this.wiring = wiring;
    this.switched = switched;
    int blocks = wiring.kinds.length;
    works = new boolean[blocks];
    working = new int[blocks];
    chosen = new int[blocks];
    calls = new int[blocks];
    joined = new int[wiring.junctions()];
  }

  /** Starts afresh, and switches on the parts that run. */
  void reset(boolean[] parts) {
    System.arraycopy(parts, 0, works, 0, parts.length);
    Arrays.fill(calls, 0);
    for (int group = parts.length; group < works.length; group++) {
      working[group] = 0;
      for (int member : wiring.members[group]) {
        working[group] += works[member] ? 1 : 0;
      }
      works[group] = evaluate(group);
      chosen[group] = firstWorking(group);
    }
    call(wiring.top, 1);
  }

  boolean isUp() {
    return works[wiring.top];
  }

  boolean works(int part) {
    return works[part];
  }

  boolean isOn(int part) {
    return calls[part] > 0;
  }

  /** Turns a part that works into one that does not, or the reverse. */
  void flip(int part) {
    turn(part);
    // In rising order each group is settled once, however many ways lead to it.
    for (int group = changed.nextSetBit(0); group >= 0; group = changed.nextSetBit(group)) {
      changed.clear(group);
      if (wiring.kinds[group] == Kind.STANDBY) {
        choose(group);
      }
      if (evaluate(group) != works[group]) {
        turn(group);
      }
    }
  }

  private void turn(int block) {
    works[block] = !works[block];
    for (int parent : wiring.parents[block]) {
      working[parent] += works[block] ? 1 : -1;
      changed.set(parent);
    }
  }

  private boolean evaluate(int group) {
    return switch (wiring.kinds[group]) {
      case NOT -> working[group] == 0;
      case XOR -> (wiring.members[group].length - working[group]) % 2 == 0;
      case PATH -> working[group] == wiring.members[group].length || connects(group);
      default -> working[group] >= wiring.needed[group];
    };
  }

  private boolean connects(int group) {
    int[] ends = wiring.ends[group];
    for (int junction : ends) {
      joined[junction] = junction;
    }
    for (int link = 0; link < ends.length / 2; link++) {
      if (works[wiring.members[group][link]]) {
        joined[root(ends[2 * link])] = root(ends[2 * link + 1]);
      }
    }
    return root(0) == root(1);
  }

  private int root(int junction) {
    int root = junction;
    while (joined[root] != root) {
      joined[root] = joined[joined[root]];
      root = joined[root];
    }
    return root;
  }

  private int firstWorking(int group) {
    for (int member : wiring.members[group]) {
      if (works[member]) {
        return member;
      }
    }
    return NONE;
  }

  private void choose(int group) {
    int former = chosen[group];
    chosen[group] = firstWorking(group);
    if (calls[group] > 0 && chosen[group] != former) {
      call(chosen[group], 1);
      call(former, -1);
    }
  }

  private void call(int block, int change) {
    if (block == NONE) {
      return;
    }
    calls[block] += change;
    if (calls[block] != Math.max(0, change)) {
      return;
    }
    switch (wiring.kinds[block]) {
      case PART -> switched.accept(block);
      case STANDBY -> call(chosen[block], change);
      default -> {
        for (int member : wiring.members[block]) {
          call(member, change);
        }
      }
    }
  }
}
