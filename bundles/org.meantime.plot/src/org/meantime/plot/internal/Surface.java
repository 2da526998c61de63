package org.meantime.plot.internal;

/** Something to draw on, in points from its top left corner. Colours are 0xRRGGBB. */
public interface Surface {
  /** The sizes and weights of a figure's text. */
  record Lettering(double size, boolean bold) {
    public static final Lettering PLAIN = new Lettering(12, false);
    public static final Lettering TITLE = new Lettering(14, true);
  }

  /** A line's colour, width and dash pattern, which is empty for a solid line. */
  record Pen(int color, double width, int... dashes) {
    public float[] dashPattern() {
      float[] pattern = new float[dashes.length];
      for (int i = 0; i < pattern.length; i++) {
        pattern[i] = dashes[i];
      }
      return pattern;
    }
  }

  /** Draws a polyline through x0, y0, x1, y1 and so on. */
  void line(Pen pen, double... points);

  /** Fills a polygon. */
  void fill(int color, double... points);

  /** Draws text that starts at x and is centred on y. */
  void text(String text, double x, double y, int color, Lettering lettering);

  /** Draws plain text that reads upwards, starts at y and is centred on x. */
  void uprightText(String text, double x, double y, int color);

  double width(String text, Lettering lettering);
}
