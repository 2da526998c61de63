package org.meantime.data.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.NumberColumn;

/**
 * Writes CSV in which text stays text: what a spreadsheet would run as a formula gets an
 * apostrophe.
 */
public final class CsvWriter {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private CsvWriter() {}

  public static void write(Dataset dataset, Writer out) throws IOException {
    List<Column> columns = dataset.columns();
    row(columns.stream().map(column -> text(column.name())).toList(), out);
    List<String> cells = new ArrayList<>();
    for (int row = 0; row < dataset.rows(); row++) {
      cells.clear();
      for (Column column : columns) {
        cells.add(column instanceof NumberColumn ? column.text(row) : text(column.text(row)));
      }
      row(cells, out);
    }
  }

  /** Writes cells that are numbers, or have been through {@link #text}. */
  public static void row(List<String> cells, Writer out) throws IOException {
    out.write(String.join(",", cells));
    out.write('\n');
  }

  /** Text as a cell, guarded and quoted where it needs to be. */
  public static String text(String text) {
    String cell = needsGuard(text) ? "'" + text : text;
    boolean plain = !cell.startsWith(" ")
        && cell.chars()
            .noneMatch(c -> c == ',' || c == ';' || c == '"' || c < ' ' || c == '\uFEFF');
    return plain ? cell : '"' + cell.replace("\"", "\"\"") + '"';
  }

  /** Takes off the apostrophe that {@link #text} put on. */
  public static String unguarded(String cell) {
    return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
  }

  /** Apostrophes and spaces in front are skipped, so that guarding can always be undone. */
  private static boolean needsGuard(String text) {
    int first = 0;
    while (first < text.length() && (text.charAt(first) == '\'' || text.charAt(first) == ' ')) {
      first++;
    }
    return first < text.length()
        && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0
        && Double.isNaN(Numbers.parse(text.substring(first)));
  }
}
