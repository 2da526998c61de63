package org.meantime.ui.systems.internal.edits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.systems.BlockDiagram;
import org.meantime.systems.BlockDiagram.Kind;
import org.meantime.systems.BlockDiagram.Row;

/** A diagram in the course of one edit. An edit that throws is simply never taken. */
public final class Draft {
  static final String NEEDS = BlockDiagram.NEEDS.id();
  private static final Pattern NUMBERED = Pattern.compile("(.*\\S) (\\d{1,6})");

  final List<Line> lines = new ArrayList<>();
  private final Map<Row, Line> byRow = new IdentityHashMap<>();
  private final Set<String> names = new HashSet<>();
  private final Map<String, Integer> lastNumbers = new HashMap<>();

  public Draft(BlockDiagram diagram) {
    for (Row row : diagram.rows()) {
      Line line = new Line(row);
      lines.add(line);
      byRow.put(row, line);
      names.add(row.block());
      names.add(row.parent());
    }
  }

  public List<Row> rows() {
    return lines.stream().map(Line::toRow).toList();
  }

  /** The line of a row of the diagram that it began as. */
  public Line line(Row row) {
    return Optional.ofNullable(byRow.get(row))
        .orElseThrow(() -> new InputException("The diagram has changed meanwhile"));
  }

  public List<Line> lines(List<Row> rows) {
    return rows.stream().map(this::line).toList();
  }

  /** Where lines now stand among the rows. Those that are gone are left out. */
  public List<Integer> placesOf(List<Line> wanted) {
    return wanted.stream().map(lines::indexOf).filter(place -> place >= 0).toList();
  }

  /** A part with a name that no block has. It is in no group yet. */
  public Line newPart(String name) {
    return new Line(freeName(name));
  }

  /** Sets or clears a cell in all the rows of a block. */
  public void set(String block, String column, String text) {
    places(block).forEach(line -> set(line, column, text));
  }

  /** Sets or clears a cell of one line. */
  public static void set(Line line, String column, String text) {
    if (text.isBlank()) {
      line.cells.remove(column);
    } else {
      line.cells.put(column, text.strip());
    }
  }

  public void rename(String block, String wanted) {
    String name = wanted.strip();
    if (name.isEmpty()) {
      throw new InputException("A block needs a name");
    }
    if (!name.equals(block) && has(name)) {
      throw new InputException("There is already a block " + Formats.quote(name)
          + ". To use it here too, copy it and choose Paste as Same Block");
    }
    for (Line line : lines) {
      line.block = line.block.equals(block) ? name : line.block;
      line.parent = line.parent.equals(block) ? name : line.parent;
    }
  }

  boolean isTaken(String name) {
    return names.contains(name);
  }

  private boolean has(String block) {
    return lines.stream().anyMatch(line -> line.block.equals(block));
  }

  /** The name itself if it is free, and else "Pump 3" for "Pump 2", or "Engine 2" for "Engine". */
  String freeName(String wanted) {
    Matcher numbered = NUMBERED.matcher(wanted);
    String stem = numbered.matches() ? numbered.group(1) : wanted;
    int number = numbered.matches() ? Integer.parseInt(numbered.group(2)) : 1;
    String name = wanted;
    while (!names.add(name)) {
      number = Math.max(number, lastNumbers.getOrDefault(stem, 0)) + 1;
      lastNumbers.put(stem, number);
      name = stem + " " + number;
    }
    return name;
  }

  List<Line> places(String block) {
    return lines.stream().filter(line -> line.block.equals(block)).toList();
  }

  List<Line> members(String group) {
    return lines.stream().filter(line -> line.parent.equals(group)).toList();
  }

  /** What all the rows of a block say of it. */
  Map<String, String> cells(String block) {
    Map<String, String> cells = new HashMap<>();
    places(block).forEach(line -> line.cells.forEach(cells::putIfAbsent));
    return cells;
  }

  /** The kind of a block. The blank parent of the top counts as a part. */
  Kind kind(String block) {
    String needs = cells(block).getOrDefault(NEEDS, "");
    if (needs.isEmpty()) {
      return block.isEmpty() || members(block).isEmpty() ? Kind.PART : Kind.ALL;
    }
    return Stream.of(Kind.values())
        .filter(kind -> kind.word().equalsIgnoreCase(needs))
        .findFirst()
        .orElse(Kind.AT_LEAST);
  }

  /** Some blocks, and all that they hold at any depth. */
  Set<String> within(List<String> blocks) {
    Map<String, List<Line>> members =
        lines.stream().collect(Collectors.groupingBy(line -> line.parent));
    Set<String> found = new HashSet<>();
    List<String> waiting = new ArrayList<>(blocks);
    while (!waiting.isEmpty()) {
      String next = waiting.remove(waiting.size() - 1);
      if (found.add(next)) {
        members.getOrDefault(next, List.of()).forEach(member -> waiting.add(member.block));
      }
    }
    return found;
  }

  /** Those of some lines that are not inside another of them, in the order of the table. */
  List<Line> outermost(List<Line> chosen) {
    Set<String> inside = within(chosen.stream().map(Line::block).toList());
    Set<Line> wanted = new HashSet<>(chosen);
    List<Line> outer = lines.stream()
        .filter(line -> wanted.contains(line) && !inside.contains(line.parent))
        .toList();
    // In a cycle, each is inside itself.
    return outer.isEmpty() ? chosen : outer;
  }

  void insert(Line line, Line neighbour, boolean first) {
    lines.add(lines.indexOf(neighbour) + (first ? 0 : 1), line);
  }

  /** Takes out a row. What only that row said of its block passes to another. */
  void remove(Line line) {
    lines.remove(line);
    for (Line other : places(line.block)) {
      line.cells.forEach(other.cells::putIfAbsent);
      other.cells.forEach(line.cells::putIfAbsent);
    }
  }
}
