package org.meantime.ui.grid.internal;

import java.util.List;
import org.meantime.analysis.Table;
import org.meantime.analysis.TableText;
import org.meantime.data.Formats;
import org.meantime.data.internal.Texts;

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

  /** Spaces to draw after a cell's text, which line up the points of a column. */
  default String room(int row, int column) {
    return "";
  }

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
    TableText shown = TableText.of(table, digits);
    return new GridContent() {
      @Override
      public int rows() {
        return table.rows().size();
      }

      @Override
      public List<String> headings() {
        return shown.headings();
      }

      @Override
      public String text(int row, int column) {
        return shown.text(row, column);
      }

      @Override
      public String room(int row, int column) {
        return Texts.blank(shown.filler(row, column));
      }

      @Override
      public boolean isNumeric(int column) {
        return shown.isNumeric(column);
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
