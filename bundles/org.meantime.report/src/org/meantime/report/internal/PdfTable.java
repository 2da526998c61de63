package org.meantime.report.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.meantime.analysis.Table;
import org.meantime.analysis.TableText;
import org.meantime.data.internal.Texts;
import org.meantime.plot.internal.Palette;
import org.meantime.plot.internal.Surface;

/** A table on the pages of a PDF, with its headings repeated on each. */
final class PdfTable {
  private static final double GUTTER = 10;
  private static final double ROOM = PdfPages.BODY.width();

  private final Table table;
  private final TableText shown;
  private final PdfPages pages;
  private final PdfPages.Style body;
  private final PdfPages.Style head;
  private final double[] widths;
  private final List<Boolean> numeric;

  PdfTable(Table table, PdfPages pages) {
    this.table = table;
    this.pages = pages;
    shown = TableText.of(table);
    int count = table.columns().size();
    body = new PdfPages.Style(Typeface.PLAIN, count > 12 ? 6 : count > 8 ? 7 : 8.5, PdfPages.INK);
    head = new PdfPages.Style(Typeface.BOLD, body.size(), PdfPages.INK);
    widths = widths(Integer.MAX_VALUE);
    numeric = IntStream.range(0, count).mapToObj(table::isNumeric).toList();
  }

  void write() throws IOException {
    // The title, the headings and the first rows stay together.
    pages.reserve(Math.min(200, 50 + (table.rows().size() + 3) * (body.line() + 3)));
    pages.skip(8);
    pages.paragraph(table.title(), new PdfPages.Style(Typeface.BOLD, 10, PdfPages.INK), 0);
    row(shown.headings(), head);
    for (int i = 0; i < table.rows().size(); i++) {
      int index = i;
      if (pages.reserve(3 * body.line())) {
        row(shown.headings(), head);
      }
      row(
          IntStream.range(0, widths.length)
              .mapToObj(column -> cell(index, column))
              .toList(),
          body);
    }
    pages.skip(3);
    if (!table.note().isEmpty()) {
      pages.paragraph(table.note(), PdfPages.SMALL, 0);
    }
  }

  private String cell(int row, int column) {
    return shown.text(row, column) + Texts.blank(shown.filler(row, column));
  }

  /**
   * Natural widths. Until all fit, headings wrap into ever shorter lines, and then the widest
   * columns are narrowed.
   */
  private double[] widths(int letters) {
    Pattern lines = Pattern.compile("\\S(.{0," + letters + "}(?= |$)|\\S*)");
    double[] found = new double[table.columns().size()];
    Arrays.setAll(
        found,
        column -> GUTTER
            + 1
            + Math.max(
                lines
                    .matcher(shown.headings().get(column))
                    .results()
                    .mapToDouble(line -> head.width(line.group()))
                    .max()
                    .orElse(0),
                IntStream.range(0, table.rows().size())
                    .mapToDouble(row -> body.width(cell(row, column)))
                    .max()
                    .orElse(0)));
    if (letters > 0 && Arrays.stream(found).sum() > ROOM) {
      return widths(Math.min(letters / 2, 16));
    }
    for (double cap = ROOM; Arrays.stream(found).sum() > ROOM; cap *= 0.98) {
      for (int column = 0; column < found.length; column++) {
        found[column] = Math.min(found[column], cap);
      }
    }
    return found;
  }

  private void row(List<String> cells, PdfPages.Style style) throws IOException {
    List<List<String>> wrapped = IntStream.range(0, widths.length)
        .mapToObj(column -> PdfPages.wrap(cells.get(column), style, widths[column] - GUTTER))
        .toList();
    int lines = wrapped.stream().mapToInt(List::size).max().orElse(1);
    for (int line = 0; line < lines; line++) {
      pages.reserve(style.line());
      double x = PdfPages.BODY.left();
      for (int column = 0; column < widths.length; column++) {
        String text = line < wrapped.get(column).size() ? wrapped.get(column).get(line) : "";
        pages.put(
            text,
            x + (numeric.get(column) ? widths[column] - GUTTER - style.width(text) : 0),
            pages.y() + 1.5,
            style);
        x += widths[column];
      }
      pages.skip(style.line());
    }
    pages.skip(3);
    double left = PdfPages.BODY.left();
    pages
        .surface()
        .line(
            new Surface.Pen(style == head ? PdfPages.MUTED : Palette.LIGHT.majorGrid(), 0.5),
            left,
            pages.y(),
            left + Arrays.stream(widths).sum() - GUTTER,
            pages.y());
  }
}
