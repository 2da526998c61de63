package org.meantime.report.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Table;
import org.meantime.analysis.TableText;
import org.meantime.data.internal.Texts;
import org.meantime.plot.Figure;
import org.meantime.plot.internal.Box;
import org.meantime.plot.internal.Viewport;
import org.meantime.report.Document;

/** The text of a Word document. Its looks are in named styles, so a template can replace them. */
final class DocxBody implements Pages {
  /** Of the text, in points. */
  static final double WIDTH = 480;

  private static final Box FIGURE = new Box(0, 0, 720, 420);
  private static final int EMUS_IN_POINT = 12_700;
  private static final int MOST_ROWS_KEPT_TOGETHER = 14;
  private static final String KEEP_WITH_NEXT = "<w:keepNext/>";

  /** The width of a digit of Arial in ems. A point is half as wide. */
  private static final double DIGIT = 0.556;

  /** Columns allow for a reader who lacks Arial, and gets a wider font than the one measured. */
  private static final double STRETCH = 1.11;

  private final StringBuilder xml = new StringBuilder();
  private final List<byte[]> pictures = new ArrayList<>();
  private int tables;

  String xml() {
    return xml.toString();
  }

  /** As PNG, in the order of their numbers. */
  List<byte[]> pictures() {
    return pictures;
  }

  @Override
  public void paragraph(Voice voice, String text) {
    String style = switch (voice) {
      case TITLE -> "Title";
      case SUBHEADING -> "Heading2";
      case ANSWER -> "Answer";
      case CAUTION -> "Caution";
      case PLAIN -> "Normal";
      case ASIDE -> "Aside";
    };
    xml.append(paragraph(style, "", run(text)));
  }

  @Override
  public void heading(int section, String text, boolean newPage) {
    xml.append(paragraph(
        "Heading1",
        newPage ? "<w:pageBreakBefore/>" : "",
        "<w:bookmarkStart w:id=\"" + section + "\" w:name=\"section" + section + "\"/>" + run(text)
            + "<w:bookmarkEnd w:id=\"" + section + "\"/>"));
  }

  @Override
  public void entry(int section, String text) {
    xml.append(paragraph(
        "Entry",
        "",
        "<w:hyperlink w:anchor=\"section" + section + "\">" + run(text) + "</w:hyperlink>"));
  }

  @Override
  public void figure(Figure figure, boolean leads) throws IOException {
    Progress.checkCancelled();
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    Images.write(figure, Viewport.whole(figure), FIGURE, "png", png);
    pictures.add(png.toByteArray());
    int number = pictures.size();
    String size = "cx=\"" + Math.round(EMUS_IN_POINT * WIDTH) + "\" cy=\""
        + Math.round(EMUS_IN_POINT * WIDTH * FIGURE.height() / FIGURE.width()) + "\"";
    String name = "id=\"" + number + "\" name=\"Figure " + number + "\" descr=\""
        + Markup.escape(figure.title()) + "\"";
    xml.append(paragraph(
        "Figure",
        "",
        "<w:r><w:drawing><wp:inline><wp:extent " + size + "/><wp:docPr " + name + "/><a:graphic>"
            + "<a:graphicData uri=\"http://schemas.openxmlformats.org/drawingml/2006/picture\">"
            + "<pic:pic><pic:nvPicPr><pic:cNvPr " + name + "/><pic:cNvPicPr/></pic:nvPicPr>"
            + "<pic:blipFill><a:blip r:embed=\"figure" + number + "\"/>"
            + "<a:stretch><a:fillRect/></a:stretch></pic:blipFill>"
            + "<pic:spPr><a:xfrm><a:off x=\"0\" y=\"0\"/><a:ext " + size + "/></a:xfrm>"
            + "<a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>"
            + "</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"));
    caption("Figure", number, figure.title(), "<w:spacing w:before=\"0\" w:after=\"160\"/>");
  }

  @Override
  public void facts(List<Document.Fact> facts) {
    facts.forEach(fact -> xml.append(
        paragraph("Fact", "", run(fact.label()) + "<w:r><w:tab/></w:r>" + run(fact.text()))));
  }

  @Override
  public void table(Table table) {
    TableFit fit = new TableFit(table, WIDTH / STRETCH);
    List<List<Integer>> bands = fit.bands();
    for (int band = 0; band < bands.size(); band++) {
      if (band == 0) {
        caption("Table", ++tables, table.title(), KEEP_WITH_NEXT);
      } else {
        xml.append(paragraph("Caption", KEEP_WITH_NEXT, run(fit.title(band))));
      }
      band(table, fit, bands.get(band));
    }
    if (!table.note().isEmpty()) {
      paragraph(Voice.ASIDE, table.note());
    }
  }

  private void band(Table table, TableFit fit, List<Integer> columns) {
    TableText shown = fit.shown();
    long width = columns.stream().mapToLong(column -> width(fit, column)).sum();
    xml.append("<w:tbl><w:tblPr><w:tblStyle w:val=\"Results\"/><w:tblW w:w=\"" + width
        + "\" w:type=\"dxa\"/><w:tblLayout w:type=\"fixed\"/>"
        + "<w:tblLook w:val=\"0620\" w:firstRow=\"1\"/></w:tblPr><w:tblGrid>");
    columns.forEach(column -> xml.append("<w:gridCol w:w=\"" + width(fit, column) + "\"/>"));
    xml.append("</w:tblGrid><w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>");
    columns.forEach(column -> cell(fit, column, shown.headings().get(column), "", true));
    int rows = table.rows().size();
    for (int row = 0; row < rows; row++) {
      xml.append("</w:tr><w:tr><w:trPr><w:cantSplit/></w:trPr>");
      boolean kept = row == rows - 1 ? !table.note().isEmpty() : rows <= MOST_ROWS_KEPT_TOGETHER;
      for (int column : columns) {
        cell(fit, column, shown.text(row, column), shown.filler(row, column), kept);
      }
    }
    xml.append("</w:tr></w:tbl>");
  }

  private void cell(TableFit fit, int column, String text, String filler, boolean keptWithNext) {
    double digits = filler.length() - (filler.startsWith(".") ? 0.5 : 0);
    String indent =
        digits > 0 ? "<w:ind w:right=\"" + twips(digits * DIGIT * fit.size()) + "\"/>" : "";
    String place = (keptWithNext ? KEEP_WITH_NEXT : "")
        + indent
        + (fit.shown().isNumeric(column) ? "<w:jc w:val=\"right\"/>" : "");
    xml.append("<w:tc><w:tcPr><w:tcW w:w=\"" + width(fit, column)
        + "\" w:type=\"dxa\"/></w:tcPr>"
        + paragraph(fit.isSmall() ? "SmallCell" : "Cell", place, run(text)) + "</w:tc>");
  }

  private static long width(TableFit fit, int column) {
    return twips(STRETCH * fit.width(column));
  }

  /** Word renumbers it when it is pasted into another report. */
  private void caption(String kind, int number, String title, String properties) {
    xml.append(paragraph(
        "Caption",
        properties,
        run(kind + " ") + field("SEQ " + kind + " \\* ARABIC", number) + run(". " + title)));
  }

  static String paragraph(String style, String properties, String content) {
    return "<w:p><w:pPr><w:pStyle w:val=\"" + style + "\"/>" + properties + "</w:pPr>" + content
        + "</w:p>\n";
  }

  static String run(String text) {
    return "<w:r><w:t xml:space=\"preserve\">" + Markup.escape(Texts.oneLine(text))
        + "</w:t></w:r>";
  }

  /** A number that Word keeps up to date. */
  static String field(String instruction, int value) {
    return "<w:fldSimple w:instr=\"" + instruction + "\">" + run(Integer.toString(value))
        + "</w:fldSimple>";
  }

  /** Twentieths of a point, in which Word measures. */
  static long twips(double points) {
    return Math.round(20 * points);
  }
}
