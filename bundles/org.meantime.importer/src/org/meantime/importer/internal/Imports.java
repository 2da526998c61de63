package org.meantime.importer.internal;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.meantime.analysis.Analysis;
import org.meantime.analysis.Option;
import org.meantime.analysis.Options;
import org.meantime.analysis.Role;
import org.meantime.analysis.Services;
import org.meantime.data.InputException;
import org.meantime.data.internal.SafeFiles;
import org.meantime.importer.Importer;

/** The one way from a user's file, or pasted text, to a dataset. */
public final class Imports {
  /** The column in which exports give the reason for each excluded row. */
  public static final String EXCLUDED = "excluded because";

  /** The ending of a heading that names a role which its column does not play. */
  static final String UNUSED = " (unused)";

  static final Options NO_OPTIONS = ReadingOptions.of(Map.of());

  private final Services services;
  private final Map<String, String> given;
  private final Options options;
  private final Purpose purpose;

  public Imports(Services services, Map<String, String> given) {
    this(services, given, Purpose.ANY);
  }

  public Imports(Services services, Map<String, String> given, Purpose purpose) {
    this.services = services;
    this.given = new LinkedHashMap<>(given);
    this.purpose = purpose;
    options = new Options(options(services), given);
  }

  /** The roles that the installed analyses declare, beside those that the reader knows. */
  public static List<Role> roles(Services services) {
    return services.all(Analysis.class).stream()
        .flatMap(analysis -> analysis.inputs().stream())
        .flatMap(input -> input.roles().stream())
        .toList();
  }

  /** The options of the reader itself and of every importer. */
  public static List<Option> options(Services services) {
    return Stream.concat(
            ReadingOptions.ALL.stream(),
            services.all(Importer.class).stream().flatMap(importer -> importer.options().stream()))
        .toList();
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
    return NevadaChart.read(sheet, options, given, purpose)
        .orElseGet(() -> new Understanding(
                options, given, purpose, options.has("column") ? roles(services) : List.of())
            .of(sheet, header(sheet)));
  }

  Body body(Sheet cells) {
    Sheet sheet = asColumn(cells);
    return Body.of(sheet, header(sheet), options);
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
}
