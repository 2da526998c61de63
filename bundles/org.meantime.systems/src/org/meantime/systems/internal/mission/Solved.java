package org.meantime.systems.internal.mission;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meantime.analysis.Progress;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.systems.BlockDiagram.Block;
import org.meantime.systems.BlockDiagram.Row;
import org.meantime.systems.internal.logic.Budget;
import org.meantime.systems.internal.logic.Solution;
import org.meantime.systems.internal.logic.TooLargeException;
import org.meantime.systems.internal.model.Model;
import org.meantime.systems.internal.model.Part;
import org.meantime.systems.internal.model.Plant;

/** A plant whose structure has been solved exactly. */
public final class Solved {
  /** The work that may go into solving groups on their own, which the answer does not need. */
  private static final long STEPS_FOR_GROUPS = 100_000;

  private static final long NODES_FOR_GROUPS = 1_000_000;
  private static final int MOST_BLOCKS = 10_000;
  private static final int MOST_GROUPS = 1000;
  private static final int FEWEST_DRAWS = 200;

  /** The nodes of all draws together, past which fewer draws are used. */
  private static final long MOST_NODES = 20_000_000;

  private final Plant plant;
  private final Decomposition whole;
  private final Map<String, Term> groups = new LinkedHashMap<>();

  Solved(Plant plant, Progress progress) {
    this.plant = plant;
    Block top = plant.diagram().top();
    Budget budget = new Budget(Budget.USUAL_STEPS, progress);
    try {
      whole = new Decomposition(plant, top, budget);
    } catch (TooLargeException e) {
      throw new InputException("Block " + Formats.quote(top.name())
          + " is too large to solve exactly: it needs " + e.getMessage()
          + ", which is the limit. Blocks that are used in many places, and wide networks, cost"
          + " the most. Solve its subsystems apart");
    }
    if (top.isGroup()) {
      groups.put(top.name(), whole.top());
    }
    if (plant.diagram().blocks().size() < MOST_BLOCKS
        && budget.spent() < STEPS_FOR_GROUPS / 4
        && whole.size() < NODES_FOR_GROUPS / 4) {
      solveGroups(top);
    }
  }

  Plant plant() {
    return plant;
  }

  Term.Logic top() {
    return whole.top();
  }

  /** The parts, in the order of their influences. */
  public List<Part> parts() {
    return whole.parts();
  }

  /** How many of some draws to use: all, unless the structure is costly. */
  public int affordable(int draws) {
    return (int) Math.min(draws, Math.max(FEWEST_DRAWS, MOST_NODES / (whole.size() + 1)));
  }

  /** The groups from the top down, as far as they were cheap to solve. */
  Map<String, Term> groups() {
    return groups;
  }

  /** The decision diagram, whose variables are the parts if there is no standby. */
  public Solution solution() {
    return top().solution();
  }

  /** Whether each part is within a standby group. */
  boolean[] inStandby() {
    boolean[] within = new boolean[parts().size()];
    for (Term input : top().inputs()) {
      Arrays.fill(within, input.first(), input.end(), input instanceof Term.Sum);
    }
    return within;
  }

  /** The distinct models of life that have draws. */
  List<Model> fits() {
    return parts().stream()
        .map(Part::life)
        .filter(life -> life.draws() > 0)
        .distinct()
        .toList();
  }

  private void solveGroups(Block top) {
    Budget budget = new Budget(STEPS_FOR_GROUPS, Progress.NONE);
    Set<String> seen = new HashSet<>();
    Deque<Row> waiting = new ArrayDeque<>(top.members());
    long size = 0;
    while (!waiting.isEmpty() && groups.size() < MOST_GROUPS && size < NODES_FOR_GROUPS) {
      Block block = plant.diagram().block(waiting.remove().block());
      if (block.isGroup() && seen.add(block.name())) {
        waiting.addAll(block.members());
        try {
          Decomposition group = new Decomposition(plant, block, budget);
          groups.put(block.name(), group.top());
          size += group.size();
        } catch (TooLargeException | Entangled e) {
          return;
        }
      }
    }
  }
}
