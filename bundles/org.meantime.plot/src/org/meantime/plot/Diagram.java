package org.meantime.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Labelled boxes and the lines between them, as in a block diagram. Coordinates are in any unit,
 * with x to the right and y downwards, and are stretched to fill the figure.
 *
 * @param boxes the boxes
 * @param lines the lines
 */
public record Diagram(List<Box> boxes, List<Line> lines) {
  /** The share of a box's width that its label leaves free on each side. */
  private static final double INSET = 0.04;

  /**
   * A box, whose label is cut short if it does not fit.
   *
   * @param label the text in its middle
   * @param x its left edge
   * @param y its top edge
   * @param width its width
   * @param height its height
   * @param color of its outline: a place in the palette, or {@link Series#NEUTRAL}
   */
  public record Box(String label, double x, double y, double width, double height, int color) {
    /**
     * Checks the place and the size.
     *
     * @throws IllegalArgumentException if a number is not finite, or a size not positive
     */
    public Box {
      if (!(width > 0 && height > 0 && Double.isFinite(x + y + width + height))) {
        throw new IllegalArgumentException("Box '" + label + "' needs a finite place and a size");
      }
    }

    /**
     * Joins this box to one on its right.
     *
     * @param next the other box
     * @return level and upright lines from the middle of this right edge to that of its left edge
     */
    public List<Line> linesTo(Box next) {
      double turn = (x + width + next.x) / 2;
      return List.of(
          new Line(x + width, middle(), turn, middle()),
          new Line(turn, middle(), turn, next.middle()),
          new Line(turn, next.middle(), next.x, next.middle()));
    }

    private double middle() {
      return y + height / 2;
    }

    private Series outline() {
      double[] across = {x, x + width, x + width, x, x};
      double[] up = {-y, -y, -y - height, -y - height, -y};
      return Series.line("", color, across, up);
    }

    private Series text() {
      double[] across = {x + INSET * width, x + (1 - INSET) * width};
      double[] up = {-middle(), -middle()};
      return Series.of(label, Series.Style.LABEL, Series.NEUTRAL, across, up);
    }
  }

  /**
   * A straight line.
   *
   * @param fromX where it starts, across
   * @param fromY where it starts, down
   * @param toX where it ends, across
   * @param toY where it ends, down
   */
  public record Line(double fromX, double fromY, double toX, double toY) {}

  /** Copies the lists. */
  public Diagram {
    boxes = List.copyOf(boxes);
    lines = List.copyOf(lines);
  }

  /**
   * The diagram as a figure without axes, which is shown, stored and exported like any other.
   *
   * @param id the figure's name in its result
   * @param title its title
   * @return the figure
   */
  public Figure toFigure(String id, String title) {
    List<Series> series = new ArrayList<>(List.of(joined()));
    for (Box box : boxes) {
      series.add(box.outline());
      series.add(box.text());
    }
    return new Figure(id, title, Axis.linear(""), Axis.linear(""), series);
  }

  /** All the lines as one series, which NaN breaks between them. */
  private Series joined() {
    double[] across = lines.stream()
        .flatMapToDouble(line -> DoubleStream.of(line.fromX, line.toX, Double.NaN))
        .toArray();
    double[] up = lines.stream()
        .flatMapToDouble(line -> DoubleStream.of(-line.fromY, -line.toY, Double.NaN))
        .toArray();
    return Series.line("", Series.NEUTRAL, across, up);
  }
}
