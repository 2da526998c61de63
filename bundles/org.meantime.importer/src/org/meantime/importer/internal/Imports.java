package org.meantime.importer.internal;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Services;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.InputException;
import org.meantime.data.internal.Limits;
import org.meantime.data.internal.RowRules;
import org.meantime.data.internal.SafeFiles;
import org.meantime.importer.Importer;

/** The one way from a user's file, or pasted text, to a dataset. */
public final class Imports {
  /** The column in which exports give the reason for each excluded row. */
  public static final String EXCLUDED = "excluded because";

  private static final List<Option> OPTIONS = List.of(
      Option.of(
          Option.Kind.PAIRS,
          "column",
          "Columns",
          "ROLE=NAME gives a column, by name or number, one of the roles time, state, count, entry, lower, upper, system, in-service and failed-on. NAME may be none."),
      Option.of(
              Option.Kind.TEXT,
              "unit",
              "Unit",
              "The unit of the times, such as h. If the heading states another, they are converted.")
          .withHint("Such as h or km"),
      Option.of(
              Option.Kind.TEXT,
              "failed",
              "Value for failed",
              "The values of the state column that mean failed. All others mean suspended.")
          .withHint("Such as 1"),
      Option.of(
              Option.Kind.CHOICE,
              "decimal",
              "Decimal mark",
              "Needed where every number is like 1,234.")
          .withHint("Automatic")
          .withChoices("point", "Point: 1,234.5", "comma", "Comma: 1.234,5"),
      Option.of(
          Option.Kind.FLAG,
          "exclude-bad-rows",
          "Keep bad rows as excluded",
          "Sets bad rows aside, each with its reason, and goes on."),
      Option.of(
              Option.Kind.CHOICE,
              "dates",
              "Date order",
              "Needed where every date is like 01/02/2024.")
          .withHint("Automatic")
          .withChoices("dmy", "Day first", "mdy", "Month first")
          .asAdvanced(),
      Option.of(
              Option.Kind.TEXT,
              "as-of",
              "Still running on",
              "The date, as 2025-06-30, up to which units without a failure date have run.")
          .withHint("As in 2025-06-30")
          .asAdvanced(),
      Option.of(
              Option.Kind.INTEGER,
              "header-line",
              "Header line",
              "The line that holds the headings, or 0 if there is none.")
          .withHint("Automatic")
          .within(0, Limits.ROWS)
          .asAdvanced());

  private final Services services;
  private final Options options;

  public Imports(Services services, Map<String, String> given) {
    this.services = services;
    options = new Options(options(services), given);
  }

  /** The options of the reader itself and of every importer. */
  public static List<Option> options(Services services) {
    return Stream.concat(
            OPTIONS.stream(),
            services.all(Importer.class).stream().flatMap(importer -> importer.options().stream()))
        .toList();
  }

  /**
   * The options to read the next file of a series with. The date of one file is not that of the
   * next.
   */
  public static Map<String, String> remembered(Map<String, String> given) {
    Map<String, String> kept = new LinkedHashMap<>(given);
    kept.remove("as-of");
    return kept;
  }

  public Reading read(Path file) {
    return understand(sheet(file));
  }

  /** The cells of a file. One with an unknown ending is read as text. */
  public Sheet sheet(Path file) {
    SafeFiles.requireReadable(file);
    Sheet sheet = new Sheet(String.valueOf(file.getFileName()));
    try {
      if (Files.isRegularFile(file)) {
        services.all(Importer.class).stream()
            .filter(importer -> importer.extensions().contains(SafeFiles.extension(file)))
            .findFirst()
            .orElseGet(TextImporter::new)
            .read(file, options, sheet);
      } else {
        // A pipe can be read only once, so its encoding cannot be looked for.
        try (Reader in = Files.newBufferedReader(file)) {
          TextImporter.read(in, sheet.name(), options, sheet);
        }
      }
    } catch (IOException e) {
      throw SafeFiles.failure("Cannot read", file, e);
    }
    return sheet;
  }

  /** The cells of text that was copied from a spreadsheet. */
  public Sheet sheet(String name, String text) {
    Sheet sheet = new Sheet(name);
    try {
      TextImporter.read(new StringReader(text), name, options, sheet);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return sheet;
  }

  public Header header(Sheet sheet) {
    if (sheet.size() == 0) {
      throw new InputException(sheet.name() + " is empty");
    }
    return Header.of(sheet, options);
  }

  public Reading understand(Sheet cells) {
    Sheet sheet = asColumn(cells);
    Header header = header(sheet);
    Mapping mapping = new Mapping(sheet, header, options);
    Cleaner cleaner = new Cleaner(sheet, header, mapping, options);
    Dataset dataset = withStoredExclusions(cleaner.dataset());
    mapping.noteInferences();
    SortedMap<Integer, String> faults = RowRules.faults(dataset);
    faults.putAll(cleaner.faults());
    faults.keySet().removeAll(dataset.exclusions().keySet());
    Map<Role, String> roles = new EnumMap<>(Role.class);
    mapping.columns().keySet().forEach(role -> roles.put(role, mapping.heading(role)));
    return new Reading(
        dataset,
        faults,
        sheet.notes().stream().distinct().toList(),
        roles,
        options.flag("exclude-bad-rows"));
  }

  /** A single row of numbers is a plain list. */
  private static Sheet asColumn(Sheet sheet) {
    if (sheet.size() != 1
        || sheet.width() < 3
        || !sheet.row(0).stream().allMatch(Cells::isNumber)) {
      return sheet;
    }
    Sheet column = new Sheet(sheet.name());
    sheet.row(0).forEach(cell -> column.add(sheet.line(0), List.of(cell)));
    column.note("its one row is read as a list of times.");
    return column;
  }

  private static Dataset withStoredExclusions(Dataset dataset) {
    if (!dataset.has(EXCLUDED)) {
      return dataset;
    }
    Column reasons = dataset.column(EXCLUDED);
    Map<Integer, String> exclusions = new HashMap<>();
    IntStream.range(0, dataset.rows())
        .filter(row -> !reasons.text(row).isEmpty())
        .forEach(row -> exclusions.put(row, reasons.text(row)));
    return dataset
        .withColumns(
            dataset.columns().stream().filter(column -> column != reasons).toList())
        .withExclusions(exclusions);
  }
}
