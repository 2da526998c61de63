package org.meantime.importer.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meantime.analysis.Options;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.data.Unit;
import org.meantime.data.internal.CsvWriter;
import org.meantime.data.internal.Texts;

/**
 * Where a sheet's data begins, and what its columns are called.
 *
 * @param row the index, in the sheet, of the row that holds the names, or -1
 * @param firstRow the index, in the sheet, of the first row of data
 */
public record Header(List<String> names, int row, int firstRow) {
  private static final int SEARCHED = 100;

  static Header of(Sheet sheet, Options options) {
    int row =
        options.has("header-line") ? rowAt(sheet, options.integer("header-line")) : find(sheet);
    int first = row + 1;
    List<String> names = new ArrayList<>(row < 0 ? List.of() : sheet.row(row));
    if (row >= 0 && first < sheet.size() && isUnitRow(sheet.row(first))) {
      List<String> units = sheet.row(first++);
      for (int i = 0; i < Math.min(units.size(), names.size()); i++) {
        names.set(
            i,
            !Unit.of(bare(units.get(i))).isKnown()
                ? names.get(i)
                : names.get(i) + " (" + bare(units.get(i)) + ")");
      }
    }
    if (row > 0) {
      sheet.note(Formats.count(row, "row") + " above the header on line " + sheet.line(row)
          + " taken as a title, starting with " + Formats.quote(sheet.row(0).get(0)) + ".");
    }
    if (first >= sheet.size()) {
      throw new InputException(sheet.name() + " has no rows of data");
    }
    int gaps = sheet.line(sheet.size() - 1) - sheet.line(first) - (sheet.size() - 1 - first);
    if (sheet.width() == 1 && gaps > 0) {
      // In a single column, an empty row may be a missing value.
      sheet.note(Formats.count(gaps, "empty line") + " among the values skipped.");
    }
    Set<String> taken = new HashSet<>();
    List<String> unique = new ArrayList<>();
    for (int i = 0; i < sheet.width(); i++) {
      String name = i < names.size() && !names.get(i).isEmpty()
          ? CsvWriter.unguarded(Texts.oneLine(names.get(i))).replaceFirst("^#\\s*(?=\\p{L})", "")
          : unnamed(i);
      while (!taken.add(name.toLowerCase(Locale.ROOT))) {
        name = name + " (" + (i + 1) + ")";
      }
      unique.add(name);
    }
    return new Header(List.copyOf(unique), row, first);
  }

  /** Whether the names came from the file. */
  public boolean given() {
    return row >= 0;
  }

  /** The index of the column that an option names, by its heading or its number. */
  public OptionalInt find(String name) {
    OptionalInt named = IntStream.range(0, names.size())
        .filter(i -> reference(names.get(i)).equalsIgnoreCase(reference(name)))
        .findFirst();
    int number = name.matches("\\d{1,4}") ? Integer.parseInt(name) : 0;
    return named.isPresent() || number < 1 || number > names.size()
        ? named
        : OptionalInt.of(number - 1);
  }

  /** A heading as options name it: without the marks that separate an option's items. */
  public static String reference(String heading) {
    return heading.replaceAll("[\\s,;]+", " ").strip();
  }

  /** The unit that a heading states, or empty. An hour meter counts hours. */
  public static String unit(String heading) {
    return Heading.of(heading).unit();
  }

  /**
   * Whether some headings are those of a table of blocks. Its rows are all records, though their
   * names, such as System, Total or Source A, may look like those of headers, totals and notes.
   */
  static boolean headsTree(List<String> headings) {
    return Stream.of("block", "parent")
        .allMatch(word -> headings.stream().anyMatch(word::equalsIgnoreCase));
  }

  static String unnamed(int column) {
    return "column " + (column + 1);
  }

  /**
   * The last row before the data that names a role, or else the row just before the data, or -1.
   */
  private static int find(Sheet sheet) {
    int named = -1;
    int firstValues = -1;
    for (int row = 0; row < Math.min(SEARCHED, sheet.size()); row++) {
      List<String> cells = sheet.row(row);
      if (headsTree(cells)) {
        return row;
      }
      boolean values = cells.stream().anyMatch(Cells::isValue);
      if (values
          && (named >= 0
              || Cells.isNumber(cells.get(0)) && cells.size() >= Math.min(2, sheet.width()))) {
        firstValues = firstValues < 0 ? row : firstValues;
        break;
      }
      if (values) {
        // Perhaps a title such as "Printed, 2024-05-01", if a header follows.
        firstValues = firstValues < 0 ? row : firstValues;
      } else if (!(named >= 0 && isUnitRow(cells))
          && namesRole(cells, named >= 0)
          && (named < 0
              || roles(cells) > roles(sheet.row(named))
              || cells.size() > sheet.row(named).size())) {
        named = row;
      }
    }
    if (named >= 0) {
      return named;
    }
    if (firstValues < 0) {
      return 0;
    }
    return rowAbove(sheet, firstValues);
  }

  /** The header of data whose headings name no role, or -1. */
  private static int rowAbove(Sheet sheet, int firstValues) {
    // "12x" is a mistyped value, but "40 °C, 60 °C" are headings.
    List<String> above = firstValues > 0 ? sheet.row(firstValues - 1) : List.of();
    List<String> overUnits = firstValues > 1 ? sheet.row(firstValues - 2) : List.of();
    if (isUnitRow(above)
        && overUnits.size() >= Math.max(2, above.size())
        && !overUnits.contains("")) {
      return firstValues - 2;
    }
    boolean alike = above.size() > 1
        && above.stream()
                .map(cell -> cell.replaceAll("[\\d.]+", "0"))
                .distinct()
                .count()
            == 1;
    boolean mistyped = !alike && above.stream().anyMatch(cell -> cell.matches("-?\\d.*"));
    // A table may begin with rows of text, which have gaps where its numbers are.
    int full = firstValues - 1;
    while (full >= 0
        && (sheet.row(full).size() < sheet.width() || sheet.row(full).contains(""))) {
      full--;
    }
    return mistyped ? -1 : full >= 0 && sheet.width() > 2 ? full : firstValues - 1;
  }

  private static long roles(List<String> cells) {
    return cells.stream()
        .filter(cell -> Meaning.named(Heading.of(cell)).isPresent())
        .count();
  }

  /** A bad row such as "n/a, Failed" must not replace a header already found. */
  private static boolean namesRole(List<String> cells, boolean replacing) {
    return cells.stream()
        .anyMatch(cell -> Meaning.named(Heading.of(cell))
                .filter(role -> !replacing || role != Meaning.STATE)
                .isPresent()
            && (!replacing || cell.length() > 1));
  }

  private static int rowAt(Sheet sheet, long line) {
    return line == 0
        ? -1
        : IntStream.range(0, sheet.size())
            .filter(row -> sheet.line(row) == line)
            .findFirst()
            .orElseThrow(() -> new InputException(
                sheet.name() + ": --header-line " + line + " is empty, or past the end"));
  }

  private static boolean isUnitRow(List<String> cells) {
    Predicate<String> unit = cell -> Unit.of(bare(cell)).isKnown() && !cell.equals("S");
    return (cells.size() > 1 || cells.stream().anyMatch(unit))
        && cells.stream().allMatch(unit.or(cell -> bare(cell).matches("-*")));
  }

  private static String bare(String unit) {
    return unit.replaceAll("[()\\[\\]]", "");
  }
}
