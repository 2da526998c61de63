package org.meantime.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertMentions;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meantime.analysis.Input;
import org.meantime.analysis.Progress;
import org.meantime.analysis.Result;
import org.meantime.analysis.internal.Version;
import org.meantime.data.Dataset;
import org.meantime.importer.internal.Imports;
import org.meantime.plot.Axis;
import org.meantime.plot.Figure;
import org.meantime.plot.Series;
import org.meantime.plot.internal.Box;
import org.meantime.plot.internal.FigurePainter;
import org.meantime.plot.internal.Palette;
import org.meantime.plot.internal.Surface;
import org.meantime.plot.internal.Viewport;
import org.meantime.project.internal.Computations;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Hashes;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.Setup;
import org.meantime.report.internal.Images;
import org.meantime.report.internal.ProjectReports;
import org.meantime.report.internal.ReportPlan;
import org.meantime.report.internal.Reports;
import org.meantime.testing.Engine;

class ReportTest {
  private static final String NAME = "Düse Ω дизель <script>alert(1)</script> & \"x\"";

  @TempDir
  Path folder;

  private Path report(String file) {
    Dataset data = Engine.data(
            "time,lot / 3,=1+1 / 5,=1+1 / 9,=1+1 / 4,<b> / 12,<b> / 30,<b> / 77,<b>")
        .withExclusions(Map.of(6, "stopwatch failed"));
    Project project = Project.EMPTY.add("", NAME, Data.of(data, "logbook 4", Map.of()));
    project = project.add(
        "",
        "Lots",
        Computations.compute(
            project,
            new Setup(
                "fit",
                Map.of(Input.DATA, List.of("1")),
                Map.of("dist", "weibull", "group", "lot", "seed", "42")),
            Engine.SERVICES,
            Progress.NONE));
    Reports.write(
        ProjectReports.report(
            ReportPlan.USUAL.with(Map.of(
                "marking", "UNCLASSIFIED & OPEN", "text", NAME, "format", file.substring(2))),
            NAME,
            project,
            project.children(""),
            List.of(),
            Engine.SERVICES),
        folder.resolve(file),
        Engine.SERVICES);
    return folder.resolve(file);
  }

  @Test
  void htmlIsSelfContainedAndUsersTextStaysText() throws IOException {
    String html = Files.readString(report("r.html"));
    assertMentions(
        html,
        "Düse Ω дизель &#60;script&#62;",
        "<svg",
        "logbook 4",
        "row 7: stopwatch failed",
        "<dd>42</dd>",
        "Meantime " + Version.NUMBER,
        "assumed",
        "<footer>UNCLASSIFIED");
    assertFalse(
        Pattern.compile("<script|<b>|src=|href=\"[^#]|url\\(").matcher(html).find());
  }

  @Test
  void pdfHasSearchableTextAndTheMarkingTwiceOnEveryPage() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(report("r.pdf").toFile())) {
      String text = new PDFTextStripper().getText(pdf);
      assertMentions(
          text, "Düse Ω дизель", "stopwatch failed", "Weibull probability plot", "fitted");
      assertEquals(2 * pdf.getNumberOfPages(), text.split("UNCLASSIFIED & OPEN", -1).length - 1);
    }
  }

  @Test
  void aReportOfSeveralAnalysesHasContentsThatLeadToThem() throws IOException {
    Result fit = Engine.run("fit dist=weibull", Engine.times(3, 5, 9, 20));
    Document document = new Document(
        "All",
        "",
        Stream.of("Pump", "Valve", "Seal")
            .map(name -> new Document.Section(name, List.of(), "", fit))
            .toList());
    Reports.write(document, folder.resolve("all.html"), Engine.SERVICES);
    assertMentions(
        Files.readString(folder.resolve("all.html")),
        "<a href=\"#s2\">3. Seal</a>",
        "<section id=\"s2\" class=\"page\">\n<h2>3. Seal");
    Reports.write(document, folder.resolve("all.pdf"), Engine.SERVICES);
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("all.pdf").toFile())) {
      PDFTextStripper pages = new PDFTextStripper();
      pages.setSortByPosition(true);
      int listed = Integer.parseInt(Pattern.compile("3\\. Seal page (\\d+)")
          .matcher(pages.getText(pdf))
          .results()
          .findFirst()
          .orElseThrow()
          .group(1));
      pages.setStartPage(listed);
      pages.setEndPage(listed);
      assertTrue(pages.getText(pdf).strip().startsWith("3. Seal"));
      assertMentions(pages.getText(pdf), "Page " + listed + " of " + pdf.getNumberOfPages());
      assertEquals(
          pdf.getPage(listed - 1),
          pdf.getDocumentCatalog().getDocumentOutline().getLastChild().findDestinationPage(pdf));
    }
  }

  @Test
  void aWorkbookHoldsAPictureOfEachFigure() throws IOException {
    try (ZipFile zip = new ZipFile(report("r.xlsx").toFile())) {
      // The probability plot, reliability, density and hazard.
      assertEquals(
          4,
          zip.stream()
              .filter(entry -> entry.getName().matches("xl/media/.*\\.png"))
              .count());
    }
  }

  @Test
  void spreadsheetsHoldNoFormula() throws IOException {
    try (ZipFile zip = new ZipFile(report("r.xlsx").toFile())) {
      StringBuilder all = new StringBuilder();
      for (ZipEntry entry : Collections.list(zip.entries())) {
        all.append(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
      }
      assertMentions(all, "=1+1", "<oddHeader>");
      assertFalse(all.toString().contains("<f>"));
    }
    String csv = Files.readString(report("r.csv"));
    assertMentions(csv, "'=1+1");
    assertFalse(Pattern.compile("(^|,)\"?=", Pattern.MULTILINE).matcher(csv).find());
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx"})
  void exportedDataImportsAsItWas(String format) {
    Dataset data = Engine.data(
            "time (h),state,part / 0.1234567890123,F,=SUM(A1) / 1e21,S,\"a,b\" / 7,F,-x")
        .withExclusions(Map.of(2, "doubtful"));
    Reports.write(Reports.of(List.of(data)), folder.resolve("d." + format), Engine.SERVICES);
    Dataset back = new Imports(Engine.SERVICES, Map.of())
        .read(folder.resolve("d." + format))
        .accept();
    assertEquals(Hashes.of(data.columns()), Hashes.of(back.columns()));
    assertEquals(List.of("h", data.exclusions()), List.of(back.unit(), back.exclusions()));
  }

  @Test
  void svgIsWellFormedWhateverTheNames() throws Exception {
    Figure figure = new Figure(
        "f",
        NAME + "\u0001",
        Axis.linear(NAME),
        Axis.log(NAME),
        List.of(Series.line(NAME, 0, new double[] {1, 2, 3}, new double[] {1, Double.NaN, 0})));
    Images.write(figure, Viewport.whole(figure), Images.USUAL, folder.resolve("f.svg"));
    assertEquals(
        0,
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("f.svg").toFile())
            .getElementsByTagName("script")
            .getLength());
    assertFalse(Files.readString(folder.resolve("f.svg")).contains("NaN"));
  }

  @Test
  void labelsNeverCollideOrClipAtAnySizeOrZoom() {
    Random random = new Random(3);
    Dataset[] many = IntStream.range(0, 60)
        .mapToObj(i ->
            Engine.times(1 + i, 3 + i, 9 + 2 * i).withName("Lot " + "of parts ".repeat(i % 7) + i))
        .toArray(Dataset[]::new);
    List<Figure> figures = Stream.concat(
            Stream.of("every kind", "scale of 1e21", "below 1")
                .map(
                    name -> Engine.run("fit dist=weibull,lognormal,gamma", Engine.reference(name))),
            Stream.of(
                Engine.run("fit dist=weibull", many),
                Engine.run("nonparametric", many[0], many[6])))
        .flatMap(result -> result.figures().stream())
        .toList();
    for (int trial = 0; trial < 600; trial++) {
      Figure figure = figures.get(trial % figures.size());
      Box size = new Box(0, 0, 420 + random.nextInt(900), 280 + random.nextInt(600));
      Viewport whole = Viewport.whole(figure);
      double zoom = trial % 2 == 0 ? 1 : Math.exp(1 - 6 * random.nextDouble());
      Labels labels = new Labels(new ArrayList<>());
      FigurePainter.paint(
          figure,
          new Viewport(whole.x().zoom(zoom, 0.4), whole.y().zoom(zoom, 0.6), Set.of()),
          size,
          labels,
          Palette.LIGHT);
      for (Box box : labels.boxes()) {
        assertTrue(
            size.contains(box.left(), box.top()) && size.contains(box.right(), box.bottom()),
            figure.id() + " clips " + box + " in " + size);
        assertEquals(
            1,
            labels.boxes().stream()
                .filter(other -> other.left() < box.right()
                    && box.left() < other.right()
                    && other.top() < box.bottom()
                    && box.top() < other.bottom())
                .count(),
            figure.id() + " at " + box);
      }
    }
  }

  /** A surface that only notes where text goes. */
  private record Labels(List<Box> boxes) implements Surface {
    @Override
    public void line(Pen pen, double... points) {
      assertTrue(Arrays.stream(points).allMatch(Double::isFinite));
    }

    @Override
    public void fill(int color, double... points) {
      assertTrue(Arrays.stream(points).allMatch(Double::isFinite));
    }

    @Override
    public void text(String text, double x, double y, int color, Lettering lettering) {
      boxes.add(new Box(x, y - 6, width(text, lettering), 12));
    }

    @Override
    public void uprightText(String text, double x, double y, int color) {
      boxes.add(new Box(x - 6, y - width(text, Lettering.PLAIN), 12, width(text, Lettering.PLAIN)));
    }

    @Override
    public double width(String text, Lettering lettering) {
      return 0.58 * lettering.size() * text.length();
    }
  }
}
