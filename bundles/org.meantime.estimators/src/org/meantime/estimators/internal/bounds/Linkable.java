package org.meantime.estimators.internal.bounds;

import java.util.function.Function;
import org.meantime.distributions.Family;
import org.meantime.estimators.Quantity;

/** A quantity as the way to its linked scale in any family. */
public record Linkable(Function<Family, Linked> link) implements Quantity {
  /** A quantity in one family. */
  public static Linked in(Family family, Quantity quantity) {
    return ((Linkable) quantity).link.apply(family);
  }

  @Override
  public double of(Family family, double[] values) {
    return link.apply(family).at(values);
  }

  @Override
  public boolean isPositive(Family family) {
    return link.apply(family).isPositive();
  }
}
