package org.meantime.importer.internal.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;

/** A workbook of Excel 97 to 2003. */
final class XlsBook implements Book {
  private final HSSFWorkbook workbook;
  private final NumberFormats formats;

  XlsBook(Path file) throws IOException {
    try (POIFSFileSystem parts = new POIFSFileSystem(file.toFile(), true)) {
      if (parts.getRoot().hasEntry("EncryptedPackage")) {
        throw new IOException("it is encrypted. Save it without a password");
      }
      workbook = new HSSFWorkbook(parts.getRoot(), false);
    }
    formats = new NumberFormats(workbook.getInternalWorkbook().isUsing1904DateWindowing());
  }

  @Override
  public List<Page> pages() {
    return IntStream.range(0, workbook.getNumberOfSheets())
        .mapToObj(i -> new Page(
            i,
            workbook.getSheetName(i),
            workbook.isSheetHidden(i) || workbook.isSheetVeryHidden(i)))
        .toList();
  }

  @Override
  public void read(Page page, Predicate<Line> reader) {
    for (Row row : workbook.getSheetAt(page.index())) {
      List<Value> values = new ArrayList<>();
      for (int i = 0; i < row.getLastCellNum(); i++) {
        Cell cell = row.getCell(i);
        values.add(cell == null ? Value.BLANK : value(cell));
      }
      if (!reader.test(new Line(row.getRowNum() + 1, row.getZeroHeight(), values))) {
        return;
      }
    }
  }

  @Override
  public void close() throws IOException {
    workbook.close();
  }

  private Value value(Cell cell) {
    boolean computed = cell.getCellType() == CellType.FORMULA;
    CellType type = computed ? cell.getCachedFormulaResultType() : cell.getCellType();
    CellStyle style = cell.getCellStyle();
    String text = switch (type) {
      case NUMERIC ->
        formats.text(
            cell.getNumericCellValue(),
            style.getDataFormat(),
            Objects.requireNonNullElse(style.getDataFormatString(), ""));
      case STRING -> cell.getStringCellValue();
      case BOOLEAN -> Boolean.toString(cell.getBooleanCellValue());
      case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
      default -> "";
    };
    return new Value(text, type == CellType.STRING, computed ? cell.getCellFormula() : "");
  }
}
