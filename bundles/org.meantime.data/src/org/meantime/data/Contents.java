package org.meantime.data;

/** What a dataset holds. Its {@link Shape} says how that is laid out. */
public enum Contents {
  /** The ages at which units failed, or were last seen working. */
  LIVES("lives", "failure", "suspension"),
  /** How long repairs took. A censored one was not finished. */
  REPAIR_TIMES("repair times", "repair", "unfinished repair"),
  /** The ages at which repairable systems failed, each of them any number of times. */
  HISTORIES("system histories", "failure", "end of observation"),
  /** Rows of any other kind, such as sales, costs or a maintenance log. */
  TABLE("a plain table", "row", "row");

  private final String description;
  private final String event;
  private final String censored;

  Contents(String description, String event, String censored) {
    this.description = description;
    this.event = event;
    this.censored = censored;
  }

  /** Words for it in a sentence, as in "holds repair times". */
  public String description() {
    return description;
  }

  /** The noun for a record that ran to its end: "failure" or "repair". */
  public String event() {
    return event;
  }

  /** The noun for a record that was cut short, such as "suspension". */
  public String censored() {
    return censored;
  }
}
