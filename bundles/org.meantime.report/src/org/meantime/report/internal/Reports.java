package org.meantime.report.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Result;
import org.meantime.analysis.Services;
import org.meantime.analysis.Table;
import org.meantime.analysis.internal.FormWords;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.NumberColumn;
import org.meantime.data.TextColumn;
import org.meantime.data.internal.Edits;
import org.meantime.data.internal.RowRules;
import org.meantime.data.internal.SafeFiles;
import org.meantime.data.internal.Units;
import org.meantime.importer.internal.Imports;
import org.meantime.report.Document;
import org.meantime.report.Exporter;

/** Puts results and datasets into documents, and documents into files. */
public final class Reports {
  static final String ANALYSIS = "Analysis";
  static final String COMPUTED = "Computed";

  private static final int MOST_EXCLUSIONS_LISTED = 200;
  private static final int MOST_TITLES_LISTED = 4;

  private Reports() {}

  /** Writes in the format that the file's ending names. */
  public static void write(Document document, Path file, Services services) {
    Exporter exporter = exporter(file, services);
    SafeFiles.write(file, out -> exporter.write(document, out));
  }

  public static Exporter exporter(Path file, Services services) {
    return services
        .find(Exporter.class, SafeFiles.extension(file))
        .orElseThrow(() ->
            new InputException("Cannot write " + file + ": the name must end in one of "
                + String.join(
                    ", ",
                    services.all(Exporter.class).stream().map(e -> "." + e.id()).toList())));
  }

  /** Datasets alone, with a last column for the reasons of any excluded rows. */
  public static Document of(List<Dataset> datasets) {
    return new Document(
        datasets.get(0).name(),
        "",
        datasets.stream()
            .map(dataset -> new Document.Section(
                dataset.name(),
                List.of(),
                "",
                new Result.Builder().dataset(forExport(dataset)).build()))
            .toList());
  }

  /** Where a dataset came from, how large it is, and what was left out of it. */
  public static List<Document.Fact> facts(Dataset dataset, String origin) {
    List<Document.Fact> facts = new ArrayList<>();
    facts.add(new Document.Fact(
        "Data",
        dataset.name() + ": " + Formats.count(dataset.rows(), "row")
            + (dataset.unit().isEmpty() ? ", unit not stated" : ", in " + dataset.unit())));
    if (!origin.equals(dataset.name())) {
      facts.add(new Document.Fact("Origin", origin.isEmpty() ? "Not recorded" : origin));
    }
    List<String> excluded = dataset.exclusions().entrySet().stream()
        .limit(MOST_EXCLUSIONS_LISTED)
        .map(e -> RowRules.line(dataset, e.getKey()) + ": " + e.getValue())
        .toList();
    int unlisted = dataset.exclusions().size() - excluded.size();
    facts.add(new Document.Fact(
        "Exclusions",
        excluded.isEmpty()
            ? "None"
            : String.join("; ", excluded) + (unlisted > 0 ? "; and " + unlisted + " more" : "")));
    return facts;
  }

  /**
   * The section for a result, in the words of the forms.
   *
   * @param options all that were in force
   * @param data the facts of what was analysed
   */
  public static Document.Section section(
      String heading,
      String analysisId,
      Map<String, String> options,
      List<Document.Fact> data,
      Result result,
      Services services) {
    Optional<Analysis> analysis = services.find(Analysis.class, analysisId);
    FormWords words = FormWords.of(analysisId, services);
    Map<String, String> unseeded = new LinkedHashMap<>(options);
    unseeded.remove("seed");
    List<Document.Fact> facts = new ArrayList<>(data);
    facts.add(new Document.Fact(
        ANALYSIS,
        analysis.map(Analysis::label).orElse(analysisId) + " (command: "
            + (analysisId + " " + words.flags(options)).strip() + ")"));
    if (!unseeded.isEmpty()) {
      facts.add(new Document.Fact("Options", words.settings(unseeded)));
    }
    facts.add(new Document.Fact("Seed", options.getOrDefault("seed", "1")));
    return new Document.Section(
        heading,
        facts,
        analysis
            .map(Analysis::method)
            .orElse("The extension that made this result is not installed."),
        words.result(result));
  }

  /** The fact of which version made a result, and when. */
  public static Document.Fact computed(String version, String time) {
    return new Document.Fact(
        COMPUTED, time.replace('T', ' ').replace("Z", " UTC") + ", by Meantime " + version);
  }

  /** Whether a section holds nothing but data, which a format of cells then writes bare. */
  static boolean isData(Document.Section section) {
    return record(section).isEmpty() && section.result().tables().isEmpty();
  }

  /** All of a section's text as labelled lines, for formats that have only cells. */
  static List<Document.Fact> record(Document.Section section) {
    List<Document.Fact> lines = new ArrayList<>();
    section
        .result()
        .findings()
        .forEach(finding -> lines.add(new Document.Fact("Finding", finding)));
    section
        .result()
        .warnings()
        .forEach(warning -> lines.add(new Document.Fact("Warning", warning)));
    section.result().read().forEach(sentence -> lines.add(new Document.Fact("Read", sentence)));
    lines.addAll(section.facts());
    if (!section.method().isEmpty()) {
      lines.add(new Document.Fact("Method", section.method()));
    }
    return lines;
  }

  /** A result's tables, followed by its datasets as tables. */
  public static List<Table> tables(Result result) {
    return Stream.concat(result.tables().stream(), result.datasets().stream().map(Reports::table))
        .toList();
  }

  /** The titles of some tables, or of the first few of many. */
  public static String titles(List<Table> tables) {
    int unlisted = tables.size() - MOST_TITLES_LISTED;
    return String.join(
            "; ", tables.stream().limit(MOST_TITLES_LISTED).map(Table::title).toList())
        + (unlisted > 0 ? "; and " + unlisted + " more" : "");
  }

  public static Table table(Dataset dataset) {
    Table.Builder table = Table.titled(
        dataset.name(), dataset.columns().stream().map(Column::name).toList());
    for (int i = 0; i < dataset.rows(); i++) {
      int row = i;
      table.row(dataset.columns().stream()
          .map(column -> column instanceof NumberColumn
              ? Table.blankIfNaN(column.number(row))
              : column.text(row))
          .toList());
    }
    return table.build();
  }

  /** The unit goes into the headings, where the importer finds it again. */
  private static Dataset forExport(Dataset dataset) {
    List<Column> columns = new ArrayList<>();
    for (Column column : dataset.columns()) {
      columns.add(Edits.named(column, Units.heading(column, dataset)));
    }
    if (!dataset.exclusions().isEmpty()) {
      columns.add(TextColumn.of(
          Imports.EXCLUDED, dataset.rows(), row -> dataset.exclusions().getOrDefault(row, "")));
    }
    return Dataset.of(dataset.name(), dataset.unit(), columns);
  }
}
