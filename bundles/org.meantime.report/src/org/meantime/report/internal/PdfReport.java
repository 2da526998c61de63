package org.meantime.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meantime.analysis.Table;
import org.meantime.plot.Figure;
import org.meantime.plot.internal.Box;
import org.meantime.plot.internal.Palette;
import org.meantime.plot.internal.Surface;
import org.meantime.report.Document;
import org.meantime.report.internal.PdfPages.Style;

/**
 * A document as a PDF. It is apart from the service, so that its library loads only when needed.
 */
final class PdfReport implements Pages {
  private static final Box BODY = PdfPages.BODY;
  private static final Box FIGURE = new Box(0, 0, 720, 440);
  private static final double LOWEST_FIGURE = 200;
  private static final double LABEL_WIDTH = 68;
  private static final int BLUE = 0x14568c;
  private static final Style ENTRY = new Style(Typeface.BOLD, 10, PdfPages.INK);

  /** Where a line of the contents is. */
  private record Entry(int section, int page, double top) {}

  private final PdfSurface pdf;
  private final PdfPages pages;
  private final List<Entry> contents = new ArrayList<>();
  private final Map<Integer, Integer> starts = new HashMap<>();

  private PdfReport(PdfSurface pdf) throws IOException {
    this.pdf = pdf;
    pages = new PdfPages(pdf);
  }

  static void write(Document document, OutputStream out) throws IOException {
    try (PdfSurface pdf = new PdfSurface(document.title(), PdfPages.PAGE)) {
      PdfReport report = new PdfReport(pdf);
      Outline.write(document, report);
      report.numberContents();
      report.pages.addMargins(document.title(), document.marking());
      pdf.save(out);
    }
  }

  @Override
  public void paragraph(Voice voice, String text) throws IOException {
    switch (voice) {
      case TITLE -> pages.paragraph(text, new Style(Typeface.BOLD, 18, PdfPages.INK), 0);
      case SUBHEADING -> {
        pages.reserve(text.equals(Document.Fact.NOTES) ? 50 : 120);
        pages.skip(10);
        pages.paragraph(text, new Style(Typeface.BOLD, 11, BLUE), 0);
      }
      case ANSWER ->
        pages.boxed(text, new Style(Typeface.PLAIN, 11.5, PdfPages.INK), BLUE, 0xeaf2f9);
      case CAUTION -> pages.boxed(text, PdfPages.TEXT, 0xe69f00, 0xfdf6e7);
      case ASIDE -> pages.paragraph(text, new Style(Typeface.PLAIN, 9, PdfPages.MUTED), 0);
      default -> pages.paragraph(text, new Style(Typeface.PLAIN, 10, PdfPages.INK), 0);
    }
  }

  @Override
  public void heading(int section, String text, boolean newPage) throws IOException {
    pages.reserve(newPage ? BODY.height() : 110);
    starts.put(section, pdf.pages());
    pdf.bookmark(text);
    pages.skip(6);
    pages.paragraph(text, new Style(Typeface.BOLD, 13, BLUE), 0);
  }

  @Override
  public void entry(int section, String text) throws IOException {
    pages.reserve(5 * ENTRY.line());
    pages.skip(4);
    contents.add(new Entry(section, pdf.pages(), pages.y()));
    pages.put(PdfPages.firstLine(text, ENTRY, BODY.width() - 50), BODY.left(), pages.y(), ENTRY);
    pages.skip(ENTRY.line() + 1);
    Surface.Pen rule = new Surface.Pen(Palette.LIGHT.majorGrid(), 0.5);
    pdf.line(rule, BODY.left(), pages.y(), BODY.right(), pages.y());
    pages.skip(3);
  }

  @Override
  public void figure(Figure figure, boolean leads) throws IOException {
    double scale = BODY.width() / FIGURE.width();
    double left = BODY.bottom() - pages.y() - 7;
    double usual = scale * FIGURE.height();
    double height = leads && left >= LOWEST_FIGURE ? Math.min(usual, left) : usual;
    pages.reserve(height + 6);
    pdf.place(
        figure,
        new Box(0, 0, FIGURE.width(), height / scale),
        new Box(BODY.left(), pages.y() + 6, BODY.width(), height));
    pages.skip(height + 10);
  }

  @Override
  public void table(Table table) throws IOException {
    new PdfTable(table, pages).write();
  }

  @Override
  public void facts(List<Document.Fact> facts) throws IOException {
    Style label = new Style(Typeface.PLAIN, PdfPages.TEXT.size(), PdfPages.MUTED);
    for (Document.Fact fact : facts) {
      pages.reserve(PdfPages.TEXT.line());
      pages.put(fact.label(), BODY.left(), pages.y(), label);
      pages.paragraph(fact.text(), PdfPages.TEXT, LABEL_WIDTH);
      pages.skip(-3);
    }
  }

  /** Goes back to the contents, now that the pages of the sections are known. */
  private void numberContents() throws IOException {
    Style style = new Style(Typeface.PLAIN, ENTRY.size(), PdfPages.MUTED);
    for (Entry entry : contents) {
      String number = "page " + starts.get(entry.section());
      pdf.turnTo(entry.page());
      pages.put(number, BODY.right() - style.width(number), entry.top(), style);
    }
  }
}
