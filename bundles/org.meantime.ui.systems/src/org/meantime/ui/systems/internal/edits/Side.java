package org.meantime.ui.systems.internal.edits;

/** Where a block goes, seen from another. */
public enum Side {
  BEFORE("in series before"),
  AFTER("in series after"),
  ABOVE("in parallel with"),
  BELOW("in parallel with"),
  INSIDE("into");

  private final String words;

  Side(String words) {
    this.words = words;
  }

  public String words() {
    return words;
  }

  public boolean inSeries() {
    return this == BEFORE || this == AFTER;
  }

  boolean comesFirst() {
    return this == BEFORE || this == ABOVE;
  }

  /** Where the next of several blocks goes, seen from the one that was just placed. */
  Side onward() {
    return inSeries() ? AFTER : BELOW;
  }
}
