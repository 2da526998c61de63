package org.meantime.report.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.meantime.analysis.Progress;
import org.meantime.data.internal.Texts;
import org.meantime.plot.internal.Box;
import org.meantime.plot.internal.Palette;

/** Text that flows down pages which print on both A4 and US Letter. */
final class PdfPages {
  static final Box PAGE = new Box(0, 0, 595, 792);
  static final Box BODY = new Box(50, 58, 495, 676);
  static final int INK = Palette.LIGHT.text();
  static final int MUTED = 0x5b6773;
  static final Style TEXT = new Style(Typeface.PLAIN, 9, INK);
  static final Style SMALL = new Style(Typeface.PLAIN, 8, MUTED);

  private static final double LEADING = 1.4;
  private static final double INSET = 9;

  /** How some text is set. */
  record Style(Typeface face, double size, int color) {
    double line() {
      return LEADING * size;
    }

    double width(String text) {
      return face.width(text, size);
    }
  }

  private final PdfSurface pdf;
  private double y = BODY.top();

  PdfPages(PdfSurface pdf) throws IOException {
    this.pdf = pdf;
    pdf.newPage();
  }

  PdfSurface surface() {
    return pdf;
  }

  /** The top of the next line. */
  double y() {
    return y;
  }

  void skip(double height) {
    y += height;
  }

  /** Starts a new page if less than some height is left, and says whether it did. */
  boolean reserve(double height) throws IOException {
    boolean full = y + height > BODY.bottom() && y > BODY.top();
    if (full) {
      Progress.checkCancelled();
      pdf.newPage();
      y = BODY.top();
    }
    return full;
  }

  /** Sets one line of text, whose top is at a height. */
  void put(String text, double x, double top, Style style) {
    pdf.text(text, x, top + style.line() / 2, style.color(), style.face(), style.size());
  }

  void paragraph(String text, Style style, double indent) throws IOException {
    for (String line : wrap(text, style, BODY.width() - indent)) {
      reserve(style.line());
      put(line, BODY.left() + indent, y, style);
      y += style.line();
    }
    y += 5;
  }

  /** A paragraph on a tint, with a bar at its left. */
  void boxed(String text, Style style, int bar, int tint) throws IOException {
    List<String> lines = wrap(text, style, BODY.width() - 2 * INSET);
    reserve(Math.min(4, lines.size()) * style.line() + INSET);
    for (int i = 0; i < lines.size(); i++) {
      double above = i == 0 ? INSET / 2 : 0;
      double height = above + style.line() + (i == lines.size() - 1 ? INSET / 2 : 0);
      reserve(height);
      // The strips overlap, or a viewer would show seams between them.
      strip(tint, BODY.width(), height + 0.5);
      strip(bar, 2.5, height + 0.5);
      put(lines.get(i), BODY.left() + INSET, y + above, style);
      y += height;
    }
    y += 6;
  }

  private void strip(int color, double width, double height) {
    double left = BODY.left();
    pdf.fill(color, left, y, left + width, y, left + width, y + height, left, y + height);
  }

  /**
   * Goes over all pages, to give each the marking at its head and foot, the title and its number.
   */
  void addMargins(String title, String marking) throws IOException {
    Style marked = new Style(
        Typeface.BOLD,
        Math.min(9, BODY.width() / Math.max(1, Typeface.BOLD.width(marking, 1))),
        INK);
    for (int page = 1; page <= pdf.pages(); page++) {
      pdf.turnTo(page);
      for (double top : new double[] {26, PAGE.height() - 30}) {
        put(marking, (PAGE.width() - marked.width(marking)) / 2, top, marked);
      }
      String number = "Page " + page + " of " + pdf.pages();
      put(firstLine(title, SMALL, BODY.width() - 90), BODY.left(), PAGE.height() - 46, SMALL);
      put(number, BODY.right() - SMALL.width(number), PAGE.height() - 46, SMALL);
    }
  }

  /** As much of a text as fits on one line, with an ellipsis if there is more. */
  static String firstLine(String text, Style style, double room) {
    List<String> lines = wrap(text, style, room);
    return lines.get(0) + (lines.size() > 1 ? "…" : "");
  }

  /** Breaks at spaces, and within a word only if it is too long for a line of its own. */
  static List<String> wrap(String text, Style style, double room) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    double used = 0;
    for (int c : Texts.oneLine(text).codePoints().toArray()) {
      double width = style.width(Character.toString(c));
      if (used + width > room && c != ' ' && line.length() > 0) {
        int cut = line.lastIndexOf(" ") < 0 ? line.length() : line.lastIndexOf(" ") + 1;
        lines.add(line.substring(0, cut).strip());
        used = style.width(line.delete(0, cut).toString());
      }
      line.appendCodePoint(c);
      used += width;
    }
    lines.add(line.toString());
    return lines;
  }
}
