package org.meantime.importer.internal.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;

/** A workbook of any format. Formulas give their stored values; nothing is run. */
interface Book extends Closeable {
  /** A sheet, by its place in the book. */
  record Page(int index, String name, boolean hidden) {}

  /**
   * A cell as text.
   *
   * @param typed whether it is stored as text, so that its decimal mark is the typist's
   * @param formula empty where there is none
   */
  record Value(String text, boolean typed, String formula) {
    static final Value BLANK = new Value("", false, "");
    static final String NOT_STORED = "formula without a stored value";
  }

  /** A row, under the number by which the user would find it. */
  record Line(int number, boolean hidden, List<Value> values) {}

  List<Page> pages();

  /** Gives a page's rows in order, for as long as the reader answers true. */
  void read(Page page, Predicate<Line> reader) throws IOException;
}
