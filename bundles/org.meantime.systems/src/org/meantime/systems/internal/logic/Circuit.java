package org.meantime.systems.internal.logic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * Gates over independent variables, as they are put together. A literal is twice the number of a
 * variable or gate, plus one for its negation. A gate's number is above those of its arguments.
 */
public final class Circuit {
  enum Kind {
    VARIABLE,
    AND,
    AT_LEAST,
    XOR,
    NETWORK
  }

  /**
   * A variable or a gate.
   *
   * @param number of the variable, or of the arguments that {@link Kind#AT_LEAST} needs
   * @param ends for a network, the two junctions of each argument in turn
   */
  record Gate(Kind kind, int[] arguments, int number, int[] ends) {
    Gate with(int[] others) {
      return new Gate(kind, others, number, ends);
    }
  }

  private static final int[] NONE = {};

  /** A circuit this small is solved within any thread's stack. */
  private static final int SHALLOW = 100;

  private final List<Gate> gates = new ArrayList<>();
  private int variables;

  /** A new variable. They are numbered from 0 as they are made. */
  public int variable() {
    return add(new Gate(Kind.VARIABLE, NONE, variables++, NONE));
  }

  public static int not(int literal) {
    return literal ^ 1;
  }

  public int all(int... literals) {
    return literals.length == 1 ? literals[0] : add(new Gate(Kind.AND, literals, 0, NONE));
  }

  public int any(int... literals) {
    return not(all(negated(literals)));
  }

  public int atLeast(int needed, int... literals) {
    if (needed == 1 || needed == literals.length) {
      return needed == 1 ? any(literals) : all(literals);
    }
    return add(new Gate(Kind.AT_LEAST, literals, needed, NONE));
  }

  /** True while an even number of the literals is false. */
  public int evenFalse(int... literals) {
    return not(add(new Gate(Kind.XOR, negated(literals), 0, NONE)));
  }

  /**
   * True while true links join junction 0 to junction 1.
   *
   * @param ends the two junctions of each link in turn
   */
  public int network(int[] links, int[] ends) {
    int[] order = Network.sweep(ends);
    int[] sortedEnds = new int[2 * order.length];
    Arrays.setAll(sortedEnds, i -> ends[2 * order[i / 2] + i % 2]);
    return add(
        new Gate(Kind.NETWORK, Arrays.stream(order).map(i -> links[i]).toArray(), 0, sortedEnds));
  }

  /**
   * Solves a literal.
   *
   * @throws TooLargeException if it passes the limits of time or memory
   */
  public Solution solve(int top, Budget budget) {
    Supplier<Solution> work =
        () -> new Solver(new Simplifier(this, top), variables, budget).solve();
    return size() <= SHALLOW ? work.get() : DeepStack.call(work::get);
  }

  Gate gate(int node) {
    return gates.get(node);
  }

  int size() {
    return gates.size();
  }

  int add(Gate gate) {
    gates.add(gate);
    return 2 * (gates.size() - 1);
  }

  private static int[] negated(int[] literals) {
    int[] negated = new int[literals.length];
    for (int i = 0; i < negated.length; i++) {
      negated[i] = not(literals[i]);
    }
    return negated;
  }
}
