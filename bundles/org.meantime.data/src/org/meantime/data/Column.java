package org.meantime.data;

/** One named, immutable column of a dataset. */
public sealed interface Column permits NumberColumn, TextColumn {
  /** Its heading, without any unit that the dataset has taken over. */
  String name();

  /** The number of rows. */
  int size();

  /** The cell as text, with numbers at full precision. Empty for a blank cell. */
  String text(int row);

  /** The cell as a number. NaN for a blank cell, or for text that is not a number. */
  double number(int row);

  /** The given rows in the given order. A negative index gives a blank cell. */
  Column select(int[] rows);
}
