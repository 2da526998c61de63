package org.meantime.ui.systems.internal.edits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.systems.BlockDiagram;
import org.meantime.systems.BlockDiagram.Kind;
import org.meantime.systems.Drawing.Junction;

/**
 * Connects blocks. A line's {@code from} is taken as its left side, and {@code to} as its right.
 */
public final class Networks {
  private Networks() {}

  /** Turns a line round if it is drawn the other way, which changes nothing that it does. */
  public static void orient(Line line, List<Junction> drawn) {
    Map<String, Double> across = new HashMap<>();
    drawn.stream()
        .filter(junction -> junction.group().equals(line.parent))
        .forEach(junction -> across.put(junction.name(), junction.x()));
    if (across.getOrDefault(line.from, 0.0) > across.getOrDefault(line.to, Double.MAX_VALUE)) {
      line.join(line.to, line.from);
    }
  }

  /** Lets one block feed another: by rewiring within a network, and elsewhere by moving it. */
  public static List<Line> connect(Draft draft, Line first, Line second) {
    if (first.parent.equals(second.parent) && draft.kind(first.parent) == Kind.PATH) {
      return rewire(second, false, first.to);
    }
    return Edits.move(draft, List.of(second), first, Side.AFTER);
  }

  /** Takes one end of a network's member to a junction. */
  public static List<Line> rewire(Line line, boolean right, String junction) {
    return join(line, right ? line.from : junction, right ? junction : line.to);
  }

  /** Sets both junctions of a network's member. A new name makes a new junction. */
  public static List<Line> join(Line line, String from, String to) {
    if (from.strip().equals(to.strip())) {
      throw new InputException(Formats.quote(line.block) + " must join two different junctions");
    }
    line.join(from.strip(), to.strip());
    return List.of(line);
  }

  /** Adds a block between two junctions. */
  public static List<Line> link(Draft draft, String network, String from, String to) {
    if (from.equals(to) || from.isEmpty() || to.isEmpty()) {
      throw new InputException("A block must join two different junctions");
    }
    List<Line> members = draft.members(network);
    Line line = draft.newPart("Block 1");
    line.parent = network;
    line.join(from, to);
    draft.insert(line, members.get(members.size() - 1), false);
    return List.of(line);
  }

  /** Adds a block between the right sides of two, after making one network of what holds them. */
  public static List<Line> bridge(Draft draft, Line one, Line other) {
    List<Line> aboveOne = groupsAbove(draft, one);
    List<Line> aboveOther = groupsAbove(draft, other);
    Line common = aboveOne.stream()
        .filter(aboveOther::contains)
        .findFirst()
        .filter(found -> !aboveOne.contains(other) && !aboveOther.contains(one))
        .orElseThrow(() -> new InputException("A bridge joins two blocks that lie side by side"));
    List<Line> between = new ArrayList<>(aboveOne.subList(0, aboveOne.indexOf(common)));
    between.addAll(aboveOther.subList(0, aboveOther.indexOf(common)));
    between.add(common);
    Collections.reverse(between);
    for (Line group : between) {
      if (!Set.of(Kind.ALL, Kind.ANY, Kind.PATH).contains(draft.kind(group.block))
          || group != common && draft.places(group.block).size() > 1) {
        throw new InputException(
            Formats.quote(group.block)
                + " cannot become part of a network. Only series, parallel groups and networks that are used once can");
      }
      if (group == common) {
        Edits.arrange(draft, List.of(common), Kind.PATH.word());
      } else {
        Edits.ungroup(draft, group);
      }
    }
    if (one.to.equals(other.to)) {
      throw new InputException(
          "These two already end at the same junction, so a bridge would do nothing");
    }
    return link(draft, common.block, one.to, other.to);
  }

  private static List<Line> groupsAbove(Draft draft, Line line) {
    List<Line> above = new ArrayList<>();
    List<Line> next = draft.places(line.parent);
    while (!next.isEmpty() && !above.contains(next.get(0))) {
      above.add(next.get(0));
      next = draft.places(next.get(0).parent);
    }
    return above;
  }

  /** Puts a new junction between two lines that each span the same two. */
  static void split(Draft draft, Line first, Line second) {
    first.to = freeJunction(junctions(draft, first.parent));
    second.from = first.to;
  }

  /** Wires the members of a group of some kind into the place that a line has in a network. */
  static void spread(Draft draft, List<Line> members, Kind kind, Line place) {
    Set<String> taken = junctions(draft, place.parent);
    Map<String, String> renamed =
        new HashMap<>(Map.of(BlockDiagram.START, place.from, BlockDiagram.END, place.to));
    String reached = place.from;
    for (Line member : members) {
      member.parent = place.parent;
      if (kind == Kind.PATH) {
        for (String junction : List.of(member.from, member.to)) {
          renamed.computeIfAbsent(junction, old -> freeJunction(taken));
        }
        member.join(renamed.getOrDefault(member.from, ""), renamed.getOrDefault(member.to, ""));
      } else if (kind == Kind.ALL) {
        boolean last = member == members.get(members.size() - 1);
        member.join(reached, last ? place.to : freeJunction(taken));
        reached = member.to;
      } else {
        member.join(place.from, place.to);
      }
    }
  }

  /** Joins up the neighbours of a block that was in series with them, and has been taken out. */
  static void closeGap(Draft draft, Line gone) {
    List<Line> rest = draft.members(gone.parent);
    Set<String> reached = reachable(rest);
    boolean cut = !reached.contains(BlockDiagram.END)
        && reached.contains(gone.from) != reached.contains(gone.to);
    for (String junction : List.of(gone.to, gone.from)) {
      String across = junction.equals(gone.to) ? gone.from : gone.to;
      List<Line> meeting = rest.stream()
          .filter(line -> line.from.equals(junction) || line.to.equals(junction))
          .toList();
      boolean inner = !Set.of(BlockDiagram.START, BlockDiagram.END, "").contains(junction);
      if (inner && (cut || meeting.size() == 1)) {
        meeting.forEach(line -> line.join(
            line.from.equals(junction) ? across : line.from,
            line.to.equals(junction) ? across : line.to));
        return;
      }
    }
  }

  private static Set<String> reachable(List<Line> links) {
    Set<String> reached = new HashSet<>(Set.of(BlockDiagram.START));
    for (int known = 0; known < reached.size(); ) {
      known = reached.size();
      for (Line link : links) {
        if (reached.contains(link.from) || reached.contains(link.to)) {
          reached.addAll(List.of(link.from, link.to));
        }
      }
    }
    return reached;
  }

  private static Set<String> junctions(Draft draft, String network) {
    Set<String> names = new HashSet<>();
    draft.members(network).forEach(member -> names.addAll(List.of(member.from, member.to)));
    return names;
  }

  /** Takes the first of a to z, a2 to z2 and so on that is free. */
  private static String freeJunction(Set<String> taken) {
    int letters = 'z' - 'a' + 1;
    for (int i = 0; ; i++) {
      String name =
          (char) ('a' + i % letters) + (i < letters ? "" : Integer.toString(i / letters + 1));
      if (taken.add(name)) {
        return name;
      }
    }
  }
}
