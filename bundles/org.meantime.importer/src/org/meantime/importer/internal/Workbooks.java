package org.meantime.importer.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.meantime.analysis.Progress;
import org.meantime.data.InputException;
import org.meantime.data.internal.Numbers;
import org.meantime.data.internal.Texts;
import org.meantime.importer.Importer;

/**
 * The cells of a workbook as text. It is apart from the service, so that its library loads only
 * when needed.
 */
final class Workbooks {
  private static final int SEARCHED_ROWS = 200;

  private Workbooks() {}

  static void read(Path file, String wanted, Importer.Rows rows) throws IOException {
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
      List<Sheet> sheets = workbook.getSheets().toList();
      String names = String.join(", ", sheets.stream().map(Sheet::getName).toList());
      for (Sheet sheet : candidates(sheets, wanted)) {
        if (copy(sheet, rows) || !wanted.isEmpty()) {
          if (wanted.isEmpty() && sheets.size() > 1) {
            rows.note("read the sheet " + Texts.quote(sheet.getName()) + ". --sheet chooses among "
                + names + ".");
          }
          return;
        }
      }
      if (!wanted.isEmpty()) {
        throw new InputException(file.getFileName() + " has no sheet " + Texts.quote(wanted)
            + ". Its sheets are " + names);
      }
    }
  }

  private static List<Sheet> candidates(List<Sheet> sheets, String wanted) {
    if (wanted.isEmpty()) {
      // A cover or a page of notes may come before the data.
      Stream<Sheet> data = sheets.size() > 1
          ? sheets.stream().filter(Workbooks::beginsWithNumbers).findFirst().stream()
          : Stream.empty();
      return Stream.concat(data, sheets.stream()).toList();
    }
    List<Sheet> named = sheets.stream()
        .filter(sheet -> sheet.getName().equalsIgnoreCase(wanted))
        .toList();
    return named.isEmpty()
        ? sheets.stream()
            .filter(sheet -> wanted.equals(Integer.toString(sheet.getIndex() + 1)))
            .toList()
        : named;
  }

  private static boolean beginsWithNumbers(Sheet sheet) {
    try (Stream<Row> rows = sheet.openStream()) {
      return rows.limit(SEARCHED_ROWS)
              .filter(row -> IntStream.range(0, row.getCellCount())
                  .anyMatch(i -> row.getOptionalCell(i)
                      .map(Workbooks::text)
                      .filter(Cells::isValue)
                      .isPresent()))
              .limit(2)
              .count()
          == 2;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean copy(Sheet sheet, Importer.Rows rows) throws IOException {
    boolean any = false;
    List<String> cells = new ArrayList<>();
    try (Stream<Row> stream = sheet.openStream()) {
      for (Iterator<Row> each = stream.iterator(); each.hasNext(); ) {
        Progress.checkCancelled();
        Row row = each.next();
        cells.clear();
        for (int i = 0; i < row.getCellCount(); i++) {
          cells.add(row.getOptionalCell(i).map(Workbooks::text).orElse(""));
          any |= !cells.get(i).isEmpty();
        }
        rows.add(row.getRowNum(), cells);
      }
    }
    return any;
  }

  private static String text(Cell cell) {
    if (cell.getValue() instanceof BigDecimal number) {
      String format = String.valueOf(cell.getDataFormatString())
          .replaceAll("\"[^\"]*\"|\\\\.|\\[[^hms\\]][^\\]]*]|null|General", "")
          .toLowerCase(Locale.ROOT);
      if (format.matches(".*[dy].*")) {
        return cell.asDate()
            .plusNanos(500_000_000)
            .truncatedTo(ChronoUnit.SECONDS)
            .toString()
            .replace("T00:00", "")
            .replaceFirst("^(.{10})(:\\d\\d)$", "$1T00:00$2");
      }
      if (format.matches(".*(h.*:|m.*:.*s|\\[[hms]+]).*") && number.signum() >= 0) {
        long seconds = Math.round(number.doubleValue() * 86_400);
        return String.format(
            Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
      }
      return Numbers.exact(number.doubleValue());
    }
    if (cell.getType() == CellType.FORMULA
        && (cell.getRawValue() == null || cell.getValue() == null)) {
      return "formula without a stored value";
    }
    return cell.getType() == CellType.ERROR ? String.valueOf(cell.getRawValue()) : cell.getText();
  }
}
