package org.meantime.systems.internal.psa;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meantime.data.Formats;
import org.meantime.importer.Importer;
import org.meantime.systems.BlockDiagram;
import org.meantime.systems.internal.psa.Definitions.Definition;

/**
 * Turns a fault tree into rows of blocks. An event is the failure of a block, so an or gate is a
 * group that needs all its members, and an and gate one that needs any.
 */
final class FaultTree {
  private static final Set<String> REFERENCES =
      Set.of("gate", "basic-event", "house-event", "event");
  private static final int MOST_NAMED = 8;

  /** A group whose members are still to be written. */
  private record Group(String name, String scope, List<Element> members) {}

  private record Row(
      int line, String block, String parent, String needs, Expressions.Cells cells) {}

  private static final Expressions.Cells BLANK = new Expressions.Cells("", "");

  private final Element root;
  private final Definitions definitions;
  private final Expressions expressions;
  private final List<Row> rows = new ArrayList<>();
  private final Deque<Group> pending = new ArrayDeque<>();
  private final Set<String> placed = new HashSet<>();
  private final Map<String, Expressions.Cells> events = new HashMap<>();
  private final Map<String, Integer> unnamed = new HashMap<>();

  FaultTree(Element root) {
    if (!root.is("opsa-mef")) {
      throw root.fault("this is no Open-PSA model, whose root is <opsa-mef>");
    }
    this.root = root;
    definitions = new Definitions(root);
    expressions = new Expressions(definitions);
  }

  /** Writes the tree under the named gate, or if none is named, under the only top. */
  void write(String wanted, Importer.Rows out) {
    place(top(wanted), "", root.line());
    while (!pending.isEmpty()) {
      Group group = pending.remove();
      for (Element member : group.members()) {
        place(member, group);
      }
    }
    boolean ageing = rows.stream().anyMatch(row -> !row.cells().life().isEmpty());
    List<String> headings = List.of("block", "parent", "needs", "unreliability", "life");
    int width = ageing ? headings.size() : headings.size() - 1;
    out.add(root.line(), headings.subList(0, width));
    for (Row row : rows) {
      Expressions.Cells cells = row.cells();
      out.add(
          row.line(),
          List.of(row.block(), row.parent(), row.needs(), cells.unreliability(), cells.life())
              .subList(0, width));
    }
    if (expressions.tookMeans()) {
      out.note("each random deviate is taken at its mean.");
    }
    if (!definitions.passedOver().isEmpty()) {
      out.note("only the fault tree is read, and not " + named(definitions.passedOver()) + ".");
    }
  }

  private Definition top(String wanted) {
    List<Definition> gates = definitions.gates();
    if (gates.isEmpty()) {
      throw root.fault("the model has no gates");
    }
    if (!wanted.isEmpty()) {
      return gates.stream()
          .filter(gate -> gate.name().equals(wanted))
          .findFirst()
          .orElseThrow(() -> root.fault("--top-gate " + Formats.quote(wanted) + " is no gate"));
    }
    Set<String> taken = new HashSet<>();
    for (Definition gate : gates) {
      collect(gate.element().only(), gate.scope(), taken);
    }
    List<Definition> tops =
        gates.stream().filter(gate -> !taken.contains(gate.name())).toList();
    if (tops.size() > 1) {
      throw root.fault("there are several top gates: "
          + named(tops.stream().map(gate -> Formats.quote(gate.name())).toList())
          + ". Choose one with --top-gate");
    }
    // With no top there is a cycle, which the diagram names.
    return tops.isEmpty() ? gates.get(0) : tops.get(0);
  }

  private void collect(Element formula, String scope, Set<String> taken) {
    if (REFERENCES.contains(formula.tag())) {
      taken.add(definitions.find(formula, scope).name());
    }
    for (Element argument : formula.children()) {
      collect(argument, scope, taken);
    }
  }

  private void place(Element member, Group group) {
    if (REFERENCES.contains(member.tag())) {
      place(definitions.find(member, group.scope()), group.name(), member.line());
    } else if (member.is("constant")) {
      String chance = Formats.exact(Expressions.literal(member));
      add(member.line(), nameIn(group.name()), group.name(), "", new Expressions.Cells("", chance));
    } else {
      open(nameIn(group.name()), group.name(), member, group.scope());
    }
  }

  private void place(Definition event, String parent, int line) {
    if (!event.isGate()) {
      add(
          line,
          event.name(),
          parent,
          "",
          events.computeIfAbsent(event.name(), name -> expressions.of(event)));
    } else if (placed.add(event.name())) {
      open(event.name(), parent, event.element().only(), event.scope());
    } else {
      add(line, event.name(), parent, "", BLANK);
    }
  }

  private void open(String name, String parent, Element formula, String scope) {
    List<Element> members = formula.children();
    String needs = switch (formula.tag()) {
      case "or" -> "all";
      case "and" -> "any";
      case "not", "xor" -> formula.tag();
      case "atleast" -> Integer.toString(members.size() - least(formula) + 1);
      case "nand", "nor" -> {
        String inner = formula.tag().substring(1);
        members = List.of(new Element(formula.file(), formula.line(), inner, Map.of(), members));
        yield "not";
      }
      default -> {
        if (!REFERENCES.contains(formula.tag()) && !formula.is("constant")) {
          throw formula.fault("the gate " + Formats.quote(name) + " has <" + formula.tag()
              + ">, which is none of and, or, atleast, not, xor, nand and nor");
        }
        members = List.of(formula);
        yield "all";
      }
    };
    add(formula.line(), name, parent, needs, BLANK);
    pending.add(new Group(name, scope, members));
  }

  private static int least(Element formula) {
    String text = formula.attribute("min");
    int least = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
    if (least < 1 || least > formula.children().size()) {
      throw formula.fault("<atleast> needs a 'min' from 1 to "
          + formula.children().size() + ", but has " + Formats.quote(text));
    }
    return least;
  }

  /** A name for a formula that stands within another. */
  private String nameIn(String parent) {
    String name;
    do {
      name = parent + " #" + unnamed.merge(parent, 1, Integer::sum);
    } while (definitions.hasEvent(name));
    return name;
  }

  private void add(int line, String block, String parent, String needs, Expressions.Cells cells) {
    rows.add(new Row(line, block, parent, needs, cells));
    root.require(rows.size(), BlockDiagram.MOST_ROWS, "arguments of gates");
  }

  private static String named(List<String> names) {
    return names.size() <= MOST_NAMED
        ? Formats.list(names)
        : String.join(", ", names.subList(0, MOST_NAMED)) + " and others";
  }
}
