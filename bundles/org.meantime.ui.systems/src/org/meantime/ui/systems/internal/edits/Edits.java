package org.meantime.ui.systems.internal.edits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.systems.BlockDiagram;
import org.meantime.systems.BlockDiagram.Kind;
import org.meantime.systems.BlockDiagram.Row;

/** Adds, moves, groups and deletes blocks. Each edit returns the lines to select after it. */
public final class Edits {
  /** The groups that an edit makes by itself, and takes away again when they hold nothing more. */
  private static final Pattern UNNAMED = Pattern.compile("(Series|Parallel|Network|Standby) \\d+");

  private Edits() {}

  /** Puts lines that are in no group at one side of a block, one after another. */
  public static List<Line> put(Draft draft, List<Line> lines, Line target, Side side) {
    Line neighbour = target;
    for (Line line : lines) {
      if (side == Side.INSIDE) {
        putInside(draft, line, target, false);
      } else if (neighbour == target) {
        putBeside(draft, line, target, side);
      } else {
        putNextTo(draft, line, neighbour, side.onward());
      }
      if (draft.within(List.of(line.block)).contains(line.parent)) {
        throw new InputException(Formats.quote(line.block) + " cannot go inside itself");
      }
      neighbour = line;
    }
    return lines;
  }

  /** The side on which a block gets a fellow member of its group, or the top a further member. */
  public static Side usualSide(Draft draft, Line line) {
    boolean group = draft.kind(line.block) != Kind.PART;
    if (group && (line.parent.isEmpty() || draft.members(line.block).isEmpty())) {
      return Side.INSIDE;
    }
    Kind around = draft.kind(line.parent);
    return around == Kind.ALL || around == Kind.PART ? Side.AFTER : Side.BELOW;
  }

  /** Begins a diagram that has no rows. */
  public static List<Line> begin(Draft draft) {
    Line top = newGroup(draft, "System", Kind.ALL.word());
    draft.lines.add(top);
    return put(draft, List.of(draft.newPart("Block 1")), top, Side.INSIDE);
  }

  private static void putBeside(Draft draft, Line line, Line target, Side side) {
    Kind own = draft.kind(target.block);
    Kind wanted = side.inSeries() ? Kind.ALL : Kind.ANY;
    boolean top = target.parent.isEmpty() && own != Kind.PART;
    if (top && own != wanted && !draft.members(target.block).isEmpty()) {
      // The top keeps its name, so what it held goes down a level.
      List<Line> members = draft.members(target.block);
      String needs = draft.cells(target.block).getOrDefault(Draft.NEEDS, Kind.ALL.word());
      Line inner = newGroup(draft, nameFor(needs), needs);
      inner.parent = target.block;
      draft.insert(inner, target, false);
      members.forEach(member -> member.parent = inner.block);
      draft.set(target.block, Draft.NEEDS, wanted.word());
    }
    boolean widens = own == Kind.ANY
        && wanted == Kind.ANY
        && draft.kind(target.parent) == Kind.ALL
        && draft.places(target.block).size() == 1;
    if (top || widens) {
      putInside(draft, line, target, side.comesFirst());
    } else {
      putNextTo(draft, line, target, side);
    }
  }

  private static void putNextTo(Draft draft, Line line, Line target, Side side) {
    Kind around = draft.kind(target.parent);
    boolean fits = switch (around) {
      case PATH -> true;
      case ALL -> side.inSeries();
      case ANY, AT_LEAST, STANDBY, XOR -> !side.inSeries();
      case PART, NOT -> false;
    };
    if (!fits) {
      wrap(draft, List.of(target), (side.inSeries() ? Kind.ALL : Kind.ANY).word());
    }
    line.takePlaceOf(target);
    if (around == Kind.PATH && side.inSeries()) {
      Networks.split(draft, side.comesFirst() ? line : target, side.comesFirst() ? target : line);
    }
    draft.insert(line, target, side.comesFirst());
  }

  private static void putInside(Draft draft, Line line, Line group, boolean first) {
    List<Line> members = draft.members(group.block);
    boolean network = draft.kind(group.block) == Kind.PATH;
    line.parent = group.block;
    line.join(network ? BlockDiagram.START : "", network ? BlockDiagram.END : "");
    if (members.isEmpty()) {
      draft.insert(line, group, false);
    } else {
      draft.insert(line, members.get(first ? 0 : members.size() - 1), first);
    }
  }

  public static List<Line> move(Draft draft, List<Line> chosen, Line target, Side side) {
    List<Line> moved = draft.outermost(chosen);
    if (draft.within(moved.stream().map(Line::block).toList()).contains(target.parent)
        || moved.contains(target)) {
      throw new InputException(Formats.quote(moved.get(0).block) + " cannot go inside itself");
    }
    List<String> left = moved.stream().map(line -> line.parent).distinct().toList();
    moved.forEach(line -> detach(draft, line));
    put(draft, moved, target, side);
    left.forEach(group -> tidy(draft, group));
    return moved;
  }

  /** Changes places with the member before or after it, which matters in a standby group. */
  public static List<Line> shift(Draft draft, Line line, int step) {
    List<Line> members = draft.members(line.parent);
    int place = members.indexOf(line) + step;
    if (place >= 0 && place < members.size()) {
      Collections.swap(
          draft.lines, draft.lines.indexOf(line), draft.lines.indexOf(members.get(place)));
    }
    return List.of(line);
  }

  /** Deletes places. What a group holds goes with its last place, unless it is used elsewhere. */
  public static List<Line> delete(Draft draft, List<Line> chosen) {
    List<Line> doomed = draft.outermost(chosen);
    Line first = doomed.get(0);
    if (first.parent.isEmpty()
        && draft.members("").size() == 1
        && draft.kind(first.block) != Kind.PART) {
      throw new InputException(
          Formats.quote(first.block) + " is the whole system. Delete its members instead");
    }
    List<Line> fellows = new ArrayList<>(draft.members(first.parent));
    int place = fellows.indexOf(first);
    fellows.removeAll(doomed);
    List<Line> next = fellows.isEmpty()
        ? draft.places(first.parent)
        : List.of(fellows.get(Math.max(0, Math.min(place - 1, fellows.size() - 1))));
    Set<String> below = draft.within(doomed.stream().map(Line::block).toList());
    doomed.forEach(line -> detach(draft, line));
    Set<String> kept = draft.within(draft.lines.stream()
        .filter(line -> !below.contains(line.parent))
        .map(Line::block)
        .toList());
    for (Line line : List.copyOf(draft.lines)) {
      if (below.contains(line.parent) && !kept.contains(line.parent)) {
        draft.remove(line);
      }
    }
    doomed.stream().map(line -> line.parent).distinct().forEach(group -> tidy(draft, group));
    return next;
  }

  /** Changes what one group needs, or else makes a group of the lines. */
  public static List<Line> arrange(Draft draft, List<Line> chosen, String needs) {
    List<Line> lines = draft.outermost(chosen);
    if (lines.size() > 1 || draft.kind(lines.get(0).block) == Kind.PART) {
      return group(draft, lines, needs);
    }
    Line group = lines.get(0);
    setNeeds(draft, group.block, needs);
    if (isUnnamed(group.block) && !group.block.startsWith(nameFor(needs).split(" ")[0])) {
      draft.rename(group.block, draft.freeName(nameFor(needs)));
    }
    return lines;
  }

  /** Makes a group of members of one group. A blank need keeps what they do now. */
  public static List<Line> group(Draft draft, List<Line> chosen, String needs) {
    List<Line> lines = draft.outermost(chosen);
    Line first = lines.get(0);
    if (lines.stream().anyMatch(line -> !line.parent.equals(first.parent))) {
      throw new InputException("These blocks are in different groups. Move them into one first");
    }
    Kind around = draft.kind(first.parent);
    Set<String> ends = new HashSet<>(List.of(first.from, first.to));
    if (around == Kind.PATH
        && !lines.stream()
            .allMatch(line -> ends.equals(new HashSet<>(List.of(line.from, line.to))))) {
      throw new InputException(
          "In a network, only blocks between the same two junctions can be grouped");
    }
    Kind same = around == Kind.ANY || around == Kind.PATH ? Kind.ANY : Kind.ALL;
    boolean network = needs.equals(Kind.PATH.word());
    Line group = wrap(draft, lines, needs.isEmpty() || network ? same.word() : needs);
    return network ? arrange(draft, List.of(group), needs) : List.of(group);
  }

  /** Puts a group's members in its place. */
  public static List<Line> ungroup(Draft draft, Line group) {
    if (group.parent.isEmpty()) {
      throw new InputException(
          Formats.quote(group.block) + " is the whole system, and must stay a group");
    }
    Kind kind = draft.kind(group.block);
    boolean shared = draft.places(group.block).size() > 1;
    List<Line> members = draft.members(group.block).stream()
        .map(member -> shared ? new Line(member.toRow()) : member)
        .toList();
    if (draft.kind(group.parent) == Kind.PATH) {
      Networks.spread(draft, members, kind, group);
    } else {
      members.forEach(member -> member.takePlaceOf(group));
    }
    draft.lines.removeAll(members);
    draft.lines.addAll(draft.lines.indexOf(group), members);
    draft.remove(group);
    return members;
  }

  /** A series or parallel group that becomes a network keeps its logic. */
  static void setNeeds(Draft draft, String group, String needs) {
    Kind before = draft.kind(group);
    draft.set(group, Draft.NEEDS, needs);
    List<Line> members = draft.members(group);
    if (draft.kind(group) != Kind.PATH) {
      members.forEach(member -> member.join("", ""));
    } else if (before != Kind.PATH) {
      Line whole = new Line(new Row("", group, BlockDiagram.START, BlockDiagram.END, Map.of()));
      Networks.spread(draft, members, before, whole);
    }
  }

  private static Line wrap(Draft draft, List<Line> members, String needs) {
    Line first = members.get(0);
    Line group = newGroup(draft, first.parent.isEmpty() ? "System" : nameFor(needs), needs);
    group.takePlaceOf(first);
    draft.insert(group, first, true);
    for (Line member : members) {
      member.parent = group.block;
      member.join("", "");
    }
    return group;
  }

  static Line newGroup(Draft draft, String name, String needs) {
    Line group = draft.newPart(name);
    group.cells.put(Draft.NEEDS, needs);
    return group;
  }

  private static String nameFor(String needs) {
    return switch (needs) {
      case "all" -> "Series 1";
      case "any" -> "Parallel 1";
      case "path" -> "Network 1";
      case "standby" -> "Standby 1";
      default -> "Group 1";
    };
  }

  private static boolean isUnnamed(String group) {
    return UNNAMED.matcher(group).matches();
  }

  private static void detach(Draft draft, Line line) {
    Kind around = draft.kind(line.parent);
    if (around == Kind.ALL && draft.members(line.parent).size() == 1) {
      // With no members and a blank need, the group would turn into a part.
      draft.set(line.parent, Draft.NEEDS, Kind.ALL.word());
    }
    draft.remove(line);
    if (around == Kind.PATH) {
      Networks.closeGap(draft, line);
    }
  }

  private static void tidy(Draft draft, String group) {
    List<Line> places = draft.places(group);
    Kind kind = draft.kind(group);
    boolean plain = isUnnamed(group) && (kind == Kind.ALL || kind == Kind.ANY);
    if (plain && places.size() == 1 && !places.get(0).parent.isEmpty()) {
      int members = draft.members(group).size();
      if (members == 1) {
        ungroup(draft, places.get(0));
      } else if (members == 0) {
        detach(draft, places.get(0));
        tidy(draft, places.get(0).parent);
      }
    }
  }
}
