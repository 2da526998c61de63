package org.meantime.report.internal;

import java.awt.Color;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentCatalog;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.util.Matrix;
import org.eclipse.jdt.annotation.Nullable;
import org.meantime.analysis.internal.Version;
import org.meantime.plot.Figure;
import org.meantime.plot.internal.Box;
import org.meantime.plot.internal.Viewport;

/** The pages of a PDF, drawn on from their top left corner. */
final class PdfSurface extends ExportSurface implements Closeable {
  @FunctionalInterface
  private interface Drawing {
    void on(PDPageContentStream page) throws IOException;
  }

  private final PDDocument document = new PDDocument();
  private final Map<Typeface, PDFont> fonts = new HashMap<>();
  private final Box size;
  private @Nullable PDPageContentStream content;

  PdfSurface(String title, Box size) throws IOException {
    this.size = size;
    document.getDocumentInformation().setTitle(title);
    document.getDocumentInformation().setCreator("Meantime " + Version.NUMBER);
    for (Typeface face : List.of(Typeface.PLAIN, Typeface.BOLD)) {
      TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(face.file()));
      // Ligatures would change the measured widths, and spoil searching the text.
      font.setEnableGsub(false);
      fonts.put(face, PDType0Font.load(document, font, true));
    }
  }

  void newPage() throws IOException {
    endPage();
    document.addPage(new PDPage(new PDRectangle((float) size.width(), (float) size.height())));
    turnTo(pages());
  }

  /** Goes on drawing on an earlier page. The first is 1. */
  void turnTo(int page) throws IOException {
    endPage();
    content = new PDPageContentStream(
        document, document.getPage(page - 1), PDPageContentStream.AppendMode.APPEND, true, true);
    draw(stream -> {
      stream.transform(new Matrix(1, 0, 0, -1, 0, (float) size.height()));
      stream.setLineJoinStyle(1);
    });
  }

  /** Adds the latest page to the bookmarks of a reader. */
  void bookmark(String title) {
    PDDocumentCatalog catalog = document.getDocumentCatalog();
    if (catalog.getDocumentOutline() == null) {
      catalog.setDocumentOutline(new PDDocumentOutline());
    }
    PDOutlineItem item = new PDOutlineItem();
    item.setTitle(title);
    item.setDestination(document.getPage(pages() - 1));
    catalog.getDocumentOutline().addLast(item);
  }

  int pages() {
    return document.getNumberOfPages();
  }

  /** Paints a whole figure, scaled into a part of the page. */
  void place(Figure figure, Box natural, Box target) {
    float scale = (float) (target.width() / natural.width());
    draw(page -> {
      page.saveGraphicsState();
      page.transform(new Matrix(scale, 0, 0, scale, (float) target.left(), (float) target.top()));
      paint(figure, Viewport.whole(figure), natural);
      page.restoreGraphicsState();
    });
  }

  void save(OutputStream out) throws IOException {
    endPage();
    document.save(out);
  }

  @Override
  public void line(Pen pen, double... points) {
    draw(page -> {
      page.setStrokingColor(new Color(pen.color()));
      page.setLineWidth((float) pen.width());
      page.setLineDashPattern(pen.dashPattern(), 0);
      trace(page, points);
      page.stroke();
    });
  }

  @Override
  public void fill(int color, double... points) {
    draw(page -> {
      page.setNonStrokingColor(new Color(color));
      trace(page, points);
      page.fill();
    });
  }

  @Override
  public void text(String text, double x, double y, int color, Lettering lettering) {
    text(text, x, y, color, Typeface.of(lettering), lettering.size());
  }

  void text(String text, double x, double y, int color, Typeface face, double points) {
    write(
        text,
        new Matrix(1, 0, 0, -1, (float) x, (float) (y + Typeface.BASELINE * points)),
        color,
        face,
        points);
  }

  @Override
  public void uprightText(String text, double x, double y, int color) {
    write(
        text,
        new Matrix(
            0, -1, -1, 0, (float) (x + Typeface.BASELINE * Lettering.PLAIN.size()), (float) y),
        color,
        Typeface.PLAIN,
        Lettering.PLAIN.size());
  }

  @Override
  public void close() throws IOException {
    endPage();
    document.close();
  }

  private void write(String text, Matrix place, int color, Typeface face, double points) {
    draw(page -> {
      page.beginText();
      page.setNonStrokingColor(new Color(color));
      page.setFont(fonts.get(face), (float) points);
      page.setTextMatrix(place);
      page.showText(face.printable(text));
      page.endText();
    });
  }

  private void endPage() throws IOException {
    if (content != null) {
      content.close();
      content = null;
    }
  }

  private void draw(Drawing drawing) {
    try {
      drawing.on(Objects.requireNonNull(content));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void trace(PDPageContentStream page, double[] points) throws IOException {
    page.moveTo((float) points[0], (float) points[1]);
    for (int i = 2; i < points.length; i += 2) {
      page.lineTo((float) points[i], (float) points[i + 1]);
    }
  }
}
