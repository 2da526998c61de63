package org.meantime.systems;

import java.util.List;
import org.meantime.plot.Figure;
import org.meantime.systems.BlockDiagram.Block;
import org.meantime.systems.BlockDiagram.Row;
import org.meantime.systems.internal.diagram.Sheets;

/**
 * A block diagram, laid out in pixels from its top left corner. No row is drawn twice: a group that
 * is used in several places is open in the first, and a single box in the others.
 *
 * @param width of the whole
 * @param height of the whole
 * @param shapes each group before what it holds
 * @param wires the corners of each line, as x and y in turn. They must not be changed
 * @param junctions those of the open networks
 */
public record Drawing(
    double width,
    double height,
    List<Shape> shapes,
    List<double[]> wires,
    List<Junction> junctions) {
  /** The height of the strip in which an open group has its name. */
  public static final double HEADING = 22;

  /**
   * The box of a part or a folded group, or the frame of an open one.
   *
   * @param row the place that it shows: the very object that {@link BlockDiagram#rows} holds
   * @param block what is there
   * @param open whether it shows its members
   * @param x its left edge
   * @param y its top edge
   * @param width its width
   * @param height its height
   * @param axis the y at which wires meet its sides
   */
  public record Shape(
      Row row,
      Block block,
      boolean open,
      double x,
      double y,
      double width,
      double height,
      double axis) {}

  /**
   * A point at which the members of a network meet.
   *
   * @param group the name of the network
   * @param name its name there, or empty for a loose end
   * @param x its place across
   * @param y its place down
   */
  public record Junction(String group, String name, double x, double y) {}

  /** Copies the lists. */
  public Drawing {
    shapes = List.copyOf(shapes);
    wires = List.copyOf(wires);
    junctions = List.copyOf(junctions);
  }

  /**
   * The drawing as a vector picture.
   *
   * @param id the figure's name in its result
   * @param title its title
   * @param shading the colours of its blocks
   * @return the figure
   */
  public Figure toFigure(String id, String title, Shading shading) {
    return Sheets.figure(this, id, title, shading);
  }
}
