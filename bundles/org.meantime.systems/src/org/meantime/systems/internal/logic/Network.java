package org.meantime.systems.internal.logic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Whether links join junction 0 to junction 1. The links are swept in order, and all that matters
 * of those behind is how they join the junctions that still have links ahead: the frontier.
 */
final class Network {
  private static final int MOST_STATES = 1 << 20;

  /** Hashing a state takes about as long as this many steps of a diagram. */
  private static final int STEPS_PER_STATE = 4;

  private static final int JOINED = -1;
  private static final int CUT = -2;

  /** For each link, and each state before it, the next state if it has failed and if it works. */
  private final List<int[]> moves = new ArrayList<>();

  /**
   * Finds the states. One is a character for each junction of the frontier: 0 if it is joined to
   * the start, 1 if to the end, and else a mark that it shares with those that it is joined to.
   */
  Network(int[] ends, Budget budget) {
    int[] last = new int[junctions(ends)];
    for (int i = 0; i < ends.length; i++) {
      last[ends[i]] = i / 2;
    }
    List<Integer> frontier = new ArrayList<>(List.of(0, 1));
    List<String> states = List.of("\0\1");
    for (int link = 0; link < ends.length / 2; link++) {
      int from = place(frontier, ends[2 * link]);
      int to = place(frontier, ends[2 * link + 1]);
      int passed = link;
      int[] staying = IntStream.range(0, frontier.size())
          .filter(place -> last[frontier.get(place)] > passed)
          .toArray();
      Map<String, Integer> numbers = new HashMap<>();
      List<String> next = new ArrayList<>();
      int[] move = new int[2 * states.size()];
      for (int state = 0; state < states.size(); state++) {
        char[] marks = widened(states.get(state), frontier.size());
        move[2 * state] = number(marks, staying, numbers, next);
        move[2 * state + 1] =
            join(marks, from, to) ? JOINED : number(marks, staying, numbers, next);
      }
      moves.add(move);
      budget.spend((long) STEPS_PER_STATE * move.length);
      frontier.removeIf(junction -> last[junction] <= passed);
      states = next;
    }
  }

  /** The diagram, given that of each link. */
  int build(Bdd bdd, int[] links) {
    int[] after = {};
    for (int link = links.length - 1; link >= 0; link--) {
      int[] move = moves.get(link);
      int[] before = new int[move.length / 2];
      for (int state = 0; state < before.length; state++) {
        before[state] =
            bdd.choose(links[link], edge(move[2 * state + 1], after), edge(move[2 * state], after));
      }
      after = before;
    }
    return after[0];
  }

  /**
   * An order of the links that keeps the frontier narrow: junction by junction, breadth first or
   * depth first from the start, whichever promises fewer states.
   */
  static int[] sweep(int[] ends) {
    List<List<Integer>> neighbours = new ArrayList<>();
    for (int junction = junctions(ends); junction > 0; junction--) {
      neighbours.add(new ArrayList<>());
    }
    for (int i = 0; i < ends.length; i++) {
      neighbours.get(ends[i]).add(ends[i ^ 1]);
    }
    int[] broad = byRanks(ends, ranks(neighbours, true));
    int[] deep = byRanks(ends, ranks(neighbours, false));
    return cost(ends, broad) <= cost(ends, deep) ? broad : deep;
  }

  /** Depth first, the end comes second and is not passed through, so each branch is finished. */
  private static int[] ranks(List<List<Integer>> neighbours, boolean broad) {
    int[] ranks = new int[neighbours.size()];
    ranks[1] = broad ? 0 : 1;
    List<Integer> waiting = new ArrayList<>(List.of(0));
    int rank = 2;
    for (int first = 0; first < waiting.size(); ) {
      int junction = broad ? waiting.get(first++) : waiting.remove(waiting.size() - 1);
      if (ranks[junction] == 0) {
        ranks[junction] = rank++;
        waiting.addAll(neighbours.get(junction));
      }
    }
    return ranks;
  }

  private static int[] byRanks(int[] ends, int[] ranks) {
    return IntStream.range(0, ends.length / 2)
        .boxed()
        .sorted(Comparator.<Integer>comparingInt(
                link -> Math.max(ranks[ends[2 * link]], ranks[ends[2 * link + 1]]))
            .thenComparingInt(link -> Math.min(ranks[ends[2 * link]], ranks[ends[2 * link + 1]])))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Each junction of the frontier roughly triples the states. */
  private static double cost(int[] ends, int[] order) {
    int[] ahead = new int[junctions(ends)];
    Arrays.stream(ends).forEach(junction -> ahead[junction]++);
    boolean[] met = new boolean[ahead.length];
    int width = 0;
    double cost = 0;
    for (int link : order) {
      for (int junction : new int[] {ends[2 * link], ends[2 * link + 1]}) {
        width += (met[junction] ? 0 : 1) - (--ahead[junction] == 0 ? 1 : 0);
        met[junction] = true;
      }
      cost += Math.pow(3, width);
    }
    return cost;
  }

  private static int junctions(int[] ends) {
    return Math.max(2, Arrays.stream(ends).max().orElse(0) + 1);
  }

  private static int edge(int state, int[] edges) {
    if (state < 0) {
      return state == JOINED ? Bdd.TRUE : Bdd.FALSE;
    }
    return edges[state];
  }

  private static int place(List<Integer> frontier, int junction) {
    if (!frontier.contains(junction)) {
      frontier.add(junction);
    }
    return frontier.indexOf(junction);
  }

  /** Junctions that have just entered the frontier are joined to nothing. */
  private static char[] widened(String state, int width) {
    char[] marks = Arrays.copyOf(state.toCharArray(), width);
    for (int place = state.length(); place < width; place++) {
      marks[place] = (char) (place + 2);
    }
    return marks;
  }

  /** Joins two junctions, and tells whether that joins the start to the end. */
  private static boolean join(char[] marks, int from, int to) {
    char kept = (char) Math.min(marks[from], marks[to]);
    char lost = (char) Math.max(marks[from], marks[to]);
    for (int place = 0; place < marks.length; place++) {
      marks[place] = marks[place] == lost ? kept : marks[place];
    }
    return kept == 0 && lost == 1;
  }

  private static int number(
      char[] marks, int[] staying, Map<String, Integer> numbers, List<String> states) {
    char[] renamed = new char[marks.length + 2];
    char[] state = new char[staying.length];
    char fresh = 2;
    for (int place = 0; place < state.length; place++) {
      char mark = marks[staying[place]];
      if (renamed[mark] == 0) {
        renamed[mark] = mark < 2 ? 1 : fresh++;
      }
      state[place] = mark < 2 ? mark : renamed[mark];
    }
    if (renamed[0] == 0 || renamed[1] == 0) {
      return CUT;
    }
    String key = new String(state);
    int number = numbers.computeIfAbsent(key, absent -> states.size());
    if (number < states.size()) {
      return number;
    }
    if (number == MOST_STATES) {
      throw new TooLargeException(
          String.format(Locale.ROOT, "more than %,d states across a network", MOST_STATES));
    }
    states.add(key);
    return number;
  }
}
