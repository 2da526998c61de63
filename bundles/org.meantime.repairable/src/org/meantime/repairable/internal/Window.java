package org.meantime.repairable.internal;

/** The ages after a start and up to an end. A window that starts at 0 includes that age. */
record Window(double start, double end) {
  double length() {
    return end - start;
  }

  double middle() {
    return (start + end) / 2;
  }

  /** Whether it has started by an age. It may have ended too. */
  boolean hasStartedBy(double age) {
    return start < age || start == 0;
  }
}
