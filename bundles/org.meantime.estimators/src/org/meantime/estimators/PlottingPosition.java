package org.meantime.estimators;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.meantime.data.Formats;
import org.meantime.data.InputException;
import org.meantime.distributions.Roots;

/** A rule that turns the rank of a failure into an estimate of the fraction failed. */
public enum PlottingPosition {
  BENARD("benard", "Benard's ranks", 0.3, 0.4),
  /**
   * The median of the beta distribution. Its offsets are those of Kerman's limit for large ranks.
   */
  MEDIAN("median", "Exact median ranks", 1.0 / 3, 1.0 / 3),
  MEAN("mean", "Mean ranks", 0, 1),
  HAZEN("hazen", "Hazen's ranks", 0.5, 0),
  BLOM("blom", "Blom's ranks", 0.375, 0.25),
  KAPLAN_MEIER("kaplan-meier", "Kaplan-Meier ranks", 0, 0);

  /** From this rank on, the limit is within 1e-8 of the exact median, relatively. */
  private static final int LARGE_RANK = 1500;

  private final String id;
  private final String label;
  private final double below;
  private final double above;

  PlottingPosition(String id, String label, double below, double above) {
    this.id = id;
    this.label = label;
    this.below = below;
    this.above = above;
  }

  /** The rule with an id, or an {@link InputException} that lists the ids. */
  public static PlottingPosition of(String id) {
    return Arrays.stream(values())
        .filter(rule -> rule.id.equals(id))
        .findFirst()
        .orElseThrow(() ->
            new InputException(Formats.quote(id) + " is not a kind of ranks. Choose from "
                + String.join(", ", Arrays.stream(values()).map(rule -> rule.id).toList())));
  }

  /** Its name in {@code --ranks}. */
  public String id() {
    return id;
  }

  public String label() {
    return label;
  }

  /** The fraction failed at a rank, which need not be whole, among a number of units. */
  public double probability(double rank, double units) {
    double fromTop = units - rank + 1;
    if (this == MEDIAN && Math.min(rank, fromTop) < LARGE_RANK) {
      double near = Math.min(rank, fromTop);
      double far = Math.max(rank, fromTop);
      double guess = (near - below) / (units + above);
      double median = Roots.between(
          p -> RegularizedBeta.value(p, near, far) - 0.5,
          guess / 2,
          Math.min(1, 2 * guess),
          1e-15 * guess);
      return rank <= fromTop ? median : 1 - median;
    }
    return (rank - below) / (units + above);
  }
}
