package org.meantime.decisions.internal;

import java.util.Arrays;
import org.meantime.analysis.Option;

/**
 * When a part is renewed, and so what its failures and its planned renewals cost in the long run.
 */
enum Policy {
  AGE("age", "At an age, or on failure", "Replace at an age of "),
  BLOCK("block", "All at fixed intervals, and on failure", "Replace all units every "),
  MINIMAL_REPAIR(
      "minimal-repair",
      "At an age, with failures only repaired",
      "Repair failures, and replace at an age of ");

  /** The survivors past this cumulative hazard are too few to be worth replacing. */
  private static final double LAST_HAZARD = 14;

  /** The block interval is sought while a tenth of the first parts still work, and as far again. */
  private static final double BLOCK_HAZARD = Math.log(10);

  private final String id;
  private final String label;
  private final String advice;

  /** What a planned renewal and a failure each cost, in money or in downtime. */
  record Prices(double planned, double failure) {}

  Policy(String id, String label, String advice) {
    this.id = id;
    this.label = label;
    this.advice = advice;
  }

  static Policy of(String id) {
    return Arrays.stream(values())
        .filter(policy -> policy.id.equals(id))
        .findFirst()
        .orElseThrow();
  }

  Option.Choice choice() {
    return new Option.Choice(id, label);
  }

  /** The words that come before the age in a finding. */
  String advice() {
    return advice;
  }

  /** What is paid for each unit of operating time, at each age of replacement. */
  Curve curve(Lifetime life, Prices prices) {
    double ratio = prices.planned() / prices.failure();
    double first = life.ageAt(1e-3 * Math.min(1, ratio)) / 2;
    return switch (this) {
      case AGE ->
        new Curve(
            age -> (prices.planned() * life.survival(age) + prices.failure() * life.cdf(age))
                / life.uptime(age),
            first,
            life.ageAt(LAST_HAZARD),
            life.cells(32));
      case BLOCK -> {
        double last = 2 * life.ageAt(BLOCK_HAZARD);
        Renewals renewals = new Renewals(life, last);
        yield new Curve(
            age -> (prices.planned() + prices.failure() * renewals.expected(age)) / age,
            first,
            last,
            life.cells(32));
      }
      case MINIMAL_REPAIR ->
        new Curve(
            age -> (prices.planned() + prices.failure() * life.cumulativeHazard(age)) / age,
            first,
            life.ageAt(LAST_HAZARD + 200 * ratio),
            life.cells(32));
    };
  }

  /**
   * What is paid for each unit of time if parts are replaced only when they fail. Where a failure's
   * price is that of a repair, a replacement costs at least the greater of the two.
   */
  double runningToFailure(Lifetime life, Prices prices) {
    return (this == MINIMAL_REPAIR
            ? Math.max(prices.planned(), prices.failure())
            : prices.failure())
        / life.mean();
  }

  /** The age at which least is paid, or infinity if it is best never to plan a replacement. */
  double bestAge(Curve curve, Lifetime life, Prices prices) {
    double age = curve.lowestDip();
    boolean pays = this == MINIMAL_REPAIR
        || Double.isFinite(age) && curve.at(age) < (1 - 1e-6) * runningToFailure(life, prices);
    return pays ? age : Double.POSITIVE_INFINITY;
  }

  /**
   * Whether a unit of some age is worse than a new one, so that replacing it could pay at some
   * prices. For a Weibull that is so at every age if the shape is above 1, and else at none.
   */
  boolean isWornBy(double age, Lifetime life) {
    double seen = Math.max(life.ageAt(1e-6), Math.min(age, life.ageAt(BLOCK_HAZARD)));
    double margin = 1 + 1e-5;
    return this == MINIMAL_REPAIR
        ? life.hazard(seen) * seen > margin * life.cumulativeHazard(seen)
        : life.uptime(seen) > margin * life.cdf(seen) * life.mean();
  }
}
