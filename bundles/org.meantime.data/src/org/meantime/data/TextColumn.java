package org.meantime.data;

import java.util.function.IntFunction;
import org.meantime.data.internal.Numbers;

/** A column of text. */
public final class TextColumn implements Column {
  private final String name;
  private final String[] values;

  private TextColumn(String name, String[] values) {
    this.name = name;
    this.values = values;
  }

  /** A column with a copy of these texts. */
  public static TextColumn of(String name, String... values) {
    return new TextColumn(name, values.clone());
  }

  /** A column with a function's text for each row. */
  public static TextColumn of(String name, int size, IntFunction<String> cell) {
    String[] values = new String[size];
    for (int row = 0; row < size; row++) {
      values[row] = cell.apply(row);
    }
    return new TextColumn(name, values);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int size() {
    return values.length;
  }

  @Override
  public String text(int row) {
    return values[row];
  }

  @Override
  public double number(int row) {
    return Numbers.parse(values[row]);
  }

  @Override
  public Column select(int[] rows) {
    return of(name, rows.length, i -> rows[i] < 0 ? "" : values[rows[i]]);
  }
}
