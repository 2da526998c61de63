package org.meantime.systems.internal.repair;

import org.meantime.analysis.Options;

/**
 * How a system is run.
 *
 * @param stops whether working blocks stop ageing while the system is down
 */
record Policy(int crews, boolean stops) {
  static final int UNLIMITED = Integer.MAX_VALUE;

  static Policy of(Options options) {
    return new Policy(
        (int) options.number("crews", UNLIMITED), options.text("when-down").equals("stop"));
  }
}
