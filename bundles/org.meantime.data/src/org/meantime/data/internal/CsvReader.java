package org.meantime.data.internal;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.meantime.data.InputException;

/**
 * Splits delimited text into rows, by RFC 4180. It is ours because it must stop at a cell that is
 * too long before holding it, and must know the line on which each row began.
 */
public final class CsvReader {
  /** The delimiter that stands for any run of spaces and tabs. */
  public static final char BLANKS = ' ';

  /** The delimiter of a file with one column. */
  public static final char NONE = '\uffff';

  private static final String[] LETTERS =
      IntStream.range(0, 128).mapToObj(Character::toString).toArray(String[]::new);

  private final Reader in;
  private final char delimiter;
  private final String name;
  private final char[] buffer = new char[1 << 14];
  /** One more than the limit, for the apostrophe that guards a formula. */
  private final char[] cell = new char[Limits.CELL_LENGTH + 1];

  private int position;
  private int end;
  private int length;
  private int line = 1;
  private int rowLine;

  /** Takes a row's cells in turn. The characters are theirs only during the call. */
  public interface Cells {
    void add(int column, char[] chars, int from, int to);
  }

  public CsvReader(Reader in, char delimiter, String name) {
    this.in = in;
    this.delimiter = delimiter;
    this.name = name;
  }

  /** The line on which the latest row began. */
  public int line() {
    return rowLine;
  }

  /** Replaces the list's contents with the cells of the next row. False at the end of the text. */
  public boolean next(List<String> cells) throws IOException {
    cells.clear();
    return next((column, chars, from, to) -> cells.add(text(chars, from, to - from)));
  }

  /** Hands over the cells of the next row. False at the end of the text. */
  public boolean next(Cells cells) throws IOException {
    rowLine = line;
    if (peek() < 0) {
      return false;
    }
    int last = delimiter;
    for (int column = 0; last >= 0 && last != '\n' && last != '\r'; column++) {
      if (column == Limits.COLUMNS) {
        Limits.require(column + 1, Limits.COLUMNS, name + ", line " + rowLine, "columns");
      }
      int from = position;
      int to = endOfPlainCell();
      char[] chars = buffer;
      if (to < end) {
        last = buffer[to];
        position = to + 1;
      } else {
        last = readCell();
        chars = cell;
        from = 0;
        to = length;
      }
      cells.add(column, chars, from, to);
    }
    if (last == '\r' && peek() == '\n') {
      position++;
    }
    line++;
    return true;
  }

  private static String text(char[] chars, int from, int count) {
    return count == 1 && chars[from] < LETTERS.length
        ? LETTERS[chars[from]]
        : new String(chars, from, count);
  }

  /**
   * Where the next cell ends in the buffer, if it begins with no blank or quotation mark. Otherwise
   * the buffer's end, and it is read by the character.
   */
  private int endOfPlainCell() {
    if (position == end
        || delimiter == BLANKS
        || buffer[position] == ' '
        || buffer[position] == '\t'
        || buffer[position] == '"') {
      return end;
    }
    int stop = position;
    while (stop < end
        && buffer[stop] != delimiter
        && buffer[stop] != '\n'
        && buffer[stop] != '\r') {
      stop++;
    }
    return stop;
  }

  /** Reads one cell without the spaces before it, and returns the character that ended it. */
  private int readCell() throws IOException {
    length = 0;
    int c = read();
    while (c == ' ' || c == '\t' && delimiter != '\t') {
      c = read();
    }
    if (c == '"') {
      readQuoted();
      c = read();
    }
    while (c >= 0
        && c != delimiter
        && c != '\n'
        && c != '\r'
        && !(c == '\t' && delimiter == BLANKS)) {
      append(c);
      c = read();
    }
    return c;
  }

  private void readQuoted() throws IOException {
    for (int c = read(); c != '"' || peek() == '"'; c = read()) {
      if (c < 0) {
        throw new InputException(name + ", line " + rowLine + ": a quotation mark is never closed");
      }
      position += c == '"' ? 1 : 0;
      line += c == '\n' ? 1 : 0;
      append(c);
    }
  }

  private void append(int c) {
    if (length == cell.length) {
      Limits.require(
          length + 1L, Limits.CELL_LENGTH, name + ", line " + rowLine, "characters in one cell");
    }
    cell[length++] = (char) c;
  }

  private int read() throws IOException {
    int c = peek();
    position += c < 0 ? 0 : 1;
    return c;
  }

  private int peek() throws IOException {
    if (position == end) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("Cancelled");
      }
      position = 0;
      end = Math.max(0, in.read(buffer));
    }
    return position < end ? buffer[position] : -1;
  }
}
