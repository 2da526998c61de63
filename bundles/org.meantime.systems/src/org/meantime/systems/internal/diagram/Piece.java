package org.meantime.systems.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import org.meantime.systems.BlockDiagram.Block;
import org.meantime.systems.BlockDiagram.Row;
import org.meantime.systems.Drawing;

/** A block while it is laid out. What it holds is placed from its own top left corner. */
final class Piece {
  final Row row;
  final Block block;
  final List<Piece> members = new ArrayList<>();
  final List<double[]> wires = new ArrayList<>();
  final List<Drawing.Junction> junctions = new ArrayList<>();
  boolean open;
  int boxes;
  double x;
  double y;
  double width;
  double height;

  /** How far below its top the wires enter and leave. */
  double axis;

  Piece(Row row, Block block) {
    this.row = row;
    this.block = block;
  }

  double right() {
    return x + width;
  }

  double below() {
    return height - axis;
  }

  void wire(double... corners) {
    wires.add(corners);
  }
}
