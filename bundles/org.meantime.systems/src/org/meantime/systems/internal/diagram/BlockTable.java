package org.meantime.systems.internal.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.meantime.analysis.Role;
import org.meantime.data.Column;
import org.meantime.data.Contents;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.TextColumn;
import org.meantime.systems.BlockDiagram;
import org.meantime.systems.BlockDiagram.Row;

/**
 * The rows of a diagram, between a dataset and its structure.
 *
 * @param source the dataset that was read, for its name, unit, headings and excluded rows
 */
public record BlockTable(Dataset source, List<Row> rows) {
  private static final String BLOCK = BlockDiagram.BLOCK.id();
  private static final String PARENT = BlockDiagram.PARENT.id();
  private static final String FROM = BlockDiagram.FROM.id();
  private static final String TO = BlockDiagram.TO.id();

  public BlockTable {
    requireSize(source, rows.size());
    rows = List.copyOf(rows);
  }

  public static boolean recognises(Dataset dataset) {
    Map<String, Column> columns = columns(dataset);
    return columns.containsKey(BLOCK) && columns.containsKey(PARENT);
  }

  public static BlockTable read(Dataset dataset) {
    requireSize(dataset, dataset.rows());
    Map<String, Column> columns = columns(dataset);
    if (!columns.containsKey(BLOCK)) {
      throw new InputException(dataset.name() + " has no column 'block' to name its blocks");
    }
    List<Row> rows = new ArrayList<>();
    for (int index = 0; index < dataset.rows(); index++) {
      Map<String, String> cells = new HashMap<>();
      for (Map.Entry<String, Column> column : columns.entrySet()) {
        String text = column.getValue().text(index).strip();
        if (!text.isEmpty()) {
          cells.put(column.getKey(), text);
        }
      }
      if (cells.isEmpty() || dataset.exclusions().containsKey(index)) {
        continue;
      }
      if (!cells.containsKey(BLOCK)) {
        throw new InputException(dataset.place(index) + ": the block has no name");
      }
      String block = take(cells, BLOCK);
      String parent = take(cells, PARENT);
      String from = junction(take(cells, FROM));
      String to = junction(take(cells, TO));
      rows.add(new Row(block, parent, from, to, cells));
    }
    return new BlockTable(dataset, rows);
  }

  public String name() {
    return source.name();
  }

  public BlockTable withRows(List<Row> changed) {
    if (changed.stream().anyMatch(row -> row.block().isBlank())) {
      throw new InputException("A block needs a name");
    }
    return new BlockTable(source, changed);
  }

  /** The columns that it came with, then any that it now needs. Excluded rows go to the end. */
  public Dataset write() {
    Map<String, Column> former = columns(source);
    List<Integer> excluded = List.copyOf(source.exclusions().keySet());
    List<String> keys = new ArrayList<>(former.keySet());
    Set<String> further = new TreeSet<>();
    rows.forEach(row -> further.addAll(row.cells().keySet()));
    for (Role role : BlockDiagram.ROLES) {
      if (!keys.contains(role.id())
          && rows.stream().anyMatch(row -> !cell(row, role.id()).isEmpty())) {
        keys.add(role.id());
      }
    }
    further.stream().filter(key -> !keys.contains(key)).forEach(keys::add);
    List<Column> columns = new ArrayList<>();
    for (String key : keys) {
      Column old = former.get(key);
      columns.add(TextColumn.of(
          old == null ? key : old.name(), rows.size() + excluded.size(), i -> {
            if (i < rows.size()) {
              return cell(rows.get(i), key);
            }
            return old == null ? "" : old.text(excluded.get(i - rows.size()));
          }));
    }
    Map<Integer, String> reasons = new HashMap<>();
    IntStream.range(0, excluded.size())
        .forEach(i ->
            reasons.put(rows.size() + i, source.exclusions().getOrDefault(excluded.get(i), "")));
    return Dataset.of(source.name(), source.unit(), columns)
        .withContents(Contents.TABLE)
        .withExclusions(reasons);
  }

  private static String cell(Row row, String key) {
    if (key.equals(BLOCK) || key.equals(PARENT)) {
      return key.equals(BLOCK) ? row.block() : row.parent();
    }
    if (key.equals(FROM) || key.equals(TO)) {
      return key.equals(FROM) ? row.from() : row.to();
    }
    return row.cells().getOrDefault(key, "");
  }

  /** The columns by their headings in lower case. That of a role may have a note in brackets. */
  private static Map<String, Column> columns(Dataset dataset) {
    Map<String, Column> columns = new LinkedHashMap<>();
    for (Column column : dataset.columns()) {
      String key = column.name().toLowerCase(Locale.ROOT);
      String bare = key.split("[(\\[]", -1)[0].strip();
      for (Role role : BlockDiagram.ROLES) {
        if (role.id().equals(bare) && !dataset.has(bare) && !columns.containsKey(bare)) {
          key = bare;
        }
      }
      columns.put(key, column);
    }
    return columns;
  }

  private static String take(Map<String, String> cells, String key) {
    String text = cells.remove(key);
    return text == null ? "" : text;
  }

  private static String junction(String name) {
    boolean terminal =
        name.equalsIgnoreCase(BlockDiagram.START) || name.equalsIgnoreCase(BlockDiagram.END);
    return terminal ? name.toLowerCase(Locale.ROOT) : name;
  }

  private static void requireSize(Dataset dataset, int rows) {
    if (rows > BlockDiagram.MOST_ROWS) {
      throw new InputException(String.format(
          Locale.ROOT,
          "%s has more than %,d rows, which is the limit for a diagram",
          dataset.name(),
          BlockDiagram.MOST_ROWS));
    }
  }
}
