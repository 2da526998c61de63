package org.meantime.systems.internal.mission;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.systems.BlockDiagram.Block;
import org.meantime.systems.BlockDiagram.Kind;
import org.meantime.systems.BlockDiagram.Row;
import org.meantime.systems.internal.logic.Budget;
import org.meantime.systems.internal.logic.Circuit;
import org.meantime.systems.internal.model.Part;
import org.meantime.systems.internal.model.Plant;

/** A block as decision diagrams, in which each standby group is one variable. */
final class Decomposition {
  /** A convolution takes about as long as a diagram of this size. */
  private static final int NODES_PER_SUM = 4000;

  private final Plant plant;
  private final Budget budget;
  private final List<Part> parts = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();
  private final Set<String> opened = new HashSet<>();
  private final Term.Logic top;
  private long size;

  Decomposition(Plant plant, Block block, Budget budget) {
    this.plant = plant;
    this.budget = budget;
    top = new Scope(Set.of(), "").solve(block);
  }

  Term.Logic top() {
    return top;
  }

  /** The parts, as the terms number them. */
  List<Part> parts() {
    return parts;
  }

  /** The work of a draw, in nodes of decision diagrams. */
  long size() {
    return size;
  }

  private Block block(Row row) {
    return plant.diagram().block(row.block());
  }

  private Term leaf(String name) {
    if (!taken.add(name)) {
      throw new Entangled(name);
    }
    parts.add(plant.part(name));
    return new Term.Leaf(plant.part(name), parts.size() - 1, parts.size());
  }

  /** Adds a block, and all that are in series within it. */
  private Set<String> vital(Block block, Set<String> found) {
    if (found.add(block.name()) && block.kind() == Kind.ALL) {
      for (Row member : block.members()) {
        vital(block(member), found);
      }
    }
    return found;
  }

  /** The blocks that run together: the whole, or one member of a standby group. */
  private final class Scope {
    private final Set<String> given;
    private final String standby;
    private final Circuit circuit = new Circuit();
    private final List<Term> inputs = new ArrayList<>();
    private final Map<String, Integer> literals = new HashMap<>();

    Scope(Set<String> given, String standby) {
      this.given = given;
      this.standby = standby;
    }

    Term.Logic solve(Block block) {
      int first = parts.size();
      int literal = literal(block);
      Term.Logic logic =
          new Term.Logic(circuit.solve(literal, budget), inputs, first, parts.size());
      size += logic.solution().size();
      return logic;
    }

    private int literal(Block block) {
      if (!literals.containsKey(block.name())) {
        literals.put(block.name(), build(block));
      }
      return literals.get(block.name());
    }

    private int build(Block block) {
      if (given.contains(block.name())) {
        return variable(new Term.Given(parts.size(), parts.size()));
      }
      if (block.kind() == Kind.PART) {
        return variable(leaf(block.name()));
      }
      if (block.kind() == Kind.STANDBY && block.members().size() > 1) {
        return standby(block);
      }
      if (!standby.isEmpty() && (block.kind() == Kind.NOT || block.kind() == Kind.XOR)) {
        throw new InputException("Block " + Formats.quote(block.name()) + " is a '"
            + block.kind().word() + "' within the standby group " + Formats.quote(standby)
            + ", whose members must stay failed once they fail");
      }
      int[] members = new int[block.members().size()];
      for (int i = 0; i < members.length; i++) {
        members[i] = literal(block(block.members().get(i)));
      }
      return switch (block.kind()) {
        case ANY -> circuit.any(members);
        case AT_LEAST -> circuit.atLeast(block.needed(), members);
        case PATH -> circuit.network(members, Plant.junctions(block));
        case NOT -> Circuit.not(members[0]);
        case XOR -> circuit.evenFalse(members);
        case ALL, STANDBY, PART -> circuit.all(members);
      };
    }

    private int variable(Term term) {
      inputs.add(term);
      return circuit.variable();
    }

    /** What is in series in every member, such as a common supply, is in series with the group. */
    private int standby(Block group) {
      List<Block> members = inTurn(group, new ArrayList<>());
      Set<String> common = vital(members.get(0), new LinkedHashSet<>());
      members.forEach(member -> common.retainAll(vital(member, new HashSet<>())));
      int[] series = new int[common.size() + 1];
      int count = 0;
      for (String name : common) {
        series[count++] = literal(plant.diagram().block(name));
      }
      common.addAll(given);
      series[count] = variable(sum(members, common, group.name()));
      return circuit.all(series);
    }

    /** The members of a standby group, with those of any that it holds directly. */
    private List<Block> inTurn(Block group, List<Block> members) {
      for (Row row : group.members()) {
        Block member = block(row);
        // Opening a group that is used twice could multiply its members without bound.
        if (member.kind() == Kind.STANDBY
            && !given.contains(member.name())
            && opened.add(member.name())) {
          inTurn(member, members);
        } else {
          members.add(member);
        }
      }
      return members;
    }

    /** By halves, so that few convolutions are done again when one member changes. */
    private Term sum(List<Block> members, Set<String> working, String group) {
      if (members.size() == 1) {
        Block only = members.get(0);
        return only.isGroup() || working.contains(only.name())
            ? new Scope(working, group).solve(only)
            : leaf(only.name());
      }
      Term early = sum(members.subList(0, members.size() / 2), working, group);
      Term late = sum(members.subList(members.size() / 2, members.size()), working, group);
      size += NODES_PER_SUM;
      return new Term.Sum(early, late, early.first(), late.end());
    }
  }
}
