package org.meantime.project;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meantime.testing.Checks.assertBetween;
import static org.meantime.testing.Checks.assertMentions;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meantime.analysis.Result;
import org.meantime.analysis.Values;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.LifeData;
import org.meantime.data.NumberColumn;
import org.meantime.data.TextColumn;
import org.meantime.plot.Figure;
import org.meantime.plot.Link;
import org.meantime.plot.Series;
import org.meantime.project.internal.Data;
import org.meantime.project.internal.Hashes;
import org.meantime.project.internal.Node;
import org.meantime.project.internal.Project;
import org.meantime.project.internal.format.Migrations;
import org.meantime.project.internal.format.ProjectReader;
import org.meantime.report.internal.ProjectReports;
import org.meantime.testing.Engine;

class ProjectFileTest {
  @TempDir
  Path folder;

  private Path save(Project project) {
    return Projects.save(project, folder.resolve("p.meantime"));
  }

  private static void rewrite(Path file, String entry, UnaryOperator<String> change)
      throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      Files.createDirectories(zip.getPath("/" + entry).getParent());
      Files.writeString(
          zip.getPath(entry),
          change.apply(
              Files.exists(zip.getPath(entry)) ? Files.readString(zip.getPath(entry)) : ""));
    }
  }

  private static String entry(Path file, String name) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      return Files.readString(zip.getPath(name));
    }
  }

  @Test
  void randomDatasetsComeBackCellForCell() {
    Random random = new Random(2);
    List<String> pieces = List.of(
        "=1+1", "'", "\"", ",", ";", "\n", "\r\n", " ", "\t", "-", "@x", "007", "1e5", "Ω",
        "дизель", "😀", "", "'=");
    Supplier<String> text = () -> IntStream.range(0, random.nextInt(4))
        .mapToObj(i -> pieces.get(random.nextInt(pieces.size())))
        .collect(Collectors.joining());
    for (int trial = 0; trial < 60; trial++) {
      int rows = random.nextInt(25);
      List<Column> columns = List.of(
          TextColumn.of(text.get() + "x", rows, row -> text.get()),
          NumberColumn.of(
              "time",
              rows,
              row -> random.nextInt(6) == 0
                  ? Double.NaN
                  : Double.longBitsToDouble(random.nextLong())));
      Dataset dataset = Dataset.of("d", text.get(), columns.subList(0, 1 + trial % 2))
          .withExclusions(rows == 0 ? Map.of() : Map.of(random.nextInt(rows), text.get()));
      ProjectReader.Opened opened = ProjectReader.read(
          save(Project.EMPTY.add("", "d", Data.of(dataset, text.get(), Map.of()))));
      Dataset back = opened.project().get("1").dataset();
      assertEquals(List.of(), opened.damage());
      assertEquals(Projects.cells(dataset), Projects.cells(back));
      assertEquals(
          List.of(dataset.unit(), dataset.exclusions()), List.of(back.unit(), back.exclusions()));
      assertEquals(Hashes.of(dataset.columns()), Hashes.of(back.columns()));
    }
  }

  @Test
  void aResultComesBackWholeAndCurrent() {
    Project project = Projects.small();
    Project back = ProjectReader.read(save(project)).project();
    Result before = ProjectReports.result(project, project.get("3"));
    Result after = ProjectReports.result(back, back.get("3"));
    assertEquals(Engine.text(before.values()), Engine.text(after.values()));
    assertEquals(before.warnings(), after.warnings());
    assertEquals(before.tables(), after.tables());
    assertArrayEquals(
        before.figures().get(0).y().scale().knots(),
        after.figures().get(0).y().scale().knots());
    assertArrayEquals(
        before.figures().get(0).series().get(0).link().times(),
        after.figures().get(0).series().get(0).link().times());
    assertEquals(project.history(), back.history());
  }

  @Test
  void savingDecodesNothingThatWasNotEdited() {
    Project opened = ProjectReader.read(save(Projects.small())).project();
    save(opened.rename("1", "Lorry"));
    assertFalse(opened.get("2").data().cells().isDecoded());
    assertFalse(opened.get("3").setup().outcome().orElseThrow().result().isDecoded());
  }

  @Test
  void theFixtureOfVersionOneOpensWhole() throws URISyntaxException {
    ProjectReader.Opened opened =
        ProjectReader.read(Path.of(getClass().getResource("/version-1.meantime").toURI()));
    Project project = opened.project();
    assertEquals(List.of(), opened.damage());
    assertEquals(
        List.of("system", "subsystem", "dataset", "analysis", "dataset", "analysis"),
        project.nodes().stream().map(project::kind).toList());
    Dataset repairs = project.named("Truck/Engine/Repairs").dataset();
    assertEquals(List.of(366.0, "h"), List.of(LifeData.of(repairs).units(), repairs.unit()));
    assertEquals(Set.of(1), project.named("Pumps").dataset().exclusions().keySet());
    assertTrue(project.nodes().stream().noneMatch(project::isStale));
    Result fit = ProjectReports.result(project, project.named("Models"));
    assertEquals(-0.7037, fit.values().number("fits.0.parameters.mu"), 5e-5);
    assertEquals(8, fit.figures().size());
    assertEquals(
        50,
        ProjectReports.result(project, project.named("Sample"))
            .datasets()
            .get(0)
            .rows());
  }

  @Test
  void whatIsNotUnderstoodSurvivesSaving() throws IOException {
    Path file = save(Projects.small());
    rewrite(file, "acme/notes.bin", old -> "kept as it is");
    rewrite(file, "results/3.json", old -> old.replaceFirst("\\{", "{ \"acme\" : [1.50],"));
    rewrite(
        file,
        "project.json",
        old -> old.replace(
                "\"analysis\" : \"fit\"", "\"analysis\" : \"acme\", \"colour\" : \"red\"")
            .replaceFirst(
                "\"items\" : \\[",
                "\"owner\" : {\"desk\" : 7}, \"items\" : [{\"id\":\"9\",\"kind\":\"diagram\",\"name\":\"D\",\"parent\":\"\",\"notes\":\"\",\"blocks\":[1,2]},"));
    String result = entry(file, "results/3.json");
    save(ProjectReader.read(file).project().rename("1", "Lorry"));
    assertEquals("kept as it is", entry(file, "acme/notes.bin"));
    assertEquals(result, entry(file, "results/3.json"));
    assertMentions(
        entry(file, "project.json"),
        "\"colour\" : \"red\"",
        "\"desk\" : 7",
        "\"diagram\"",
        "\"blocks\" : [ 1, 2 ]",
        "Lorry");
  }

  @Test
  void cellsEditedByAnotherProgramMakeResultsStale() throws IOException {
    Path file = save(Projects.small());
    rewrite(file, "data/2.csv", old -> old);
    Project repacked = ProjectReader.read(file).project();
    assertFalse(repacked.isStale(repacked.get("3")));
    rewrite(file, "data/2.csv", old -> old + "150,F,1\n");
    Project edited = ProjectReader.read(file).project();
    assertTrue(edited.isStale(edited.get("3")));
  }

  @Test
  void aSpreadsheetsMarkAndBlankLinesChangeNothing() throws IOException {
    Path file = save(Projects.small());
    rewrite(file, "data/2.csv", old -> "\uFEFF" + old.replace("\n", "\r\n") + "\r\n \r\n");
    ProjectReader.Opened opened = ProjectReader.read(file);
    assertEquals(List.of(), opened.damage());
    assertFalse(opened.project().isStale(opened.project().get("3")));
  }

  @Test
  void otherEditsThatMayMisleadAreNamed() throws IOException {
    Project small = Projects.small();
    Path file = save(small);
    rewrite(file, "data/2.csv", old -> "");
    assertMentions(ProjectReader.read(file).damage(), "has lost its column");
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      Files.writeString(zip.getPath("data/2.csv"), "time,note\n1,é\n", StandardCharsets.ISO_8859_1);
    }
    ProjectReader.Opened opened = ProjectReader.read(file);
    assertMentions(
        assertThrows(InputException.class, () -> opened.named("Bulbs")).getMessage(),
        "is damaged",
        "not UTF-8");
    Path excluded = save(Project.EMPTY.add(
        "", "A", Data.of(Engine.times(1, 2, 3).withExclusions(Map.of(1, "Misuse")), "", Map.of())));
    rewrite(excluded, "data/1.csv", old -> old);
    assertEquals(List.of(), ProjectReader.read(excluded).damage());
    rewrite(excluded, "data/1.csv", old -> old.replace("1\n", ""));
    assertMentions(ProjectReader.read(excluded).damage(), "exclusions go by row number");
  }

  @Test
  void aNameIsFoundHoweverItsAccentsAreComposed() {
    Project project = Project.EMPTY.add(
        "", Normalizer.normalize("Béquille", Normalizer.Form.NFD), new Node.Equipment());
    assertEquals("1", project.named("Béquille").id());
  }

  @Test
  void aNewerFormatACircularTreeAndDeepNestingAreRefused() throws IOException {
    Map<UnaryOperator<String>, String> changes = Map.of(
        old -> old.replaceFirst("\"format\" : \\d+", "\"format\" : 99"), "newer Meantime",
        old -> old.replaceFirst("\"parent\" : \"\"", "\"parent\" : \"1\""), "levels");
    for (Map.Entry<UnaryOperator<String>, String> change : changes.entrySet()) {
      Path file = save(Projects.small());
      rewrite(file, "project.json", change.getKey());
      assertMentions(
          assertThrows(InputException.class, () -> ProjectReader.read(file)).getMessage(),
          change.getValue());
    }
    Path file = save(Projects.small());
    rewrite(file, "project.json", old -> "{\"a\":" + "[".repeat(100_000));
    assertMentions(ProjectReader.read(file).damage(), "nesting depth");
  }

  @Test
  void migrationsRunInOrderFromTheFilesVersion() {
    Migrations chain = new Migrations(List.of(
        json -> json.put("steps", json.text("steps") + "a"),
        json -> json.put("steps", json.text("steps") + "b")));
    assertEquals(
        List.of("ab", "b", ""),
        IntStream.rangeClosed(1, 3)
            .mapToObj(version -> chain
                .upgrade(new Values().put("format", version).put("steps", ""), "p")
                .text("steps"))
            .toList());
  }

  @Test
  void damageAnywhereIsEitherHarmlessOrReportedAndNeverGivesWrongCells() throws IOException {
    Project project = Projects.small();
    byte[] whole = Files.readAllBytes(save(project));
    Random random = new Random(7);
    int recovered = 0;
    for (int trial = 0; trial < 400; trial++) {
      int at = trial % 4 == 1
          ? whole.length - 1 - random.nextInt(450)
          : trial % 4 == 2 ? random.nextInt(1200) : 1200 + random.nextInt(whole.length - 1200);
      byte[] bytes = trial % 4 == 0 ? Arrays.copyOf(whole, at) : whole.clone();
      bytes[at - 1 < 0 ? 0 : at - 1] ^= (byte) (1 + random.nextInt(255));
      ProjectReader.Opened opened =
          ProjectReader.read(Files.write(folder.resolve("damaged.meantime"), bytes));
      Optional<Node> data = opened.project().find("2");
      data.ifPresent(node ->
          assertEquals(Projects.cells(project.get("2").dataset()), Projects.cells(node.dataset())));
      assertTrue(
          !opened.damage().isEmpty()
              || data.isPresent() && !opened.project().isStale(opened.project().get("3")),
          "damage at " + at);
      recovered += data.isPresent() ? 1 : 0;
    }
    assertBetween(340, 400, recovered);
  }

  @Test
  void anOverlayOfFormatOneKeepsItsLabelsAndLinks() throws URISyntaxException {
    Project project = ProjectReader.read(
            Path.of(getClass().getResource("/version-1-overlay.meantime").toURI()))
        .project();
    Node node = project.named("Both");
    assertFalse(project.isStale(node));
    Figure figure =
        node.setup().outcome().orElseThrow().result().get().figures().get(0);
    Link last = figure.series().stream()
        .filter(series -> series.style() == Series.Style.POINTS)
        .reduce((a, b) -> b)
        .orElseThrow()
        .link();
    assertEquals(
        List.of("MCF", 1, "site", "south"),
        List.of(figure.label(), last.dataset(), last.column(), last.value()));
    assertArrayEquals(new double[] {90, 300}, last.times(), 1e-9);
  }

  @Test
  void linksOfFormatOneKeepTheirPhasesAndSums() throws URISyntaxException {
    Project project = ProjectReader.read(
            Path.of(getClass().getResource("/version-1-links.meantime").toURI()))
        .project();
    assertEquals(
        List.of("[detect, correct] false", "[] true"),
        Stream.of("Phases", "Ages")
            .map(name -> project
                .named(name)
                .setup()
                .outcome()
                .orElseThrow()
                .result()
                .get()
                .figures()
                .get(0)
                .series()
                .stream()
                .filter(series -> series.style() == Series.Style.POINTS)
                .findFirst()
                .orElseThrow()
                .link())
            .map(link -> link.phases() + " " + link.cumulative())
            .toList());
  }
}
