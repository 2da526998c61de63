package org.meantime.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.meantime.testing.Engine;
import org.w3c.dom.Document;

class ReportChoicesTest extends CommandLine {
  private static final String FIT = "fit @switches --dist weibull --bounds fisher";

  private String written(String line, String file) throws IOException {
    Outcome outcome = run(line);
    assertEquals(0, outcome.status(), outcome.err());
    return Files.readString(folder.resolve(file));
  }

  private String fit(String options) throws IOException {
    return written(FIT + " --report %r.html " + options, "r.html");
  }

  private void project() {
    run("project new %p.meantime");
    run("project import %p.meantime @switches --name Switches");
    run("project add %p.meantime nonparametric Switches --name Curve --at 2000");
    run("project add %p.meantime nonparametric Switches --name Early --at 500");
  }

  private String report(String options) throws IOException {
    return written("project report %p.meantime %p.html " + options, "p.html");
  }

  @Test
  void theFirstPageHasTheAnswerItsBoundsItsCautionsAndOneFigure() throws IOException {
    write("few.csv", "time / 3 / 5 / 9");
    run("fit %few.csv --dist weibull --report %r.pdf");
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("r.pdf").toFile())) {
      PDFTextStripper first = new PDFTextStripper();
      first.setEndPage(1);
      assertMentions(
          first.getText(pdf).replaceAll("\\s+", " "),
          "B10 life is",
          "bounds",
          "Caution: ",
          "Weibull probability plot");
      assertTrue(pdf.getNumberOfPages() <= 2);
    }
  }

  @Test
  void aReportNamesAFileAndNotItsFolder() throws IOException {
    String html = fit("");
    assertMentions(html, "switches.csv");
    assertFalse(html.contains(Engine.ROOT.toString()));
  }

  @Test
  void furtherFiguresAndDetailsComeOnRequest() throws IOException {
    assertEquals(1, fit("").split("<figure>").length - 1);
    String more = fit("--include hazard,details");
    assertEquals(2, more.split("<figure>").length - 1);
    assertTrue(more.indexOf("Weibull estimates") < more.indexOf("Chi-square table"));
  }

  @Test
  void withEverythingOmittedTheAnswerStaysAndTheReportSaysWhatItLacks() throws IOException {
    String html = fit("--omit all");
    assertMentions(html, "B10 life is", "Not shown");
    assertFalse(html.contains("<table>") || html.contains("<figure>"));
  }

  @Test
  void aReportForProgramsUsuallyHasEverything() throws IOException {
    assertMentions(written(FIT + " --report %r.csv", "r.csv"), "Chi-square table");
  }

  @Test
  void aLongTableComesOnlyOnRequest() throws IOException {
    write(
        "many.csv",
        "time / "
            + IntStream.rangeClosed(1, 150)
                .mapToObj(i -> i + ".5")
                .collect(Collectors.joining(" / ")));
    String line = "nonparametric %many.csv --report %r.html";
    assertFalse(written(line, "r.html").contains("Cumulative hazard</th>"));
    assertMentions(written(line + " --include tables", "r.html"), "Cumulative hazard</th>");
  }

  private String findings() throws IOException {
    String html = report("");
    return html.substring(0, html.indexOf("class=\"page\""));
  }

  @Test
  void aCautionThatAnalysesShareIsListedOnce() throws IOException {
    write("few.csv", "time / 3 / 5 / 9");
    run("project new %p.meantime");
    run("project import %p.meantime %few.csv --name Few");
    run("project add %p.meantime fit Few --dist weibull");
    run("project add %p.meantime fit Few --dist weibull");
    assertMentions(findings(), "Caution: ", "shares a caution with 1");
  }

  @Test
  void everyStaleResultSaysSoAmongTheFindings() throws IOException {
    project();
    write("more.csv", "time,state / 7001,F");
    run("project import %p.meantime %more.csv --append Switches");
    assertEquals(2, findings().split("This result is stale").length - 1);
  }

  @Test
  void anUnknownPartIsRefusedWithThoseThatThereAre() {
    assertMentions(refusal(FIT + " --report %r.html --include hazzard"), "'hazzard'", "hazard");
  }

  @Test
  void theTerminalNamesDetailsAndPrintsThemOnRequest() {
    assertMentions(run(FIT).out(), "--details adds");
    assertFalse(run(FIT).out().contains("Contribution"));
    assertMentions(run(FIT + " --details").out(), "Contribution");
  }

  @Test
  void aProjectKeepsTheChoiceUntilItIsReset() throws IOException {
    project();
    report("--text Approved --marking SECRET --omit Early,figures --keep");
    String html = report("");
    assertMentions(html, "Approved", "SECRET", "Curve");
    assertFalse(html.contains("Early") || html.contains("<figure>"));
    assertMentions(report("--reset"), "Early", "<figure>");
  }

  @Test
  void aChoiceForNamedItemsLeavesTheOthersAsTheyWere() throws IOException {
    project();
    report("Early --omit figures --keep");
    assertEquals(1, report("").split("<figure>").length - 1);
  }

  @Test
  void withoutKeepAReportDoesNotChangeTheProject() throws IOException {
    project();
    byte[] before = Files.readAllBytes(folder.resolve("p.meantime"));
    report("--text Draft");
    assertArrayEquals(before, Files.readAllBytes(folder.resolve("p.meantime")));
  }

  @Test
  void aWordDocumentHasRealTablesAPictureAndTheUsersTextAsText() throws Exception {
    run(FIT + " --report %r.docx --title <w:tbl>&\u0001 --text </w:t>\"");
    DocumentBuilderFactory parsers = DocumentBuilderFactory.newInstance();
    parsers.setNamespaceAware(true);
    try (ZipFile zip = new ZipFile(folder.resolve("r.docx").toFile())) {
      for (ZipEntry part : Collections.list(zip.entries())) {
        if (!part.getName().endsWith(".png")) {
          parsers.newDocumentBuilder().parse(zip.getInputStream(part));
        }
      }
      Document text =
          parsers.newDocumentBuilder().parse(zip.getInputStream(zip.getEntry("word/document.xml")));
      assertEquals(2, text.getElementsByTagName("w:tbl").getLength());
      assertEquals(1, text.getElementsByTagName("w:drawing").getLength());
      assertTrue(zip.getEntry("word/media/figure1.png").getSize() > 0);
      assertMentions(text.getDocumentElement().getTextContent(), "<w:tbl>&", "</w:t>\"");
    }
  }
}
