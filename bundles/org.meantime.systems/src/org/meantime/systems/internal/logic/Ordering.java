package org.meantime.systems.internal.logic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meantime.analysis.Progress;
import org.meantime.systems.internal.logic.Circuit.Gate;
import org.meantime.systems.internal.logic.Circuit.Kind;

/**
 * An order of a module's leaves, which are its variables and inner modules: that in which a
 * depth-first walk meets them. The size of a diagram can differ a thousandfold between orders.
 */
final class Ordering {
  /** Which argument of a gate the walk takes next. */
  enum Rule {
    /** That with the fewest leaves not yet met. */
    FEWEST_NEW,
    /** That with the most paths down to leaves. */
    HEAVIEST,
    /** Gates as they are written, and then the leaves that most gates take. */
    GATES_FIRST
  }

  /** A wider gate is sorted once, and not again after each argument. */
  private static final int MOST_RESORTED = 200;

  /** The memory for the sets of leaves below gates. Past it, their weights stand in. */
  private static final long MOST_BITS = 1L << 27;

  private final Circuit circuit;
  private final int[] uses;
  private final Rule rule;
  private final Map<Integer, Below> below = new HashMap<>();
  private final Set<Integer> leaves = new LinkedHashSet<>();
  private final Set<Integer> gates = new LinkedHashSet<>();
  private final BitSet met = new BitSet();
  private int numbered;
  private long bits;

  /**
   * What lies under a node.
   *
   * @param leaf its number if it is a leaf, and else -1
   */
  private record Below(int leaf, double weight, BitSet leaves) {}

  Ordering(Simplifier simplified, boolean[] modules, int root, Rule rule) {
    this.circuit = simplified.circuit();
    this.uses = simplified.uses();
    this.rule = rule;
    survey(root, modules, true);
    visit(root);
  }

  List<Integer> leaves() {
    return List.copyOf(leaves);
  }

  /** Each gate after its arguments, and so the root last. */
  List<Integer> gates() {
    return List.copyOf(gates);
  }

  private Below survey(int node, boolean[] modules, boolean isRoot) {
    if (below.containsKey(node)) {
      return below.get(node);
    }
    BitSet under = new BitSet(0);
    boolean isLeaf = modules[node] && !isRoot;
    double weight = isLeaf ? 1 : 0;
    for (int i = 0; !isLeaf && i < circuit.gate(node).arguments().length; i++) {
      Below argument = survey(circuit.gate(node).arguments()[i] >> 1, modules, false);
      weight += argument.weight();
      if (bits <= MOST_BITS && argument.leaf() >= 0) {
        under.set(argument.leaf());
      } else if (bits <= MOST_BITS) {
        under.or(argument.leaves());
      }
    }
    bits += under.length();
    Below found = new Below(isLeaf ? numbered++ : -1, weight, under);
    below.put(node, found);
    return found;
  }

  private void visit(int node) {
    int leaf = below.get(node).leaf();
    if (leaf >= 0) {
      leaves.add(node);
      met.set(leaf);
      return;
    }
    if (gates.contains(node)) {
      return;
    }
    Progress.checkCancelled();
    Gate gate = circuit.gate(node);
    List<Integer> arguments = new ArrayList<>();
    for (int argument : gate.arguments()) {
      arguments.add(argument >> 1);
    }
    for (int i = 0, sortedAt = -1; i < arguments.size(); i++) {
      boolean outdated =
          rule == Rule.FEWEST_NEW && arguments.size() <= MOST_RESORTED && leaves.size() != sortedAt;
      // A network's links are already in the order of its sweep.
      if (gate.kind() != Kind.NETWORK && (i == 0 || outdated)) {
        Map<Integer, Double> ranks = new HashMap<>();
        arguments
            .subList(i, arguments.size())
            .sort(Comparator.comparing(each -> ranks.computeIfAbsent(each, this::rank)));
        sortedAt = leaves.size();
      }
      visit(arguments.get(i));
    }
    gates.add(node);
  }

  private double rank(int node) {
    Below under = below.get(node);
    return switch (rule) {
      case FEWEST_NEW -> unmet(under);
      case HEAVIEST -> -under.weight();
      case GATES_FIRST -> under.leaf() < 0 ? Double.NEGATIVE_INFINITY : -uses[node];
    };
  }

  private double unmet(Below under) {
    if (under.leaf() >= 0) {
      return met.get(under.leaf()) ? 0 : 1;
    }
    if (bits > MOST_BITS) {
      return under.weight();
    }
    BitSet left = (BitSet) under.leaves().clone();
    left.andNot(met);
    return left.cardinality();
  }
}
