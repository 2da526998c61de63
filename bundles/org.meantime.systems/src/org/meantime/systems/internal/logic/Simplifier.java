package org.meantime.systems.internal.logic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meantime.systems.internal.logic.Circuit.Gate;
import org.meantime.systems.internal.logic.Circuit.Kind;

/**
 * Rewrites a circuit so that it falls into more modules: parts that share no variable with the
 * rest, and can therefore be solved alone.
 */
final class Simplifier {
  private static final int MOST_ROUNDS = 4;

  private Circuit circuit;
  private int top;
  private int[] uses = {};

  Simplifier(Circuit original, int literal) {
    circuit = original;
    top = literal;
    rewrite(false);
    for (int round = 0, before = -1; round < MOST_ROUNDS && circuit.size() != before; round++) {
      before = circuit.size();
      rewrite(false);
    }
    rewrite(true);
    countUses();
  }

  Circuit circuit() {
    return circuit;
  }

  int top() {
    return top;
  }

  /** How many gates take each node. */
  int[] uses() {
    return uses;
  }

  /** Whether each node is a module, by the dates of a depth-first walk (Dutuit and Rauzy). */
  boolean[] modules() {
    int size = circuit.size();
    int[] entered = new int[size];
    int[] left = new int[size];
    int[] lastSeen = new int[size];
    visit(top >> 1, 0, entered, left, lastSeen);
    int[] earliest = new int[size];
    int[] latest = new int[size];
    boolean[] modules = new boolean[size];
    for (int node = 0; node < size; node++) {
      earliest[node] = Integer.MAX_VALUE;
      for (int argument : circuit.gate(node).arguments()) {
        int below = argument >> 1;
        earliest[node] = Math.min(earliest[node], Math.min(earliest[below], entered[below]));
        latest[node] = Math.max(latest[node], Math.max(latest[below], lastSeen[below]));
      }
      modules[node] =
          entered[node] > 0 && earliest[node] > entered[node] && latest[node] < left[node];
    }
    return modules;
  }

  private int visit(int node, int before, int[] entered, int[] left, int[] lastSeen) {
    int date = before + 1;
    if (entered[node] == 0) {
      entered[node] = date;
      for (int argument : circuit.gate(node).arguments()) {
        date = visit(argument >> 1, date, entered, left, lastSeen);
      }
      left[node] = ++date;
    }
    lastSeen[node] = date;
    return date;
  }

  private void countUses() {
    uses = new int[circuit.size()];
    uses[top >> 1] = 1;
    for (int node = top >> 1; node >= 0; node--) {
      for (int i = 0; uses[node] > 0 && i < circuit.gate(node).arguments().length; i++) {
        uses[circuit.gate(node).arguments()[i] >> 1]++;
      }
    }
  }

  private void rewrite(boolean bundling) {
    countUses();
    Copy copy = new Copy(bundling ? bundles() : Map.of());
    top = copy.of(top);
    circuit = copy.target;
  }

  /**
   * The modules that always stand side by side in conjunctions, by each of their literals. Such a
   * bundle is a module too, and takes one variable of a diagram in place of many.
   */
  private Map<Integer, List<Integer>> bundles() {
    boolean[] modules = modules();
    Map<Integer, List<Integer>> takers = new LinkedHashMap<>();
    for (int node = 0; node < circuit.size(); node++) {
      Gate gate = circuit.gate(node);
      for (int argument : gate.arguments()) {
        if (uses[node] > 0 && gate.kind() == Kind.AND && modules[argument >> 1]) {
          takers.computeIfAbsent(argument, key -> new ArrayList<>()).add(node);
        }
      }
    }
    Map<List<Integer>, List<Integer>> byTakers = new HashMap<>();
    Map<Integer, List<Integer>> bundles = new HashMap<>();
    takers.forEach((literal, gates) -> {
      if (gates.size() == uses[literal >> 1]) {
        List<Integer> bundle = byTakers.computeIfAbsent(gates, key -> new ArrayList<>());
        bundle.add(literal);
        bundles.put(literal, bundle);
      }
    });
    return bundles;
  }

  /** A copy in which nested conjunctions are one, and so are equal ones. */
  private final class Copy {
    private final Circuit target = new Circuit();
    private final int[] copies = new int[circuit.size()];
    private final Map<Set<Integer>, Integer> conjunctions = new HashMap<>();
    private final Map<Integer, List<Integer>> bundles;

    Copy(Map<Integer, List<Integer>> bundles) {
      this.bundles = bundles;
      Arrays.fill(copies, -1);
    }

    int of(int literal) {
      int node = literal >> 1;
      if (copies[node] < 0) {
        Gate gate = circuit.gate(node);
        if (gate.kind() == Kind.AND) {
          Set<Integer> arguments = new LinkedHashSet<>();
          gather(gate, arguments);
          copies[node] = conjunction(arguments);
        } else {
          int[] arguments = gate.arguments().clone();
          for (int i = 0; i < arguments.length; i++) {
            arguments[i] = of(arguments[i]);
          }
          copies[node] = target.add(gate.with(arguments));
        }
      }
      return copies[node] ^ literal & 1;
    }

    private void gather(Gate gate, Set<Integer> arguments) {
      for (int argument : gate.arguments()) {
        Gate below = circuit.gate(argument >> 1);
        List<Integer> bundle = bundles.getOrDefault(argument, List.of());
        if (!bundle.isEmpty()) {
          if (bundle.get(0) == argument) {
            Set<Integer> members = new LinkedHashSet<>();
            bundle.forEach(member -> members.add(of(member)));
            arguments.add(conjunction(members));
          }
        } else if (below.kind() == Kind.AND && argument % 2 == 0 && uses[argument >> 1] == 1) {
          gather(below, arguments);
        } else {
          arguments.add(of(argument));
        }
      }
    }

    private int conjunction(Set<Integer> arguments) {
      return conjunctions.computeIfAbsent(
          arguments, key -> target.all(key.stream().mapToInt(Integer::intValue).toArray()));
    }
  }
}
