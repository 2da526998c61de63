package org.meantime.report.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Table;
import org.meantime.analysis.TableText;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.internal.Limits;
import org.meantime.data.internal.Texts;
import org.meantime.plot.Figure;
import org.meantime.plot.Series;
import org.meantime.plot.internal.Box;
import org.meantime.plot.internal.Viewport;
import org.meantime.report.Document;

/** One document as a workbook. */
final class XlsxReport {
  private static final int MOST_ROWS = 1_048_575;
  private static final int LONGEST_NAME = 31;
  private static final int FLUSHED_EVERY = 10_000;

  /** In pixels. Two fit on a printed page. */
  private static final Box PICTURE =
      new Box(0, 0, 0.8 * Images.USUAL.width(), 0.8 * Images.USUAL.height());

  private final Document document;
  private final Workbook workbook;
  private final Set<String> names = new HashSet<>();

  XlsxReport(Document document, OutputStream out) {
    this.document = document;
    workbook = new Workbook(out, "Meantime", "1.0");
  }

  void write() throws IOException {
    if (document.sections().stream().anyMatch(section -> !Reports.isData(section))
        || document.sections().isEmpty()) {
      writeSummary();
    }
    for (int i = 0; i < document.sections().size(); i++) {
      Document.Section section = document.sections().get(i);
      int number = Reports.isData(section) ? 0 : Outline.number(document, i);
      String prefix = number > 0 ? number + " " : "";
      List<Table> tables = section.result().tables();
      for (Table table : tables.stream().filter(each -> !each.detail()).toList()) {
        writeTable(prefix, table, true);
      }
      if (!section.result().figures().isEmpty()) {
        writeFigures(prefix, section.result().figures());
      }
      for (Table table : tables.stream().filter(Table::detail).toList()) {
        writeTable(prefix, table, true);
      }
      for (Dataset dataset : section.result().datasets()) {
        writeTable(prefix, Reports.table(dataset), false);
      }
      if (!section.result().figures().isEmpty()) {
        writeTable(prefix, points(section.result().figures()), false);
      }
    }
    workbook.finish();
  }

  private void writeFigures(String prefix, List<Figure> figures) throws IOException {
    Worksheet sheet = sheet(prefix + "Figures");
    sheet.hideGridLines();
    sheet.width(0, 86);
    int row = 0;
    for (Figure figure : figures) {
      Progress.checkCancelled();
      ByteArrayOutputStream png = new ByteArrayOutputStream();
      Images.write(figure, Viewport.whole(figure), Images.USUAL, "png", png);
      // A row as tall as its picture keeps a page break from cutting through it.
      sheet.value(row, 0, " ");
      sheet.rowHeight(row, 0.75 * PICTURE.height() + 10);
      sheet.addImage(row++, 0, png.toByteArray(), (int) PICTURE.width(), (int) PICTURE.height());
    }
    sheet.finish();
  }

  /** The points of the figures, from which a reader can make charts of their own. */
  private static Table points(List<Figure> figures) {
    Table.Builder table = Table.titled("Figure data", "Figure", "Series", "x", "y");
    for (Figure figure : figures) {
      if (figure.series().stream().anyMatch(series -> series.style() == Series.Style.TILE)) {
        // The corners of a diagram's boxes are no data.
        continue;
      }
      for (Series series : figure.series()) {
        IntStream.range(0, series.size())
            .forEach(i -> table.row(
                figure.title(),
                series.name(),
                series.x(i),
                series.style() == Series.Style.RUG ? "" : (Object) series.y(i)));
      }
    }
    return table.build();
  }

  private void writeSummary() throws IOException {
    Worksheet sheet = sheet("Summary");
    sheet.width(0, 14);
    sheet.width(1, 110);
    put(sheet, 0, 0, document.title());
    sheet.style(0, 0).bold().fontSize(14).set();
    put(sheet, 1, 0, document.marking());
    int row = 2;
    for (int i = 0; i < document.sections().size(); i++) {
      Document.Section section = document.sections().get(i);
      put(sheet, ++row, 0, Outline.heading(document, i));
      sheet.style(row++, 0).bold().set();
      for (Document.Fact fact : Reports.record(section)) {
        put(sheet, row, 0, fact.label());
        put(sheet, row, 1, fact.text());
        // Excel does not fit a row to wrapped text until the cell is edited.
        sheet.rowHeight(
            row,
            Math.min(
                Worksheet.MAX_ROW_HEIGHT,
                15
                    * fact.text()
                        .lines()
                        .mapToInt(line -> 1 + line.length() / 105)
                        .sum()));
        sheet
            .range(row, 0, row++, 1)
            .style()
            .wrapText(true)
            .verticalAlignment("top")
            .set();
      }
    }
    sheet.finish();
  }

  /**
   * A table for reading has its title above it, and shows its numbers rounded. Data begins with its
   * headings, as an import expects.
   */
  private void writeTable(String prefix, Table table, boolean forReading) throws IOException {
    Limits.require(
        table.rows().size(),
        MOST_ROWS,
        "The table " + Formats.quote(table.title()),
        "rows for one sheet of a workbook");
    Worksheet sheet = sheet(prefix + table.title());
    int top = forReading ? 1 : 0;
    if (forReading) {
      put(sheet, 0, 0, table.title());
      sheet.style(0, 0).bold().fontSize(12).set();
    }
    TableText shown = TableText.of(forReading ? table : Table.titled("").build());
    List<String> headings = forReading ? shown.headings() : table.columns();
    List<Boolean> numeric =
        IntStream.range(0, table.columns().size()).mapToObj(table::isNumeric).toList();
    // Text would touch the numbers on its left.
    boolean[] indented = new boolean[table.columns().size()];
    for (int column = 0; column < table.columns().size(); column++) {
      int c = column;
      indented[column] =
          forReading && column > 0 && numeric.get(column - 1) && !numeric.get(column);
      int widest = IntStream.range(0, Math.min(100, table.rows().size()))
          .map(row -> (forReading
                  ? shown.text(row, c) + shown.filler(row, c)
                  : table.text(row, c, 15))
              .length())
          .max()
          .orElse(0);
      sheet.width(column, Math.min(80, Math.max(widest, headings.get(column).length()) + 3));
      put(sheet, top, column, headings.get(column));
      sheet
          .style(top, column)
          .bold()
          .fillColor("E8EDF2")
          .horizontalAlignment(numeric.get(column) ? "right" : "left")
          .indent(indented[column] ? 1 : 0)
          .set();
    }
    sheet.freezePane(0, top + 1);
    sheet.repeatRows(top);
    sheet.pageOrientation(table.columns().size() > 7 ? "landscape" : "portrait");
    int row = top;
    for (List<Object> cells : table.rows()) {
      row++;
      for (int column = 0; column < cells.size(); column++) {
        put(sheet, row, column, cells.get(column));
        if (forReading && cells.get(column) instanceof Number) {
          String format =
              format(shown.text(row - top - 1, column), shown.filler(row - top - 1, column));
          sheet.style(row, column).format(format).horizontalAlignment("right").set();
        } else if (indented[column]) {
          sheet.style(row, column).horizontalAlignment("left").indent(1).set();
        }
      }
      if (row % FLUSHED_EVERY == 0) {
        sheet.flush();
      }
    }
    put(sheet, row + 2, 0, table.note());
    sheet.finish();
  }

  /** The format that shows a number as other reports do. The cell keeps all its digits. */
  private static String format(String text, String filler) {
    String[] parts = text.split("e");
    int point = parts[0].indexOf('.');
    String decimals = point < 0 ? "" : "." + "0".repeat(parts[0].length() - point - 1);
    // An underscore leaves room for the character after it.
    return "0" + decimals + (parts.length > 1 ? "E+0" : "") + filler.replaceAll(".", "_$0");
  }

  private Worksheet sheet(String title) {
    String base = Texts.oneLine(title).replaceAll("[\\[\\]:*?/\\\\']", " ").strip();
    String name = "";
    for (int copy = 1; name.isEmpty() || !names.add(name.toLowerCase(Locale.ROOT)); copy++) {
      String suffix = copy == 1 ? "" : " " + copy;
      name = base.substring(0, Math.min(base.length(), LONGEST_NAME - suffix.length())) + suffix;
    }
    Worksheet sheet = workbook.newWorksheet(name);
    sheet.setFitToPage(true);
    sheet.fitToWidth((short) 1);
    sheet.fitToHeight((short) 0);
    if (!document.marking().isEmpty()) {
      // In a header, an ampersand starts a code.
      String marking = Texts.oneLine(document.marking()).replace("&", "&&");
      sheet.header(marking, Position.CENTER);
      sheet.footer(marking, Position.CENTER);
    }
    return sheet;
  }

  private static void put(Worksheet sheet, int row, int column, Object cell) {
    if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
      sheet.value(row, column, number);
    } else if (!cell.equals("")) {
      String text = cell instanceof Number number
          ? Formats.number(number.doubleValue())
          : String.valueOf(cell);
      sheet.value(
          row,
          column,
          text.length() > Limits.CELL_LENGTH
              ? text.substring(0, Limits.CELL_LENGTH - 1) + "…"
              : text);
    }
  }
}
