package org.meantime.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.meantime.analysis.Result;
import org.meantime.analysis.Table;
import org.meantime.plot.Figure;
import org.meantime.plot.internal.Box;
import org.meantime.plot.internal.Palette;
import org.meantime.plot.internal.Surface;
import org.meantime.report.Document;

/**
 * A document as a PDF. It is apart from the service, so that its library loads only when needed.
 */
final class PdfReport {
  private static final Box BODY = PdfPages.BODY;
  private static final Box FIGURE = new Box(0, 0, 720, 460);
  private static final double LABEL_WIDTH = 62;
  private static final PdfPages.Style ENTRY = new PdfPages.Style(Typeface.PLAIN, 10, PdfPages.INK);

  /** Where a line of the contents is. */
  private record Entry(int page, double top) {}

  private final Document document;
  private final PdfSurface pdf;
  private final PdfPages pages;

  private PdfReport(Document document, PdfSurface pdf) throws IOException {
    this.document = document;
    this.pdf = pdf;
    pages = new PdfPages(pdf);
  }

  static void write(Document document, OutputStream out) throws IOException {
    try (PdfSurface pdf = new PdfSurface(document.title(), PdfPages.PAGE)) {
      new PdfReport(document, pdf).layOut();
      pdf.save(out);
    }
  }

  private void layOut() throws IOException {
    pages.paragraph(document.title(), new PdfPages.Style(Typeface.BOLD, 18, PdfPages.INK), 0);
    List<Entry> contents = document.sections().size() > 1 ? contents() : List.of();
    List<Integer> starts = new ArrayList<>();
    for (Document.Section section : document.sections()) {
      pages.reserve(starts.isEmpty() ? 200 : BODY.height());
      String heading = Reports.heading(document, starts.size());
      starts.add(pdf.pages());
      pdf.bookmark(heading);
      section(heading, section);
    }
    for (int i = 0; i < contents.size(); i++) {
      String number = starts.get(i).toString();
      pdf.turnTo(contents.get(i).page());
      pages.put(number, BODY.right() - ENTRY.width(number), contents.get(i).top(), ENTRY);
    }
    pages.addMargins(document.title(), document.marking());
  }

  /** Lists the sections, whose pages are not known yet. */
  private List<Entry> contents() throws IOException {
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < document.sections().size(); i++) {
      pages.reserve(ENTRY.line());
      entries.add(new Entry(pdf.pages(), pages.y()));
      pages.put(
          PdfPages.firstLine(Reports.heading(document, i), ENTRY, BODY.width() - 50),
          BODY.left(),
          pages.y(),
          ENTRY);
      pages.skip(ENTRY.line() + 2);
      pdf.line(
          new Surface.Pen(Palette.LIGHT.majorGrid(), 0.5),
          BODY.left(),
          pages.y(),
          BODY.right(),
          pages.y());
      pages.skip(2);
    }
    pages.skip(8);
    return entries;
  }

  private void section(String heading, Document.Section section) throws IOException {
    Result result = section.result();
    pages.skip(6);
    pages.paragraph(heading, new PdfPages.Style(Typeface.BOLD, 13, 0x14568c), 0);
    for (String sentence : result.read()) {
      pages.paragraph(sentence, new PdfPages.Style(Typeface.PLAIN, 9, 0x5b6773), 0);
    }
    for (String finding : result.findings()) {
      pages.paragraph(finding, new PdfPages.Style(Typeface.PLAIN, 10.5, PdfPages.INK), 0);
    }
    for (String warning : result.warnings()) {
      pages.paragraph("Warning: " + warning, new PdfPages.Style(Typeface.PLAIN, 9, 0x8a4b00), 0);
    }
    pages.skip(4);
    for (Document.Fact fact : section.facts()) {
      fact(fact.label(), fact.text());
    }
    if (!section.method().isEmpty()) {
      fact("Method", section.method());
    }
    double height = BODY.width() * FIGURE.height() / FIGURE.width();
    for (Figure figure : result.figures()) {
      pages.reserve(height + 6);
      pdf.place(figure, FIGURE, new Box(BODY.left(), pages.y() + 6, BODY.width(), height));
      pages.skip(height + 10);
    }
    for (Table table : Reports.tables(result)) {
      new PdfTable(table, pages).write();
    }
  }

  private void fact(String label, String text) throws IOException {
    pages.reserve(PdfPages.TEXT.line());
    pages.put(
        label,
        BODY.left(),
        pages.y(),
        new PdfPages.Style(Typeface.PLAIN, PdfPages.TEXT.size(), PdfPages.MUTED));
    pages.paragraph(text, PdfPages.TEXT, LABEL_WIDTH);
    pages.skip(-3);
  }
}
