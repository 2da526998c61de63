package org.meantime.importer.internal.workbook;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** An xlsx workbook, read as a stream. */
final class XlsxBook implements Book {
  private final ReadableWorkbook workbook;
  private final NumberFormats formats;

  XlsxBook(Path file) throws IOException {
    workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
    formats = new NumberFormats(workbook.isDate1904());
  }

  @Override
  public List<Page> pages() {
    return workbook
        .getSheets()
        .map(sheet -> new Page(
            sheet.getIndex(), sheet.getName(), sheet.getVisibility() != SheetVisibility.VISIBLE))
        .toList();
  }

  @Override
  public void read(Page page, Predicate<Line> reader) throws IOException {
    try (Stream<Row> stream = workbook.getSheet(page.index()).orElseThrow().openStream()) {
      for (Iterator<Row> rows = stream.iterator(); rows.hasNext(); ) {
        Row row = rows.next();
        List<Value> values = new ArrayList<>();
        for (int i = 0; i < row.getCellCount(); i++) {
          values.add(row.getOptionalCell(i).map(this::value).orElse(Value.BLANK));
        }
        if (!reader.test(new Line(row.getRowNum(), row.isHidden(), values))) {
          return;
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    workbook.close();
  }

  private Value value(Cell cell) {
    String formula = Objects.requireNonNullElse(cell.getFormula(), "");
    if (cell.getValue() instanceof BigDecimal number) {
      return new Value(
          formats.text(
              number.doubleValue(),
              Objects.requireNonNullElse(cell.getDataFormatId(), 0),
              Objects.requireNonNullElse(cell.getDataFormatString(), "")),
          false,
          formula);
    }
    if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
      return new Value(cell.getRawValue() == null ? Value.NOT_STORED : "", false, formula);
    }
    return new Value(
        cell.getType() == CellType.ERROR ? String.valueOf(cell.getRawValue()) : cell.getText(),
        true,
        formula);
  }
}
