package org.meantime.regression;

import java.util.Arrays;
import java.util.Locale;
import org.meantime.data.Formats;
import org.meantime.data.InputException;

/** How the location of life, such as its logarithm, depends on a stress x. */
public enum Relation {
  /** Linear in 11604.518/kelvin, so that the coefficient is an activation energy in eV. */
  ARRHENIUS("Arrhenius"),
  /** As Arrhenius, with life also divided by the temperature in kelvin. */
  EYRING("Eyring"),
  /** Linear in ln x. Life is a power of the stress. */
  POWER("power"),
  /** Linear in x. */
  LINEAR("linear"),
  /** Linear in 1/x. */
  RECIPROCAL("reciprocal"),
  /** No formula: each level, such as a supplier, has a location of its own. */
  FACTOR("factor");

  private final String label;

  Relation(String label) {
    this.label = label;
  }

  /**
   * The relation that a user named.
   *
   * @param id such as "arrhenius", in any letter case
   * @return the relation
   * @throws InputException that lists the relations, if there is none of that name
   */
  public static Relation of(String id) {
    return Arrays.stream(values())
        .filter(relation -> relation.id().equalsIgnoreCase(id.strip()))
        .findFirst()
        .orElseThrow(() -> new InputException("The relation in --stress must be "
            + Formats.list(Arrays.stream(values()).map(Relation::id).toList(), "or") + ", but is "
            + Formats.quote(id)));
  }

  /** {@return its name in options, such as "arrhenius"} */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** {@return its name within a sentence, such as "Arrhenius" or "power"} */
  public String label() {
    return label;
  }

  /** {@return whether its stress is a temperature, whose scale must then be known} */
  public boolean isThermal() {
    return this == ARRHENIUS || this == EYRING;
  }
}
