package org.meantime.importer.internal;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * One column of a sheet. A million strings would each be copied by the garbage collector, so cells
 * that look like numbers lie end to end in one text, and words that recur are held once.
 */
final class CellColumn extends AbstractList<String> implements RandomAccess {
  private static final int LONGEST_NUMBER = 24;
  private static final int RECENT_WORDS = 64;

  private final StringBuilder numbers = new StringBuilder();
  private final BitSet wordRows = new BitSet();
  private final String[] recent = new String[RECENT_WORDS];

  /** Where in {@link #numbers} each cell starts. A word takes no room there. */
  private int[] starts = new int[16];

  private String[] words = new String[0];
  private String last = "";
  private int size;

  CellColumn() {
    Arrays.fill(recent, "");
  }

  /** Only the first character is looked at. */
  static boolean looksLikeNumber(String cell) {
    return !cell.isEmpty() && cell.charAt(0) >= '0' && cell.charAt(0) <= '9';
  }

  @Override
  public boolean add(String cell) {
    if (size + 1 == starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    // A workbook can repeat one string millions of times at no cost, and must not cost more here.
    if (cell.length() > 1
        && cell.length() <= LONGEST_NUMBER
        && looksLikeNumber(cell)
        && !cell.equals(last)) {
      numbers.append(cell);
    } else {
      addWord(cell);
    }
    last = cell;
    starts[++size] = numbers.length();
    return true;
  }

  @Override
  public String get(int row) {
    Objects.checkIndex(row, size);
    return starts[row] == starts[row + 1]
        ? words[row]
        : numbers.substring(starts[row], starts[row + 1]);
  }

  @Override
  public int size() {
    return size;
  }

  /** The first row from one on whose cell does not look like a number, or else the size. */
  int nextWord(int from) {
    int row = wordRows.nextSetBit(from);
    return row < 0 ? size : row;
  }

  private void addWord(String cell) {
    if (size >= words.length) {
      words = Arrays.copyOf(words, starts.length);
    }
    int slot = cell.length() > LONGEST_NUMBER ? 0 : cell.hashCode() & RECENT_WORDS - 1;
    if (!recent[slot].equals(cell)) {
      recent[slot] = cell;
    }
    words[size] = recent[slot];
    if (!looksLikeNumber(cell)) {
      wordRows.set(size);
    }
  }
}
