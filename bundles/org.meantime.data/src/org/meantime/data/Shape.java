package org.meantime.data;

/** What a dataset's rows are, which follows from the columns that it has. */
public enum Shape {
  /**
   * Lives or repair times: {@code time}, with optional {@code state}, {@code count}, {@code entry}.
   */
  TIMES("times"),
  /** Intervals: {@code lower} and {@code upper}, with optional {@code count} and {@code entry}. */
  INTERVALS("intervals"),
  /**
   * Histories of repairable systems: {@code system}, {@code time} and {@code event}, which is F for
   * a failure, E where observation ends, and B where it begins, if not at age 0.
   */
  HISTORIES("system histories"),
  /** Any other table, such as one column for each phase of a task. */
  OTHER("a table without a time column");

  private final String description;

  Shape(String description) {
    this.description = description;
  }

  /** Words for it in a sentence, as in "holds system histories". */
  public String description() {
    return description;
  }
}
