package org.meantime.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.meantime.testing.Checks.assertMentions;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.Observation;
import org.meantime.importer.internal.Imports;
import org.meantime.importer.internal.Reading;
import org.meantime.report.internal.Reports;
import org.meantime.testing.Engine;

class ImportTest {
  private static final List<Observation> CLEAN =
      LifeData.of(Engine.data("time,state / 12.5,F / 1200,S / 3400.25,F")).observations();

  @TempDir
  Path folder;

  private static Reading read(String text, String options) {
    return Read.of("", text, options);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '!', quoteCharacter = '~', textBlock = """
      TIME;State / 12,5;f / 1.200;s / 3.400,25;f                                  !
      time\\tstate / 12.5\\tF / 1,200\\tS / 3,400.25\\tF                          !
      time state / 12.5   F / 1200 S / 3400.25 F                                  !
      time;state / 12,5;F / 1 200;S / 3 400,25;F                                  !
      time,state / `12,5`,F / `1200`,S / `3400,25`,F                              !
      sep=; / time;state / 12.5;F / 1200;S / 3400.25;F                            !
      Pump test 7 / Printed,2024-05-01 /  / time,state / 12.5,F /  / , / 1200,S / 3400.25,F !
      12.5,F / 1200,S / 3400.25,F                                                 !
      12.5 / 1200+ / 3400.25                                                      !
      Hours / 12,5 / 1200+ / 3400,25                                              !
      Serial,Life (h),Status / 007,12.5,Failed / 008,1200,Suspended / 009,3400.25,failed !
      time,state / h,- / 12.5,F / 1200,S / 3400.25,F                              !
      time,Censored / 12.5,0 / 1200,1 / 3400.25,0                                 !
      time,Failed / 12.5,1 / 1200,0 / 3400.25,1                                   !
      ``,`time`,`event` / `1`,12.5,TRUE / `2`,1200,FALSE / `3`,3400.25,TRUE       !
      time,event / 12.5,T / 1200,F / 3400.25,T                                    !
      time,Status / 12.5,0 / 1200,1 / 3400.25,0                                   ! failed=0
      time,status / 12.5,2 / 1200,1 / 3400.25,2                                   ! failed=2
      Duration,state / 12:30,F / 1200:00,S / 3400:15:00,F                         !
      Number in State,State F or S,State End Time (hr) / 1,F,12.5 / 1,S,1200 / 1,F,3400.25 !
      Start,End / 12.5,12.5 / 1200,* / 3400.25,3400.25                            !
      a,b,c / x,12.5,F / y,1200,S / z,3400.25,F                                   !
      p,q,state / 1,12.5,F / 2,1200,S / 3,3400.25,F                               ! column=time=q
      Minutes,state / 750,F / 72000,S / 204015,F                                  ! unit=h
      """)
  void filesAsPeopleSaveThemGiveTheCleanData(String text, String options) {
    assertEquals(CLEAN, LifeData.of(read(text, options).accept()).observations());
  }

  @ParameterizedTest
  @CsvSource(delimiter = '!', quoteCharacter = '~', textBlock = """
      time,Status / 5,0 / 6,1                          ! --failed
      time,Censor / 5,0 / 6,1                          ! --failed
      time;state / 1,234;F / 2,500;F                   ! --decimal
      time / 1,234 / 567                               ! --decimal
      1,5 / 2,25                                       ! --delimiter
      5.5,0 / 6.5,1                                    ! --column
      Hours,Miles / 5,70 / 6,80                        ! --column time=
      In service,Failure date / 01/02/2020,03/04/2021  ! --dates
      In service,Failure date / 2020-01-02,            ! --as-of
      time / 5 / abc / 7                               ! line 3
      time,state / 5,F / 6,maybe                       ! line 3
      time,state / 5+,F / 6,F                          ! line 2
      time,count / 5,1.5                               ! whole number
      time,count / 5,1 / 6,5,2                         ! more cells
      time / 1,5 / 2.5                                 ! line 3
      time / 5 / 1e999                                 ! line 3
      time,entry / 5,9                                 ! entry must come before
      lower,upper / 9,5                                ! below lower
      time / `5 / 6                                    ! never closed
      time,state                                       ! no rows
      """)
  void whatIsAmbiguousOrBadIsNamed(String text, String message) {
    assertMentions(
        assertThrows(InputException.class, () -> read(text, "").accept()).getMessage(),
        "data.csv",
        message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-8 mark", "UTF-16", "UTF-16LE", "UTF-16LE mark", "windows-1252"})
  void encodingsAreFound(String name) throws IOException {
    String text = (name.endsWith("mark") ? "\ufeff" : "")
        + "time,state,part\r\n12.5,F,Düse\r\n1200,S,x\r\n3400.25,F,x\r\n";
    Dataset dataset = new Imports(Engine.SERVICES, Map.of())
        .read(Files.write(folder.resolve("a.csv"), text.getBytes(name.split(" ")[0])))
        .accept();
    assertEquals(CLEAN, LifeData.of(dataset).observations());
    assertEquals("Düse", dataset.column("part").text(0));
  }

  @Test
  void datesBecomeAges() {
    Dataset dataset = read(
            "Serial;Installed;Date failed / A;25.01.2020;24.02.2020 / B;01.12.2020;",
            "as-of=2021-01-01")
        .accept();
    assertEquals(
        LifeData.of(Engine.data("time,state / 30,F / 31,S")).observations(),
        LifeData.of(dataset).observations());
    assertEquals("days", dataset.unit());
    assertEquals(
        1,
        read("In service,Failure date / 01/02/2020,01/03/2020", "dates=mdy")
            .accept()
            .column("time")
            .number(0));
  }

  @Test
  void intervalsComeAsOtherProgramsWriteThem() {
    List<Observation> clean =
        LifeData.of(Engine.data("lower,upper,count / 0,10,2 / 10,20,3 / 30,,4")).observations();
    assertEquals(
        clean,
        LifeData.of(read("Start,End,Frequency / *,10,2 / 10,20,3 / 30,*,4", "").accept())
            .observations());
    assertEquals(
        clean,
        LifeData.of(read("left,right,n / NA,10,2 / 10,20,3 / 30,Inf,4", "").accept())
            .observations());
    assertEquals(
        clean,
        LifeData.of(read(
                    "Number in State,Last Inspected,State F or S,State End Time / 2,0,F,10 / 3,10,F,20 / 4,30,S,30",
                    "")
                .accept())
            .observations());
    assertEquals(
        3,
        LifeData.of(read("start,stop,event / 3,10,1 / 0,20,0", "").accept())
            .entries()
            .first());
  }

  @Test
  void whatWasAssumedIsSaidAndBadRowsAreKept() {
    assertMentions(read("My title / Hours / 5 / 6", "").notes(), "'My title'");
    Dataset dataset =
        read("time,serial / 5,007 / n/a,008 / 7,009", "exclude-bad-rows=true").accept();
    assertMentions(dataset.exclusions().get(1), "'n/a'");
    assertEquals("007", dataset.column("serial").text(0));
    assertEquals(2, LifeData.of(dataset).units());
  }

  @Test
  void aWorkbookGivesAnySheetWithItsDatesAndDurations() throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(file)) {
      Workbook book = new Workbook(out, "Test", "1.0");
      book.newWorksheet("Empty");
      Worksheet cover = book.newWorksheet("Cover");
      cover.value(0, 0, "Pump log");
      cover.value(1, 0, "Exported on 2023-02-22");
      Worksheet repairs = book.newWorksheet("Repairs");
      repairs.value(1, 1, "Repair time");
      repairs.value(2, 1, 26.5 / 24);
      repairs.style(2, 1).format("[h]:mm").set();
      repairs.value(3, 1, 0.0625);
      repairs.style(3, 1).format("h:mm").set();
      Worksheet dates = book.newWorksheet("Dates");
      dates.value(0, 0, "In service");
      dates.value(0, 1, "Failure date");
      dates.value(1, 0, LocalDate.of(2020, 1, 2));
      dates.value(1, 1, LocalDateTime.of(2020, 1, 5, 12, 0));
      dates.range(1, 0, 1, 1).style().format("dd/mm/yyyy").set();
      book.finish();
    }
    Reading first = new Imports(Engine.SERVICES, Map.of()).read(file);
    assertEquals(
        LifeData.complete(26.5, 1.5).observations(), LifeData.of(first.accept()).observations());
    assertMentions(first.notes(), "'Repairs'", "--sheet");
    assertEquals(
        3.5,
        new Imports(Engine.SERVICES, Map.of("sheet", "dates"))
            .read(file)
            .accept()
            .column("time")
            .number(0));
    assertMentions(
        assertThrows(
                InputException.class,
                () -> new Imports(Engine.SERVICES, Map.of("sheet", "9")).read(file))
            .getMessage(),
        "Empty, Cover, Repairs, Dates");
  }

  @Test
  void aWorkbookReadsNoOtherFile() throws IOException {
    Path secret = Files.writeString(folder.resolve("other.txt"), "4711");
    Path file = folder.resolve("book.xlsx");
    Reports.write(Reports.of(List.of(Engine.times(1, 2))), file, Engine.SERVICES);
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      Files.writeString(
          zip.getPath("xl/worksheets/sheet1.xml"),
          "<!DOCTYPE worksheet [<!ENTITY other SYSTEM '" + secret.toUri()
              + "'>]><worksheet><sheetData><row r='1'><c r='A1'><v>&other;</v></c></row></sheetData></worksheet>");
    }
    assertFalse(assertThrows(
            InputException.class,
            () -> new Imports(Engine.SERVICES, Map.of()).read(file).accept())
        .getMessage()
        .contains("4711"));
  }

  @Test
  void randomTablesSurviveAnyDelimiterAndDecimalMark() {
    Random random = new Random(12);
    for (int trial = 0; trial < 300; trial++) {
      String delimiter = List.of(";", "\t", ",", "|", "  ").get(random.nextInt(5));
      boolean comma = !delimiter.equals(",") && random.nextBoolean();
      LifeData.Builder expected = new LifeData.Builder();
      StringBuilder text = new StringBuilder(random.nextBoolean() ? "Results\n\n" : "")
          .append(String.join(delimiter, "Time", "STATE", "count"));
      for (int row = random.nextInt(20); row >= 0; row--) {
        double time = (1 + random.nextInt(9_999_999)) / 100.0;
        boolean failed = random.nextBoolean();
        int count = 1 + random.nextInt(999);
        expected.add(time, failed ? time : Double.POSITIVE_INFINITY, count, Observation.FROM_NEW);
        text.append(random.nextBoolean() ? "\n" : "\r\n")
            .append(String.join(
                delimiter,
                Formats.exact(time).replace('.', comma ? ',' : '.'),
                failed ? "F" : "s",
                "" + count));
      }
      assertEquals(
          expected.build().observations(),
          LifeData.of(read(text.toString(), "").accept()).observations(),
          text.toString());
    }
  }
}
