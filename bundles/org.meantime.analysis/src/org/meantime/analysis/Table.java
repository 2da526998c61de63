package org.meantime.analysis;

import java.util.ArrayList;
import java.util.List;
import org.meantime.data.Formats;

/**
 * A table of a result. A cell is a string or a number. Numbers keep their full precision until they
 * are shown, which {@link TableText} does.
 *
 * @param note a remark to show below the table, or empty
 * @param detail whether it is working that few readers need, which is shown only on request
 */
public record Table(
    String title, List<String> columns, List<List<Object>> rows, String note, boolean detail) {
  public Table {
    columns = List.copyOf(columns);
    rows = rows.stream().<List<Object>>map(List::copyOf).toList();
    for (List<Object> row : rows) {
      if (row.size() != columns.size()) {
        throw new IllegalArgumentException("A row of '" + title + "' has " + row.size()
            + " cells for " + columns.size() + " columns");
      }
    }
  }

  /** A table that is no detail. */
  public Table(String title, List<String> columns, List<List<Object>> rows, String note) {
    this(title, columns, rows, note, false);
  }

  /** Starts a table with these headings. */
  public static Builder titled(String title, String... columns) {
    return new Builder(title, List.of(columns));
  }

  /** Starts a table with these headings. */
  public static Builder titled(String title, List<String> columns) {
    return new Builder(title, columns);
  }

  /**
   * Starts a changed copy.
   *
   * @return a builder that holds all of this table
   */
  public Builder toBuilder() {
    Builder copy = titled(title, columns).note(note);
    rows.forEach(copy::row);
    return detail ? copy.asDetail() : copy;
  }

  /** A number as a cell, or an empty cell where there is no number to give. */
  public static Object blankIfNaN(double value) {
    return Double.isNaN(value) ? "" : (Object) value;
  }

  /**
   * A cell on its own, to some significant digits. A NaN, which stands for a number that does not
   * exist, is "n/a". To show a whole table, use {@link TableText}.
   */
  public String text(int row, int column, int digits) {
    Object cell = rows.get(row).get(column);
    return cell instanceof Number number
        ? Formats.number(number.doubleValue(), digits)
        : String.valueOf(cell);
  }

  /** Whether a column holds numbers, and is therefore set flush right. */
  public boolean isNumeric(int column) {
    return rows.stream().anyMatch(row -> row.get(column) instanceof Number);
  }

  /** Collects the rows of a table. */
  public static final class Builder {
    private final String title;
    private final List<String> columns;
    private final List<List<Object>> rows = new ArrayList<>();
    private String note = "";
    private boolean detail;

    private Builder(String title, List<String> columns) {
      this.title = title;
      this.columns = columns;
    }

    /** Adds a row, with a string or a number for each column. */
    public Builder row(Object... cells) {
      return row(List.of(cells));
    }

    /** Adds a row, with a string or a number for each column. */
    public Builder row(List<Object> cells) {
      rows.add(cells);
      return this;
    }

    /** Sets the remark below the table. */
    public Builder note(String text) {
      note = text;
      return this;
    }

    /**
     * Marks the table as working that few readers need. The terminal, the workbench and reports
     * then name it, and show it on request.
     *
     * @return this builder
     */
    public Builder asDetail() {
      detail = true;
      return this;
    }

    public Table build() {
      return new Table(title, columns, rows, note, detail);
    }
  }
}
