package org.meantime.systems.internal.logic;

import java.util.Arrays;

/**
 * A finished diagram, with its nodes sorted by level, the deepest first. Chances come in pairs:
 * that of being true at an even index, and that of being false after it. Both are sums of products,
 * so neither loses digits when the other is near 1.
 */
final class Piece {
  /** The slot of the variable or module at each level. */
  private final int[] inputs;

  private final int output;
  private final int root;

  /** The low and the high edge of each node. */
  private final int[] edges;

  /** The first node of each level. The level above begins where it ends. */
  private final int[] firsts;

  Piece(Bdd bdd, int rootEdge, int[] inputs, int output) {
    this.inputs = inputs;
    this.output = output;
    int[] counts = new int[inputs.length];
    for (int node = 1; node < bdd.size(); node++) {
      counts[bdd.level(2 * node)]++;
    }
    firsts = new int[inputs.length];
    for (int level = inputs.length - 1, first = 1; level >= 0; first += counts[level--]) {
      firsts[level] = first;
    }
    int[] free = firsts.clone();
    int[] moved = new int[bdd.size()];
    edges = new int[2 * bdd.size()];
    for (int node = 1; node < moved.length; node++) {
      int low = bdd.low(2 * node);
      moved[node] = free[bdd.level(2 * node)]++;
      edges[2 * moved[node]] = 2 * moved[low >> 1] | low & 1;
      edges[2 * moved[node] + 1] = 2 * moved[bdd.high(2 * node) >> 1];
    }
    root = 2 * moved[rootEdge >> 1] | rootEdge & 1;
  }

  int size() {
    return edges.length / 2;
  }

  /**
   * Sets its own pair of chances from those of its inputs.
   *
   * @param values room for a pair for each node, which it fills
   */
  void evaluate(double[] chances, double[] values) {
    values[Bdd.TRUE] = 1;
    values[Bdd.FALSE] = 0;
    int at = 2;
    for (int level = inputs.length - 1; level >= 0; level--) {
      double yes = chances[2 * inputs[level]];
      double no = chances[2 * inputs[level] + 1];
      for (int end = 2 * end(level); at < end; at += 2) {
        int low = edges[at];
        int high = edges[at + 1];
        values[at] = yes * values[high] + no * values[low];
        values[at + 1] = yes * values[high ^ 1] + no * values[low ^ 1];
      }
    }
    chances[2 * output] = values[root];
    chances[2 * output + 1] = values[root ^ 1];
  }

  /**
   * Sets the influence of each input on the system, given its own. With an input fixed, a path from
   * the root either passes a node of its level or jumps over that level, so nothing is subtracted.
   *
   * @param values as {@link #evaluate} left them
   */
  void passDown(double[] chances, double[] values, Influence[] influences) {
    int[] levels = new int[size()];
    levels[0] = inputs.length;
    for (int level = 0; level < inputs.length; level++) {
      Arrays.fill(levels, firsts[level], end(level), level);
    }
    double[] reach = new double[edges.length];
    Arrivals arrivals = new Arrivals(inputs.length + 1);
    reach[root] = 1;
    arrivals.add(levels[root >> 1], values[root], values[root ^ 1]);
    for (int level = 0; level < inputs.length; level++) {
      double yes = chances[2 * inputs[level]];
      double no = chances[2 * inputs[level] + 1];
      double trueIfYes = arrivals.beyond(level, 0);
      double falseIfYes = arrivals.beyond(level, 1);
      double trueIfNo = trueIfYes;
      double falseIfNo = falseIfYes;
      double slope = 0;
      for (int edge = 2 * firsts[level]; edge < 2 * end(level); edge++) {
        double weight = reach[edge];
        if (weight == 0) {
          continue;
        }
        int low = edges[edge & ~1] ^ edge & 1;
        int high = edges[edge | 1] ^ edge & 1;
        trueIfYes += weight * values[high];
        falseIfYes += weight * values[high ^ 1];
        trueIfNo += weight * values[low];
        falseIfNo += weight * values[low ^ 1];
        slope += weight
            * (values[low] < 0.5 ? values[high] - values[low] : values[low ^ 1] - values[high ^ 1]);
        reach[high] += weight * yes;
        reach[low] += weight * no;
        arrivals.add(
            levels[high >> 1], weight * yes * values[high], weight * yes * values[high ^ 1]);
        arrivals.add(levels[low >> 1], weight * no * values[low], weight * no * values[low ^ 1]);
      }
      Influence own = influences[output];
      influences[inputs[level]] = new Influence(
          own.failure(trueIfYes, falseIfYes),
          own.failure(trueIfNo, falseIfNo),
          own.slope() * slope);
    }
  }

  private int end(int level) {
    return level == 0 ? size() : firsts[level - 1];
  }

  /** The chances of the paths so far, by the level that they have come to and by their outcome. */
  private static final class Arrivals {
    /** Levels are also summed in runs of this many, so that a sum over many takes few additions. */
    private final int run;

    private final double[] byLevel;
    private final double[] byRun;

    Arrivals(int levels) {
      run = (int) Math.sqrt(levels);
      byLevel = new double[2 * levels];
      byRun = new double[2 * (levels / run + 1)];
    }

    void add(int level, double toTrue, double toFalse) {
      byLevel[2 * level] += toTrue;
      byLevel[2 * level + 1] += toFalse;
      byRun[2 * (level / run)] += toTrue;
      byRun[2 * (level / run) + 1] += toFalse;
    }

    double beyond(int level, int outcome) {
      int nextRun = level / run + 1;
      double sum = 0;
      for (int i = level + 1; i < Math.min(nextRun * run, byLevel.length / 2); i++) {
        sum += byLevel[2 * i + outcome];
      }
      for (int i = nextRun; i < byRun.length / 2; i++) {
        sum += byRun[2 * i + outcome];
      }
      return sum;
    }
  }
}
