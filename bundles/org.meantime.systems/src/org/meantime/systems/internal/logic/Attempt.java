package org.meantime.systems.internal.logic;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meantime.systems.internal.logic.Circuit.Gate;

/** The diagram of one module under one order of its variables, built gate by gate. */
final class Attempt {
  private static final int FIRST_SWEEP = 1 << 20;

  private final Circuit circuit;
  private final Budget budget;
  private final Bdd bdd;
  private final List<Integer> leaves;
  private final List<Integer> gates;

  /** Where each leaf and gate has its edge, and its count of the gates that still need it. */
  private final Map<Integer, Integer> places = new HashMap<>();

  private final int[] edges;
  private final int[] waiting;
  private int built;
  private int sweepAt = FIRST_SWEEP;

  Attempt(Circuit circuit, Ordering ordering, Budget budget) {
    this.circuit = circuit;
    this.budget = budget;
    bdd = new Bdd(budget);
    leaves = ordering.leaves();
    gates = ordering.gates();
    edges = new int[leaves.size() + gates.size()];
    waiting = new int[edges.length];
    for (int leaf : leaves) {
      edges[places.size()] = bdd.variable(places.size());
      places.put(leaf, places.size());
    }
    for (int gate : gates) {
      places.put(gate, places.size());
      for (int argument : circuit.gate(gate).arguments()) {
        waiting[place(argument)]++;
      }
    }
  }

  /** Works on for about so many steps, and tells whether the diagram is finished. */
  boolean advance(long steps) {
    bdd.allow(steps);
    try {
      for (; built < gates.size(); built++) {
        if (bdd.size() > sweepAt) {
          bdd.keepOnly(edges);
          sweepAt = Math.max(sweepAt, Math.min(3 * bdd.size(), (Budget.nodes() + bdd.size()) / 2));
        }
        Gate gate = circuit.gate(gates.get(built));
        edges[leaves.size() + built] = build(gate);
        for (int argument : gate.arguments()) {
          if (--waiting[place(argument)] == 0) {
            edges[place(argument)] = Bdd.TRUE;
          }
        }
      }
      return true;
    } catch (Bdd.Paused e) {
      return false;
    }
  }

  /** Whether its one gate takes only leaves, so that no other order can do better. */
  boolean isFlat() {
    return gates.size() == 1;
  }

  /** The finished diagram. */
  Piece finish(int output, int[] slots) {
    bdd.settle();
    int[] root = {edges[edges.length - 1]};
    bdd.compact(root);
    return new Piece(bdd, root[0], leaves.stream().mapToInt(leaf -> slots[leaf]).toArray(), output);
  }

  private int place(int literal) {
    return places.getOrDefault(literal >> 1, -1);
  }

  private int build(Gate gate) {
    int[] operands = gate.arguments().clone();
    for (int i = 0; i < operands.length; i++) {
      operands[i] = edges[place(operands[i])] ^ operands[i] & 1;
    }
    return switch (gate.kind()) {
      case AND -> Arrays.stream(deepestFirst(operands)).reduce(Bdd.TRUE, bdd::and);
      case XOR -> Arrays.stream(deepestFirst(operands)).reduce(Bdd.FALSE, bdd::xor);
      case AT_LEAST -> atLeast(gate.number(), deepestFirst(operands));
      case NETWORK -> new Network(gate.ends(), budget).build(bdd, operands);
      case VARIABLE -> throw new IllegalStateException("A variable is no gate");
    };
  }

  /** An operand above all that is built so far is added without walking through that. */
  private int[] deepestFirst(int[] operands) {
    long[] keys = new long[operands.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = (long) -bdd.level(operands[i]) << Integer.SIZE | i;
    }
    Arrays.sort(keys);
    int[] sorted = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      sorted[i] = operands[(int) keys[i]];
    }
    return sorted;
  }

  private int atLeast(int needed, int[] operands) {
    int[] reached = new int[needed + 1];
    Arrays.fill(reached, 1, reached.length, Bdd.FALSE);
    for (int i = 0; i < operands.length; i++) {
      int fewestOfUse = Math.max(1, needed - (operands.length - 1 - i));
      for (int count = Math.min(needed, i + 1); count >= fewestOfUse; count--) {
        reached[count] = bdd.choose(operands[i], reached[count - 1], reached[count]);
      }
    }
    return reached[needed];
  }
}
