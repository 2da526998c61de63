package org.meantime.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.data.internal.Numbers;
import org.meantime.data.internal.Texts;
import org.meantime.plot.Figure;
import org.meantime.plot.internal.Box;
import org.meantime.plot.internal.Palette;
import org.meantime.plot.internal.Surface;
import org.meantime.report.Document;

/** Lays a document out on pages that print on both A4 and US Letter. */
final class PdfReport {
  private static final Box PAGE = new Box(0, 0, 595, 792);
  private static final Box BODY = new Box(50, 58, 495, 676);
  private static final Box FIGURE = new Box(0, 0, 720, 470);
  private static final double LEADING = 1.4;
  private static final double LABEL_WIDTH = 62;
  private static final double GUTTER = 10;
  private static final int INK = Palette.LIGHT.text();
  private static final int MUTED = 0x5b6773;
  private static final int WARNING = 0x8a4b00;

  private record Style(Typeface face, double size, int color) {
    double line() {
      return LEADING * size;
    }
  }

  private static final Style TEXT = new Style(Typeface.PLAIN, 9, INK);
  private static final Style SMALL = new Style(Typeface.PLAIN, 8, MUTED);

  private final Document document;
  private final PdfSurface pdf;
  private double y;

  private PdfReport(Document document, PdfSurface pdf) {
    this.document = document;
    this.pdf = pdf;
  }

  static void write(Document document, OutputStream out) throws IOException {
    try (PdfSurface pdf = new PdfSurface(document.title(), PAGE)) {
      PdfReport report = new PdfReport(document, pdf);
      report.newPage();
      report.paragraph(document.title(), new Style(Typeface.BOLD, 18, INK), 0);
      for (Document.Section section : document.sections()) {
        report.section(section);
      }
      pdf.save(out);
    }
  }

  private void section(Document.Section section) throws IOException {
    Result result = section.result();
    reserve(140);
    y += 10;
    paragraph(section.heading(), new Style(Typeface.BOLD, 13, 0x14568c), 0);
    for (String finding : result.findings()) {
      paragraph(finding, new Style(Typeface.PLAIN, 10.5, INK), 0);
    }
    for (String warning : result.warnings()) {
      paragraph("Warning: " + warning, new Style(Typeface.PLAIN, 9, WARNING), 0);
    }
    y += 4;
    for (Document.Fact fact : section.facts()) {
      fact(fact.label(), fact.text());
    }
    if (!section.method().isEmpty()) {
      fact("Method", section.method());
    }
    double height = BODY.width() * FIGURE.height() / FIGURE.width();
    for (Figure figure : result.figures()) {
      reserve(height + 6);
      pdf.place(figure, FIGURE, new Box(BODY.left(), y + 6, BODY.width(), height));
      y += height + 10;
    }
    for (Table table : Reports.tables(result)) {
      table(table);
    }
  }

  private void fact(String label, String text) throws IOException {
    reserve(TEXT.line());
    pdf.text(label, BODY.left(), y + TEXT.line() / 2, MUTED, Typeface.PLAIN, TEXT.size());
    paragraph(text, TEXT, LABEL_WIDTH);
    y -= 3;
  }

  private void paragraph(String text, Style style, double indent) throws IOException {
    for (String line : wrap(text, style, BODY.width() - indent)) {
      reserve(style.line());
      pdf.text(
          line,
          BODY.left() + indent,
          y + style.line() / 2,
          style.color(),
          style.face(),
          style.size());
      y += style.line();
    }
    y += 5;
  }

  private void table(Table table) throws IOException {
    int count = table.columns().size();
    Style body = new Style(Typeface.PLAIN, count > 12 ? 6 : count > 8 ? 7 : 8.5, INK);
    Style head = new Style(Typeface.BOLD, body.size(), INK);
    double[] widths = widths(table, body, head, Integer.MAX_VALUE);
    List<Boolean> numeric = IntStream.range(0, count).mapToObj(table::isNumeric).toList();
    // The title, the headings and the first rows stay together.
    reserve(Math.min(200, 50 + (table.rows().size() + 3) * (body.line() + 3)));
    y += 8;
    paragraph(table.title(), new Style(Typeface.BOLD, 10, INK), 0);
    row(table.columns(), widths, numeric, head);
    for (int i = 0; i < table.rows().size(); i++) {
      int index = i;
      List<String> cells = IntStream.range(0, count)
          .mapToObj(column -> table.text(index, column, Numbers.TABLE_DIGITS))
          .toList();
      if (reserve(3 * body.line())) {
        row(table.columns(), widths, numeric, head);
      }
      row(cells, widths, numeric, body);
    }
    y += 3;
    if (!table.note().isEmpty()) {
      paragraph(table.note(), SMALL, 0);
    }
  }

  /**
   * Natural widths. Until all fit, headings wrap into ever shorter lines, and then the widest
   * columns are narrowed.
   */
  private static double[] widths(Table table, Style body, Style head, int letters) {
    double[] widths = new double[table.columns().size()];
    Arrays.setAll(
        widths,
        column -> GUTTER
            + 1
            + Math.max(
                Pattern.compile("\\S(.{0," + letters + "}(?= |$)|\\S*)")
                    .matcher(table.columns().get(column))
                    .results()
                    .mapToDouble(line -> head.face().width(line.group(), head.size()))
                    .max()
                    .orElse(0),
                IntStream.range(0, table.rows().size())
                    .mapToDouble(row -> body.face()
                        .width(table.text(row, column, Numbers.TABLE_DIGITS), body.size()))
                    .max()
                    .orElse(0)));
    if (letters > 0 && Arrays.stream(widths).sum() > BODY.width()) {
      return widths(table, body, head, Math.min(letters / 2, 16));
    }
    for (double cap = BODY.width(); Arrays.stream(widths).sum() > BODY.width(); cap *= 0.98) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.min(widths[column], cap);
      }
    }
    return widths;
  }

  private void row(List<String> cells, double[] widths, List<Boolean> numeric, Style style)
      throws IOException {
    List<List<String>> wrapped = IntStream.range(0, widths.length)
        .mapToObj(column -> wrap(cells.get(column), style, widths[column] - GUTTER))
        .toList();
    int lines = wrapped.stream().mapToInt(List::size).max().orElse(1);
    for (int line = 0; line < lines; line++) {
      reserve(style.line());
      double x = BODY.left();
      for (int column = 0; column < widths.length; column++) {
        String text = line < wrapped.get(column).size() ? wrapped.get(column).get(line) : "";
        double inset = numeric.get(column)
            ? widths[column] - GUTTER - style.face().width(text, style.size())
            : 0;
        pdf.text(
            text, x + inset, y + 1.5 + style.line() / 2, style.color(), style.face(), style.size());
        x += widths[column];
      }
      y += style.line();
    }
    y += 3;
    pdf.line(
        new Surface.Pen(style.face() == Typeface.BOLD ? MUTED : Palette.LIGHT.majorGrid(), 0.5),
        BODY.left(),
        y,
        BODY.left() + Arrays.stream(widths).sum() - GUTTER,
        y);
  }

  /** Starts a new page if less than some height is left, and says whether it did. */
  private boolean reserve(double height) throws IOException {
    boolean full = y + height > BODY.bottom();
    if (full) {
      newPage();
    }
    return full;
  }

  private void newPage() throws IOException {
    Progress.checkCancelled();
    pdf.newPage();
    y = BODY.top();
    double size =
        Math.min(9, BODY.width() / Math.max(1, Typeface.BOLD.width(document.marking(), 1)));
    for (double at : new double[] {32, PAGE.height() - 24}) {
      pdf.text(
          document.marking(),
          (PAGE.width() - Typeface.BOLD.width(document.marking(), size)) / 2,
          at,
          INK,
          Typeface.BOLD,
          size);
    }
    String number = "Page " + pdf.pages();
    pdf.text(
        wrap(document.title(), SMALL, BODY.width() - 60).get(0),
        BODY.left(),
        PAGE.height() - 40,
        MUTED,
        SMALL.face(),
        SMALL.size());
    pdf.text(
        number,
        BODY.right() - SMALL.face().width(number, SMALL.size()),
        PAGE.height() - 40,
        MUTED,
        SMALL.face(),
        SMALL.size());
  }

  /** Breaks at spaces, and within a word only if it is too long for a line of its own. */
  private static List<String> wrap(String text, Style style, double room) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    double used = 0;
    for (int c : Texts.oneLine(text).codePoints().toArray()) {
      double width = style.face().width(Character.toString(c), style.size());
      if (used + width > room && c != ' ' && line.length() > 0) {
        int cut = line.lastIndexOf(" ") < 0 ? line.length() : line.lastIndexOf(" ") + 1;
        lines.add(line.substring(0, cut).strip());
        used = style.face().width(line.delete(0, cut).toString(), style.size());
      }
      line.appendCodePoint(c);
      used += width;
    }
    lines.add(line.toString());
    return lines;
  }
}
