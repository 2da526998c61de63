package org.meantime.data;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A column of numbers, in which NaN stands for a blank cell. */
public final class NumberColumn implements Column {
  private final String name;
  private final double[] values;

  private NumberColumn(String name, double[] values) {
    this.name = name;
    this.values = values;
  }

  /** A column with a copy of these values. */
  public static NumberColumn of(String name, double... values) {
    return new NumberColumn(name, values.clone());
  }

  /** A column with a function's value for each row. */
  public static NumberColumn of(String name, int size, IntToDoubleFunction cell) {
    double[] values = new double[size];
    Arrays.setAll(values, cell);
    return new NumberColumn(name, values);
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
    return Double.isNaN(values[row]) ? "" : Formats.exact(values[row]);
  }

  @Override
  public double number(int row) {
    return values[row];
  }

  @Override
  public Column select(int[] rows) {
    return of(name, rows.length, i -> rows[i] < 0 ? Double.NaN : values[rows[i]]);
  }
}
