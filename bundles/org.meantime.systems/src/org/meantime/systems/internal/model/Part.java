package org.meantime.systems.internal.model;

import java.util.Optional;

/**
 * A block that is no group.
 *
 * @param delay from its failure until its repair can begin
 * @param stock the spares that it draws on, or none if one is always at hand
 * @param replaceAt the operating age at which it is replaced, which may be infinite
 * @param replaceTime how long that takes
 */
public record Part(
    String name,
    Model life,
    Optional<Model> repair,
    Model delay,
    Optional<Stock> stock,
    double replaceAt,
    Model replaceTime) {

  /**
   * Spares for one block or a pool of them.
   *
   * @param resupply the time from each demand until its replacement arrives, or none if none does
   */
  public record Stock(String name, int spares, Optional<Model> resupply) {}
}
