package org.meantime.systems.internal.logic;

import java.util.Arrays;
import java.util.Locale;

/**
 * Reduced ordered binary decision diagrams with negated edges, in flat arrays. An edge is twice a
 * node's number, plus one for its negation. A node's number is above those of its children, and its
 * high edge is never negated.
 */
final class Bdd {
  static final int TRUE = 0;
  static final int FALSE = 1;

  private static final int WIDTH = 4;
  private static final int LOW = 1;
  private static final int HIGH = 2;
  private static final int NEXT = 3;
  private static final int FIRST_CAPACITY = 16;
  private static final int MOST_REMEMBERED = 1 << 21;
  private static final int STEPS_PER_REPORT = 1 << 14;

  private final Budget budget;
  private final int mostNodes = Budget.nodes();

  /** The level, the two edges and the next node of the same bucket. */
  private int[] nodes = new int[WIDTH * FIRST_CAPACITY];

  private int[] buckets = new int[FIRST_CAPACITY];

  /** Two operands and their conjunction. A later entry overwrites an earlier one. */
  private int[] remembered = new int[3 * FIRST_CAPACITY];

  private int rememberedMask = FIRST_CAPACITY - 1;
  private int size = 1;
  private long steps;
  private long pauseAt = Long.MAX_VALUE;

  /** Thrown when the steps that were allowed are used up. The diagrams stay valid. */
  static final class Paused extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Paused() {
      super(null, null, false, false);
    }
  }

  Bdd(Budget budget) {
    this.budget = budget;
    nodes[0] = Integer.MAX_VALUE;
  }

  int size() {
    return size;
  }

  void allow(long more) {
    pauseAt = steps + more;
  }

  /** Charges the steps since the last report. */
  void settle() {
    budget.spend(steps % STEPS_PER_REPORT);
  }

  int level(int edge) {
    return nodes[WIDTH * (edge >> 1)];
  }

  int low(int edge) {
    return nodes[WIDTH * (edge >> 1) + LOW] ^ edge & 1;
  }

  int high(int edge) {
    return nodes[WIDTH * (edge >> 1) + HIGH] ^ edge & 1;
  }

  int variable(int level) {
    return node(level, FALSE, TRUE);
  }

  int or(int f, int g) {
    return and(f ^ 1, g ^ 1) ^ 1;
  }

  int xor(int f, int g) {
    return or(and(f, g ^ 1), and(f ^ 1, g));
  }

  /** The second if the condition holds, and else the third, which must imply the second. */
  int choose(int condition, int better, int worse) {
    boolean isVariable = condition > FALSE && low(condition) <= FALSE && high(condition) <= FALSE;
    int level = level(condition);
    if (isVariable && level < level(better) && level < level(worse)) {
      step();
      return high(condition) == TRUE ? node(level, worse, better) : node(level, better, worse);
    }
    return or(worse, and(condition, better));
  }

  int and(int one, int other) {
    int f = Math.min(one, other);
    int g = Math.max(one, other);
    if (f == TRUE || f == g) {
      return g;
    }
    if (f == FALSE || f == (g ^ 1)) {
      return FALSE;
    }
    int hash = hash(f, g, 0);
    int slot = 3 * (hash & rememberedMask);
    if (remembered[slot] == f && remembered[slot + 1] == g) {
      return remembered[slot + 2];
    }
    step();
    int level = Math.min(level(f), level(g));
    boolean splitsF = level(f) == level;
    boolean splitsG = level(g) == level;
    int highF = splitsF ? high(f) : f;
    int highG = splitsG ? high(g) : g;
    int low = and(splitsF ? low(f) : f, splitsG ? low(g) : g);
    int high = and(highF, highG);
    int result;
    // An operand often comes through unchanged, which saves a look into the large table.
    if (splitsF && high == highF && low == low(f)) {
      result = f;
    } else if (splitsG && high == highG && low == low(g)) {
      result = g;
    } else {
      result = node(level, low, high);
    }
    slot = 3 * (hash & rememberedMask);
    remembered[slot] = f;
    remembered[slot + 1] = g;
    remembered[slot + 2] = result;
    return result;
  }

  private void step() {
    if (++steps % STEPS_PER_REPORT == 0) {
      budget.spend(STEPS_PER_REPORT);
      if (steps >= pauseAt) {
        throw new Paused();
      }
    }
  }

  /** Drops the nodes that no root leads to, and renumbers the roots in place. */
  void keepOnly(int[] roots) {
    compact(roots);
    Arrays.fill(buckets, 0);
    Arrays.fill(remembered, 0);
    rehash();
  }

  /** The same, for the last time: nothing can be built afterwards. */
  void compact(int[] roots) {
    int[] moved = buckets;
    Arrays.fill(moved, 0, size, 0);
    for (int root : roots) {
      moved[root >> 1] = 1;
    }
    for (int node = size - 1; node > 0; node--) {
      if (moved[node] != 0) {
        moved[nodes[WIDTH * node + LOW] >> 1] = 1;
        moved[nodes[WIDTH * node + HIGH] >> 1] = 1;
      }
    }
    moved[0] = 0;
    int kept = 1;
    for (int node = 1; node < size; node++) {
      if (moved[node] != 0) {
        int low = nodes[WIDTH * node + LOW];
        nodes[WIDTH * kept] = nodes[WIDTH * node];
        nodes[WIDTH * kept + LOW] = 2 * moved[low >> 1] | low & 1;
        nodes[WIDTH * kept + HIGH] = 2 * moved[nodes[WIDTH * node + HIGH] >> 1];
        moved[node] = kept++;
      }
    }
    size = kept;
    for (int i = 0; i < roots.length; i++) {
      roots[i] = 2 * moved[roots[i] >> 1] | roots[i] & 1;
    }
  }

  private int node(int level, int lowEdge, int highEdge) {
    if (lowEdge == highEdge) {
      return lowEdge;
    }
    int negated = highEdge & 1;
    int low = lowEdge ^ negated;
    int high = highEdge ^ negated;
    int hash = hash(low, high, level);
    for (int node = buckets[hash & buckets.length - 1];
        node != 0;
        node = nodes[WIDTH * node + NEXT]) {
      int at = WIDTH * node;
      if (nodes[at + LOW] == low && nodes[at + HIGH] == high && nodes[at] == level) {
        return 2 * node | negated;
      }
    }
    if (size == buckets.length) {
      grow();
    }
    int at = WIDTH * size;
    nodes[at] = level;
    nodes[at + LOW] = low;
    nodes[at + HIGH] = high;
    link(size, hash);
    return 2 * size++ | negated;
  }

  private void grow() {
    if (size >= mostNodes) {
      throw new TooLargeException(
          String.format(Locale.ROOT, "more than %,d nodes in memory", mostNodes));
    }
    nodes = Arrays.copyOf(nodes, 2 * nodes.length);
    buckets = new int[2 * size];
    rehash();
    if (buckets.length <= MOST_REMEMBERED) {
      int[] former = remembered;
      remembered = new int[3 * buckets.length];
      rememberedMask = buckets.length - 1;
      // An entry belongs at its former place or in the new half, and is harmless at the other.
      System.arraycopy(former, 0, remembered, 0, former.length);
      System.arraycopy(former, 0, remembered, former.length, former.length);
    }
  }

  private void rehash() {
    for (int node = 1; node < size; node++) {
      int at = WIDTH * node;
      link(node, hash(nodes[at + LOW], nodes[at + HIGH], nodes[at]));
    }
  }

  private void link(int node, int hash) {
    int bucket = hash & buckets.length - 1;
    nodes[WIDTH * node + NEXT] = buckets[bucket];
    buckets[bucket] = node;
  }

  private static int hash(int a, int b, int c) {
    return (int) ((a * 0x9e3779b97f4a7c15L + b * 0xc2b2ae3d27d4eb4fL + c * 0x165667b19e3779f9L)
        >>> Integer.SIZE);
  }
}
