package org.meantime.report.internal;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Collectors;
import org.meantime.data.Formats;
import org.meantime.plot.Figure;
import org.meantime.plot.internal.Box;
import org.meantime.plot.internal.Viewport;

/** Draws a figure as SVG. */
final class SvgSurface extends ExportSurface {
  private final StringBuilder svg = new StringBuilder();

  private SvgSurface() {}

  static String draw(Figure figure, Viewport view, Box size) {
    SvgSurface surface = new SvgSurface();
    surface.paint(figure, view, size);
    String width = number(size.width());
    String height = number(size.height());
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"" + width
        + "\" height=\"" + height + "\" viewBox=\"0 0 " + width + " " + height
        + "\" font-family=\"'DejaVu Sans Condensed', Arial, sans-serif\" stroke-linejoin=\"round\">\n<title>"
        + Markup.escape(figure.title()) + "</title>\n" + surface.svg + "</svg>\n";
  }

  @Override
  public void line(Pen pen, double... points) {
    String dashes =
        Arrays.stream(pen.dashes()).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    svg.append("<polyline fill=\"none\" stroke=\"" + color(pen.color()) + "\" stroke-width=\""
        + number(pen.width()) + (dashes.isEmpty() ? "" : "\" stroke-dasharray=\"" + dashes)
        + "\" points=\"" + numbers(points) + "\"/>\n");
  }

  @Override
  public void fill(int color, double... points) {
    svg.append("<polygon fill=\"" + color(color) + "\" points=\"" + numbers(points) + "\"/>\n");
  }

  @Override
  public void text(String text, double x, double y, int color, Lettering lettering) {
    write(
        "x=\"" + number(x) + "\" y=\"" + number(y + Typeface.BASELINE * lettering.size()) + "\"",
        text,
        color,
        lettering);
  }

  @Override
  public void uprightText(String text, double x, double y, int color) {
    write(
        "transform=\"translate(" + numbers(x + Typeface.BASELINE * Lettering.PLAIN.size(), y)
            + ") rotate(-90)\"",
        text,
        color,
        Lettering.PLAIN);
  }

  private void write(String place, String text, int color, Lettering lettering) {
    svg.append(
        "<text " + place + " fill=\"" + color(color) + "\" font-size=\"" + number(lettering.size())
            + (lettering.bold() ? "\" font-weight=\"bold" : "") + "\">" + Markup.escape(text)
            + "</text>\n");
  }

  private static String color(int rgb) {
    return "#" + HexFormat.of().toHexDigits(rgb, 6);
  }

  private static String numbers(double... values) {
    return Arrays.stream(values).mapToObj(SvgSurface::number).collect(Collectors.joining(" "));
  }

  private static String number(double value) {
    return Formats.exact(Math.rint(10 * value) / 10);
  }
}
