package org.meantime.maintainability.internal.demonstration;

import java.util.function.Supplier;

/** Takes down the arithmetic of a plan or a decision, step by step. */
interface Audit {
  /** For simulations, which only want the decision. */
  Audit NONE = new Audit() {};

  /** Records a step and returns its value. The key is its name in JSON, or empty. */
  default double step(String key, String quantity, String formula, double value) {
    return value;
  }

  /** Names an assumption of the method that does not hold. */
  default void broken(Supplier<String> assumption) {}

  /** Records the comparison that decides a requirement. */
  default Decision atMost(String key, String quantity, String formula, double value, double limit) {
    return Decision.of(value <= limit);
  }
}
