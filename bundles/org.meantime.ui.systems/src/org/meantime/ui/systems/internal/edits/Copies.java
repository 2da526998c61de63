package org.meantime.ui.systems.internal.edits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.TextColumn;
import org.meantime.systems.BlockDiagram;
import org.meantime.systems.BlockDiagram.Row;

/** Blocks as rows of text with tabs, which pass between diagrams and to and from spreadsheets. */
public final class Copies {
  /** Marks a block that is also used outside what was copied, and so stays one block. */
  private static final String SHARED = "used elsewhere";

  private static final int MOST_PASTED = 2000;

  private Copies() {}

  /** The chosen blocks and all that they hold. A block that is cut stays the block that it was. */
  public static String write(Draft draft, List<Line> chosen, boolean cutting) {
    List<Line> roots = draft.outermost(chosen);
    Set<String> inside = draft.within(roots.stream().map(Line::block).toList());
    Map<String, Map<String, String>> cells = new HashMap<>();
    Set<String> columns = new TreeSet<>();
    for (Line line : draft.lines) {
      if (inside.contains(line.block)) {
        Map<String, String> own = cells.computeIfAbsent(line.block, name -> new HashMap<>());
        line.cells.forEach(own::putIfAbsent);
        boolean copiedAnew =
            !cutting && roots.stream().anyMatch(root -> root.block.equals(line.block));
        if (!inside.contains(line.parent) && !roots.contains(line) && !copiedAnew) {
          own.put(SHARED, "yes");
        }
        columns.addAll(own.keySet());
      }
    }
    StringBuilder text = new StringBuilder();
    append(text, Stream.of("block", "parent", "from", "to"), columns.stream());
    for (Line line : draft.lines) {
      Map<String, String> own = cells.getOrDefault(line.block, Map.of());
      Stream<String> rest = columns.stream().map(column -> own.getOrDefault(column, ""));
      if (roots.contains(line)) {
        append(text, Stream.of(line.block, "", "", ""), rest);
      } else if (inside.contains(line.parent)) {
        append(text, Stream.of(line.block, line.parent, line.from, line.to), rest);
      }
    }
    return text.toString();
  }

  private static void append(StringBuilder text, Stream<String> first, Stream<String> rest) {
    text.append(Stream.concat(first, rest)
            .map(cell -> cell.replaceAll("[\t\r\n]", " "))
            .collect(Collectors.joining("\t")))
        .append('\n');
  }

  /**
   * Adds what a text holds: a block table, or a list of names.
   *
   * @param same whether a name that the diagram has means that block, and not a copy of it
   * @return the outermost blocks, which are in no group yet
   */
  public static List<Line> read(Draft draft, String text, boolean same) {
    List<Row> rows = parse(text).rows();
    Map<String, List<Row>> members = rows.stream().collect(Collectors.groupingBy(Row::parent));
    Set<String> blocks = rows.stream().map(Row::block).collect(Collectors.toSet());
    Set<String> present = draft.lines.stream().map(Line::block).collect(Collectors.toSet());
    List<Row> waiting = new ArrayList<>(
        rows.stream().filter(row -> !blocks.contains(row.parent())).toList());
    if (waiting.isEmpty()) {
      throw new InputException("The clipboard holds no blocks");
    }
    if (waiting.size() > MOST_PASTED) {
      throw new InputException(
          "At most " + MOST_PASTED + " blocks can be pasted side by side. Import more as a table");
    }
    Map<String, String> names = new HashMap<>();
    List<Line> roots = new ArrayList<>();
    for (int i = 0; i < waiting.size(); i++) {
      Row row = waiting.get(i);
      Line line = new Line(row);
      boolean shared = line.cells.remove(SHARED) != null;
      if ((same || shared) && present.contains(row.block())) {
        line.cells.clear();
        line.cells.putAll(draft.cells(row.block()));
      } else if (!names.containsKey(row.block())) {
        names.put(row.block(), draft.freeName(row.block()));
        waiting.addAll(members.getOrDefault(row.block(), List.of()));
      }
      line.block = names.getOrDefault(row.block(), row.block());
      line.parent = names.getOrDefault(row.parent(), "");
      (blocks.contains(row.parent()) ? draft.lines : roots).add(line);
    }
    return roots;
  }

  private static BlockDiagram parse(String text) {
    List<String[]> cells = new ArrayList<>(text.lines()
        .filter(line -> !line.isBlank())
        .limit(BlockDiagram.MOST_ROWS + 2L)
        .map(line -> line.split("\t", -1))
        .toList());
    boolean headed = !cells.isEmpty()
        && Stream.of(cells.get(0)).anyMatch(cell -> cell.strip().equalsIgnoreCase("block"));
    if (!headed && cells.stream().anyMatch(row -> row.length > 1)) {
      throw new InputException("To paste a table, copy its headings too, with a column 'block'");
    }
    String[] headings = headed ? cells.remove(0) : new String[] {"block"};
    List<Column> columns = IntStream.range(0, headings.length)
        .<Column>mapToObj(column -> TextColumn.of(
            headings[column].strip(),
            cells.size(),
            row -> column < cells.get(row).length ? cells.get(row)[column] : ""))
        .toList();
    return BlockDiagram.of(Dataset.of("The clipboard", "", columns));
  }
}
