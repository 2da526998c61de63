package org.meantime.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.meantime.testing.Checks.assertMentions;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.importer.internal.Imports;
import org.meantime.importer.internal.Reading;
import org.meantime.testing.Engine;

class WorkbookTest {
  @TempDir
  Path folder;

  private Path xlsx(Consumer<Workbook> fill) throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(file)) {
      Workbook book = new Workbook(out, "Test", "1.0");
      fill.accept(book);
      book.finish();
    }
    return file;
  }

  private static Worksheet times(Workbook book, String name, double... values) {
    Worksheet sheet = book.newWorksheet(name);
    sheet.value(0, 0, "time");
    IntStream.range(0, values.length).forEach(i -> sheet.value(i + 1, 0, values[i]));
    return sheet;
  }

  private Path ods(String rows) throws IOException {
    Path file = folder.resolve("book.ods");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("content.xml"));
      zip.write(
          ("<o:document-content xmlns:o='urn:oasis:names:tc:opendocument:xmlns:office:1.0' xmlns:t='urn:oasis:names:tc:opendocument:xmlns:table:1.0'"
                  + " xmlns:x='urn:oasis:names:tc:opendocument:xmlns:text:1.0'><t:table t:name='Data'>"
                  + rows + "</t:table></o:document-content>")
              .getBytes(StandardCharsets.UTF_8));
    }
    return file;
  }

  private static Reading read(Path file, String options) {
    return new Imports(Engine.SERVICES, Engine.options(options)).read(file);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[HH]:MM",
        "[h]:mm:ss",
        "[mm]",
        "[mm]:ss",
        "[ss]",
        "d \"d\" hh:mm",
        "[$-F400]h:mm:ss\\ AM/PM",
        "[Red][h]:mm;@",
        "mm:ss.0"
      })
  void everyElapsedFormatCountsDays(String format) throws IOException {
    Path file = xlsx(book ->
        times(book, "A", 1.5, 0.0625).range(1, 0, 2, 0).style().format(format).set());
    assertEquals("36, 1.5", Read.rows(read(file, "unit=h").accept(), "time"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "General",
        "0.0 \"days\"",
        "0.00\\h",
        "#,##0.00_);[Red](#,##0.00)",
        "0.00E+00",
        "[$€-407]0.00",
        "@"
      })
  void otherFormatsLeaveTheNumberAlone(String format) throws IOException {
    Path file = xlsx(book ->
        times(book, "A", 1.5, 2.125).range(1, 0, 2, 0).style().format(format).set());
    assertEquals("1.5, 2.125", Read.rows(read(file, "").accept(), "time"));
  }

  @Test
  void textWithADecimalCommaDoesNotChangeTheWorkbooksOwnNumbers() throws IOException {
    Path file = xlsx(book -> times(book, "A", 2.125, 3).value(3, 0, "4,25"));
    assertEquals("2.125, 3, 4.25", Read.rows(read(file, "").accept(), "time"));
  }

  @Test
  void aHiddenSheetIsPassedOver() throws IOException {
    Path file = xlsx(book -> {
      times(book, "Old", 1, 5).setVisibilityState(VisibilityState.HIDDEN);
      times(book, "New", 7, 9);
    });
    assertEquals("7, 9", Read.rows(read(file, "").accept(), "time"));
  }

  @Test
  void suspensionsOnASheetOfTheirOwnAreNotPassedOver() throws IOException {
    Path file =
        xlsx(book -> List.of("Failures", "Suspensions").forEach(name -> times(book, name, 7, 9)));
    assertMentions(
        assertThrows(InputException.class, () -> read(file, "")).getMessage(),
        "'Suspensions'",
        "--sheet Failures");
  }

  @Test
  void hiddenRowsAreReadWithAWarningOrExcluded() throws IOException {
    Path file = xlsx(book -> times(book, "A", 7, 999, 9).hideRow(2));
    assertMentions(read(file, "").notes(), "1 hidden row (line 3)");
    assertEquals("7, 9", Read.rows(read(file, "hidden=exclude").accept(), "time"));
  }

  @Test
  void anOldWorkbookGivesItsDurationsWithoutItsSum() throws IOException {
    Path file = folder.resolve("book.xls");
    try (HSSFWorkbook book = new HSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      Sheet sheet = book.createSheet();
      sheet.createRow(0).createCell(0).setCellValue("Downtime");
      var elapsed = book.createCellStyle();
      elapsed.setDataFormat(book.createDataFormat().getFormat("[h]:mm"));
      for (int row = 1; row <= 3; row++) {
        Cell cell = sheet.createRow(row).createCell(0);
        cell.setCellValue(row * 0.75);
        cell.setCellStyle(elapsed);
      }
      sheet.getRow(3).getCell(0).setCellFormula("SUM($A$2:A3)");
      book.write(out);
    }
    Reading reading = read(file, "");
    assertEquals("18, 36", Read.rows(reading.accept(), "time"));
    assertEquals(List.of("1 total (line 4)"), reading.leftOut());
  }

  @Test
  void textThatIsCalledAWorkbookIsReadAsText() throws IOException {
    assertEquals(
        "7 F, 9 S",
        Read.rows(
            read(Files.writeString(folder.resolve("a.xls"), "time\tstate\n7\tF\n9\tS\n"), "")
                .accept(),
            "time",
            "state"));
  }

  @Test
  void anOpenDocumentKeepsRepeatedRowsAndDropsComments() throws IOException {
    Path file = ods("""
        <t:table-row><t:table-cell><x:p>time</x:p></t:table-cell><t:table-cell><x:p>state</x:p></t:table-cell></t:table-row>
        <t:table-row><t:table-cell o:value-type='time' o:time-value='PT36H30M00S'><x:p>12:30</x:p></t:table-cell>
          <t:table-cell><o:annotation><x:p>Seal</x:p></o:annotation><x:p><x:span>F</x:span></x:p></t:table-cell></t:table-row>
        <t:table-row t:number-rows-repeated='12000'><t:table-cell o:value-type='float' o:value='90'/>
          <t:table-cell><x:p>S</x:p></t:table-cell><t:table-cell t:number-columns-repeated='16000'/></t:table-row>
        <t:table-row t:number-rows-repeated='1000000'><t:table-cell t:number-columns-repeated='16000'/></t:table-row>
        """);
    assertEquals(
        Read.lives("time,state,count / 36.5,F,1 / 90,S,12000"),
        LifeData.of(read(file, "").accept()).observations());
  }

  @Test
  void anOpenDocumentPastTheLimitIsRefused() throws IOException {
    Path file = ods(
        "<t:table-row t:number-rows-repeated='2000000000'><t:table-cell o:value-type='float' o:value='1'/></t:table-row>");
    assertMentions(
        assertThrows(InputException.class, () -> read(file, "")).getMessage(),
        "rows, which is the limit");
  }
}
