package org.meantime.systems.internal.mission;

/**
 * A part is in one member of a standby group and elsewhere too, so the members' lives do not simply
 * add up. The message is the part's name.
 */
public final class Entangled extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Entangled(String part) {
    super(part, null, false, false);
  }
}
