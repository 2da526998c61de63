package org.meantime.systems.internal.diagram;

import static org.meantime.data.Formats.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.meantime.systems.BlockDiagram;
import org.meantime.systems.BlockDiagram.Block;
import org.meantime.systems.BlockDiagram.Kind;
import org.meantime.systems.BlockDiagram.Problem;
import org.meantime.systems.BlockDiagram.Row;

/** The blocks that rows define, and what is wrong with them, in time linear in the rows. */
public final class Structure {
  private static final int MOST_NAMES_SHOWN = 8;

  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final Map<String, Block> byName = new LinkedHashMap<>();
  private final List<Problem> found = new ArrayList<>();
  private final List<Block> blocks;
  private final List<Problem> problems;

  /** A block while its rows are gathered and walked. */
  private static final class Node {
    final String name;
    final Map<String, String> cells = new HashMap<>();
    final List<Row> members = new ArrayList<>();
    boolean entered;
    int nextMember;
    int levels;
    int places;

    Node(String name) {
      this.name = name;
    }
  }

  public Structure(List<Row> rows) {
    for (Row row : rows) {
      gather(row);
    }
    List<String> tops = new ArrayList<>();
    for (Row row : rows) {
      Node parent = nodes.get(row.parent());
      if (parent != null) {
        parent.members.add(row);
      } else if (row.parent().isEmpty()) {
        tops.add(row.block());
      } else {
        fail(
            row.block(),
            "has the parent " + quote(row.parent()) + ", which is no block of the "
                + "table. Add a row for that group, or correct its name");
      }
    }
    for (String top : tops) {
      walk(node(top));
    }
    for (Node node : nodes.values()) {
      walk(node);
    }
    checkTops(tops);
    blocks = List.copyOf(byName.values());
    List<Problem> doubts = new ArrayList<>();
    for (Block block : blocks) {
      checkMembers(block, doubts);
    }
    found.addAll(doubts);
    problems = List.copyOf(found);
  }

  public List<Block> blocks() {
    return blocks;
  }

  public Optional<Block> find(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  public List<Problem> problems() {
    return problems;
  }

  private Node node(String name) {
    Node node = nodes.get(name);
    if (node == null) {
      node = new Node(name);
      nodes.put(name, node);
    }
    return node;
  }

  /** A blank cell takes what the block's other rows say, but two rows may not disagree. */
  private void gather(Row row) {
    Node node = node(row.block());
    node.places++;
    for (Map.Entry<String, String> cell : row.cells().entrySet()) {
      String former = node.cells.putIfAbsent(cell.getKey(), cell.getValue());
      if (former != null && !former.equals(cell.getValue())) {
        String message = "Block " + quote(row.block()) + " has both " + quote(former) + " and "
            + quote(cell.getValue()) + " under " + quote(cell.getKey())
            + ". Rows of one name are one block: make them agree, or give them different names";
        found.add(new Problem(row.block(), message, true));
      }
    }
  }

  /** Depth first, without recursion, since a table may nest deeper than the stack. */
  private void walk(Node root) {
    List<Node> path = new ArrayList<>();
    if (!root.entered) {
      root.entered = true;
      path.add(root);
    }
    while (!path.isEmpty()) {
      Node node = path.get(path.size() - 1);
      if (node.nextMember == node.members.size()) {
        finish(path.remove(path.size() - 1));
        continue;
      }
      Node member = node(node.members.get(node.nextMember++).block());
      if (!member.entered) {
        member.entered = true;
        path.add(member);
      } else if (!byName.containsKey(member.name)) {
        failCycle(member, path);
      }
    }
  }

  private void failCycle(Node member, List<Node> path) {
    StringBuilder chain = new StringBuilder(quote(member.name));
    int last = path.size() - 1;
    for (int i = last; !path.get(i).equals(member); i--) {
      if (last - i == MOST_NAMES_SHOWN) {
        chain.append(" in others");
        break;
      }
      chain.append(" in ").append(quote(path.get(i).name));
    }
    fail(member.name, "is inside itself, in a cycle: " + chain + " in " + quote(member.name));
  }

  private void finish(Node node) {
    for (Row member : node.members) {
      node.levels = Math.max(node.levels, node(member.block()).levels + 1);
    }
    if (node.levels == BlockDiagram.MOST_LEVELS + 1) {
      fail(
          node.name,
          "holds more than " + BlockDiagram.MOST_LEVELS + " levels of groups, which is the limit");
    }
    String needs = node.cells.getOrDefault(BlockDiagram.NEEDS.id(), "");
    Kind kind = node.members.isEmpty() && needs.isEmpty() ? Kind.PART : Kind.ALL;
    int needed = 0;
    if (!needs.isEmpty()) {
      boolean known = Character.isDigit(needs.charAt(0)) && needs.matches("\\d{1,9}(\\.0*)?");
      if (known) {
        kind = Kind.AT_LEAST;
        needed = (int) Double.parseDouble(needs);
      }
      for (Kind each : Kind.values()) {
        if (each.word().equalsIgnoreCase(needs)) {
          kind = each;
          known = true;
        }
      }
      if (!known) {
        fail(
            node.name,
            "needs " + quote(needs)
                + ", which is none of all, any, a whole number, standby, path, not and xor");
      }
    }
    byName.put(
        node.name, new Block(node.name, kind, needed, node.members, node.places, node.cells));
  }

  private void checkTops(List<String> tops) {
    if (nodes.isEmpty()) {
      found.add(new Problem("", "The diagram has no blocks", true));
    }
    for (String top : tops) {
      if (!top.equals(tops.get(0))) {
        fail(
            top,
            "has no parent, and neither has " + quote(tops.get(0))
                + ". A system has one top: put them in a group");
      }
    }
  }

  private void checkMembers(Block block, List<Problem> doubts) {
    if (!block.isGroup()) {
      return;
    }
    String name = block.name();
    int size = block.members().size();
    if (size == 0) {
      fail(name, "is a group with no members");
      return;
    }
    if (block.kind() == Kind.AT_LEAST && (block.needed() < 1 || block.needed() > size)) {
      fail(name, "needs " + block.needed() + " of its members, but must need from 1 to " + size);
    }
    if (block.kind() == Kind.NOT && size > 1) {
      fail(name, "is a 'not' of " + size + " members, but must have just one");
    }
    for (String model : List.of(BlockDiagram.LIFE.id(), BlockDiagram.REPAIR.id())) {
      if (!block.cell(model).isEmpty()) {
        fail(
            name,
            "is a group, so its " + model + " follows from its members. Clear its " + model
                + ", or give that to a member");
      }
    }
    if (block.kind() == Kind.PATH) {
      checkNetwork(block, doubts);
    } else {
      checkPlaces(block);
    }
  }

  private void checkPlaces(Block group) {
    boolean counts = group.kind() != Kind.ALL && group.kind() != Kind.ANY;
    Set<String> seen = new HashSet<>();
    for (Row member : group.members()) {
      if (!member.from().isEmpty() || !member.to().isEmpty()) {
        fail(
            member.block(),
            "joins junctions, but its group " + quote(group.name())
                + " is no network. Let the group need 'path', or clear 'from' and 'to'");
      }
      if (counts && !seen.add(member.block())) {
        fail(
            member.block(),
            "is in " + quote(group.name())
                + " twice. Rows of one name are one block: give separate units different names");
      }
    }
  }

  private void checkNetwork(Block group, List<Problem> doubts) {
    for (Row member : group.members()) {
      if (member.from().isEmpty() || member.to().isEmpty()) {
        fail(
            member.block(),
            "is in the network " + quote(group.name())
                + ", so it needs the two junctions that it joins, 'from' and 'to'");
        return;
      }
    }
    Set<Integer> useful = Routes.usefulLinks(group.members());
    if (useful.isEmpty()) {
      fail(
          group.name(),
          "is a network whose end is unreachable: no path of blocks joins the "
              + "junction 'start' to 'end'");
      return;
    }
    for (int i = 0; i < group.members().size(); i++) {
      String name = group.members().get(i).block();
      if (!useful.contains(i)) {
        String message = "Block " + quote(name) + " lies on no path from start to end of "
            + quote(group.name()) + ", so it plays no part there. Check its junctions";
        doubts.add(new Problem(name, message, false));
      }
    }
  }

  private void fail(String block, String predicate) {
    found.add(new Problem(block, "Block " + quote(block) + " " + predicate, true));
  }
}
