package org.meantime.systems.internal.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meantime.systems.BlockDiagram;
import org.meantime.systems.BlockDiagram.Row;

/** The junctions of a network, and which of its links can carry anything from start to end. */
final class Routes {
  static final int START = 0;
  static final int END = 1;

  /** The junctions by number. A blank one is a loose end of its own. */
  final List<String> names = new ArrayList<>(List.of(BlockDiagram.START, BlockDiagram.END));

  /** The two junctions of each link. */
  final int[][] ends;

  /** The links at each junction. */
  final List<List<Integer>> links = new ArrayList<>();

  Routes(List<Row> members) {
    Map<String, Integer> numbers = new HashMap<>(Map.of(names.get(0), START, names.get(1), END));
    ends = new int[members.size()][];
    for (int link = 0; link < ends.length; link++) {
      Row row = members.get(link);
      ends[link] = new int[] {number(row.from(), numbers), number(row.to(), numbers)};
    }
    for (int junction = 0; junction < names.size(); junction++) {
      links.add(new ArrayList<>());
    }
    for (int link = 0; link < ends.length; link++) {
      links.get(ends[link][0]).add(link);
      links.get(ends[link][1]).add(link);
    }
  }

  private int number(String name, Map<String, Integer> numbers) {
    Integer known = name.isEmpty() ? null : numbers.putIfAbsent(name, names.size());
    if (known != null) {
      return known;
    }
    names.add(name);
    return names.size() - 1;
  }

  int across(int link, int junction) {
    return ends[link][0] + ends[link][1] - junction;
  }

  /**
   * The places of the members that lie on some simple path from start to end. They are those that
   * would share a biconnected component with a link from start straight to end (Hopcroft and
   * Tarjan), so the search takes that link first.
   */
  static Set<Integer> usefulLinks(List<Row> members) {
    Routes routes = new Routes(members);
    int junctions = routes.names.size();
    int[] order = new int[junctions];
    int[] lowest = new int[junctions];
    int[] parent = new int[junctions];
    int[] next = new int[junctions];
    List<Integer> visited = new ArrayList<>(List.of(START, END));
    order[START] = 1;
    order[END] = 2;
    lowest[END] = 2;
    Deque<Integer> path = new ArrayDeque<>(List.of(END));
    while (!path.isEmpty()) {
      int here = path.getFirst();
      if (next[here] == routes.links.get(here).size()) {
        path.pop();
        lowest[parent[here]] = Math.min(lowest[parent[here]], lowest[here]);
        continue;
      }
      int there = routes.across(routes.links.get(here).get(next[here]++), here);
      if (order[there] == 0) {
        visited.add(there);
        order[there] = visited.size();
        lowest[there] = order[there];
        parent[there] = here;
        path.push(there);
      } else {
        lowest[here] = Math.min(lowest[here], order[there]);
      }
    }
    boolean[] onPath = new boolean[junctions];
    for (int junction : visited) {
      int above = parent[junction];
      onPath[junction] = junction <= END || onPath[above] && lowest[junction] < order[above];
    }
    Set<Integer> useful = new HashSet<>();
    for (int link = 0; link < routes.ends.length; link++) {
      int[] pair = routes.ends[link];
      if (pair[0] != pair[1] && onPath[pair[0]] && onPath[pair[1]]) {
        useful.add(link);
      }
    }
    return useful;
  }
}
