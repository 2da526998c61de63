package org.meantime.ui.systems.internal.edits;

import java.util.HashMap;
import java.util.Map;
import org.meantime.systems.BlockDiagram.Row;

/** A row of the table while it is being changed. */
public final class Line {
  final Map<String, String> cells;
  String block;
  String parent;
  String from;
  String to;

  Line(Row row) {
    block = row.block();
    parent = row.parent();
    from = row.from();
    to = row.to();
    cells = new HashMap<>(row.cells());
  }

  Line(String block) {
    this(new Row(block, "", "", "", Map.of()));
  }

  public String block() {
    return block;
  }

  Row toRow() {
    return new Row(block, parent, from, to, cells);
  }

  void takePlaceOf(Line other) {
    parent = other.parent;
    join(other.from, other.to);
  }

  void join(String one, String other) {
    from = one;
    to = other;
  }
}
