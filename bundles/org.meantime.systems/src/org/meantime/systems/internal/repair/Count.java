package org.meantime.systems.internal.repair;

/** What a history adds up: once for the system, and once for each part. */
enum Count {
  /** Time out of service. */
  DOWNTIME,
  FAILURES,
  /** A part's planned replacements. */
  PLANNED,
  /** The system's outages, planned or not. */
  OUTAGES,
  /** The downtime of the system in outages that a part began. */
  DOWNTIME_CAUSED,
  FAILURES_CAUSED,
  /** The time from a part's failure until its spare came. */
  WAIT_FOR_SPARE,
  WAIT_FOR_CREW,
  /** The time of crews at work, which only the system has. */
  WORK,
  /** Failures of a part that found the shelf empty. */
  STOCKOUTS;

  static final int SIZE = values().length;

  int ofSystem() {
    return ordinal();
  }

  int of(int part) {
    return SIZE * (part + 1) + ordinal();
  }
}
