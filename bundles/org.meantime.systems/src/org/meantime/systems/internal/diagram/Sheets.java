package org.meantime.systems.internal.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meantime.data.Formats;
import org.meantime.plot.Diagram;
import org.meantime.plot.Figure;
import org.meantime.plot.Series;
import org.meantime.systems.BlockDiagram;
import org.meantime.systems.BlockDiagram.Block;
import org.meantime.systems.BlockDiagram.Row;
import org.meantime.systems.Drawing;
import org.meantime.systems.Drawing.Shape;
import org.meantime.systems.Shading;

/** A diagram as figures, each with as much as can be read on a page. */
public final class Sheets {
  private static final int MOST_SHEETS = 6;

  /** The drawing that fills the usual figure with letters of about seven points. */
  private static final double WIDTH = 1180;

  private static final double HEIGHT = 700;

  /** A group with more members than this is left folded even on its own sheet. */
  private static final int MOST_MEMBERS = 1000;

  private static final int MOST_TRIES = 40;
  private static final double SMALL_LETTERS = 10.5;

  private Sheets() {}

  public static List<Figure> of(BlockDiagram diagram, Shading shading) {
    List<Figure> figures = new ArrayList<>();
    List<Block> waiting = new ArrayList<>(List.of(diagram.top()));
    Set<String> shown = new HashSet<>();
    while (!waiting.isEmpty() && figures.size() < MOST_SHEETS) {
      Block root = takeWorst(waiting, shading);
      Drawing drawing = fill(diagram, root, shading);
      shown.add(root.name());
      for (Shape shape : drawing.shapes()) {
        if (shape.open()) {
          shown.add(shape.block().name());
        } else if (!shape.block().members().isEmpty()) {
          waiting.add(shape.block());
        }
      }
      waiting.removeIf(block -> shown.contains(block.name()));
      String id = figures.isEmpty() ? "diagram" : "diagram-" + (figures.size() + 1);
      figures.add(figure(drawing, id, "Block diagram of " + root.name(), shading));
    }
    return figures;
  }

  private static Block takeWorst(List<Block> groups, Shading shading) {
    Block worst = groups.stream()
        .max(Comparator.comparingDouble(
            group -> Double.isNaN(shading.value(group.name())) ? 0 : shading.value(group.name())))
        .orElseThrow();
    groups.removeIf(group -> group == worst);
    return worst;
  }

  /** Opens the groups that matter most, one at a time, for as long as the sheet has room. */
  private static Drawing fill(BlockDiagram diagram, Block root, Shading shading) {
    Row row = new Row(root.name(), "", "", "", Map.of());
    Set<String> open = new HashSet<>();
    Set<String> tried = new HashSet<>();
    Drawing drawing = Layout.of(diagram, row, open, WIDTH);
    List<Block> folded = new ArrayList<>(List.of(root));
    while (!folded.isEmpty() && tried.size() < MOST_TRIES) {
      Block next = takeWorst(folded, shading);
      if (next.members().isEmpty()
          || next.members().size() > MOST_MEMBERS
          || !tried.add(next.name())) {
        continue;
      }
      open.add(next.name());
      Drawing fuller = Layout.of(diagram, row, open, WIDTH);
      boolean fits = fuller.width() <= Math.max(WIDTH, drawing.width())
          && fuller.height() <= Math.max(HEIGHT, drawing.height());
      if (fits || next == root) {
        drawing = fuller;
        next.members().stream()
            .map(member -> diagram.block(member.block()))
            .filter(Block::isGroup)
            .forEach(folded::add);
      } else {
        open.remove(next.name());
      }
    }
    // Shorter lines may let it be drawn larger.
    for (double share : new double[] {0.8, 0.6}) {
      Drawing narrower = Layout.of(diagram, row, open, share * WIDTH);
      drawing = size(narrower) < size(drawing) ? narrower : drawing;
    }
    return drawing;
  }

  private static double size(Drawing drawing) {
    return Math.max(drawing.width() / WIDTH, drawing.height() / HEIGHT);
  }

  public static Figure figure(Drawing drawing, String id, String title, Shading shading) {
    Diagram.Sketch sketch = new Diagram.Sketch();
    for (int shade = 0; shade < Diagram.SHADES && shading.most() > 0; shade++) {
      String upper = Formats.number(100 * shading.most() * (shade + 1) / Diagram.SHADES, 2) + "%";
      sketch.key(shade, (shade == 0 ? "Criticality to " : "to ") + upper);
    }

    for (Shape shape : drawing.shapes()) {
      Block block = shape.block();
      if (shape.open()) {
        sketch.border(box(shape, block.name() + " · " + block.rule(), Series.NEUTRAL));
        continue;
      }
      double middle = shape.x() + shape.width() / 2;
      double room = shape.width() - 8;
      sketch.tile(box(shape, "", shading.shade(block.name())));
      sketch.text(block.name(), middle, shape.axis() - 8, room, 12);
      String shared = block.places() > 1 ? " (shared)" : "";
      sketch.text(detail(block, shading) + shared, middle, shape.axis() + 10, room, SMALL_LETTERS);
    }
    drawing.wires().forEach(sketch::wire);
    for (Drawing.Junction junction : drawing.junctions()) {
      sketch.tile(new Diagram.Box("", junction.x() - 3, junction.y() - 3, 6, 6, Series.NEUTRAL));
    }
    return sketch.toFigure(id, title, drawing.width(), drawing.height());
  }

  private static String detail(Block block, Shading shading) {
    String share = Shading.text(shading.value(block.name()));
    if (block.isGroup()) {
      return "+ " + block.rule() + (share.isEmpty() ? "" : ", to " + share);
    }
    return share.isEmpty() ? block.model() : share;
  }

  private static Diagram.Box box(Shape shape, String label, int shade) {
    return new Diagram.Box(label, shape.x(), shape.y(), shape.width(), shape.height(), shade);
  }
}
