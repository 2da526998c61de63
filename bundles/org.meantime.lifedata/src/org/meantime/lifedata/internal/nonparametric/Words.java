package org.meantime.lifedata.internal.nonparametric;

import org.meantime.data.Contents;

/**
 * How a curve of lives, or of repair times, is spoken of.
 *
 * @param share the name of what the curve shows
 * @param halfDone what is so by the median
 */
record Words(Contents contents, String share, String halfDone) {
  static Words of(Contents contents) {
    return contents == Contents.REPAIR_TIMES
        ? new Words(contents, "Share unfinished", "Half of the repairs are finished")
        : new Words(Contents.LIVES, "Reliability", "Half of the units have failed");
  }

  boolean ofRepairs() {
    return contents == Contents.REPAIR_TIMES;
  }

  /** The noun for what one record follows. */
  String subject() {
    return ofRepairs() ? "repair" : "unit";
  }
}
