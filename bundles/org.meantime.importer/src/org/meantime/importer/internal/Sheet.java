package org.meantime.importer.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.meantime.data.Column;
import org.meantime.data.Dataset;
import org.meantime.data.internal.CsvReader;
import org.meantime.data.internal.Limits;
import org.meantime.importer.Importer;

/** The cells of a file as text, trimmed and without its empty rows. */
public final class Sheet implements Importer.Rows {
  /** The lines that a workbook hides, and those whose formulas sum up other lines. */
  public record Marks(BitSet hidden, BitSet totals) {}

  private static final int MANY_ROWS = 4096;

  private final String name;
  private final List<CellColumn.Builder> columns = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private int[] lines = new int[64];
  private int size;
  private long expected;
  private char delimiter = CsvReader.NONE;
  private final Marks marks = new Marks(new BitSet(), new BitSet());
  private final Set<String> typed = new HashSet<>();
  private final BitSet labelled = new BitSet();
  private boolean text = true;

  /** Whether the coming row has any cell, and whether its first begins with a digit. */
  private boolean filled;

  private boolean numbered;

  Sheet(String name) {
    this.name = name;
  }

  /** A dataset's cells under a header. */
  static Sheet of(Dataset dataset) {
    Sheet sheet = new Sheet(dataset.name());
    sheet.add(1, dataset.columns().stream().map(Column::name).toList());
    for (int i = 0; i < dataset.rows(); i++) {
      int row = i;
      sheet.add(
          row + 2, dataset.columns().stream().map(column -> column.text(row)).toList());
    }
    return sheet;
  }

  @Override
  public void add(int line, List<String> cells) {
    for (int column = 0; column < cells.size(); column++) {
      String cell = trim(cells.get(column));
      if (!cell.isEmpty()) {
        columnFor(column, cell.charAt(0), cell.length()).set(size, cell);
      }
    }
    endRow(line);
  }

  /** Adds the rest of a text's rows, without making a string of each cell. */
  void addAll(CsvReader csv) throws IOException {
    CsvReader.Cells cells = this::addCell;
    while (csv.next(cells)) {
      endRow(csv.line());
    }
  }

  private void addCell(int column, char[] chars, int start, int end) {
    int from = start;
    int to = end;
    while (from < to && isBlank(chars[from])) {
      from++;
    }
    while (to > from && isBlank(chars[to - 1])) {
      to--;
    }
    if (from < to) {
      columnFor(column, chars[from], to - from).set(size, chars, from, to);
    }
  }

  /** Where a cell of the coming row goes, which is not blank. */
  private CellColumn.Builder columnFor(int column, char initial, int length) {
    Limits.require(length, Limits.CELL_LENGTH, name, "characters in one cell");
    if (column >= columns.size()) {
      widen(column + 1);
    }
    filled = true;
    numbered |= column == 0 && initial >= '0' && initial <= '9';
    return columns.get(column);
  }

  private void widen(int width) {
    Limits.require(width, Limits.COLUMNS, name, "columns");
    Limits.require((size + 1L) * width, Limits.CELLS, name, "cells");
    while (columns.size() < width) {
      columns.add(new CellColumn.Builder());
    }
  }

  private void endRow(int line) {
    if (!filled) {
      return;
    }
    Limits.require(size, Limits.ROWS, name, "rows");
    Limits.require((size + 1L) * columns.size(), Limits.CELLS, name, "cells");
    if (!numbered) {
      labelled.set(size);
    }
    if (size == lines.length) {
      grow();
    }
    lines[size++] = line;
    filled = false;
    numbered = false;
  }

  /** Once the rows prove to be many, it makes room for all that are expected. */
  private void grow() {
    long likely = size < MANY_ROWS ? 0 : Math.min(expected, Limits.CELLS / columns.size());
    int room = likely > size ? (int) likely : 2 * size;
    lines = Arrays.copyOf(lines, room);
    columns.forEach(column -> column.reserve(room));
  }

  /** Says about how many rows there will be. */
  void expect(long rows) {
    expected = rows;
  }

  @Override
  public void note(String sentence) {
    notes.add(name + ": " + sentence);
  }

  public String name() {
    return name;
  }

  public int size() {
    return size;
  }

  public int line(int row) {
    return lines[row];
  }

  /** A row's cells, up to its last that is not empty. */
  public List<String> row(int row) {
    int width = columns.size();
    while (columns.get(width - 1).get(row).isEmpty()) {
      width--;
    }
    return columns.subList(0, width).stream().map(column -> column.get(row)).toList();
  }

  public Marks marks() {
    return marks;
  }

  /** Records how a workbook stores a cell. Only in text is the decimal mark in doubt. */
  public void storedAs(String cell, boolean asText) {
    text = false;
    if (asText
        && (cell.indexOf(',') >= 0 || cell.indexOf('.') >= 0)
        && Cells.isNumber(trim(cell))) {
      typed.add(trim(cell));
    }
  }

  /** Whether all cells are text as someone wrote it, and none a workbook's own number. */
  boolean isText() {
    return text;
  }

  /** Whether a cell was written as text. */
  boolean isTyped(String cell) {
    return text || typed.contains(cell);
  }

  String cell(int row, int column) {
    return columns.get(column).get(row);
  }

  /**
   * The first row from one on that does not begin with a digit, as any label does not; or the size.
   */
  int nextLabelled(int from) {
    int row = labelled.nextSetBit(from);
    return row < 0 ? size : row;
  }

  int width() {
    return columns.size();
  }

  /** A column's cells from a row on. */
  CellColumn column(int index, int from) {
    return columns.get(index).rows(from, size);
  }

  int[] lines(int from) {
    return Arrays.copyOfRange(lines, from, size);
  }

  List<String> notes() {
    return notes.stream().distinct().toList();
  }

  /** The delimiter, if the cells came from text. It is a clue to the decimal mark. */
  char delimiter() {
    return delimiter;
  }

  void delimiter(char used) {
    delimiter = used;
  }

  private static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isBlank(cell.charAt(from))) {
      from++;
    }
    while (to > from && isBlank(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  private static boolean isBlank(char c) {
    return c <= ' '
        || c >= '\u00a0' && (Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b');
  }
}
