package org.meantime.ui.grid.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.meantime.analysis.Table;
import org.meantime.data.Formats;

/** What a grid shows. */
public interface GridContent {
  /** How a cell stands out. */
  enum Mark {
    NONE,
    BAD,
    EXCLUDED
  }

  int rows();

  /** The rows that hold something, which is all but any spare one at the end. */
  default int filledRows() {
    return rows();
  }

  List<String> headings();

  String text(int row, int column);

  boolean isNumeric(int column);

  default String rowLabel(int row) {
    return Integer.toString(row + 1);
  }

  default Mark mark(int row, int column) {
    return Mark.NONE;
  }

  /** What to say when the pointer rests on a cell, or empty. */
  default String tip(int row, int column) {
    return "";
  }

  /** A result's table, with numbers rounded to some digits. */
  static GridContent of(Table table, int digits) {
    List<Boolean> numeric =
        IntStream.range(0, table.columns().size()).mapToObj(table::isNumeric).toList();
    return new GridContent() {
      @Override
      public int rows() {
        return table.rows().size();
      }

      @Override
      public List<String> headings() {
        return table.columns();
      }

      @Override
      public String text(int row, int column) {
        return table.text(row, column, digits);
      }

      @Override
      public boolean isNumeric(int column) {
        return numeric.get(column);
      }

      @Override
      public String tip(int row, int column) {
        return table.rows().get(row).get(column) instanceof Double number && Double.isFinite(number)
            ? Formats.exact(number)
            : text(row, column);
      }
    };
  }
}
