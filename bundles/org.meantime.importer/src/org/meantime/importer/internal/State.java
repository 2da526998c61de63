package org.meantime.importer.internal;

/** What a word of a state column says of its row. */
public enum State {
  FAILED,
  SUSPENDED,
  /** Found failed at the row's time, having failed at some earlier age. */
  LEFT_CENSORED,
  /** The observation of a system begins. */
  BEGINS
}
