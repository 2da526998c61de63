package org.meantime.report.internal;

import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import org.meantime.analysis.Table;
import org.meantime.analysis.TableText;
import org.meantime.plot.internal.Palette;
import org.meantime.plot.internal.Surface;

/** A table on the pages of a PDF, with its headings repeated on each. */
final class PdfTable {
  private static final PdfPages.Style TITLE = new PdfPages.Style(Typeface.BOLD, 10, PdfPages.INK);

  /** A table up to this height is not broken over two pages. */
  private static final double KEPT_TOGETHER = 220;

  private final Table table;
  private final TableFit fit;
  private final TableText shown;
  private final PdfPages pages;
  private final PdfPages.Style body;
  private final PdfPages.Style head;

  PdfTable(Table table, PdfPages pages) {
    this.table = table;
    this.pages = pages;
    fit = new TableFit(table, PdfPages.BODY.width());
    shown = fit.shown();
    body = new PdfPages.Style(Typeface.PLAIN, fit.size(), PdfPages.INK);
    head = new PdfPages.Style(Typeface.BOLD, fit.size(), PdfPages.INK);
  }

  void write() throws IOException {
    List<List<Integer>> bands = fit.bands();
    for (int band = 0; band < bands.size(); band++) {
      write(fit.title(band), bands.get(band));
    }
    if (!table.note().isEmpty()) {
      pages.paragraph(table.note(), PdfPages.SMALL, 0);
    }
  }

  private void write(String title, List<Integer> columns) throws IOException {
    int noteLines =
        PdfPages.wrap(table.note(), PdfPages.SMALL, PdfPages.BODY.width()).size();
    double height =
        62 + table.rows().size() * (body.line() + 3) + noteLines * PdfPages.SMALL.line();
    pages.reserve(height <= KEPT_TOGETHER ? height : KEPT_TOGETHER / 2);
    pages.skip(8);
    pages.paragraph(title, TITLE, 0);
    row(columns, shown.headings()::get, column -> "", head);
    for (int i = 0; i < table.rows().size(); i++) {
      int row = i;
      if (pages.reserve(2 * body.line())) {
        row(columns, shown.headings()::get, column -> "", head);
      }
      row(columns, column -> shown.text(row, column), column -> shown.filler(row, column), body);
    }
    pages.skip(3);
  }

  private void row(
      List<Integer> columns,
      IntFunction<String> cell,
      IntFunction<String> filler,
      PdfPages.Style style)
      throws IOException {
    List<List<String>> wrapped = columns.stream()
        .map(
            column -> PdfPages.wrap(cell.apply(column), style, fit.width(column) - TableFit.GUTTER))
        .toList();
    int lines = wrapped.stream().mapToInt(List::size).max().orElse(1);
    double left = PdfPages.BODY.left();
    for (int line = 0; line < lines; line++) {
      pages.reserve(style.line());
      double x = left;
      for (int i = 0; i < columns.size(); i++) {
        int column = columns.get(i);
        // Headings stand on their rule, and cells hang from the one above.
        int own = style == head ? line - lines + wrapped.get(i).size() : line;
        String text = own >= 0 && own < wrapped.get(i).size() ? wrapped.get(i).get(own) : "";
        double spare =
            fit.width(column) - TableFit.GUTTER - style.width(text + filler.apply(column));
        pages.put(text, x + (shown.isNumeric(column) ? spare : 0), pages.y() + 1.5, style);
        x += fit.width(column);
      }
      pages.skip(style.line());
    }
    pages.skip(3);
    double right = left + columns.stream().mapToDouble(fit::width).sum() - TableFit.GUTTER;
    int color = style == head ? PdfPages.MUTED : Palette.LIGHT.majorGrid();
    pages.surface().line(new Surface.Pen(color, 0.5), left, pages.y(), right, pages.y());
  }
}
