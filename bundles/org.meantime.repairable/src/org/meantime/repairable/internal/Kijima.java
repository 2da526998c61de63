package org.meantime.repairable.internal;

/** How much of a system's age a repair leaves. With q = 0 it leaves none, and with q = 1 all. */
enum Kijima {
  /** A repair undoes only ageing since the repair before. */
  FIRST("kijima-1", "Kijima I", "the age gained since the repair before"),
  /** A repair undoes ageing of any date. */
  SECOND("kijima-2", "Kijima II", "the whole virtual age");

  private final String id;
  private final String label;
  private final String reach;

  Kijima(String id, String label, String reach) {
    this.id = id;
    this.label = label;
    this.reach = reach;
  }

  String id() {
    return id;
  }

  String label() {
    return label;
  }

  /** What q is a share of. */
  String reach() {
    return reach;
  }

  /** The virtual age after a repair, from that after the repair before and the time between. */
  double after(double age, double gap, double q) {
    return this == FIRST ? age + q * gap : q * (age + gap);
  }
}
