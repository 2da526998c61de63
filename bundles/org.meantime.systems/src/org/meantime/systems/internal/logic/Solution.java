package org.meantime.systems.internal.logic;

import java.util.Arrays;
import java.util.List;

/** A solved circuit, which gives the chance of its top for any chances of its variables. */
public final class Solution {
  private final int variables;
  private final Piece[] modules;
  private final int top;
  private final int widest;

  /** Each variable and then each module has a slot, and the top is a literal of those. */
  Solution(int variables, List<Piece> modules, int top) {
    this.variables = variables;
    this.modules = modules.toArray(Piece[]::new);
    this.top = top;
    widest = modules.stream().mapToInt(Piece::size).max().orElse(0);
  }

  /** The number of nodes, to which the time of an evaluation is proportional. */
  public long size() {
    return Arrays.stream(modules).mapToLong(Piece::size).sum();
  }

  public Evaluation evaluation() {
    return new Evaluation();
  }

  /** Room to evaluate it, for one thread. */
  public final class Evaluation {
    private final double[] chances = new double[2 * (variables + modules.length)];
    private final double[] values = new double[2 * widest];

    public void set(int variable, double works, double failed) {
      chances[2 * variable] = works;
      chances[2 * variable + 1] = failed;
    }

    /** Finds the chances of the top from those that were set. */
    public void run() {
      for (Piece module : modules) {
        module.evaluate(chances, values);
      }
    }

    public double works() {
      return Math.min(1, chances[top]);
    }

    public double failed() {
      return Math.min(1, chances[top ^ 1]);
    }

    /** The influence of each variable, after {@link #run}. */
    public List<Influence> influences() {
      Influence[] influences = new Influence[variables + modules.length];
      Arrays.fill(influences, new Influence(failed(), failed(), 0));
      influences[top >> 1] = top % 2 == 0 ? new Influence(0, 1, 1) : new Influence(1, 0, -1);
      for (int i = modules.length - 1; i >= 0; i--) {
        modules[i].evaluate(chances, values);
        modules[i].passDown(chances, values, influences);
      }
      return List.of(Arrays.copyOf(influences, variables));
    }
  }
}
