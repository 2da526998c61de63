package org.meantime.maintainability.internal.demonstration;

import java.util.Locale;

/** What a demonstration says so far. */
enum Decision {
  ACCEPT,
  REJECT,
  CONTINUE;

  static Decision of(boolean met) {
    return met ? ACCEPT : REJECT;
  }

  /** The decision on two requirements, both of which must be met. */
  Decision and(Decision other) {
    return this == REJECT || other == REJECT ? REJECT : this == ACCEPT ? other : this;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
