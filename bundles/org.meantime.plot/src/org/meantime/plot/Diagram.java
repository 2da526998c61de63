package org.meantime.plot;

import java.util.ArrayList;
import java.util.Arrays;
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
  /** How many shades a tile can have, from 0 for the palest. */
  public static final int SHADES = 5;

  /** The fills of an unshaded tile and of each shade. Their lightness tells them apart in grey. */
  private static final int[] LIGHT = {0xffffff, 0xfff7e6, 0xfee6b8, 0xfdcb86, 0xfba661, 0xf4794e};

  private static final int[] DARK = {0x2c3137, 0x3a3730, 0x55452a, 0x764e22, 0x96491e, 0xb23a20};

  /** The share of a box's width that its label leaves free on each side. */
  private static final double INSET = 0.04;

  private static final double LETTERS = 12;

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

  /**
   * Draws a diagram to scale, with shaded tiles and with letters that shrink and grow with it. What
   * is added later lies on top. Its coordinates are those of a screen, with y downwards.
   */
  public static final class Sketch {
    /** The room that the usual figure has, so that a small diagram is not blown up to fill it. */
    private static final double LEAST_WIDTH = 640;

    private static final double LEAST_HEIGHT = 380;

    private final List<Series> series = new ArrayList<>();

    /**
     * Says in the legend what a shade means.
     *
     * @param shade below {@link #SHADES}
     * @param meaning a few words
     * @return this sketch
     */
    public Sketch key(int shade, String meaning) {
      series.add(Series.of(meaning, Series.Style.TILE, shade, new double[0], new double[0]));
      return this;
    }

    /**
     * Adds a filled box, with its label in the middle.
     *
     * @param box whose colour is a shade or {@link Series#NEUTRAL}
     * @return this sketch
     */
    public Sketch tile(Box box) {
      return outline(box, Series.Style.TILE, box.middle());
    }

    /**
     * Adds a faint outline, with its label inside its top edge.
     *
     * @param box whose colour is ignored
     * @return this sketch
     */
    public Sketch border(Box box) {
      return outline(box, Series.Style.BORDER, box.y + LETTERS);
    }

    /**
     * Adds a thin line.
     *
     * @param corners x and y of each in turn
     * @return this sketch
     */
    public Sketch wire(double... corners) {
      double[] across = new double[corners.length / 2];
      double[] up = new double[across.length];
      Arrays.setAll(across, i -> corners[2 * i]);
      Arrays.setAll(up, i -> -corners[2 * i + 1]);
      series.add(Series.of("", Series.Style.WIRE, Series.NEUTRAL, across, up));
      return this;
    }

    /**
     * Adds a line of text.
     *
     * @param text which is cut short if it does not fit
     * @param x its middle, across
     * @param y its middle, down
     * @param room the most width that it may take
     * @param size of its letters, where those of a box's label have 12
     * @return this sketch
     */
    public Sketch text(String text, double x, double y, double room, double size) {
      if (!text.isEmpty()) {
        double[] across = {x - room / 2, x + room / 2};
        double[] up = {-y - size / 2, -y + size / 2};
        series.add(Series.of(text, Series.Style.LABEL, Series.NEUTRAL, across, up));
      }
      return this;
    }

    /**
     * The sketch as a figure without axes.
     *
     * @param id the figure's name in its result
     * @param title its title
     * @param width of what was drawn, from x = 0
     * @param height of what was drawn, from y = 0
     * @return the figure
     */
    public Figure toFigure(String id, String title, double width, double height) {
      double beside = Math.max(0, LEAST_WIDTH - width) / 2;
      double above = Math.max(0, LEAST_HEIGHT - height) / 2;
      return new Figure(
          id,
          title,
          Axis.linear("").between(-beside, width + beside),
          Axis.linear("").between(-height - above, above),
          series);
    }

    private Sketch outline(Box box, Series.Style style, double labelAt) {
      Series line = box.outline();
      series.add(Series.of("", style, box.color, line.x(), line.y()));
      return text(box.label, box.x + box.width / 2, labelAt, (1 - 2 * INSET) * box.width, LETTERS);
    }
  }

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

  /**
   * The colour of a tile, for an editor that paints its own to match.
   *
   * @param shade below {@link #SHADES}, or {@link Series#NEUTRAL}
   * @param dark whether the theme is dark
   * @return 0xRRGGBB, on which the theme's text can be read
   */
  public static int fill(int shade, boolean dark) {
    return (dark ? DARK : LIGHT)[Math.max(0, Math.min(SHADES, shade + 1))];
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
