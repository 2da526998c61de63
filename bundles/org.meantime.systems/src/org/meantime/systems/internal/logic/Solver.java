package org.meantime.systems.internal.logic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.meantime.systems.internal.logic.Circuit.Gate;
import org.meantime.systems.internal.logic.Circuit.Kind;

/** Solves each module of a circuit. */
final class Solver {
  private static final long FIRST_TURN = 50_000;

  /** Turns lengthen by one part in this many, since a gate that was paused is begun again. */
  private static final int GROWTH = 10;

  private final Simplifier simplified;
  private final Circuit circuit;
  private final int variables;
  private final Budget budget;

  Solver(Simplifier simplified, int variables, Budget budget) {
    this.simplified = simplified;
    this.circuit = simplified.circuit();
    this.variables = variables;
    this.budget = budget;
  }

  Solution solve() {
    boolean[] isModule = simplified.modules();
    int[] slots = new int[circuit.size()];
    List<Piece> modules = new ArrayList<>();
    for (int node = 0; node < slots.length; node++) {
      Gate gate = circuit.gate(node);
      if (gate.kind() == Kind.VARIABLE) {
        slots[node] = gate.number();
      } else if (isModule[node]) {
        slots[node] = variables + modules.size();
        modules.add(race(node, isModule).finish(slots[node], slots));
      }
    }
    int top = simplified.top();
    return new Solution(variables, modules, 2 * slots[top >> 1] | top & 1);
  }

  /** No rule of ordering is best for all structures, so they take turns until one finishes. */
  private Attempt race(int root, boolean[] isModule) {
    Deque<Ordering.Rule> untried = new ArrayDeque<>(List.of(Ordering.Rule.values()));
    Deque<Attempt> running = new ArrayDeque<>();
    for (long turn = FIRST_TURN; ; turn += turn / GROWTH) {
      Attempt attempt = untried.isEmpty()
          ? running.remove()
          : new Attempt(
              circuit, new Ordering(simplified, isModule, root, untried.remove()), budget);
      if (attempt.isFlat()) {
        untried.clear();
      }
      try {
        if (attempt.advance(attempt.isFlat() ? Budget.USUAL_STEPS : turn)) {
          return attempt;
        }
        running.add(attempt);
      } catch (TooLargeException e) {
        if (budget.isSpent() || running.isEmpty() && untried.isEmpty()) {
          throw e;
        }
      }
    }
  }
}
