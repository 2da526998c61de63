package org.meantime.importer.internal;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * One column of cells. A million strings would each be copied by the garbage collector, so a cell
 * is a long: a {@link PlainNumber}, or the index of a word. Words that recur are mostly held once.
 */
final class CellColumn extends AbstractList<String> implements RandomAccess {
  /** How many recent cells are remembered, by the leading bits of their hashes. */
  private static final int RECENT_BITS = 10;

  private final long[] codes;
  private final List<String> words;
  private final int first;
  private final int size;

  private CellColumn(long[] codes, List<String> words, int first, int size) {
    this.codes = codes;
    this.words = words;
    this.first = first;
    this.size = size;
  }

  static CellColumn of(List<String> cells) {
    if (cells instanceof CellColumn column) {
      return column;
    }
    Builder builder = new Builder();
    for (int row = 0; row < cells.size(); row++) {
      builder.set(row, cells.get(row));
    }
    return builder.rows(0, cells.size());
  }

  /** Only the first character is looked at. */
  static boolean looksLikeNumber(String cell) {
    return !cell.isEmpty() && cell.charAt(0) >= '0' && cell.charAt(0) <= '9';
  }

  @Override
  public String get(int row) {
    return text(code(row), words);
  }

  @Override
  public int size() {
    return size;
  }

  /** The value of a plain number with this decimal mark or none. NaN for any other cell. */
  double plain(int row, char decimal) {
    return PlainNumber.value(code(row), decimal);
  }

  /** A function of each row's text, which is not worked out anew for cells that recur. */
  IntFunction<String> mapped(UnaryOperator<String> change) {
    long[] recent = new long[1 << RECENT_BITS];
    String[] results = new String[recent.length];
    Arrays.fill(recent, -1);
    return row -> {
      long code = code(row);
      int slot = slot(code, RECENT_BITS);
      if (recent[slot] != code) {
        results[slot] = change.apply(text(code, words));
        recent[slot] = code;
      }
      return results[slot];
    };
  }

  /** The cells of these rows. */
  CellColumn select(int[] rows) {
    long[] selected = new long[rows.length];
    Arrays.setAll(selected, i -> code(rows[i]));
    return new CellColumn(selected, words, 0, rows.length);
  }

  /** How often each text occurs, in order of appearance, until there are so many different ones. */
  Map<String, Integer> tally(int most) {
    Map<String, int[]> counts = new LinkedHashMap<>();
    long[] recent = new long[1 << RECENT_BITS + 2];
    int[][] counters = new int[recent.length][];
    Arrays.fill(recent, -1);
    for (int row = 0; row < size; row++) {
      long code = codes[first + row];
      int slot = slot(code, RECENT_BITS + 2);
      if (recent[slot] != code) {
        if (counts.size() == most) {
          break;
        }
        recent[slot] = code;
        counters[slot] = counts.computeIfAbsent(text(code, words), cell -> new int[1]);
      }
      counters[slot][0]++;
    }
    Map<String, Integer> found = new LinkedHashMap<>();
    counts.forEach((cell, count) -> found.put(cell, count[0]));
    return found;
  }

  private long code(int row) {
    return codes[first + Objects.checkIndex(row, size)];
  }

  private static String text(long code, List<String> words) {
    return PlainNumber.isOne(code)
        ? PlainNumber.text(code)
        : words.get((int) (code >>> PlainNumber.PLACES_BITS));
  }

  private static int slot(long hash, int bits) {
    return (int) (hash * 0x9E3779B97F4A7C15L >>> Long.SIZE - bits);
  }

  /** A column that is being read. Cells that were never set are blank. */
  static final class Builder {
    private final List<String> words = new ArrayList<>(List.of(""));
    private final int[] recent = new int[1 << RECENT_BITS];
    private long[] codes = new long[16];

    void set(int row, String cell) {
      long code = PlainNumber.pack(cell);
      if (code == PlainNumber.NONE) {
        // A workbook can repeat one string millions of times at no cost, and must not cost more
        // here.
        int slot = slot(cell.hashCode(), RECENT_BITS);
        code = words.get(recent[slot]).equals(cell) ? word(slot) : add(slot, cell);
      }
      put(row, code);
    }

    void set(int row, char[] chars, int from, int to) {
      long code = PlainNumber.pack(chars, from, to);
      put(row, code == PlainNumber.NONE ? word(chars, from, to) : code);
    }

    String get(int row) {
      return row < codes.length ? text(codes[row], words) : "";
    }

    /** The cells from one row up to another. */
    CellColumn rows(int from, int to) {
      reserve(to);
      return new CellColumn(codes, words, from, to - from);
    }

    void reserve(int rows) {
      if (rows > codes.length) {
        codes = Arrays.copyOf(codes, rows);
      }
    }

    private void put(int row, long code) {
      if (row >= codes.length) {
        reserve(Math.max(row + 1, 2 * codes.length));
      }
      codes[row] = code;
    }

    private long word(char[] chars, int from, int to) {
      int hash = 0;
      for (int i = from; i < to; i++) {
        hash = 31 * hash + chars[i];
      }
      int slot = slot(hash, RECENT_BITS);
      String known = words.get(recent[slot]);
      boolean same = known.length() == to - from;
      for (int i = from; same && i < to; i++) {
        same = known.charAt(i - from) == chars[i];
      }
      return same ? word(slot) : add(slot, new String(chars, from, to - from));
    }

    private long add(int slot, String word) {
      recent[slot] = words.size();
      words.add(word);
      return word(slot);
    }

    private long word(int slot) {
      return (long) recent[slot] << PlainNumber.PLACES_BITS;
    }
  }
}
